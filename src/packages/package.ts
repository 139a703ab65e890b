// A coach's problem, whichever format it is kept in.

import type { ArchiveFile } from "../input/archive/archive-file.js";
import { MIB } from "../input/limits.js";
import type { Case, Harness } from "../tutor/case.js";
import type { Convention } from "../tutor/judge/checker.js";
import type { Comparison } from "../tutor/judge/compare.js";

export const PACKAGE_LIMITS = {
  case: 16 * MIB,
  zip: 64 * MIB,
  unpacked: 256 * MIB,
  cases: 128 * MIB,
  memoryMib: 512,
};

// biome-ignore format: a list
export type Flaw =
  | "own-checker" | "checker-build" | "interactive" | "output-only" | "named-files" | "other-judge" | "no-cpp-grader"
  | "no-answer" | "no-input" | "no-cases" | "only-samples" | "missing-tests" | "wrong-extension" | "stray-case"
  | "bad-config" | "scoring" | "comparison" | "nested" | "too-large" | "other-archive" | "outside-link" | "unreadable";

/** The package cannot be judged truly. `detail` is a path or a setting of its own. */
export class Unusable extends Error {
  constructor(
    readonly flaw: Flaw,
    readonly detail = "",
  ) {
    super(`${flaw} ${detail}`);
  }
}

/** Whatever goes wrong in one package leaves only that package out. */
export const asUnusable = (error: unknown) =>
  error instanceof Unusable ? error : new Unusable("unreadable", String(error));

export interface StoredCase extends Pick<Case, "marking"> {
  input: ArchiveFile;
  answer: ArchiveFile;
  /** Where the format says so. Otherwise its name decides. */
  isSample?: boolean;
}

/** A subtask, with its points on the package's own scale. */
export interface Group {
  id?: number;
  points: number;
  /** All those that its points depend on. */
  cases: StoredCase[];
  /** How much of its points they earn. Without this, it is as much as the worst of them earns. */
  share?(shareOf: (one: StoredCase) => number): number;
}

/** What a package says of one of its solutions. `partial` is fewer points than all, and more than none. */
export type Label = "accepted" | "wrong-answer" | "timeout" | "crash" | "rejected" | "partial";

/** What one format says. */
export interface Contents {
  format: string;
  title?: string;
  cases: StoredCase[];
  /** Without them, it is pass or fail. */
  groups?: Group[];
  comparison: Comparison;
  checker?: { file: ArchiveFile; convention: Convention };
  /** Has the student's `main`. */
  grader?: ArchiveFile;
  files?: Harness["files"];
  /** In seconds, with g++. */
  timeLimit?: number;
  memoryMib?: number;
  solutions: { file: ArchiveFile; label?: Label }[];
  /** Each list of arguments that the package gives its input validator. */
  validatorArgs?: string[][];
}

export const isSource = ({ path }: ArchiveFile) => /\.(cpp|cc|cxx|c\+\+|c)$/i.test(path);
export const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);
export const matching = (files: ArchiveFile[], pattern: RegExp) =>
  files.filter(({ path }) => pattern.test(path));
export const isSample = ({ input, isSample }: StoredCase) =>
  isSample ??
  (!/secret/i.test(input.path) &&
    /(?<![a-z])(sample|example|ejemplo)s?(?![a-z])[^/]*(\/[^/]*)?$/i.test(input.path));
