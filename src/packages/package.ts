// A coach's problem, whichever way it is kept.

import type { z } from "zod";
import type { ArchiveFile } from "../input/archive/archive.js";
import { decodeText } from "../input/decode.js";
import { MIB } from "../input/limits.js";
import type { Harness } from "../tutor/case.js";
import type { Comparison } from "../tutor/judge/compare.js";

export const PACKAGE_LIMITS = {
  case: 16 * MIB,
  zip: 64 * MIB,
  unpacked: 256 * MIB,
  cases: 128 * MIB,
  memoryMib: 512,
};

export type Flaw =
  | "own-checker"
  | "interactive"
  | "named-files"
  | "no-answer"
  | "no-input"
  | "no-cases"
  | "bad-config"
  | "scoring"
  | "comparison"
  | "no-cpp-grader"
  | "nested"
  | "too-large"
  | "unreadable";

/** The package cannot be judged truly. `detail` is a path or a setting of its own. */
export class Unusable extends Error {
  constructor(
    readonly flaw: Flaw,
    readonly detail = "",
  ) {
    super(`${flaw} ${detail}`);
  }
}

export interface StoredCase {
  input: ArchiveFile;
  answer: ArchiveFile;
}

/** It counts only if all its cases pass. The points are on the package's own scale. */
export interface Group {
  id?: number;
  points: number;
  cases: StoredCase[];
}

/** What one format says. */
export interface Contents {
  title?: string;
  cases: StoredCase[];
  /** Without them, it is pass or fail. */
  groups?: Group[];
  comparison: Comparison;
  /** In seconds, with g++. */
  timeLimit?: number;
  memoryMib?: number;
  /** Sources that may be right solutions. */
  solutions: ArchiveFile[];
}

export interface Package extends Contents {
  title: string;
  harness: Harness;
  /** How the grader declares the student's function. */
  signature?: string;
}

export const isSource = ({ path }: ArchiveFile) => /\.(cpp|cc|cxx|c\+\+|c)$/i.test(path);
export const isSample = ({ input }: StoredCase) =>
  !/secret/i.test(input.path) &&
  /(?<![a-z])(sample|example|ejemplo)s?(?![a-z])[^/]*(\/[^/]*)?$/i.test(input.path);
export const bytesOf = ({ cases }: Contents) =>
  cases.reduce((sum, { input, answer }) => sum + input.size + answer.size, 0);

/** With the line ends of Linux, where judges run. */
export async function readText(file: ArchiveFile): Promise<string> {
  const bytes = await file.read(PACKAGE_LIMITS.case);
  if (typeof bytes === "string") throw new Unusable(bytes === "too-large" ? bytes : "unreadable", file.path);
  return decodeText(bytes).replaceAll("\r\n", "\n");
}

export async function settingsOf<T>(
  file: ArchiveFile,
  parse: (text: string) => unknown,
  schema: z.ZodType<T>,
): Promise<T> {
  const text = await readText(file);
  let settings: unknown;
  try {
    settings = parse(text) ?? {};
  } catch (error) {
    throw new Unusable("bad-config", `${file.path}: ${String(error).split("\n")[0]}`);
  }
  const { success, data, error } = schema.safeParse(settings);
  if (!success) throw new Unusable("bad-config", `${file.path}: ${error.issues[0]?.path.join(".")}`);
  return data;
}

/** Each `X.in` with its `X.dat` or the like, in the order of their names. */
export function pairedBy(extension: string, files: ArchiveFile[]): StoredCase[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const orphan = files.find(
    ({ path }) => path.endsWith(extension) && !byPath.has(`${path.slice(0, -extension.length)}.in`),
  );
  if (orphan) throw new Unusable("no-input", orphan.path);
  const inputs = files.filter(({ path }) => path.endsWith(".in")).sort((a, b) => (a.path < b.path ? -1 : 1));
  return inputs.map((input) => {
    const answer = byPath.get(input.path.replace(/\.in$/, extension));
    if (!answer) throw new Unusable("no-answer", input.path);
    return { input, answer };
  });
}
