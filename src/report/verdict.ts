// Chooses what to say of a judgement. Discord and the terminal only lay it out.

import { archiveText } from "../locales/archive.js";
import { noteText } from "../locales/notes.js";
import { judgeText } from "../locales/verdict.js";
import { type Language, quote } from "../locales/wording.js";
import type { Score } from "../score.js";
import type { Progress } from "../tutor/follow-up.js";
import type { Investigation } from "../tutor/problem.js";
import type { Note } from "../tutor/runners/program.js";
import type { Hinted } from "../tutor/worker/sandbox.js";
import { describeRepair } from "./hint.js";
import { type Finding, outputBlock, type Section } from "./section.js";
import type { Subject } from "./subject.js";

const MOST_NOTES = 6;
const MOST_SUBTASKS = 20;

export interface Verdict {
  points: string;
  outcome?: string;
  notes: string[];
  /** The case to show. */
  found?: Investigation;
  /** One thing leads: a proven line if there is one, and else the most telling cause. */
  hint?: Section;
  cause?: Finding;
  others: Finding[];
}

export function describeNotes(language: Language, notes: Note[]): string[] {
  return notes.slice(0, MOST_NOTES).map((note) => describeNote(language, note));
}

/** With a point for each case, they are not worth a list. */
export const hasSubtasks = ({ subtasks }: Score) =>
  subtasks.length > 1 && subtasks.length <= MOST_SUBTASKS && subtasks.some(({ cases }) => cases > 1);

/** What there is to say of a failure that no clue explains. */
export function describeEnding(language: Language, { smallest, neverStarts }: Investigation): Finding[] {
  const t = judgeText[language];
  const { verdict, execution } = smallest;
  if (verdict === "accepted") return [];
  const [title, step] = t.plain[verdict];
  const body = verdict === "crash" ? [t.ended(execution.exit), ...outputBlock(execution.stderr, 15)] : [];
  if (!neverStarts) return [{ title, body, step, isLastResort: true }];
  return [{ title: t.neverStarts, body, step: execution.stderr.trim() ? t.readTheError : step }];
}

/** `shown` has no clues where the hint brought a case of its own. */
export function describeHint(
  subject: Subject,
  { repair, shown }: Hinted,
  source: string,
  showsChange: boolean,
) {
  const finding = subject.findings(shown, source).find(({ isLastResort }) => !isLastResort);
  return describeRepair(subject.language, repair, source, {
    claim: subject.claim(repair),
    finding,
    showsChange,
  });
}

export function verdictOf(subject: Subject, progress: Progress, source: string, showsChange = true): Verdict {
  const [{ language }, { judgement, hint }] = [subject, progress];
  const t = judgeText[language];
  const { score, investigation, uncheckedPoints, cutShort } = judgement;
  const found = hint?.shown ?? investigation;
  const [cause, ...weaker] = found ? subject.findings(found, source) : [];
  const isPartial = investigation && investigation.smallest.share > Number.MIN_VALUE;
  return {
    points: archiveText[language].points(score.points),
    outcome: isPartial ? t.partial : investigation && t.verdicts[investigation.smallest.verdict],
    notes: [
      ...(uncheckedPoints === undefined ? [] : [t.unchecked(uncheckedPoints)]),
      ...(cutShort ? [t.cutShort(cutShort.cases, cutShort.mostPoints)] : []),
      ...subject.notes(judgement),
    ],
    found,
    hint: hint && describeHint(subject, hint, source, showsChange),
    cause: hint ? undefined : cause,
    others: hint ? (subject.besideHint?.(hint.repair, found) ?? []) : weaker,
  };
}

export function describeNote(language: Language, note: Note): string {
  const t = noteText[language];
  if (note.kind === "missing-include") return t[note.kind](note.header);
  const sentence = note.kind === "library-name" ? t[note.kind](quote(note.name)) : t[note.kind];
  return "line" in note ? `${t.line} ${note.line}: ${sentence}` : sentence;
}
