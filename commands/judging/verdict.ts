import type { JudgingRequest } from "../../src/discord/command.js";
import { COLOURS, layOut, type Upload, type View, withNote } from "../../src/discord/views/view.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { archiveText } from "../../src/locales/archive.js";
import { hintText } from "../../src/locales/hint.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Language } from "../../src/locales/language.js";
import { judgeText } from "../../src/locales/verdict.js";
import { words } from "../../src/locales/wording.js";
import { describeBuildFailure, isStudentsFault } from "../../src/report/build-failure.js";
import { describeNote } from "../../src/report/notes.js";
import type { BuildAdvice, Finding, Section } from "../../src/report/section.js";
import { describeHint, type Wording } from "../../src/report/verdict.js";
import type { Score } from "../../src/score.js";
import type { Judgement, Trial, Unjudged } from "../../src/tutor/judge/judge.js";
import type { Investigation, Problem } from "../../src/tutor/problem.js";
import type { Repair } from "../../src/tutor/repair/repair-result.js";
import { judgeInTurn } from "./turn.js";

/** A problem, and how Discord shows it. */
export interface Presentation<Found extends Investigation> {
  problem: Problem<Found>;
  wording: Wording<Found>;
  trial: Trial;
  /** The name under which the program is attached. */
  programFile: string;
  /** Whose cases they are. */
  footnote: string;
  describeScore(score: Score): string[];
  /** The failing case. With `isShownAbove`, only its outputs. */
  describeCase(found: Found, isShownAbove: boolean): Section;
  /** The case's file and picture, and the buttons that read them. */
  extras(found: Found, hasRepair: boolean): Pick<View, "files" | "picture" | "fileControls">;
}

interface Verdict<Found extends Investigation> {
  language: Language;
  presentation: Presentation<Found>;
  judgement: Judgement<Found>;
  source: string;
  isCovered: boolean;
}

/** What a program wrote is cut to a few lines, so that the step always fits. */
export function findingSection({ title, body, step, smallPrint }: Finding): Section {
  const short = body.map((part) =>
    typeof part === "object" && "code" in part && part.code.length > 650
      ? { ...part, code: `${part.code.slice(0, 650)}…\n` }
      : part,
  );
  return { title, body: [...short, `👉 ${step}`, ...(smallPrint ? [`-# ${smallPrint}`] : [])] };
}

export function failureView(
  language: Language,
  headline: string,
  unjudged: Unjudged,
  program: ProgramText,
  isCovered: boolean,
  advice?: BuildAdvice,
): View {
  const finding = describeBuildFailure(language, unjudged, program.source, advice);
  const { content, fields } = layOut(language, headline, [findingSection(finding)], isCovered);
  const notes = program.cleanings.map((kind) => describeNote(language, { kind }));
  if (unjudged.failure.kind === "errors" && !unjudged.explained)
    notes.push(judgeBotText[language].otherCompiler);
  return notes.reduce(withNote, { content, embeds: [{ color: COLOURS.bad, fields }] });
}

export function programFile(name: string, source: string, isCovered: boolean): Upload {
  return { name: isCovered ? `SPOILER_${name}` : name, attachment: Buffer.from(source) };
}

function headlineOf<Found extends Investigation>({
  language,
  presentation,
  judgement,
}: Verdict<Found>): string {
  const t = judgeText[language];
  const { score, investigation, onOwnCase: own } = judgement;
  const verdict = investigation
    ? t.verdicts[investigation.smallest.verdict]
    : judgeBotText[language].allPassed(judgement.verdicts.length);
  const ownHeading = own?.case.subtasks.length ? t.ownCase : t.ownCaseOutside;
  return [
    `**${archiveText[language].points(score.points)}** · ${verdict}`,
    ...presentation.describeScore(score),
    ...(own ? [`**${ownHeading}** ${t.verdicts[own.verdict]}. ${presentation.wording.outputs(own)}`] : []),
    ...presentation.wording.notes(judgement),
  ].join("\n");
}

/** One cause leads, and the others get their titles. A proven line takes the place of every weaker clue. */
export function judgementView<Found extends Investigation>(
  verdict: Verdict<Found>,
  hint?: { repair: Repair; shown: Found; showsChange: boolean },
): View {
  const { language, presentation, judgement, source, isCovered } = verdict;
  const { wording, footnote } = presentation;
  const found = hint?.shown ?? judgement.investigation;
  if (!found) return withNote({ content: headlineOf(verdict) }, footnote);

  const [finding, ...weaker] = wording.findings(found, source);
  const lead = hint
    ? describeHint(language, wording, hint, source, hint.showsChange)
    : finding && findingSection(finding);
  const others = (hint ? wording.besideHint(hint.repair, found) : weaker).slice(0, 3);
  const sections = [
    ...(lead ? [lead] : []),
    presentation.describeCase(found, !hint && finding?.showsCase === true),
    ...(others.length > 0
      ? [{ title: judgeText[language].also, body: others.map(({ title }) => `- ${title}`) }]
      : []),
  ];
  const { content, fields } = layOut(language, headlineOf(verdict), sections, isCovered);
  const { files, ...extras } = presentation.extras(found, hint !== undefined);
  return {
    ...withNote({ content }, footnote),
    ...extras,
    embeds: [{ color: COLOURS.bad, fields }],
    files: files && [...files, programFile(presentation.programFile, source, isCovered)],
  };
}

/** For a deferred reply. The view that it gives goes on to look for a hint, once it is sent. */
export async function judgeAndShow<Found extends Investigation>(
  request: JudgingRequest,
  presentation: Presentation<Found>,
  program: ProgramText,
  isPrivate: boolean,
): Promise<View & { isJudged?: boolean }> {
  const { language, sandbox, hints, user } = request;
  const { problem, trial, wording } = presentation;
  const { source } = program;
  const isCovered = !isPrivate && program.isCovered === true;
  const outcome = await judgeInTurn(request, source, problem, trial);
  if ("failure" in outcome) {
    const t = judgeBotText[language];
    const headline = isStudentsFault(outcome.failure)
      ? `**${archiveText[language].points(0)}** · ${t.doesNotCompile}`
      : `**${t.noScore}**`;
    return failureView(language, headline, outcome, program, isCovered, wording.buildAdvice);
  }
  const notes = [...outcome.judgement.notes, ...program.cleanings.map((kind) => ({ kind }))];
  const verdict = { language, presentation, judgement: { ...outcome.judgement, notes }, source, isCovered };
  const view = { ...judgementView(verdict), isJudged: true };
  const found = outcome.judgement.investigation;
  if (hints === "off" || !found || found.isWholeStory) return view;
  const finds = async () => {
    const hint = await sandbox.repair(source, problem, outcome.judgement, { user });
    if (!hint) return [];
    const showing = (shown: Found) =>
      judgementView(verdict, { ...hint, shown, showsChange: hints === "change" });
    const withSameCase = { ...showing(found), keepsUploads: true };
    return hint.shown === found ? [withSameCase] : [showing(hint.shown), withSameCase];
  };
  return { ...view, pending: { note: hintText[language].searching, finds } };
}

export function describeSubtasks(language: Language, { subtasks }: Score): string {
  const group = (mark: string, passed: boolean) => {
    const ids = subtasks.filter((subtask) => subtask.passed === passed).map(({ id }) => id);
    return ids.length > 0 ? [`${mark} ${words[language].list(ids)}`] : [];
  };
  return `${judgeBotText[language].subtasks}: ${[...group("✅", true), ...group("❌", false)].join(" · ")}`;
}
