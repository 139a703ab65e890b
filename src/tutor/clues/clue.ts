import type { Run, Runner } from "../judge/runner.js";
import type { Fault } from "../runners/program.js";
/** The warnings that point at a slip. */
export type WarningId =
  | "assignment-in-condition"
  | "chained-comparison"
  | "empty-body"
  | "missing-braces"
  | "no-effect"
  | "self-comparison"
  | "stuck-loop"
  | "constant-too-big"
  | "wrong-placeholder"
  | "redeclared";

export interface Sighting {
  line?: number;
  /** Without our checks, the output was right. */
  mayPass?: boolean;
  /** Seen on another case than the smallest. */
  isElsewhere?: boolean;
}

/** Something that was observed, and that may be of any problem's program. */
export type Clue = Sighting &
  (
    | { id: WarningId | "only-first-item" | "extra-text" }
    | { id: Fault["kind"]; value?: string; size?: string }
    | { id: "mixed-streams"; uses: { name: string; line: number }[] }
    | { id: "uninitialized"; names: string[] }
  );

export interface Evidence {
  runner: Runner;
  /** Empty for a command, which has none. */
  source: string;
  smallest: Run;
  /** `smallest` included. */
  runs: Run[];
  /** The problem knows what gives these outputs, so a weak clue would only distract. */
  isExplained: boolean;
  /** What the detectors higher in the list have found. */
  found: readonly { id: string; line?: number }[];
}

/** Gives its clue, or nothing. Only the compiler's warnings can give several. */
export type Detector<Known = Evidence, Found = Clue> = (evidence: Known) => Found[] | Promise<Found[]>;

export const hasFound = ({ found }: Evidence, id: string) => found.some((clue) => clue.id === id);

export function alwaysPrintsTheSame({ runs }: Evidence): boolean {
  return new Set(runs.map(({ execution }) => execution.stdout)).size === 1;
}

/** Where one of `wholeStories` holds, nothing else that the program does means anything. Both lists go in order. */
export async function findClues<Facts, Found extends { id: string }>(
  facts: Facts,
  wholeStories: Detector<Facts & { found: Found[] }, Found>[],
  detectors: Detector<Facts & { found: Found[] }, Found>[],
): Promise<{ clues: Found[]; isWholeStory: boolean }> {
  const found: Found[] = [];
  const evidence = { ...facts, found };
  for (const detect of wholeStories) {
    const clues = await detect(evidence);
    if (clues.length > 0) return { clues, isWholeStory: true };
  }
  for (const detect of detectors) {
    for (const clue of await detect(evidence)) {
      if (!found.some(({ id }) => id === clue.id)) found.push(clue);
    }
  }
  return { clues: found, isWholeStory: false };
}
