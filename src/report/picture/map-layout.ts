import { CASH_ONLY, fliesALeg, type NumberedFlight, numberFlights, type Trip } from "../../millas/case.js";
import { type Font, measure } from "./masks.js";
import { WIDTH } from "./png.js";

// Cities stand in a row. Legs arch over it and all other flights under it, each at a level of its own.
// A label lies between two neighbouring cities and lines only rise or fall at cities, so nothing covers it.

export const CITY_SIZE = 46;
/** Flights leave this far right of a city's centre, and arrive this far left of it. */
const PORT = 10;
export const CAPTION: Font = { size: 18, family: "DejaVuSans" };
const CAPTION_HEIGHT = 22;
const CELL_HEIGHT = 34;
const SIDE = 36;

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Arc {
  flight: NumberedFlight;
  isLeg: boolean;
  start: number;
  end: number;
  y: number;
  caption: Box;
  cash: Box;
  miles: Box;
}

export interface MapLayout {
  /** The x of each city's centre, and the y of them all. */
  cities: number[];
  y: number;
  arcs: Arc[];
  font: Font;
  /** Flights to a city that does not exist, or to their own. */
  undrawn: NumberedFlight[];
  bottom: number;
}

export const cashLabel = ({ pesos }: NumberedFlight) => `$${pesos}`;
export const milesLabel = ({ miles }: NumberedFlight) => `✈${miles === CASH_ONLY ? " no" : miles}`;

/** The two prices side by side if that leaves them legible, or else one over the other. */
function fitPrices(flights: NumberedFlight[], room: number) {
  const labels = flights.flatMap((flight) => [cashLabel(flight), milesLabel(flight)]);
  const style = (size: number, isStacked: boolean) => {
    const font: Font = { size, family: "DejaVuSans" };
    const widest = Math.max(...labels.map((text) => measure(text, font)));
    return { font, isStacked, width: widest + 10 };
  };
  const styles = [style(24, false), style(21, false), style(24, true), style(21, true)];
  return styles.find(({ width, isStacked }) => width * (isStacked ? 1 : 2) <= room) ?? style(18, true);
}

/** Short flights nearest the row. Legs that only meet at a city share a level; other flights do not. */
function assignLevels(flights: NumberedFlight[], mayTouch: boolean): Map<NumberedFlight, number> {
  const span = ({ from, to }: NumberedFlight) =>
    [Math.min(from, to), Math.max(from, to) - (mayTouch ? 0.5 : 0)] as const;
  const levels = new Map<NumberedFlight, number>();
  for (const flight of flights.toSorted((a, b) => Math.abs(a.from - a.to) - Math.abs(b.from - b.to))) {
    const [low, high] = span(flight);
    const taken = [...levels]
      .filter(([other]) => span(other)[0] <= high && low <= span(other)[1])
      .map(([, level]) => level);
    let level = 0;
    while (taken.includes(level)) level++;
    levels.set(flight, level);
  }
  return levels;
}

export function layOutMap(trip: Trip): MapLayout {
  const count = trip.cities;
  const spacing = Math.floor(Math.min(300, (WIDTH - 2 * SIDE) / (count - 1)));
  const xOf = (city: number) => Math.round(WIDTH / 2 + (city - (count + 1) / 2) * spacing);
  const isDrawn = ({ from, to }: NumberedFlight) =>
    from !== to && Math.min(from, to) >= 1 && Math.max(from, to) <= count;
  const flights = numberFlights(trip);
  const drawn = flights.filter(isDrawn);
  const legs = drawn.filter((flight) => fliesALeg(flight, count));
  const strays = drawn.filter((flight) => !legs.includes(flight));
  const [above, below] = [assignLevels(legs, true), assignLevels(strays, false)];

  const { font, isStacked, width } = fitPrices(drawn, spacing - 2 * PORT - 12);
  const pricesHeight = CELL_HEIGHT * (isStacked ? 2 : 1);
  const levelHeight = CAPTION_HEIGHT + pricesHeight + 8;
  const depth = (levels: Map<NumberedFlight, number>) => (Math.max(-1, ...levels.values()) + 1) * levelHeight;
  const y = 12 + depth(above) + 10 + CITY_SIZE / 2;

  const arcs = drawn.map((flight): Arc => {
    const isLeg = above.has(flight);
    const level = above.get(flight) ?? below.get(flight) ?? 0;
    const top = isLeg
      ? y - CITY_SIZE / 2 - 10 - (level + 1) * levelHeight
      : y + CITY_SIZE / 2 + 6 + level * levelHeight;
    const centre = xOf(Math.floor((flight.from + flight.to - 1) / 2) + 0.5);
    const left = Math.round(centre - (isStacked ? width / 2 : width));
    const cash = { left, top: top + CAPTION_HEIGHT, width, height: CELL_HEIGHT };
    return {
      flight,
      isLeg,
      start: xOf(flight.from) + PORT,
      end: xOf(flight.to) - PORT,
      y: cash.top + pricesHeight / 2,
      caption: { left: centre - 34, top, width: 68, height: CAPTION_HEIGHT },
      cash,
      miles: isStacked ? { ...cash, top: cash.top + CELL_HEIGHT } : { ...cash, left: left + width },
    };
  });
  return {
    cities: Array.from({ length: count }, (_, index) => xOf(index + 1)),
    y,
    arcs,
    font,
    undrawn: flights.filter((flight) => !isDrawn(flight)),
    bottom: y + CITY_SIZE / 2 + 6 + depth(below),
  };
}
