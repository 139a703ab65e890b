// A package, as the tutor sees it.

import type { Case } from "../tutor/case.js";
import type { Clue } from "../tutor/clues/clue.js";
import { lookForClues, type Observed } from "../tutor/clues/index.js";
import { timeoutClue } from "../tutor/clues/too-slow.js";
import { hasRightValues } from "../tutor/judge/compare.js";
import { failed, type Run, type Runner } from "../tutor/judge/runner.js";
import type { Problem } from "../tutor/problem.js";
import { FOLLOWABLE_BYTES, findSmallCase, growingInputs } from "./inputs/small-case.js";
import type { Loaded } from "./load.js";
import type { Study } from "./study.js";

/** What the repair search can run thousands of times. */
const LIGHT = { bytes: 2000, seconds: 0.03, cases: 60, fuel: 20_000 };
/** On fewer cases, a third of the repairs that pass are false. Drawn ones count for more, as the search sees only half. */
const ENOUGH = { cases: 15, drawn: 6 };
/** A stuck loop on an input this short is surely endless. On a longer one it may be following a long chain. */
const SHORT_INPUT = 1000;

export interface PackageFindings extends Observed {
  /** Absent for a case that we made. */
  caseName?: string;
  /** Nothing of the case may be shown. */
  isSecret?: boolean;
  /** The package's own right solution fails it too. */
  isDoubtful?: boolean;
  /** The package's cases that are quick enough for the repair search. */
  light?: Case[];
  /** On the cases that may be shown. */
  runs?: Run[];
}

const isShort = ({ input, answer }: Case) => Math.max(input.length, answer.length) <= LIGHT.bytes;
const isFollowable = ({ case: { input } }: Run) => input.length <= FOLLOWABLE_BYTES;
const isSurelyEndless = ({ execution, case: { input } }: Run) =>
  execution.isStuck === true && input.length <= SHORT_INPUT;

const isUnexplainedTimeout = (run: Run) => run.verdict === "timeout" && !isSurelyEndless(run);

function cluesOn(runner: Runner, smallest: Run, runs: Run[]): Promise<Observed> {
  const adapt = (clue: Clue) => (clue.id !== "endless-loop" || isSurelyEndless(smallest) ? clue : undefined);
  return lookForClues(runner, smallest, runs, { adapt });
}

/** A program can report any line that it likes, such as a number of its input. Its call stack it cannot choose. */
function withoutReportedLines(run: Run): Run {
  const faults = run.execution.faults.map((fault) => ({ ...fault, line: undefined }));
  return { ...run, execution: { ...run.execution, faults, loopLine: undefined } };
}

/** Only the verdict, and one clue with its line: a program can put its input in anything else that it leaves. */
async function secretFindings(runner: Runner, failure: Run, runs: Run[]): Promise<PackageFindings> {
  const checked = runs.map(withoutReportedLines);
  const { clues, isWholeStory } = await cluesOn(runner, withoutReportedLines(failure), checked);
  const execution = { stdout: "", stderr: "", exit: 0, faults: [] };
  const hidden = { value: undefined, size: undefined, stuckAt: undefined };
  const nothing = { input: "", answer: "", subtasks: [] };
  const smallest = { case: nothing, verdict: failure.verdict, execution, share: 0, isOutputRight: false };
  const clue = clues.find(({ id }) => id !== "failed-read");
  return { smallest, clues: clue ? [{ ...clue, ...hidden }] : [], isWholeStory, isSecret: true };
}

/** The largest count that the largest case starts with. */
function mostItemsOf(cases: Case[]): number {
  const start = cases.at(-1)?.input.slice(0, 40) ?? "";
  const firstNumbers = start.match(/\b\d{1,7}\b/g) ?? [];
  return Math.max(100, ...firstNumbers.slice(0, 2).map(Number));
}

export function packageProblem(loaded: Loaded, study: Study, hidesSecrets = false): Problem<PackageFindings> {
  const { cases, subtasks, harness, comparison } = loaded;
  const storedAs = (run: Run) => cases.find(({ input }) => input === run.case.input);
  const isDoubtful = (run: Run) => study.doubtfulCases.has(storedAs(run)?.name ?? "");
  const named = (smallest: Run) => ({ smallest, clues: [], caseName: storedAs(smallest)?.name });
  const doubting = (run: Run) => ({ ...named(run), isDoubtful: true, isWholeStory: true });

  async function betterFindings(runner: Runner, found: PackageFindings): Promise<Observed | undefined> {
    const { clues } = found;
    const { maker } = study;
    // Under g++, nothing watched the loop in which it ran out of time.
    const isUnwatched =
      found.smallest.verdict === "timeout" && !found.smallest.execution.loopLine && runner.program.source;
    const again = isUnwatched ? await runner.runAfresh(found.smallest.case, runner.program, 1) : undefined;
    const smallest = again?.verdict === "timeout" ? again : found.smallest;
    const growing = () =>
      maker ? growingInputs(maker.shape, smallest.case.input) : { inputs: [], fullSize: 0 };
    const clue = isUnexplainedTimeout(smallest) ? await timeoutClue(runner, smallest, growing()) : undefined;
    // No small edit makes a slow method fast, and no small case shows it.
    if (clue?.id === "too-slow") return { smallest, clues: [clue, ...clues], isWholeStory: true };
    const small = maker && !isFollowable(smallest) ? await findSmallCase(runner, maker, smallest) : undefined;
    if (small) return cluesOn(runner, small, [small, ...(found.runs ?? [])]);
    if (again && isSurelyEndless(again)) return cluesOn(runner, again, [again]);
    return clue && { smallest, clues: [clue, ...clues] };
  }

  return {
    cases,
    subtasks,
    harness,
    comparison,
    checker: study.checker,
    isBadlyWritten: hasRightValues,
    showing: named,

    async investigate(runner, { runs }, firstFailure) {
      const sound = runs.filter((run) => !isDoubtful(run));
      const open = sound.filter((run) => !hidesSecrets || storedAs(run)?.isSample);
      const [failure, smallest] = [sound.find(failed), open.find(failed)];
      if (!failure && !hidesSecrets) return doubting(firstFailure);
      if (!smallest)
        return { ...(await secretFindings(runner, failure ?? firstFailure, runs)), isDoubtful: !failure };
      const isHeavy = ({ verdict, execution }: Run) =>
        verdict !== "timeout" && (execution.seconds ?? 0) > LIGHT.seconds;
      const heavy = new Set(runs.filter(isHeavy).map((run) => run.case));
      const found = await cluesOn(runner, smallest, open);
      const hasMore = !isFollowable(smallest) || isUnexplainedTimeout(smallest);
      return {
        ...named(smallest),
        ...found,
        light: cases.filter((one) => isShort(one) && !heavy.has(one)).slice(0, LIGHT.cases),
        runs: open,
        isUnfinished:
          !hidesSecrets && !found.isWholeStory && !found.neverStarts && (hasMore || !study.hasTriedSolutions),
      };
    },

    async lookFurther(found, withRunner) {
      await study.learnInputs(loaded);
      if (isDoubtful(found.smallest)) return doubting(found.smallest);
      const better = await withRunner((runner) => betterFindings(runner, found));
      return better && { ...named(better.smallest), ...better, light: found.light };
    },

    async probes({ light = [], smallest }) {
      await study.learnInputs(loaded);
      const sound = cases.filter(({ name }) => !study.doubtfulCases.has(name));
      const own = sound.filter((one) => light.includes(one));
      const made = isShort(smallest.case) && !storedAs(smallest) ? [smallest.case] : [];
      const drawn = study.maker?.drawn ?? [];
      return {
        // Half the drawn cases are kept from the search, so that the proof has some that it never saw.
        search: [...made, ...own, ...drawn.filter((_, index) => index % 2 === 0)],
        proof: [...made, ...own, ...drawn],
        showable: own,
        large: sound.filter((one) => !light.includes(one)),
        mostItems: mostItemsOf(cases),
        leastFuel: LIGHT.fuel,
        areFew: cases.length < ENOUGH.cases && drawn.length < ENOUGH.drawn,
      };
    },
  };
}
