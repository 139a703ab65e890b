import type { Language } from "../locales/wording.js";
import type { Trip } from "../millas/case.js";
import type { Fare } from "../millas/solver.js";
import type { Judgement, Trial } from "../tutor/judge/judge.js";
import type { Run } from "../tutor/judge/runner.js";
import type { Investigation, Problem } from "../tutor/problem.js";
import type { Repair } from "../tutor/repair/repair-result.js";
import type { BuildAdvice, Finding, Section } from "./section.js";

/** A problem, and how its judgements are put into words. Discord and the terminal both go by it. */
export interface Subject<Found extends Investigation = Investigation> {
  language: Language;
  problem: Problem<Found>;
  trial: Trial;
  /** Whose cases they are. */
  footnote: string;
  /** The one to lead with comes first. */
  findings(found: Found, source: string): Finding[];
  /** For JSON. */
  clues(found: Found): { id: string; line: number | null; message: string }[];
  /** What a hint does not replace: the flaw that it mends or leaves, if the problem has a name for that. */
  besideHint?(repair: Repair, found?: Found): Finding[];
  /** What the repair was tested on. */
  claim(repair: Repair): string;
  notes(judgement: Judgement<Found>): string[];
  outputs(run: Run): string;
  /** The failing case. With `isShownAbove`, only its outputs. */
  describeCase(found: Found, how: { isShownAbove?: boolean; isInTerminal?: boolean }): Section;
  /** Where the case came from, and what may be done with it. */
  aboutCase(found: Found): {
    isSecret?: boolean;
    isOurs: boolean;
    diagnoses: string[];
    trip?: Trip;
    fares?: Fare[];
  };
  buildAdvice: BuildAdvice;
}
