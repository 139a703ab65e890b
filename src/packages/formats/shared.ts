import type { ArchiveFile } from "../../input/archive/archive-file.js";
import type { Harness } from "../../tutor/case.js";
import type { Convention } from "../../tutor/judge/checker.js";
import { type Contents, isSource, matching, type StoredCase, Unusable } from "../package.js";

const CASE_NAME = /\.(in|inp|ans|out|dat|sol)(\.(?!statement|download|interaction)\w+)?$/i;

/** Each `X.in` with its answer, in the order of their names. `files` are those of the folders that hold cases. */
export function pairedBy(extension: string, files: ArchiveFile[]): StoredCase[] {
  const byPath = new Map(
    files.map((file) => [file.path.replace(/\.\w+$/, (own) => own.toLowerCase()), file]),
  );
  const inputs = matching(files, /\.in$/i).sort((a, b) => (a.path < b.path ? -1 : 1));
  const cases = inputs.map((input) => {
    const beside = (ending: string) => byPath.get(input.path.slice(0, -".in".length) + ending);
    const answer = beside(extension);
    if (answer) return { input, answer };
    const other = [".out", ".ans", ".dat", ".sol"].map(beside).find(Boolean);
    throw other
      ? new Unusable("wrong-extension", `${other.path} → ${extension}`)
      : new Unusable("no-answer", input.path);
  });
  const stems = new Set(inputs.map(({ path }) => path.slice(0, -".in".length)));
  const stray = matching(files, CASE_NAME).find(({ path }) => !stems.has(path.replace(/\.\w+$/, "")));
  if (stray)
    throw new Unusable(stray.path.toLowerCase().endsWith(extension) ? "no-input" : "stray-case", stray.path);
  return cases;
}

/** The one C++ source among a checker's files. Undefined if there are no such files. */
export function checkerAmong(files: ArchiveFile[], convention: Convention): Contents["checker"] {
  const [file, second] = files.filter(isSource);
  if (files[0] && (!file || second)) throw new Unusable("own-checker", (second ?? files[0]).path);
  return file && { file, convention };
}

/** The C++ one among a problem's graders. */
export function graderAmong(graders: ArchiveFile[]): ArchiveFile | undefined {
  const [file] = matching(graders, /\.cpp$/i);
  if (!file && graders[0]) throw new Unusable("no-cpp-grader", graders[0].path);
  return file;
}

/** An empty name stands for standard input or output. */
export function namedFiles(input: string, output: string): Harness["files"] {
  const odd = [input, output].find((name) => !/^(\w[\w.-]{0,60})?$/.test(name));
  if (odd !== undefined || (input && input === output)) throw new Unusable("named-files", odd ?? input);
  return input || output ? { input: input || undefined, output: output || undefined } : undefined;
}

/** Where a format has no labels, only a name such as `solucion.cpp` says that a source is right. */
export function labelledByName(files: ArchiveFile[]): Contents["solutions"] {
  const isTool = /(^|\/)(grader|stub|template\w*|gen\w*|valid\w*|corrector)\.[^/]*$/i;
  const sources = files.filter((file) => isSource(file) && !isTool.test(file.path));
  const isRight = /(^|\/)(sol|soluci[oó]n|solution|soluzione|oficial|100(pts)?\w?)\.[^/]*$/i;
  return sources.map((file) => ({ file, label: isRight.test(file.path) ? "accepted" : undefined }));
}

export const nameOfCase = ({ input }: StoredCase) => input.path.replace(/^.*\/|\.in$/gi, "");
