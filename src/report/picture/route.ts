import { describeFare, solutionText } from "../../locales/solution.js";
import { type Language, words } from "../../locales/wording.js";
import type { Leg } from "../../millas/reasons.js";
import type { Fare } from "../../millas/solver.js";
import { arrowMask, boxMask, type Font, measure } from "./masks.js";
import { paintPng, type Stamp, WIDTH, write } from "./png.js";

const MARGIN = 16;
const GAP = 14;
const LEGEND_HEIGHT = 44;
const ROW_HEIGHT = 54;
const CITY_HEIGHT = 34;
const FARE_HEIGHT = 42;
const BOLD: Font = { size: 23, family: "DejaVuSans-Bold" };
const PLAIN: Font = { size: 22, family: "DejaVuSans" };

/** Sign and outline tell cash from miles without colour: a square-cornered note and a round tag. */
const PAYMENTS = {
  cash: { sign: "$", radius: 3 },
  miles: { sign: "✈", radius: FARE_HEIGHT / 2 },
} as const;

function drawLegend(stamp: Stamp, language: Language, hasRejected: boolean): void {
  const t = solutionText[language].picture;
  const middle = LEGEND_HEIGHT / 2 + 4;
  let x = MARGIN;
  for (const payment of ["cash", "miles"] as const) {
    x = write(stamp, `${PAYMENTS[payment].sign} ${t[payment]}`, PLAIN, x, middle, payment) + 2 * GAP;
  }
  if (hasRejected)
    write(stamp, t.rejected, PLAIN, WIDTH - MARGIN - measure(t.rejected, PLAIN), middle, "dim");
}

/** As many as fit between `left` and the margin, then a count of the rest. Returns whether anything fit. */
function drawRejected(stamp: Stamp, rejected: Fare[], left: number, middle: number): boolean {
  const label = (fare: Fare) => `#${fare.flight} ${PAYMENTS[fare.payment].sign}${fare.pesos + fare.miles}`;
  for (let shown = Math.min(rejected.length, 2); shown >= 0; shown--) {
    const rest = rejected.length - shown;
    const text = [...rejected.slice(0, shown).map(label), ...(rest > 0 ? [`+${rest}`] : [])].join("  ");
    const start = WIDTH - MARGIN - measure(text, PLAIN);
    if (start < left) continue;
    write(stamp, text, PLAIN, start, middle, "dim");
    return text !== "";
  }
  return false;
}

function draw(stamp: Stamp, language: Language, legs: Leg[]): void {
  const fareLabel = ({ fare }: Leg) => `${PAYMENTS[fare.payment].sign} ${describeFare(language, fare)}`;
  const cityWidth = Math.max(CITY_HEIGHT, ...legs.map(({ to }) => measure(String(to), BOLD) + 16));
  const fareLeft = MARGIN + cityWidth + GAP;
  const fareWidth = Math.max(...legs.map((leg) => measure(fareLabel(leg), BOLD))) + 2 * GAP;
  const drawCity = (city: number, middle: number) => {
    stamp(boxMask(cityWidth, CITY_HEIGHT, CITY_HEIGHT / 2), MARGIN, middle, "dark");
    const left = MARGIN + (cityWidth - measure(String(city), BOLD)) / 2;
    write(stamp, String(city), BOLD, left, middle, "on-dark");
  };

  let hasRejected = false;
  legs.forEach((leg, index) => {
    const { payment, flight } = leg.fare;
    const middle = LEGEND_HEIGHT + 8 + CITY_HEIGHT / 2 + (index + 0.5) * ROW_HEIGHT;
    if (index === 0) drawCity(leg.from, middle - ROW_HEIGHT / 2);
    drawCity(leg.to, middle + ROW_HEIGHT / 2);
    stamp(arrowMask(ROW_HEIGHT - CITY_HEIGHT - 2), MARGIN + cityWidth / 2 - 8, middle, payment);
    stamp(boxMask(fareWidth, FARE_HEIGHT, PAYMENTS[payment].radius), fareLeft, middle, payment);
    write(stamp, fareLabel(leg), BOLD, fareLeft + GAP, middle, `on-${payment}`);
    const end = write(
      stamp,
      words[language].flight(flight),
      PLAIN,
      fareLeft + fareWidth + GAP,
      middle,
      "dark",
    );
    if (drawRejected(stamp, leg.rejected, end + GAP, middle)) hasRejected = true;
  });
  drawLegend(stamp, language, hasRejected);
}

export function drawRoute(language: Language, legs: Leg[]): Promise<Buffer> {
  const height = LEGEND_HEIGHT + legs.length * ROW_HEIGHT + CITY_HEIGHT + MARGIN + 8;
  return paintPng(height, (stamp) => draw(stamp, language, legs));
}
