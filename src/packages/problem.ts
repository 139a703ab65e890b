import { cleanSource } from "../input/program/program-text.js";
import type { Case } from "../tutor/case.js";
import { hasRightValues, lookForClues, type Observed } from "../tutor/clues/any-problem.js";
import type { Outcome, Trial } from "../tutor/judge/judge.js";
import { failed, type Run } from "../tutor/judge/runner.js";
import type { Problem } from "../tutor/problem.js";
import { LIMITS } from "../tutor/runners/program.js";
import { isSample, PACKAGE_LIMITS, type Package, readText } from "./package.js";
import { variedInputs } from "./varied.js";

// A package, as the tutor sees it.

const USUAL_SECONDS = 1;
/** The sandbox takes from 0.4 to 6 times as long as g++. So half the limit passes, and twenty times it does not. */
const TIMES_THE_LIMIT = 5;
const TIMES_THE_SOLUTION = 4;
const MOST_SECONDS = { case: 60, judgement: 600 };
const SOLUTIONS_TRIED = 3;
const VARIED_INPUTS = 200;
/** What the repair search can run thousands of times. */
const LIGHT = { bytes: 2000, seconds: 0.03, cases: 60, fuel: 20_000 };
/** On fewer, a third of the repairs that pass are false. */
const ENOUGH_FOR_A_CHANGE = 15;

export interface PackageCase extends Case {
  name: string;
  isSample: boolean;
}

/** What the package's right solution showed. */
export interface Study {
  /** The first that passes, or else the first that was tried. */
  solution?: { path: string; passes: boolean };
  slowestSeconds: number;
  varied: Case[];
}

export interface PackageFindings extends Observed {
  caseName?: string;
  /** Nothing of the case may be shown. */
  isSecret?: boolean;
  light?: Case[];
}

export interface Loaded
  extends Pick<Package, "title" | "comparison" | "harness" | "signature" | "timeLimit" | "memoryMib"> {
  /** The smallest first. */
  cases: PackageCase[];
  /** They add up to 100. */
  subtasks: { id: number; points: number }[];
  solutions: { path: string; source: string }[];
}

export async function loadPackage(stored: Package): Promise<Loaded> {
  const {
    groups = [{ points: 1, cases: stored.cases }],
    title,
    comparison,
    signature,
    timeLimit,
    memoryMib,
  } = stored;
  const total = groups.reduce((sum, { points }) => sum + points, 0);
  const subtasks = groups.map(({ id, points, cases }, index) => ({
    id: id ?? index + 1,
    points: (100 * points) / total,
    members: new Set(cases),
  }));
  const cases: PackageCase[] = [];
  for (const one of stored.cases.toSorted(
    (a, b) => a.input.size - b.input.size || a.answer.size - b.answer.size,
  )) {
    const ids = subtasks.filter(({ members }) => members.has(one)).map(({ id }) => id);
    const name = one.input.path.replace(/^.*\.zip\/|^data\//, "");
    cases.push({
      name,
      isSample: isSample(one),
      input: await readText(one.input),
      answer: await readText(one.answer),
      subtasks: ids,
    });
  }
  const solutions = [];
  for (const file of stored.solutions.slice(0, SOLUTIONS_TRIED))
    solutions.push({ path: file.path, source: cleanSource(await readText(file)) });
  const longest = Math.max(...cases.map(({ answer }) => answer.length));
  const outputBytes = Math.min(LIMITS.outputBytes + 4 * longest, 1.5 * PACKAGE_LIMITS.case);
  const harness = {
    ...stored.harness,
    outputBytes,
    memoryMib: Math.ceil(Math.min(memoryMib ?? Infinity, PACKAGE_LIMITS.memoryMib)),
  };
  return {
    title,
    comparison,
    signature,
    timeLimit,
    memoryMib,
    cases,
    solutions,
    harness,
    subtasks: subtasks.map(({ id, points }) => ({ id, points })),
  };
}

export function trialOf({ timeLimit = USUAL_SECONDS, cases }: Loaded, study?: Study): Trial {
  const seconds = Math.max(
    TIMES_THE_LIMIT * timeLimit,
    Math.ceil(TIMES_THE_SOLUTION * (study?.slowestSeconds ?? 0)),
  );
  const each = Math.min(seconds, MOST_SECONDS.case);
  return {
    timeLimit: each,
    judgingSeconds: Math.min(60 + each * (cases.length + 5), MOST_SECONDS.judgement),
  };
}

const isShort = ({ input, answer }: Case) => Math.max(input.length, answer.length) <= LIGHT.bytes;

/** Only the verdict and the lines: a program can put its input in anything else that it leaves. */
function asSecret({ smallest, clues, isWholeStory }: Observed): PackageFindings {
  const execution = { stdout: "", stderr: "", exit: 0, faults: [] };
  return {
    smallest: { case: { input: "", answer: "", subtasks: [] }, verdict: smallest.verdict, execution },
    clues: clues.map((clue) => ("value" in clue ? { ...clue, value: undefined, size: undefined } : clue)),
    isWholeStory,
    isSecret: true,
  };
}

export function packageProblem(
  loaded: Loaded,
  study?: Study,
  hidesSecrets = false,
): Problem<PackageFindings> {
  const { cases, subtasks, harness, comparison } = loaded;
  const storedAs = (run: Run) => cases.find((one) => one === run.case);
  const varied = study?.varied ?? [];
  return {
    cases,
    subtasks,
    harness,
    comparison,
    isBadlyWritten: hasRightValues,
    showing: (smallest) => ({
      smallest,
      clues: [],
      caseName: cases.find(({ input }) => input === smallest.case.input)?.name,
    }),

    async investigate(runner, { runs }, firstFailure) {
      const open = runs.filter((run) => !hidesSecrets || storedAs(run)?.isSample);
      const smallest = open.find(failed);
      if (!smallest) return asSecret(await lookForClues(runner, firstFailure, runs));
      const isHeavy = ({ verdict, execution }: Run) =>
        verdict !== "timeout" && (execution.seconds ?? 0) > LIGHT.seconds;
      const heavy = new Set(runs.filter(isHeavy).map((run) => run.case));
      const light = cases.filter((one) => isShort(one) && !heavy.has(one)).slice(0, LIGHT.cases);
      return { ...(await lookForClues(runner, smallest, open)), caseName: storedAs(smallest)?.name, light };
    },

    probes: ({ light = [] }) => ({
      // Half the varied inputs are kept from the search, so that the proof has some that it never saw.
      search: [...light, ...varied.filter((_, index) => index % 2 === 0)],
      proof: [...light, ...varied],
      showable: light,
      mostItems: Math.max(
        100,
        ...(
          cases
            .at(-1)
            ?.input.slice(0, 40)
            .match(/\b\d{1,7}\b/g)
            ?.slice(0, 2) ?? []
        ).map(Number),
      ),
      leastFuel: LIGHT.fuel,
      isPartial: light.length < cases.length,
      areFew: cases.length + varied.length < ENOUGH_FOR_A_CHANGE,
    }),
  };
}

/** Judges the package's solutions until one passes, and has that one answer the varied inputs. */
export async function studyPackage(
  loaded: Loaded,
  judge: (source: string, problem: Problem, trial: Trial) => Promise<Outcome>,
): Promise<Study> {
  const questions = variedInputs(
    loaded.cases
      .filter(isShort)
      .slice(0, LIGHT.cases)
      .map(({ input }) => input),
    VARIED_INPUTS,
  );
  // With no limit of its own, a package's time comes from its solution, so that may take long.
  const trial = { ...trialOf({ ...loaded, timeLimit: (loaded.timeLimit ?? 2) * 2 }), questions };
  for (const { path, source } of loaded.solutions) {
    const outcome = await judge(source, packageProblem(loaded), trial);
    if ("failure" in outcome || outcome.judgement.investigation) continue;
    const { slowestSeconds, answered } = outcome.judgement;
    return { solution: { path, passes: true }, slowestSeconds, varied: answered.filter(isShort) };
  }
  const [tried] = loaded.solutions;
  return { solution: tried && { path: tried.path, passes: false }, slowestSeconds: 0, varied: [] };
}
