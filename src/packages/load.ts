// Reads a package's cases and programs into memory.

import { basename } from "node:path";
import type { ArchiveFile } from "../input/archive/archive-file.js";
import { dataOfFile } from "../input/bytes.js";
import { MIB } from "../input/limits.js";
import { codeOnly, findFunction, unconditionalCode } from "../input/program/source.js";
import type { Case, Harness, Subtask } from "../tutor/case.js";
import type { Convention } from "../tutor/judge/checker.js";
import { LIMITS } from "../tutor/runners/program.js";
import type { Group, Label, StoredCase } from "./package.js";
import { asUnusable, folderOf, isSample, isSource, matching, PACKAGE_LIMITS, Unusable } from "./package.js";
import { type Package, readPackage } from "./read.js";
import { readBytes, readText, usedFiles } from "./reading.js";

const MOST_SOLUTIONS = 60;
const MOST_HEADERS = 20;
const OWN_INCLUDE = /^([ \t]*#[ \t]*include[ \t]*")([^"\n]{1,200})"/gm;
const DECLARATION = /^(?!return|using|typedef)\w[\w:<>, &*]{0,200}?[ &*>](\w+) ?\([^(){};]{0,500}\)(?= ?;)/gm;
const VALIDATOR = /^input_(format_)?validators?\/|(^|\/)(val|valid(at(or|e)|ador|a)\w*)\.[^/]*$/i;

export interface PackageCase extends Case {
  name: string;
  isSample: boolean;
}

/** One of the package's own programs. */
export interface Source {
  path: string;
  text: string;
  headers: Record<string, string>;
}

export interface Loaded
  extends Pick<Package, "format" | "title" | "comparison" | "timeLimit" | "memoryMib" | "validatorArgs"> {
  harness: Harness;
  /** How the grader declares the student's function. */
  signature?: string;
  /** The smallest first. */
  cases: PackageCase[];
  /** They add up to 100. */
  subtasks: Subtask[];
  checker?: Source & { convention: Convention };
  /** It may be an input validator. The study finds out. */
  validator?: Source;
  solutions: (Source & { label?: Label })[];
  unusedFiles: string[];
}

/** With the package's headers that it includes. They are all put in one folder, so only their names are kept. */
async function sourceOf(file: ArchiveFile, all: ArchiveFile[]): Promise<Source> {
  const flattened = (text: string) =>
    text.replace(OWN_INCLUDE, (whole, start, path) =>
      headerCalled(path) ? `${start}${basename(path)}"` : whole,
    );
  function headerCalled(path: string): ArchiveFile | undefined {
    if (!/^[\w.-]+\.h(pp)?$/.test(basename(path))) return undefined;
    const named = all.filter((one) => basename(one.path) === basename(path) && one.size > 0);
    return named.find((one) => folderOf(one.path) === folderOf(file.path)) ?? named[0];
  }
  const headers: Record<string, string> = {};
  const texts = [flattened(await readText(file))];
  for (const text of texts) {
    for (const [, , name = ""] of text.matchAll(OWN_INCLUDE)) {
      const header = name in headers || texts.length > MOST_HEADERS ? undefined : headerCalled(name);
      if (!header) continue;
      headers[name] = flattened(await readText(header));
      texts.push(headers[name]);
    }
  }
  return { path: file.path, text: texts[0] ?? "", headers };
}

/** The student's function is the one that the grader declares and does not define. */
async function harnessOf({ grader, files, all }: Package): Promise<Pick<Loaded, "harness" | "signature">> {
  const headers: Record<string, string> = {};
  const ownHeaders = matching(all, /^(graders\/|sol\/)?(?!testlib)[\w.-]+\.(h|hpp)$/);
  for (const header of ownHeaders.slice(0, MOST_HEADERS))
    headers[basename(header.path)] = await readText(header);
  if (!grader) return { harness: { headers, files } };
  const source = await readText(grader);
  if (!files && /\bf(re)?open\s*\(|\b[io]fstream\b/.test(unconditionalCode(source)))
    throw new Unusable("named-files", grader.path);
  const code = codeOnly([source, ...Object.values(headers)].join("\n"));
  const declared = [...code.matchAll(DECLARATION)];
  const [signature, functionName = ""] =
    declared.slice(0, 50).find(([, name = ""]) => !findFunction(source, name)) ?? [];
  return {
    harness: { headers, files, grader: { functionName, source } },
    signature: signature?.replace(/\s+/g, " "),
  };
}

/** Links to one pair of files are one case, which is run once. */
async function loadCases(stored: StoredCase[]): Promise<Map<StoredCase, PackageCase>> {
  const originOf = ({ origin, path }: ArchiveFile) => origin ?? path;
  const texts = new Map<string, string>();
  async function textOf(file: ArchiveFile): Promise<string> {
    const text = texts.get(originOf(file)) ?? dataOfFile(await readBytes(file, PACKAGE_LIMITS.case));
    texts.set(originOf(file), text);
    usedFiles.add(file);
    return text;
  }
  const byFiles = new Map<string, PackageCase>();
  const cases = new Map<StoredCase, PackageCase>();
  for (const one of stored.toSorted((a, b) => a.input.size - b.input.size || a.answer.size - b.answer.size)) {
    const key = JSON.stringify([originOf(one.input), originOf(one.answer), one.marking]);
    const [input, answer] = [await textOf(one.input), await textOf(one.answer)];
    const name = one.input.path.replace(/^.*\.zip\/|^data\//, "");
    const fresh = { name, input, answer, marking: one.marking, isSample: isSample(one), subtasks: [] };
    const loaded = byFiles.get(key) ?? fresh;
    byFiles.set(key, loaded);
    cases.set(one, loaded);
  }
  return cases;
}

function subtasksOf(groups: Group[], cases: Map<StoredCase, PackageCase>): Subtask[] {
  const total = groups.reduce((sum, { points }) => sum + points, 0);
  return groups.map(({ id = 1, points, cases: members, share }): Subtask => {
    for (const one of new Set(members.map((member) => cases.get(member)))) one?.subtasks.push(id);
    const loadedShare = (shareOf: (one: Case) => number) => (member: StoredCase) => {
      const one = cases.get(member);
      return one ? shareOf(one) : 0;
    };
    return { id, points: (100 * points) / total, share: share && ((shareOf) => share(loadedShare(shareOf))) };
  });
}

export async function loadPackage(stored: Package): Promise<Loaded> {
  const { format, title, comparison, timeLimit, memoryMib, validatorArgs, checker, all } = stored;
  const cases = await loadCases(stored.cases);
  const { harness, signature } = await harnessOf(stored);
  const longest = stored.cases.reduce((most, { answer }) => Math.max(most, answer.size), 0);
  // Under a checker, a right output may be far longer than the answer's file.
  const spare = checker ? 8 * MIB : LIMITS.outputBytes;
  const outputBytes = Math.min(spare + 4 * longest, 1.5 * PACKAGE_LIMITS.case);
  const optional = (file: ArchiveFile | undefined) => file && sourceOf(file, all).catch(() => undefined);
  const solutions: Loaded["solutions"] = [];
  const rightFirst = stored.solutions.toSorted(
    (a, b) => Number(b.label === "accepted") - Number(a.label === "accepted"),
  );
  for (const { file, label } of rightFirst.slice(0, MOST_SOLUTIONS)) {
    const source = await optional(file);
    if (source) solutions.push({ ...source, label });
  }
  return {
    format,
    title,
    comparison,
    timeLimit,
    memoryMib,
    validatorArgs,
    signature,
    solutions,
    harness: {
      ...harness,
      outputBytes,
      memoryMib: Math.ceil(Math.min(memoryMib ?? Infinity, PACKAGE_LIMITS.memoryMib)),
    },
    cases: [...new Set(cases.values())],
    subtasks: subtasksOf(stored.groups ?? [{ points: 1, cases: stored.cases }], cases),
    checker: checker && { ...(await sourceOf(checker.file, all)), convention: checker.convention },
    validator: await optional(
      matching(all, VALIDATOR).find((file) => isSource(file) && file !== checker?.file),
    ),
    unusedFiles: all.filter((file) => !usedFiles.has(file)).map(({ path }) => path),
  };
}

/** Throws `Unusable`, whatever goes wrong. */
export async function openAndLoad(path: string): Promise<Loaded> {
  return readPackage(path)
    .then(loadPackage)
    .catch((error: unknown) => Promise.reject(asUnusable(error)));
}
