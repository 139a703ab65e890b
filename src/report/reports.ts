// A judgement as a chat message has it: short, with the verdict first.

import { toBytes } from "../input/bytes.js";
import { MIB } from "../input/limits.js";
import type { ProgramText } from "../input/program/program-text.js";
import { codeOnly } from "../input/program/source.js";
import { anyProblemText } from "../locales/any-problem.js";
import { archiveText } from "../locales/archive.js";
import { hintText } from "../locales/hint.js";
import { judgeBotText } from "../locales/judge-bot.js";
import { judgeText } from "../locales/verdict.js";
import { type Language, words } from "../locales/wording.js";
import type { Trip } from "../millas/case.js";
import type { Fare } from "../millas/solver.js";
import type { Score, SubtaskScore } from "../score.js";
import type { Case } from "../tutor/case.js";
import type { Progress } from "../tutor/follow-up.js";
import type { Unjudged } from "../tutor/judge/judge.js";
import { describeBuildFailure, isStudentsFault } from "./build-failure.js";
import type { describeRun } from "./run.js";
import { type BuildAdvice, type Finding, isCode, type Section } from "./section.js";
import type { Subject } from "./subject.js";
import { describeNote, hasSubtasks, verdictOf } from "./verdict.js";

/** Of the 10 MiB that a message may carry. */
const MOST_ATTACHED = 4 * MIB;

/** Plain data of bounded size, which the judging thread sends to the bot's. */
export interface Report {
  headline: string;
  sections: Section[];
  smallPrint: string[];
  /** The case that can be followed step by step. A case of Canjeando Millas is also drawn. */
  shown?: { input: Uint8Array; answer: Uint8Array; hasRepair: boolean; trip?: Trip; fares?: Fare[] };
  /** An output that is too long for the message. */
  output?: Uint8Array;
  /** Says what is still being looked for. */
  pending?: string;
}

/** What a program wrote is cut to a few lines, so that the step always fits. */
function findingSection({ title, body, step, smallPrint }: Finding): Section {
  const short = body.map((part) =>
    isCode(part) && part.code.length > 650 ? { ...part, code: `${part.code.slice(0, 650)}…\n` } : part,
  );
  return { title, body: [...short, `👉 ${step}`, ...(smallPrint ? [`-# ${smallPrint}`] : [])] };
}

function attachable({ input, answer }: Case, hasRepair: boolean): Report["shown"] {
  if (input.length + answer.length > MOST_ATTACHED) return undefined;
  return { input: toBytes(input), answer: toBytes(answer), hasRepair };
}

function describeSubtasks(language: Language, { subtasks }: Score): string {
  const markOf = ({ passed, earned }: SubtaskScore) =>
    passed ? "✅" : ["❌", "🟡"][Number(earned >= 0.005)];
  const groups = ["✅", "🟡", "❌"].flatMap((mark) => {
    const ids = subtasks.filter((subtask) => markOf(subtask) === mark).map(({ id }) => id);
    return ids.length > 0 ? [`${mark} ${words[language].list(ids)}`] : [];
  });
  return `${judgeBotText[language].subtasks}: ${groups.join(" · ")}`;
}

/** With no `advice` it is of a single run, which has no score. */
export function failureReport(
  language: Language,
  unjudged: Unjudged,
  program: Pick<ProgramText, "source" | "cleanings">,
  advice?: BuildAdvice,
): Report {
  const t = judgeBotText[language];
  const { failure, explained } = unjudged;
  const [ran, zero] = [anyProblemText[language].headline, archiveText[language].points(0)];
  const ofRun = isStudentsFault(failure) ? `**${ran}: ${t.doesNotCompile}**` : `**${ran}**`;
  const ofJudgement = isStudentsFault(failure) ? `**${zero}** · ${t.doesNotCompile}` : `**${t.noScore}**`;
  const noMain = /\bmillas\s{0,9}\(/.test(program.source) ? t.functionOfMillas : t.functionOfAnother;
  const adviceForRun = { steps: { "no-function": noMain } };
  const finding = describeBuildFailure(language, unjudged, program.source, advice ?? adviceForRun);
  return {
    headline: advice ? ofJudgement : ofRun,
    sections: [findingSection(finding)],
    smallPrint: [
      ...program.cleanings.map((kind) => describeNote(language, { kind })),
      ...(failure.kind === "errors" && !explained ? [t.otherCompiler] : []),
    ],
  };
}

export function judgementReport(
  subject: Subject,
  progress: Progress,
  source: string,
  showsChange = true,
): Report {
  const { language } = subject;
  const t = judgeText[language];
  const { points, outcome, notes, found, hint, cause, others } = verdictOf(
    subject,
    progress,
    source,
    showsChange,
  );
  const { score, verdicts, onOwnCase: own } = progress.judgement;
  const ownHeading = own?.case.subtasks.length ? t.ownCase : t.ownCaseOutside;
  const headline = [
    `**${points}** · ${outcome ?? judgeBotText[language].allPassed(verdicts.length)}`,
    ...(hasSubtasks(score) ? [describeSubtasks(language, score)] : []),
    ...(own ? [`**${ownHeading}** ${t.verdicts[own.verdict]}. ${subject.outputs(own)}`] : []),
    ...notes,
  ].join("\n");
  if (!found) return { headline, sections: [], smallPrint: [subject.footnote] };

  const lead = hint ?? (cause && findingSection(cause));
  const { isSecret, trip, fares } = subject.aboutCase(found);
  const shown = isSecret ? undefined : attachable(found.smallest.case, hint !== undefined);
  const next = progress.next === "reason" && !showsChange ? undefined : progress.next;
  const onCase = subject.describeCase(found, { isShownAbove: cause?.showsCase });
  const also = { title: t.also, body: others.slice(0, 3).map(({ title }) => `- ${title}`) };
  return {
    headline,
    sections: [...(lead ? [lead] : []), onCase, ...(others.length > 0 ? [also] : [])],
    smallPrint: [subject.footnote],
    shown: shown && { ...shown, trip, fares },
    pending: next && hintText[language].searching[next],
  };
}

export function runReport(
  language: Language,
  described: ReturnType<typeof describeRun>,
  source: string,
): Report {
  const t = anyProblemText[language];
  const { headline, notes, output, debugging, findings, run } = described;
  const stdout = run?.execution.stdout ?? "";
  const isCut = output.body.some((part) => isCode(part) && part.code.includes("…"));
  const whole = isCut ? toBytes(stdout) : undefined;
  if (!run?.case.input.trim() && /\b(cin|scanf|getchar)\b/.test(codeOnly(source))) notes.unshift(t.ranEmpty);
  const isFileCut = whole && (whole.length > MOST_ATTACHED || run?.verdict === "output-limit");
  return {
    headline: [`**${headline}**`, ...notes].join("\n"),
    sections: [output, ...findings.slice(0, 3).map(findingSection), ...debugging],
    smallPrint: isFileCut ? [t.outputWasCut(MOST_ATTACHED / MIB)] : [],
    shown: run && attachable(run.case, false),
    output: whole && new Uint8Array(whole.subarray(0, MOST_ATTACHED)),
  };
}
