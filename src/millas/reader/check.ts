import { ACCEPTED, breaches, type Variable } from "../bounds.js";
import { type Flight, missingLegs, type Trip } from "../case.js";
import { excerpt, type Findings, type Place } from "./input-errors.js";
import { guessTypo } from "./integer.js";
import { type Layout, type Locate, textOf } from "./layout.js";
import type { Row, Token } from "./tokens.js";

const COLUMN_OF: Record<Variable, number> = { N: 0, M: 1, a: 0, b: 1, d: 2, m: 3 };

/** Stands for a value that has been reported, so that the remaining checks can go on. */
const UNREADABLE = Number.NaN;

function readValue(token: Token, variable: Variable, place: Place, findings: Findings): number {
  const { min, max } = ACCEPTED[variable];
  if (token.value !== undefined && token.value >= min && token.value <= max) return token.value;
  const found = { ...place, text: excerpt(token.text) };
  if (token.value === undefined)
    findings.error({ code: "not-integer", ...found, typo: guessTypo(token.text) });
  else if (token.value > max) findings.error({ code: "past-limit", ...found, variable, limit: max });
  else findings.error({ code: "below-minimum", ...found, variable, limit: min });
  return UNREADABLE;
}

export function readHeader(header: Token[], findings: Findings, locate: Locate): [number, number] {
  const read = (variable: "N" | "M") => {
    const token = header[COLUMN_OF[variable]];
    return token ? readValue(token, variable, locate(token), findings) : UNREADABLE;
  };
  return [read("N"), read("M")];
}

/** The first price written like "1 200" in a row whose cells are set apart in another way. */
function spacedThousands(row: Row): Token | undefined {
  for (const [index, left] of row.slice(2, 5).entries()) {
    const right = row[index + 3];
    const text = right && right.gap !== left.gap ? left.text + right.gap + right.text : "";
    if (guessTypo(text).kind === "thousands") return { ...left, text, value: undefined };
  }
  return undefined;
}

function readFlight(row: Row, number: number, findings: Findings, locate: Locate): Flight {
  const [a, b, d, m, surplus] = row;
  if (b && d && m && !surplus) {
    const read = (token: Token, variable: Variable) =>
      readValue(token, variable, locate(token, number), findings);
    return { from: read(a, "a"), to: read(b, "b"), pesos: read(d, "d"), miles: read(m, "m") };
  }
  findings.error({ code: "row-length", ...locate(a, number), text: textOf(row), found: row.length });
  // A value such as "1,5" is often why the count is off.
  const odd =
    row.find(({ value, text }) => value === undefined && guessTypo(text).kind !== "other") ??
    spacedThousands(row);
  if (odd) readValue(odd, "d", locate(odd, number), findings);
  return { from: UNREADABLE, to: UNREADABLE, pesos: UNREADABLE, miles: UNREADABLE };
}

function reportMissingLegs(trip: Trip, rows: Row[], findings: Findings, locate: Locate): void {
  const startsAtZero = trip.flights.some(({ from, to }) => from === 0 && to === 1);
  const backwards = new Map<number, number>();
  trip.flights.forEach(({ from, to }, index) => {
    if (from === to + 1 && !backwards.has(to)) backwards.set(to, index);
  });
  for (const from of missingLegs(trip)) {
    const index = backwards.get(from) ?? -1;
    const row = rows[index];
    if (startsAtZero) findings.error({ code: "missing-leg", from, clue: "from-zero" });
    else if (row)
      findings.error({ code: "missing-leg", ...locate(row[0], index + 1), from, clue: "backwards" });
    else findings.error({ code: "missing-leg", from });
  }
}

/** The case that the tokens spell, or undefined if `findings` holds any error. */
export function checkCase(layout: Layout, findings: Findings, locate: Locate): Trip | undefined {
  const [cities, expected] = readHeader(layout.header, findings, locate);
  const found = layout.flights.length;
  const [announcement, surplus] = [layout.header[1], layout.flights[expected]];
  if (announcement && found < expected) {
    findings.error({ code: "too-few-flights", ...locate(announcement), expected, found });
  } else if (surplus) {
    findings.error({ code: "too-many-flights", ...locate(surplus[0], expected + 1), expected, found });
  }

  const flights = layout.flights.map((row, index) => readFlight(row, index + 1, findings, locate));
  const trip = { cities, flights };
  const routesAreKnown = found >= expected && flights.every(({ from, to }) => !Number.isNaN(from + to));
  if (routesAreKnown && !Number.isNaN(cities)) reportMissingLegs(trip, layout.flights, findings, locate);
  if (findings.errors.length > 0) return undefined;

  for (const breach of breaches(trip)) {
    const row = breach.flight ? layout.flights[breach.flight - 1] : layout.header;
    const token = row?.[COLUMN_OF[breach.variable]];
    findings.warnings.push({ ...breach, ...(token && locate(token, breach.flight)) });
  }
  return trip;
}
