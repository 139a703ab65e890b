import { type Case, type Cost, formatCase, hasFreeFlight, withNoFreeFlight } from "../../millas/case.js";
import { judgingCases } from "../../millas/cases/judging-cases.js";
import { variedCase } from "../../millas/cases/random-case.js";
import { compareSizes } from "../../millas/cases/shrink.js";
import { oneFlight, UNPACKED_WORLD } from "../../millas/cases/small-world.js";
import { readOutput } from "../../millas/reader/read-output.js";
import { solve } from "../../millas/solver.js";
import { Random } from "../../random.js";

/** A case, ready to be run thousands of times. */
export interface Probe {
  problem: Case;
  input: string;
  expected: Cost;
  hasFreeFlight: boolean;
}

/** What a program printed, or undefined if it did not end well. */
export type Attempt = (probe: Probe) => string | undefined;

function probeOf(problem: Case): Probe {
  return {
    problem,
    input: formatCase(problem),
    expected: solve(problem),
    hasFreeFlight: hasFreeFlight(problem),
  };
}

const distinct = (cases: readonly Case[]) => [
  ...new Map(cases.map(probeOf).map((probe) => [probe.input, probe])).values(),
];

/** The judging set and, on request, the same with no free flight: `always-miles` would hide any other bug there. */
export function judgingProbes(seed: number, alsoPaying: boolean): Probe[] {
  const cases = judgingCases(seed);
  return distinct([...cases, ...(alsoPaying ? cases.map(withNoFreeFlight) : [])].sort(compareSizes));
}

/** An edit can fit the judging set and still be wrong. */
export function freshProbes(seed: number, count: number): Probe[] {
  const random = new Random(seed);
  return distinct(Array.from({ length: count }, () => variedCase(random)));
}

export const smallWorldProbes = () => distinct(UNPACKED_WORLD);

/** From 0 for a crash to 1 for the answer. One right number of the two is progress. */
export function merit(output: string | undefined, { expected }: Probe): number {
  if (output === undefined) return 0;
  const { numbers, wellFormed } = readOutput(output);
  const right =
    Number(numbers?.pesos === String(expected.pesos)) + Number(numbers?.miles === String(expected.miles));
  return (1 + Number(wellFormed) + 3 * right) / 8;
}

export const spendsMilesOnFree = (attempt: Attempt) => attempt(probeOf(oneFlight(0)))?.trim() === "0 3";
export const takesFreeFlights = (attempt: Attempt) =>
  [0, 7].every((pesos) => passes(attempt, probeOf(oneFlight(pesos)), false));

/** With `alwaysMiles`, a program may spend too many miles where a flight is free, and nothing else. */
export function passes(attempt: Attempt, probe: Probe, alwaysMiles: boolean): boolean {
  const { numbers, wellFormed } = readOutput(attempt(probe) ?? "");
  if (!wellFormed || numbers?.pesos !== String(probe.expected.pesos)) return false;
  const extraMiles = Number(numbers.miles) - probe.expected.miles;
  if (!alwaysMiles || !probe.hasFreeFlight) return extraMiles === 0;
  const mostMiles = solve(withNoFreeFlight(probe.problem)).miles;
  return extraMiles >= 0 && Number(numbers.miles) <= mostMiles;
}
