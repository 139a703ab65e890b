import { solutionText } from "../../locales/solution.js";
import { type Language, words } from "../../locales/wording.js";
import type { Trip } from "../../millas/case.js";
import type { Fare } from "../../millas/solver.js";
import { type Arc, type Box, CAPTION, CITY_SIZE, cashLabel, layOutMap, milesLabel } from "./map-layout.js";
import { boxMask, cornerMask, type Font, headMask, measure, solidMask } from "./masks.js";
import { type Ink, paintPng, type Stamp, WIDTH, write } from "./png.js";

const CITY: Font = { size: 25, family: "DejaVuSans-Bold" };
const LEGEND: Font = { size: 21, family: "DejaVuSans" };
const LEGEND_HEIGHT = 32;
const RADIUS = 12;
const HEAD = 14;

/** An exercise has no plans. */
export interface Plans {
  best: Fare[];
  mistaken: Fare[];
}

interface Pen {
  ink: Ink;
  thickness: number;
  isDashed?: boolean;
}

function centred(stamp: Stamp, text: string, font: Font, { left, top, width, height }: Box, ink: Ink): void {
  write(stamp, text, font, left + (width - measure(text, font)) / 2, top + height / 2, ink);
}

function drawArrow(stamp: Stamp, arc: Arc, cityY: number, { ink, thickness, isDashed }: Pen): void {
  const { start, end, y, isLeg, cash, miles } = arc;
  const stroke = (from: number, to: number, put: (at: number, length: number) => void) => {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    // Dashes keep to one grid, so those of flights that share a line do not fill each other's gaps.
    for (let at = low - (low % 14); at < high; at += 14) {
      const [first, last] = [Math.max(at, low), Math.min(at + (isDashed ? 8 : 14), high)];
      if (last > first) put(first, last - first);
    }
  };
  const [left, right] = [Math.min(start, end), Math.max(start, end)];
  const across = (at: number, length: number) => stamp(solidMask(length, thickness), at, y, ink);
  if (cash.left > left + RADIUS) stroke(left + RADIUS, cash.left, across);
  if (miles.left + miles.width < right - RADIUS) stroke(miles.left + miles.width, right - RADIUS, across);

  const towardsCity = isLeg ? 1 : -1;
  const edge = cityY - towardsCity * (CITY_SIZE / 2 - 3);
  for (const x of [start, end]) {
    const corner = cornerMask(RADIUS, thickness, x === left ? -1 : 1, -towardsCity);
    stamp(corner, x + (x === left ? RADIUS : -RADIUS) - corner.width / 2, y + towardsCity * RADIUS, ink);
    stroke(y + towardsCity * RADIUS, x === end ? edge - towardsCity * HEAD : edge, (at, length) =>
      stamp(solidMask(thickness, length), x - thickness / 2, at + length / 2, ink),
    );
  }
  stamp(headMask(HEAD + 2, towardsCity), end - HEAD / 2 - 1, edge - towardsCity * (HEAD / 2 + 1), ink);
}

type Look = Fare["payment"] | "mistaken" | "plain" | "faded";

/** A flight, and how the two plans pay for it. */
interface MarkedArc {
  arc: Arc;
  best?: Fare["payment"];
  wrong: Fare["payment"][];
  isUseless?: boolean;
}

function lookOf(payment: Fare["payment"], { arc, best, wrong, isUseless }: MarkedArc): Look {
  if (payment === best) return best;
  if (wrong.includes(payment)) return "mistaken";
  return isUseless || (payment === "miles" && arc.flight.miles < 0) ? "faded" : "plain";
}

function strokeOf({ best, wrong, isUseless }: MarkedArc, isSolved: boolean): Pen & { mark: string } {
  if (best) return { ink: best, thickness: 6, mark: " ✓" };
  const mark = isUseless ? " ✗" : "";
  if (wrong.length > 0) return { ink: "wrong", thickness: 4, mark };
  return { ink: isSolved ? "dim" : "dark", thickness: 2, mark };
}

/** Filled if the best plan pays it, outlined if only the mistaken one does: that tells without colour too. */
function drawPrice(stamp: Stamp, box: Box, text: string, font: Font, look: Look): void {
  const { left, top, width, height } = box;
  const middle = top + height / 2;
  const isChosen = look === "cash" || look === "miles";
  const unchosen = look === "mistaken" ? "wrong" : "card";
  stamp(boxMask(width - 2, height - 2, 7), left + 1, middle, isChosen ? look : unchosen);
  if (look === "mistaken") stamp(boxMask(width - 8, height - 8, 4), left + 4, middle, "card-on-wrong");
  centred(stamp, text, font, box, isChosen ? `on-${look}` : `${look}-on-card`);
}

export function drawMap(language: Language, trip: Trip, plans?: Plans): Promise<Buffer> {
  const t = solutionText[language].picture;
  const { cities, y, arcs, font, undrawn, bottom } = layOutMap(trip);
  const paying = (fares: Fare[] = [], { flight }: Arc) =>
    fares.filter((fare) => fare.flight === flight.number).map(({ payment }) => payment);
  const marked = arcs.map((arc) => {
    const [best] = paying(plans?.best, arc);
    const wrong = paying(plans?.mistaken, arc).filter((payment) => payment !== best);
    return { arc, best, wrong, isUseless: plans && !arc.isLeg };
  });

  const first: [string, Ink][] = [
    [`$ ${t.cash}`, "cash"],
    [`✈ ${t.miles}`, "miles"],
  ];
  if (plans) first.push([`✓ ${t.best}`, "dark"]);
  const second: [string, Ink][] = [];
  if (marked.some(({ isUseless }) => isUseless)) second.push([`✗ ${t.useless}`, "dim"]);
  if (marked.some(({ wrong }) => wrong.length > 0)) second.push([`▢ ${t.mistaken}`, "wrong"]);
  const legend = second.length > 0 ? [first, second] : [first];
  for (const { number, from, to } of undrawn)
    legend.push([[`✗ ${words[language].flight(number)}: ${from} → ${to}`, "dim"]]);

  return paintPng(bottom + legend.length * LEGEND_HEIGHT + 14, (stamp) => {
    // Flights share their way into a city, so those that matter are drawn last.
    const weight = ({ best, wrong }: MarkedArc) => (best ? 2 : Math.min(wrong.length, 1));
    for (const flight of marked.toSorted((a, b) => weight(a) - weight(b))) {
      const { arc, isUseless } = flight;
      const { ink, thickness, mark } = strokeOf(flight, plans !== undefined);
      drawArrow(stamp, arc, y, { ink, thickness, isDashed: isUseless });
      centred(stamp, `#${arc.flight.number}${mark}`, CAPTION, arc.caption, ink);
      drawPrice(stamp, arc.cash, cashLabel(arc.flight), font, lookOf("cash", flight));
      drawPrice(stamp, arc.miles, milesLabel(arc.flight), font, lookOf("miles", flight));
    }
    cities.forEach((x, index) => {
      const box = { left: x - CITY_SIZE / 2, top: y - CITY_SIZE / 2, width: CITY_SIZE, height: CITY_SIZE };
      stamp(boxMask(CITY_SIZE, CITY_SIZE, CITY_SIZE / 2), box.left, y, "dark");
      centred(stamp, String(index + 1), CITY, box, "on-dark");
    });
    legend.forEach((items, row) => {
      let x = (WIDTH - items.reduce((sum, [text]) => sum + measure(text, LEGEND) + 30, -30)) / 2;
      for (const [text, ink] of items)
        x = write(stamp, text, LEGEND, x, bottom + 6 + (row + 0.5) * LEGEND_HEIGHT, ink) + 30;
    });
  });
}
