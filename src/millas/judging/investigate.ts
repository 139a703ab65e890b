import type { Clue } from "../../tutor/clues/clue.js";
import { failed, fatalFault, type Run, type Runner, runCase } from "../../tutor/judge/runner.js";
import { type Case, hasFreeFlight } from "../case.js";
import { makeLegible } from "../cases/legible.js";
import { compareSizes, shrink } from "../cases/shrink.js";
import { oneFlight } from "../cases/small-world.js";
import { type Diagnosis, diagnose, narrow } from "../diagnosis/diagnose.js";
import { MISTAKES, type Mistake } from "../mistakes.js";
import type { Score } from "../score.js";
import { printsNumbers } from "../verdict.js";
import { findClues } from "./clues/index.js";

const SHRINK_MS = 5000;

/** While shrinking an endless loop, each candidate would otherwise take the whole time limit. */
const SUSPECT_SECONDS = 0.1;

export interface Investigation {
  smallest: Run;
  /** It ends with the same error whatever the case. */
  neverStarts?: boolean;
  ranOutOfTime?: boolean;
  diagnosis?: Diagnosis;
  /** The most telling first. */
  clues: Clue[];
}

/** The run that shows it, if the program pays miles rightly for a dear flight and still does for a free one. */
async function spendsMilesOnFree(runner: Runner): Promise<Run | undefined> {
  const [dear, free] = [await runner.run(oneFlight(7)), await runner.run(oneFlight(0))];
  return !failed(dear) && printsNumbers(free.printed, { pesos: 0, miles: 3 }) ? free : undefined;
}

/** Keeps to one kind of failure, so that shrinking does not slide from one bug to another. */
async function smallestLike(
  runner: Runner,
  start: Run,
): Promise<Pick<Investigation, "smallest" | "ranOutOfTime">> {
  const kindOf = ({ verdict, execution }: Run) => fatalFault(execution)?.kind ?? verdict;
  const mayBeFree = hasFreeFlight(start.problem);
  const deadline = performance.now() + SHRINK_MS;
  const stillFails = async (problem: Case) => {
    if (!mayBeFree && hasFreeFlight(problem)) return false;
    const run =
      start.verdict === "timeout"
        ? runCase(runner.program, problem, Math.min(SUSPECT_SECONDS, runner.timeLimit))
        : runner.run(problem);
    return kindOf(await run) === kindOf(start);
  };
  const shrunk = await shrink(start.problem, stillFails, deadline);
  const ranOutOfTime = performance.now() > deadline;
  const legible = await makeLegible(
    shrunk,
    (problem) => performance.now() < deadline + SHRINK_MS / 2 && stillFails(problem),
  );
  const confirmed = await runner.run(legible);
  return { smallest: kindOf(confirmed) === kindOf(start) ? confirmed : start, ranOutOfTime };
}

function mistakesThatFit(runs: Run[]): readonly Mistake[] {
  return runs.reduce((left, run) => narrow(left, run.problem, run.printed), MISTAKES);
}

/** What the runs so far show, for when the program can be run no more. */
export async function withoutMoreRuns(runs: Run[], smallest: Run): Promise<Investigation> {
  const suspects = smallest.verdict === "wrong-answer" ? mistakesThatFit(runs) : [];
  const diagnosis = await diagnose(suspects, smallest.problem, smallest.printed);
  return { smallest, ranOutOfTime: true, diagnosis, clues: [] };
}

export async function investigate(
  runner: Runner,
  runs: Run[],
  firstFailure: Run,
  score: Score,
): Promise<Investigation> {
  const paying = runs
    .filter(({ problem }) => !hasFreeFlight(problem))
    .sort((a, b) => compareSizes(a.problem, b.problem));
  const otherBug = paying.find(failed);
  const hasWrongAnswer = runs.some(({ verdict }) => verdict === "wrong-answer");
  const alwaysMiles = hasWrongAnswer ? await spendsMilesOnFree(runner) : undefined;
  const { smallest, ranOutOfTime } = await smallestLike(runner, otherBug ?? alwaysMiles ?? firstFailure);
  const evidence = [smallest, ...(otherBug ? paying : runs)];

  const isWrongAnswer = smallest.verdict === "wrong-answer";
  const wholeStory = isWrongAnswer ? mistakesThatFit([smallest, ...runs]) : [];
  function suspects(): readonly Mistake[] {
    if (!isWrongAnswer || wholeStory.length > 0) return wholeStory;
    if (alwaysMiles && !otherBug)
      return mistakesThatFit([smallest]).filter(({ id }) => id === "always-miles");
    return mistakesThatFit(evidence);
  }
  const diagnosis = {
    ...(await diagnose(suspects(), smallest.problem, smallest.printed)),
    alsoAlwaysMiles: wholeStory.length === 0 && alwaysMiles !== undefined && otherBug !== undefined,
  };
  const source = runner.program.source ?? "";
  const clues = await findClues({ runner, source, score, smallest, runs: evidence, diagnosis });
  return { smallest, ranOutOfTime, diagnosis, clues };
}
