import { type Case, type Cost, fliesALeg } from "../problem/case.js";
import { type Printed, printsNumbers, type Verdict, verdictOn } from "../problem/printed.js";
import { bestPlan, compareCosts, type Fare, solve, total } from "../problem/solver.js";
import { MISTAKES, type Mistake, type MistakeId, wrongAnswer } from "./mistakes.js";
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
  problem: Case;
  expected: Cost;
  outputs: { id: MistakeId; got: Cost }[];
}

export interface Diagnosis {
  matches: { id: MistakeId; departure?: Departure; smallest: Example }[];
  /** A case that tells the matches apart, when there are several. */
  separator?: Example;
}

export interface AnswerCheck {
  verdict: Verdict;
  printed: Printed;
  expected: Cost;
  /** Which of the two numbers are wrong. */
  off: ("pesos" | "miles")[];
  diagnosis?: Diagnosis;
}

/** The suspects that would have printed the same. Narrow them down case by case, from `MISTAKES`. */
export function narrow(suspects: readonly Mistake[], problem: Case, printed: Printed): Mistake[] {
  return suspects.filter((mistake) => printsNumbers(printed, wrongAnswer(mistake, problem)));
}

function departureOf(mistake: Mistake, problem: Case): Departure | undefined {
  if (mistake.id === "swapped-output") return undefined; // its plan is right; only the printing is wrong
  const plan = mistake.plan(problem);
  const leavesTheRoute = ({ flight }: Fare) => {
    const taken = problem.flights[flight - 1];
    return taken !== undefined && !fliesALeg(taken, problem.cities);
  };
  for (const [index, best] of bestPlan(problem).entries()) {
    const fares = plan[index] ?? [];
    const paid = total(fares);
    if (compareCosts(paid, best) !== 0 || fares.some(leavesTheRoute)) {
      return {
        from: index + 1,
        to: index + 2,
        flights: [...new Set(fares.map(({ flight }) => flight))],
        paid,
        best,
      };
    }
  }
  return undefined;
}

async function exampleFor(mistakes: Mistake[]): Promise<Example> {
  const problem = await smallCaseFor(mistakes);
  const outputs = mistakes.map((mistake) => ({ id: mistake.id, got: wrongAnswer(mistake, problem) }));
  return { problem, expected: solve(problem), outputs };
}

/** `failed` is a case that the student got wrong; departures are given on it. */
export async function diagnose(suspects: readonly Mistake[], failed: Case): Promise<Diagnosis> {
  const mistakes = suspects.filter(({ id }, index) => id !== suspects[index - 1]?.id);
  const matches = await Promise.all(
    mistakes.map(async (mistake) => ({
      id: mistake.id,
      departure: departureOf(mistake, failed),
      smallest: await exampleFor([mistake]),
    })),
  );
  return { matches, separator: mistakes.length > 1 ? await exampleFor(mistakes) : undefined };
}

export async function checkAnswer(problem: Case, printed: Printed): Promise<AnswerCheck> {
  const expected = solve(problem);
  const verdict = verdictOn(printed, expected);
  if (verdict !== "wrong-answer") return { verdict, printed, expected, off: [] };
  const off = (["pesos", "miles"] as const).filter(
    (unit) => printed.numbers?.[unit] !== String(expected[unit]),
  );
  return {
    verdict,
    printed,
    expected,
    off,
    diagnosis: await diagnose(narrow(MISTAKES, problem, printed), problem),
  };
}
