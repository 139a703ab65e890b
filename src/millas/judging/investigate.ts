import type { Score } from "../../score.js";
import type { CaseSet } from "../../tutor/case.js";
import { neverStarts, runSet, type SetResult } from "../../tutor/judge/run-set.js";
import { failed, type Run, type Runner } from "../../tutor/judge/runner.js";
import type { Investigation } from "../../tutor/problem.js";
import { fatalFault, unlessInterrupted } from "../../tutor/runners/program.js";
import { hasFreeFlight, type Trip } from "../case.js";
import { makeLegible } from "../cases/legible.js";
import { compareSizes, shrink } from "../cases/shrink.js";
import { oneFlight } from "../cases/small-world.js";
import { type Diagnosis, diagnose, narrow } from "../diagnosis/diagnose.js";
import { MISTAKES, type Mistake } from "../mistakes.js";
import { printsNumbers } from "../reader/read-output.js";
import type { MillasClue } from "./clues/evidence.js";
import { findMillasClues } from "./clues/index.js";
import { caseOf, runTrip, type TripRun, withTrip } from "./trip-runs.js";

const SHRINK_MS = 5000;

/** While shrinking an endless loop, each candidate would otherwise take the whole time limit. */
const SUSPECT_SECONDS = 0.1;

export interface MillasInvestigation extends Investigation {
  smallest: TripRun;
  clues: MillasClue[];
  diagnosis?: Diagnosis;
  /** The points with every price of 0 pesos raised to 1, where that is more. */
  withoutFreeFlights?: number;
}

/** The run that shows it, if the program pays miles rightly for a dear flight and still does for a free one. */
async function spendsMilesOnFree(runner: Runner): Promise<TripRun | undefined> {
  const [dear, free] = [await runTrip(runner, oneFlight(7)), await runTrip(runner, oneFlight(0))];
  return !failed(dear) && printsNumbers(free.printed, { pesos: 0, miles: 3 }) ? free : undefined;
}

/** Keeps to one kind of failure, so that shrinking does not slide from one bug to another. */
async function smallestLike(runner: Runner, start: TripRun) {
  const kindOf = ({ verdict, execution }: Run) => fatalFault(execution)?.kind ?? verdict;
  const mayBeFree = hasFreeFlight(start.trip);
  const deadline = runner.now() + SHRINK_MS;
  const stillFails = async (trip: Trip) => {
    if (!mayBeFree && hasFreeFlight(trip)) return false;
    if (start.verdict !== "timeout") return kindOf(await runner.run(caseOf(trip))) === kindOf(start);
    const seconds = Math.min(SUSPECT_SECONDS, runner.timeLimit);
    return kindOf(await runner.runAfresh(caseOf(trip), runner.program, seconds)) === kindOf(start);
  };
  const shrunk = await shrink(start.trip, stillFails, () => runner.now() > deadline);
  const ranOutOfTime = runner.now() > deadline;
  const hasTime = () => runner.now() < deadline + SHRINK_MS / 2;
  const legible = await makeLegible(shrunk, (trip) => hasTime() && stillFails(trip));
  const confirmed = await runTrip(runner, legible);
  return { smallest: kindOf(confirmed) === kindOf(start) ? confirmed : start, ranOutOfTime };
}

function mistakesThatFit(runs: TripRun[]): readonly Mistake[] {
  return runs.reduce((left, run) => narrow(left, run.trip, run.printed), MISTAKES);
}

interface Outputs {
  all: TripRun[];
  /** Those with no free flight, if one of them fails: the program then has a bug other than `always-miles`. */
  ofOtherBug?: TripRun[];
  hasAlwaysMiles: boolean;
}

/** One mistake that gives every output is the whole story. Failing that, `always-miles` and another bug are told apart. */
async function nameMistakes(smallest: TripRun, { all, ofOtherBug, hasAlwaysMiles }: Outputs) {
  const fitting = (runs: TripRun[]) =>
    smallest.verdict === "wrong-answer" ? mistakesThatFit([smallest, ...runs]) : [];
  const named = async (suspects: readonly Mistake[], alsoAlwaysMiles: boolean) => ({
    ...(await diagnose(suspects, smallest.trip, smallest.printed)),
    alsoAlwaysMiles,
  });
  const wholeStory = fitting(all);
  if (wholeStory.length > 0) return named(wholeStory, false);
  if (ofOtherBug) return named(fitting(ofOtherBug), hasAlwaysMiles);
  return named(hasAlwaysMiles ? fitting([]).filter(({ id }) => id === "always-miles") : [], false);
}

async function shrinkAndExplain(runner: Runner, all: TripRun[], firstFailure: TripRun, score: Score) {
  const paying = all.filter(({ trip }) => !hasFreeFlight(trip)).sort((a, b) => compareSizes(a.trip, b.trip));
  const otherBug = paying.find(failed);
  const hasWrongAnswer = all.some(({ verdict }) => verdict === "wrong-answer");
  const alwaysMiles = hasWrongAnswer ? await spendsMilesOnFree(runner) : undefined;
  const { smallest, ranOutOfTime } = await smallestLike(runner, otherBug ?? alwaysMiles ?? firstFailure);
  const ofOtherBug = otherBug && paying;
  const diagnosis = await nameMistakes(smallest, { all, ofOtherBug, hasAlwaysMiles: !!alwaysMiles });
  const found = await findMillasClues({
    runner,
    source: runner.program.source ?? "",
    score,
    smallest,
    runs: [smallest, ...(ofOtherBug ?? all)],
    diagnosis,
    isExplained: diagnosis.matches.length > 0,
  });
  return { ...found, smallest, ranOutOfTime, diagnosis };
}

/** What the runs so far show, for when the program can be run no more. */
async function withoutMoreRuns(runs: TripRun[], smallest: TripRun): Promise<MillasInvestigation> {
  const diagnosis = await nameMistakes(smallest, { all: runs, hasAlwaysMiles: false });
  return { smallest, ranOutOfTime: true, diagnosis, clues: [] };
}

/** `payingSet` is the judging set with no free flight. The official cases probably have none, and one would hide any other bug. */
export async function investigate(
  runner: Runner,
  result: SetResult,
  failure: Run,
  payingSet: () => CaseSet,
): Promise<MillasInvestigation> {
  const [runs, firstFailure] = [result.runs.map((run) => withTrip(run)), withTrip(failure)];
  if (runner.program.source === undefined && neverStarts(runs))
    return { smallest: firstFailure, neverStarts: true, clues: [] };

  const failsOnFree = runs.some((run) => run.verdict === "wrong-answer" && hasFreeFlight(run.trip));
  const hasTime = runner.now() + 2 * result.msForAll < (runner.program.deadline ?? Infinity);
  const paying = failsOnFree && hasTime ? await unlessInterrupted(runSet(runner, payingSet())) : undefined;
  const known = new Set(runs.map((run) => run.case.input));
  const more = paying?.runs.filter((run) => !known.has(run.case.input)).map((run) => withTrip(run)) ?? [];
  const found = await unlessInterrupted(
    shrinkAndExplain(runner, [...runs, ...more], firstFailure, result.score),
  );
  return {
    ...(found ?? (await withoutMoreRuns(runs, firstFailure))),
    withoutFreeFlights: paying && paying.score.points > result.score.points ? paying.score.points : undefined,
  };
}
