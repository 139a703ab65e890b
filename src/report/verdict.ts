import type { Language } from "../locales/language.js";
import { judgeText } from "../locales/verdict.js";
import type { Judgement } from "../tutor/judge/judge.js";
import type { Run } from "../tutor/judge/runner.js";
import type { Investigation } from "../tutor/problem.js";
import type { Repair } from "../tutor/repair/repair-result.js";
import type { Note } from "../tutor/runners/program.js";
import { describeRepair } from "./hint.js";
import { describeNote } from "./notes.js";
import { type BuildAdvice, type Finding, outputBlock, type Section } from "./section.js";

const MOST_NOTES = 6;

/** How one problem's judgements are put into words. Discord and the terminal both go by it. */
export interface Wording<Found> {
  /** The one to lead with comes first. */
  findings(found: Found, source: string): Finding[];
  /** For JSON. */
  clues(found: Found): { id: string; line: number | null; message: string }[];
  /** What a hint does not replace: the flaw that it mends or leaves, if the problem has a name for that. */
  besideHint(repair: Repair, found?: Found): Finding[];
  /** What the repair was tested on. */
  claim(repair: Repair): string;
  notes(judgement: Judgement<Found>): string[];
  outputs(run: Run): string;
  buildAdvice: BuildAdvice;
}

export function describeNotes(language: Language, notes: Note[]): string[] {
  return notes.slice(0, MOST_NOTES).map((note) => describeNote(language, note));
}

export function describeOutputs<Found extends Investigation>(
  language: Language,
  wording: Wording<Found>,
  found: Found,
): string {
  const outputs = wording.outputs(found.smallest);
  return found.ranOutOfTime ? `${outputs} ${judgeText[language].outOfTime}` : outputs;
}

/** The section of a hint. `shown` has no clues where the hint brought a case of its own. */
export function describeHint<Found extends Investigation>(
  language: Language,
  wording: Wording<Found>,
  { repair, shown }: { repair: Repair; shown: Found },
  source: string,
  showsChange: boolean,
): Section {
  const finding = wording.findings(shown, source).find(({ isLastResort }) => !isLastResort);
  return describeRepair(language, repair, source, { claim: wording.claim(repair), finding, showsChange });
}

/** What there is to say of a failure that no clue explains. */
export function describeEnding(
  language: Language,
  { smallest, neverStarts }: Omit<Investigation, "clues">,
): Finding[] {
  const t = judgeText[language];
  const { verdict, execution } = smallest;
  if (verdict === "accepted") return [];
  const [title, step] = t.plain[verdict];
  const body = verdict === "crash" ? [t.ended(execution.exit), ...outputBlock(execution.stderr, 15)] : [];
  if (!neverStarts) return [{ title, body, step, isLastResort: true }];
  return [{ title: t.neverStarts, body, step: execution.stderr.trim() ? t.readTheError : step }];
}
