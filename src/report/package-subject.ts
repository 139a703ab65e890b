// What is said of a program for a coach's problem.

import { anyProblemText } from "../locales/any-problem.js";
import { judgeText } from "../locales/verdict.js";
import { type Language, quote } from "../locales/wording.js";
import type { Loaded } from "../packages/load.js";
import { type PackageFindings, packageProblem } from "../packages/problem.js";
import type { Study } from "../packages/study.js";
import type { Observed } from "../tutor/clues/index.js";
import type { Judgement } from "../tutor/judge/judge.js";
import type { Run } from "../tutor/judge/runner.js";
import { cluesJson, describeDifference, describeObserved, startOf } from "./any-problem.js";
import { describeClaim } from "./hint.js";
import type { Part, Section } from "./section.js";
import type { Subject } from "./subject.js";
import { describeNotes } from "./verdict.js";

/** A checker takes other outputs than the package's, so there is no first difference to show. */
function describeChecked(language: Language, run: Run): Part[] {
  const [{ message }, { stdout }, { answer }] = [run, run.execution, run.case];
  const [t, judge] = [anyProblemText[language], judgeText[language]];
  const start = (text: string) => quote(text.trim(), 80);
  const printed = stdout.trim() ? judge.got(start(stdout)) : judge.gotNothing;
  return [
    `${answer.trim() ? t.oneRightAnswer(start(answer)) : ""} ${printed}`.trim(),
    message ? t.checkerSays(quote(message, 200)) : "",
  ];
}

function describeCase(language: Language, study: Study, found: PackageFindings): Section {
  const { smallest, caseName, isSecret } = found;
  const t = anyProblemText[language];
  if (isSecret) return { title: t.secret, body: [] };
  const { input } = smallest.case;
  const isOurs = caseName === undefined;
  const body = [
    ...(input.trim() ? startOf(input, isOurs ? 16 : 8) : [t.noInput]),
    ...(study.checker ? describeChecked(language, smallest) : [describeDifference(language, smallest)]),
    isOurs ? t.madeCase[study.maker?.validator ? "validated" : "learnt"] : "",
  ];
  return { title: isOurs ? t.ourCase : t.smallest(quote(caseName)), body: body.filter(Boolean) };
}

function notesOf(
  language: Language,
  loaded: Loaded,
  study: Study,
  judgement: Judgement<Observed>,
  hidesSecrets: boolean,
): string[] {
  const t = anyProblemText[language];
  const { verdicts, investigation, slowestSeconds } = judgement;
  const { timeLimit, memoryMib = 0, harness } = loaded;
  const tally = (kind: string) => verdicts.filter((verdict) => verdict === kind).length;
  const seconds = (amount: number) => amount.toLocaleString(language, { maximumFractionDigits: 2 });
  const isClose = slowestSeconds > Math.max((timeLimit ?? 1) / 2, 2 * study.slowestSeconds);
  // A program chooses how long it takes, and could spell a secret input in the decimals.
  const own = seconds(hidesSecrets ? Math.ceil(slowestSeconds) : slowestSeconds);
  const solution = study.solution?.passes
    ? ` ${t.solutionTakes(seconds(Math.max(0.01, study.slowestSeconds)))}`
    : "";
  return [
    ...(investigation ? [t.passed(tally("accepted"), verdicts.length, tally("skipped"))] : []),
    ...(isClose ? [t.close(own, timeLimit) + solution] : []),
    ...(tally("memory") > 0 && memoryMib > (harness.memoryMib ?? 0) ? [t.moreMemory(memoryMib)] : []),
    ...describeNotes(language, judgement.notes),
  ];
}

/** The study's checker must be built. The rest of it may still be under way. */
export function packageSubject(
  language: Language,
  loaded: Loaded,
  study: Study,
  { hidesSecrets = false, timeLimit = study.trial(loaded).timeLimit } = {},
): Subject<PackageFindings> {
  const t = anyProblemText[language];
  const write = loaded.signature && t.signature(quote(loaded.signature, 300));
  const steps = write && {
    "no-function": write,
    "other-return-type": write,
    "has-main": t.onlyFunction(quote(loaded.signature ?? "", 300)),
  };
  return {
    language,
    problem: packageProblem(loaded, study, hidesSecrets),
    trial: { ...study.trial(loaded), timeLimit },
    footnote: t.footnote(quote(loaded.title, 100), timeLimit),
    findings(found, source) {
      if (found.isDoubtful) return [{ ...t.doubtful, body: [t.doubtful.seen] }];
      return describeObserved(language, found, source, loaded.harness.memoryMib).map((finding) =>
        found.isSecret && finding.isLastResort ? { ...finding, body: [], step: t.secretStep } : finding,
      );
    },
    clues: (found) => cluesJson(language, found),
    claim(repair) {
      const soundCases = loaded.cases.length - study.doubtfulCases.size;
      const testedOn = t.testedOn(soundCases, study.maker?.drawn.length ?? 0);
      return repair.isTentative ? t.tentative(testedOn) : describeClaim(language, repair, testedOn);
    },
    notes: (judgement) => notesOf(language, loaded, study, judgement, hidesSecrets),
    outputs: (run) => describeDifference(language, run),
    describeCase: (found) => describeCase(language, study, found),
    aboutCase: ({ isSecret, caseName }) => ({ isSecret, isOurs: caseName === undefined, diagnoses: [] }),
    buildAdvice: steps ? { steps, describeMismatch: () => t.noFunction } : {},
  };
}
