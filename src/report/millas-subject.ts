import { millasJudgeText } from "../locales/millas-judge.js";
import { mistakeText } from "../locales/mistakes.js";
import { solutionText } from "../locales/solution.js";
import { judgeText } from "../locales/verdict.js";
import { type Language, quote } from "../locales/wording.js";
import type { Trip } from "../millas/case.js";
import { SIGNATURE } from "../millas/cases/case-zip.js";
import { diagnosisIds } from "../millas/diagnosis/diagnose.js";
import { isSlipId } from "../millas/judging/clues/slips.js";
import type { MillasInvestigation } from "../millas/judging/investigate.js";
import { millasProblem } from "../millas/judging/problem.js";
import { caseOf } from "../millas/judging/trip-runs.js";
import type { MistakeId } from "../millas/mistakes.js";
import { readOutput } from "../millas/reader/read-output.js";
import { matches } from "../tutor/judge/compare.js";
import type { Run } from "../tutor/judge/runner.js";
import { clueJson } from "./any-problem.js";
import { describeMillasClue, millasClueMessage } from "./clues/millas.js";
import { describeClaim } from "./hint.js";
import type { BuildAdvice, Finding, Section } from "./section.js";
import type { Subject } from "./subject.js";
import { describeEnding, describeNotes } from "./verdict.js";

const FLIGHTS_SHOWN = 8;
const JAVA_SIGNATURE = "public static int[] millas(int N, int[] a, int[] b, int[] d, int[] m)";

function describeMistake(language: Language, id: MistakeId): Finding {
  const { name, explanation, hint } = mistakeText[language][id];
  const caveat = id === "always-miles" ? [solutionText[language].weFollowTheStatement] : [];
  return { title: millasJudgeText[language].mistake(name), body: [explanation, ...caveat], step: hint };
}

/** The student's own line, then a known mistake, then what experiments show. */
function describeFindings(language: Language, found: MillasInvestigation, source: string): Finding[] {
  const { diagnosis, smallest } = found;
  // What was paid is known, so it takes the place of the guesses that experiments give. A rule that fits every output stays.
  const paid = found.clues.filter(({ id }) => id === "what-was-paid");
  const slips = found.clues.filter(({ id }) => isSlipId(id));
  const elsewhere = found.clues.filter(({ isElsewhere }) => isElsewhere);
  const clues = paid.length > 0 ? [...slips, ...paid, ...elsewhere] : found.clues;
  const described = clues.map((clue) => describeMillasClue(language, clue, source));
  if (found.isWholeStory) return described;
  const named = diagnosis?.matches.slice(0, 2).map(({ id }) => describeMistake(language, id)) ?? [];
  // A fault on another case does not explain the one that is shown.
  const leading = clues.findLastIndex(({ line, isElsewhere }) => line && !isElsewhere) + 1;
  const causes = [...described.slice(0, leading), ...named];
  const explains = clues.some(
    (clue) => !clue.isElsewhere && (smallest.verdict === "wrong-answer" || !("fails" in clue)),
  );
  const ownEndings: Partial<Record<Run["verdict"], Partial<Finding>>> = millasJudgeText[language].endings;
  const ownEnding = ownEndings[smallest.verdict];
  const endings = describeEnding(language, found).map((ending) => ({ ...ending, ...ownEnding }));
  return [
    ...causes,
    ...(causes.length > 0 || explains ? [] : endings),
    ...described.slice(leading),
    ...(diagnosis?.alsoAlwaysMiles ? [describeMistake(language, "always-miles")] : []),
  ];
}

function bothOutputs(language: Language, { case: { answer }, execution, verdict }: Run): string {
  const t = judgeText[language];
  const printed = readOutput(execution.stdout);
  const isRight = verdict === "crash" && matches({ by: "lines" }, execution.stdout, answer);
  const output = printed.text ? t.got(quote(printed.text)) : t.gotNothing;
  return `${t.expected(answer)} ${isRight ? t.gotRightAnyway : output}`;
}

function buildAdvice(language: Language, isJava: boolean): BuildAdvice {
  const t = millasJudgeText[language];
  const write = t.signature(isJava ? JAVA_SIGNATURE : SIGNATURE);
  return {
    returnType: t.returnType,
    steps: { ...t.steps, "return-type": write, parameters: write, "no-function": write },
    describeMismatch(failure) {
      if (failure.kind === "return-type") return t.returns(quote(failure.type));
      return failure.kind === "parameters" ? t.parameters(failure.count) : t.noFunction;
    },
  };
}

/** In a message, a long case is whole only in the attached file. */
function describeCase(
  language: Language,
  { smallest, ranOutOfTime }: MillasInvestigation,
  { isShownAbove = false, isInTerminal = false },
): Section {
  const t = judgeText[language];
  const { input } = smallest.case;
  const outputs = `${bothOutputs(language, smallest)}${ranOutOfTime ? ` ${t.outOfTime}` : ""}`;
  const titleWithVerdict = `${t.counterexample}: ${t.verdicts[smallest.verdict]}`;
  if (isInTerminal) return { title: titleWithVerdict, body: [{ code: input }, outputs] };
  if (isShownAbove) return { title: t.onFailingCase, body: [outputs] };
  const code =
    smallest.trip.flights.length > FLIGHTS_SHOWN ? `${input.split("\n", 3).join("\n")}\n…\n` : input;
  return { title: t.counterexample, body: [{ code }, outputs] };
}

interface Settings {
  /** A terminal has its own, and names it. */
  seed?: number;
  timeLimit?: number;
  isJava?: boolean;
  ownTrip?: Trip;
}

export function millasSubject(language: Language, settings: Settings = {}): Subject<MillasInvestigation> {
  const { seed, timeLimit = 1, isJava = false, ownTrip } = settings;
  const t = millasJudgeText[language];
  return {
    language,
    problem: millasProblem(seed ?? 1),
    trial: { timeLimit, ownCase: ownTrip && caseOf(ownTrip) },
    footnote: t.ourCases(seed),
    describeCase: (found, how) => describeCase(language, found, how),
    aboutCase: ({ smallest: { trip }, diagnosis, clues }) => ({
      isOurs: true,
      diagnoses: diagnosisIds(diagnosis),
      trip,
      fares: diagnosis?.matches[0]?.fares ?? clues.find((clue) => clue.id === "what-was-paid")?.fares,
    }),
    findings: (found, source) => describeFindings(language, found, source),
    clues: ({ clues }) => clues.map((clue) => clueJson(clue, millasClueMessage(language, clue))),
    // This one is about the statement, and needs its name.
    besideHint: ({ leavesFlaw }, found) =>
      leavesFlaw || diagnosisIds(found?.diagnosis)[0] === "always-miles"
        ? [describeMistake(language, "always-miles")]
        : [],
    claim: (repair) =>
      repair.leavesFlaw && !repair.isOneOfSeveral && repair.placesLeft === 0
        ? t.onlyFreeLeft
        : describeClaim(language, repair, repair.leavesFlaw ? t.payingCases : t.allCases),
    notes({ investigation, notes }) {
      const points = investigation?.withoutFreeFlights;
      return [...(points ? [t.withoutFree(points)] : []), ...describeNotes(language, notes)];
    },
    outputs: (run) => bothOutputs(language, run),
    buildAdvice: buildAdvice(language, isJava),
  };
}
