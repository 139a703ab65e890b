import { CONTEST } from "../bounds.js";
import { type Cost, fliesALeg, type Trip } from "../case.js";
import { MISTAKES, type Mistake, type MistakeId, SUSPECTS, wrongAnswer } from "../mistakes.js";
import { type Printed, printsNumbers, type Verdict, verdictOn } from "../reader/read-output.js";
import { bestPlan, compareCosts, type Fare, solve, total } from "../solver.js";
import { type Impossible, impossibleNumber } from "./impossible.js";
import { smallCaseFor } from "./small-cases.js";

/** The first leg at which a mistake leaves the best plan. */
export interface Departure {
  from: number;
  to: number;
  flights: number[];
  paid: Cost;
  best: Fare;
}

export interface Example {
  trip: Trip;
  expected: Cost;
  outputs: { id: MistakeId; got: Cost }[];
}

export interface Match {
  id: MistakeId;
  /** What it pays on the case that failed. */
  fares: Fare[];
  departure?: Departure;
}

export interface Diagnosis {
  /** The likeliest first. */
  matches: Match[];
  /** The program also spends miles where a flight is free. */
  alsoAlwaysMiles: boolean;
  /** A case that tells the likeliest matches apart, when there are several. */
  separator?: Example;
  /** Where there is no separator: a smallest case that shows the likeliest match. */
  smallest?: Example;
  /** Only where no mistake accounts for it. */
  impossible?: Impossible;
}

export function diagnosisIds(diagnosis: Diagnosis | undefined): MistakeId[] {
  const ids = diagnosis?.matches.map(({ id }) => id) ?? [];
  return diagnosis?.alsoAlwaysMiles ? [...ids, "always-miles"] : ids;
}

export interface AnswerCheck {
  verdict: Verdict;
  printed: Printed;
  expected: Cost;
  /** Which of the two numbers are wrong. */
  off: ("pesos" | "miles")[];
  diagnosis?: Diagnosis;
}

/** The suspects that would have printed the same. Narrow them down case by case, from `SUSPECTS`. */
export function narrow(suspects: readonly Mistake[], trip: Trip, printed: Printed): Mistake[] {
  // Trying every pair of mistakes on a huge case would hold everyone else up for seconds.
  const tried =
    trip.flights.length > CONTEST.flights ? suspects.filter(({ isCombined }) => !isCombined) : suspects;
  return tried.filter((mistake) => printsNumbers(printed, wrongAnswer(mistake, trip)));
}

function departureOf(plan: Fare[][], trip: Trip): Departure | undefined {
  const leavesTheRoute = ({ flight }: Fare) => {
    const taken = trip.flights[flight - 1];
    return taken !== undefined && !fliesALeg(taken, trip.cities);
  };
  for (const [index, best] of bestPlan(trip).entries()) {
    const fares = plan[index] ?? [];
    const paid = total(fares);
    if (compareCosts(paid, best) === 0 && !fares.some(leavesTheRoute)) continue;
    const flights = [...new Set(fares.map(({ flight }) => flight))];
    return { from: index + 1, to: index + 2, flights, paid, best };
  }
  return undefined;
}

function matchOf(mistake: Mistake, trip: Trip): Match {
  const { id } = mistake;
  if (id === "swapped-output") return { id, fares: [] }; // its plan is right; only the printing is wrong
  const plan = mistake.plan(trip);
  return { id, fares: plan.flat(), departure: departureOf(plan, trip) };
}

const MOST_TOLD_APART = 4;

async function exampleFor(mistakes: Mistake[]): Promise<Example | undefined> {
  const trip = await smallCaseFor(mistakes);
  if (!trip) return mistakes.length > 2 ? exampleFor(mistakes.slice(0, -1)) : undefined;
  const outputs = mistakes.map((mistake) => ({ id: mistake.id, got: wrongAnswer(mistake, trip) }));
  return { trip, expected: solve(trip), outputs };
}

/** `failed` is a case that the student got wrong. Two mistakes at once are named only if no single one fits. */
export async function diagnose(
  suspects: readonly Mistake[],
  failed: Trip,
  printed: Printed,
): Promise<Diagnosis> {
  const alsoAlwaysMiles = suspects.length > 0 && suspects.every(({ isCombined }) => isCombined);
  const mistakes = suspects
    .filter(({ isCombined = false }) => isCombined === alsoAlwaysMiles)
    .filter(({ id }, index, all) => id !== all[index - 1]?.id);
  // An example under a mistake's name shows that mistake alone.
  const alone = (mistake: Mistake) =>
    (mistake.isCombined && MISTAKES.find(({ id }) => id === mistake.id)) || mistake;
  const [likeliest] = mistakes;
  const separator = mistakes.length > 1 ? await exampleFor(mistakes.slice(0, MOST_TOLD_APART)) : undefined;
  return {
    matches: mistakes.map((mistake) => matchOf(mistake, failed)),
    alsoAlwaysMiles,
    separator,
    smallest: likeliest && !separator ? await exampleFor([alone(likeliest)]) : undefined,
    impossible: likeliest ? undefined : impossibleNumber(failed, printed),
  };
}

export async function checkAnswer(trip: Trip, printed: Printed): Promise<AnswerCheck> {
  const expected = solve(trip);
  const verdict = verdictOn(printed, expected);
  if (verdict !== "wrong-answer") return { verdict, printed, expected, off: [] };
  const off = (["pesos", "miles"] as const).filter((unit) => printed.numbers?.[unit] !== `${expected[unit]}`);
  const diagnosis = await diagnose(narrow(SUSPECTS, trip, printed), trip, printed);
  return { verdict, printed, expected, off, diagnosis };
}
