import type { Diagnosis } from "../../millas/diagnosis/diagnose.js";
import type { Impossible } from "../../millas/diagnosis/impossible.js";
import type { Contrast } from "../../millas/judging/clues/contrast.js";
import type { SlipId } from "../../millas/judging/clues/slips.js";
import type { Score } from "../../millas/score.js";
import type { Run, Runner } from "../judge/runner.js";
import type { Fault } from "../runners/program.js";
import type { WarningId } from "./warnings.js";

/** The clues that have no values of their own. */
type PlainId =
  | WarningId
  | SlipId
  | "redeclared"
  | "only-first-item"
  | "same-output"
  | "only-pesos"
  | "only-miles"
  | "slow-on-large"
  | "extra-text"
  | "two-lines"
  | "extra-numbers"
  | "missing-numbers"
  | "decimals"
  | "misplaced-price";

/** Something that was observed. */
export type Clue = {
  line?: number;
  /** Without our checks, the output was right. */
  mayPass?: boolean;
  /** Seen on another case than the smallest. */
  isElsewhere?: boolean;
} & (
  | { id: PlainId }
  | { id: Fault["kind"]; value?: string; size?: string }
  | { id: "mixed-streams"; uses: { name: string; line: number }[] }
  | { id: "uninitialized"; names: string[] }
  | ({ id: "impossible-number"; constant?: string } & Impossible)
  | { id: "partial-solution"; passed: number[]; points: number; next: number }
  | { id: "miles-cap"; isAnyRoute: boolean }
  | Contrast
);

/** The program has no slip to look for: it does something else than was asked, or less. */
export const isWholeStory = ({ id }: Clue) =>
  ["uses-files", "mixed-streams", "partial-solution", "miles-cap"].includes(id);

export interface Evidence {
  runner: Runner;
  /** Empty for a command, which has none. */
  source: string;
  score: Score;
  smallest: Run;
  /** `smallest` included. */
  runs: Run[];
  diagnosis: Diagnosis;
  /** What the detectors higher in the list have found. */
  found: readonly Clue[];
}

/** Gives its clue, or nothing. Only the compiler's warnings can give several. */
export type Detector = (evidence: Evidence) => Clue[] | Promise<Clue[]>;
