import type { Language } from "../locales/language.js";
import { millasJudgeText } from "../locales/millas-judge.js";
import { mistakeText } from "../locales/mistakes.js";
import { solutionText } from "../locales/solution.js";
import { judgeText } from "../locales/verdict.js";
import { quote } from "../locales/wording.js";
import { SIGNATURE } from "../millas/cases/kit.js";
import { diagnosisIds } from "../millas/diagnosis/diagnose.js";
import { isSlipId } from "../millas/judging/clues/slips.js";
import type { MillasInvestigation } from "../millas/judging/investigate.js";
import type { MistakeId } from "../millas/mistakes.js";
import { readOutput } from "../millas/reader/read-output.js";
import type { Run } from "../tutor/judge/runner.js";
import { describeMillasClue, millasClueMessage } from "./clues/millas.js";
import { describeClaim } from "./hint.js";
import type { BuildAdvice, Finding } from "./section.js";
import { describeEnding, describeNotes, type Wording } from "./verdict.js";

const JAVA_SIGNATURE = "public static int[] millas(int N, int[] a, int[] b, int[] d, int[] m)";

export const describeSeed = (language: Language, seed: number) => millasJudgeText[language].ourCases(seed);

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
  const clues =
    paid.length > 0
      ? [
          ...found.clues.filter(({ id }) => isSlipId(id)),
          ...paid,
          ...found.clues.filter(({ isElsewhere }) => isElsewhere),
        ]
      : found.clues;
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
  const endings = describeEnding(language, found).map((ending) => ({
    ...ending,
    ...ownEndings[smallest.verdict],
  }));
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
  const isRight =
    verdict === "crash" &&
    printed.wellFormed &&
    `${printed.numbers?.pesos} ${printed.numbers?.miles}` === answer;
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

export function millasWording(language: Language, isJava = false): Wording<MillasInvestigation> {
  const t = millasJudgeText[language];
  return {
    findings: (found, source) => describeFindings(language, found, source),
    clues: ({ clues }) =>
      clues.map((clue) => ({
        id: clue.id,
        line: clue.line ?? null,
        message: millasClueMessage(language, clue),
      })),
    // This one is about the statement, and needs its name.
    besideHint: ({ leavesFlaw }, found) =>
      leavesFlaw || diagnosisIds(found?.diagnosis)[0] === "always-miles"
        ? [describeMistake(language, "always-miles")]
        : [],
    claim: (repair) =>
      repair.leavesFlaw && !repair.isOneOfSeveral && repair.placesLeft === 0
        ? t.onlyFreeLeft
        : describeClaim(language, repair, repair.leavesFlaw ? t.payingCases : t.allCases),
    notes: ({ investigation, notes }) => [
      ...(investigation?.withoutFreeFlights === undefined
        ? []
        : [t.withoutFree(investigation.withoutFreeFlights)]),
      ...describeNotes(language, notes),
    ],
    outputs: (run) => bothOutputs(language, run),
    buildAdvice: buildAdvice(language, isJava),
  };
}
