import { positionId } from "../../src/discord/views/pager.js";
import { fitsMap, solvedPicture } from "../../src/discord/views/picture.js";
import { caseFile } from "../../src/discord/views/solution.js";
import { button, COLOURS, layOut, row, type View, withNote } from "../../src/discord/views/view.js";
import { archiveText } from "../../src/locales/archive.js";
import { describeBuildFailure, isStudentsFault } from "../../src/locales/build-failure.js";
import type { Finding } from "../../src/locales/clues/describe.js";
import { describeRepair } from "../../src/locales/hint.js";
import {
  describeFindings,
  describeMistake,
  describeNotes,
  describeOutputs,
  describeOwnCase,
  judgeText,
} from "../../src/locales/judge.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Language } from "../../src/locales/language.js";
import type { Section } from "../../src/locales/wording.js";
import { words } from "../../src/locales/wording.js";
import { type Case, formatCase } from "../../src/millas/case.js";
import { diagnosisIds } from "../../src/millas/diagnosis/diagnose.js";
import { explain } from "../../src/millas/explain.js";
import type { Investigation } from "../../src/millas/judging/investigate.js";
import type { Score } from "../../src/millas/score.js";
import type { Judgement, Unjudged } from "../../src/tutor/judge/judge.js";
import type { Repair } from "../../src/tutor/repair/repair-result.js";
import { PROGRAM_FILE, traceButton } from "./trace.js";

const FLIGHTS_SHOWN = 8;

/** What a program wrote is cut to a few lines, so that the step always fits. */
function findingSection({ title, body, step, smallPrint }: Finding): Section {
  const short = body.map((part) =>
    typeof part === "object" && "code" in part && part.code.length > 650
      ? { ...part, code: `${part.code.slice(0, 650)}…\n` }
      : part,
  );
  return { title, body: [...short, `👉 ${step}`, ...(smallPrint ? [`-# ${smallPrint}`] : [])] };
}

export function failureView(
  language: Language,
  unjudged: Unjudged,
  source: string,
  isCovered: boolean,
): View {
  const { failure, explained } = unjudged;
  const finding = describeBuildFailure(language, unjudged, source);
  const t = judgeBotText[language];
  const headline = isStudentsFault(failure)
    ? `**${archiveText[language].points(0)}** · ${t.doesNotCompile}`
    : `**${t.noScore}**`;
  const { content, fields } = layOut(language, headline, [findingSection(finding)], isCovered);
  const view = { content, embeds: [{ color: COLOURS.bad, fields }] };
  return failure.kind === "errors" && !explained ? withNote(view, t.otherCompiler) : view;
}

function describeSubtasks(language: Language, { subtasks }: Score): string {
  const group = (mark: string, passed: boolean) => {
    const ids = subtasks.filter((subtask) => subtask.passed === passed).map(({ id }) => id);
    return ids.length > 0 ? [`${mark} ${words[language].list(ids)}`] : [];
  };
  return `${judgeBotText[language].subtasks}: ${[...group("✅", true), ...group("❌", false)].join(" · ")}`;
}

/** A long case is whole in the attached file. */
function caseStart(problem: Case): { code: string } {
  const isLong = problem.flights.length > FLIGHTS_SHOWN;
  return {
    code: isLong ? `${formatCase(problem).split("\n").slice(0, 3).join("\n")}\n…\n` : formatCase(problem),
  };
}

export interface Verdict {
  language: Language;
  owner: string;
  isPrivate: boolean;
  isCovered: boolean;
  judgement: Judgement;
  source: string;
}

interface HintShown {
  repair: Repair;
  showsChange: boolean;
}

/** The field that leads, and the titles of the rest. A proven line takes the place of every weaker clue. */
function causes({ language, source }: Verdict, investigation: Investigation, hint?: HintShown) {
  const [lead, ...others] = describeFindings(language, investigation, source);
  if (!hint) return { lead: lead && findingSection(lead), showsCase: lead?.showsCase, others };
  const { repair, showsChange } = hint;
  // Whether it is what the hint mends or what is left, this one is about the statement and needs its name.
  const hasAlwaysMiles =
    repair.leavesAlwaysMiles || diagnosisIds(investigation.diagnosis)[0] === "always-miles";
  return {
    lead: describeRepair(language, repair, source, showsChange),
    others: hasAlwaysMiles ? [describeMistake(language, "always-miles")] : [],
  };
}

export function judgementView(verdictOn: Verdict, hint?: HintShown): View {
  const { language, owner, isPrivate, isCovered, judgement, source } = verdictOn;
  const [t, bot] = [judgeText[language], judgeBotText[language]];
  const { score, investigation } = judgement;
  const verdict = investigation
    ? t.verdicts[investigation.smallest.verdict]
    : bot.allPassed(judgement.verdicts.length);
  const lines = [
    `**${archiveText[language].points(score.points)}** · ${verdict}`,
    describeSubtasks(language, score),
    ...(judgement.onOwnCase ? [describeOwnCase(language, judgement.onOwnCase)] : []),
    ...describeNotes(language, judgement),
  ];
  if (!investigation) return withNote({ content: lines.join("\n") }, bot.ourCases);

  const { problem } = investigation.smallest;
  const { lead, showsCase, others } = causes(verdictOn, investigation, hint);
  const sections = [
    ...(lead ? [lead] : []),
    {
      title: showsCase ? t.onFailingCase : t.counterexample,
      body: [...(showsCase ? [] : [caseStart(problem)]), describeOutputs(language, investigation)],
    },
    ...(others.length > 0
      ? [{ title: t.also, body: others.slice(0, 3).map(({ title }) => `- ${title}`) }]
      : []),
  ];
  const { content, fields } = layOut(language, lines.join("\n"), sections, isCovered);
  return {
    ...withNote({ content }, bot.ourCases),
    embeds: [{ color: COLOURS.bad, fields }],
    fileControls: [
      row(
        traceButton(language, isPrivate ? owner : undefined, hint !== undefined),
        button(bot.explainCase, positionId("more", { language, owner, page: 1, answer: "" })),
      ),
    ],
    files: [
      caseFile(language, problem),
      { name: isCovered ? `SPOILER_${PROGRAM_FILE}` : PROGRAM_FILE, attachment: Buffer.from(source) },
    ],
    picture: solvedPicture(
      language,
      problem,
      explain(problem).legs.slice(0, fitsMap(problem) ? undefined : 3),
      investigation.diagnosis?.matches[0]?.fares,
    ),
  };
}
