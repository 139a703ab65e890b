// From a folder or a zip to a package. The cases themselves are not read here.

import { readdir, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { ArchiveError, type ArchiveFile, openFolder, openZip } from "../input/archive/archive.js";
import { readFileName } from "../input/archive/file-names.js";
import { pairFiles } from "../input/archive/pairing.js";
import { codeOnly, findFunction, unconditionalCode } from "../input/program/source.js";
import { readFileCapped } from "../input/read-capped.js";
import { readKattis } from "./formats/kattis.js";
import { readOia } from "./formats/oia.js";
import type { Contents, Package } from "./package.js";
import { bytesOf, isSource, PACKAGE_LIMITS, readText, Unusable } from "./package.js";

const MANIFEST = /(^|\/)(config\.json|problem\.yaml)$/;
const CHECKER = /(^|\/)(check(er)?|corrector|correttore|compare|chk)(\.(cpp|cc|c|py|java|pas|exe|sh|jar))?$/i;
const INTERACTOR = /(^|\/)(interact(or|er)|manager)(\.(cpp|cc|c|py|java|exe))?$/i;

/** Without the one folder that a zip is often wrapped in. */
function unwrapped(files: ArchiveFile[]): ArchiveFile[] {
  const [top = ""] = /^[^/]*\//.exec(files[0]?.path ?? "") ?? [];
  if (!top || !files.every(({ path }) => path.startsWith(top)) || /^(sample|ejemplo)s?\/$/i.test(top))
    return files;
  return unwrapped(files.map((file) => ({ ...file, path: file.path.slice(top.length) })));
}

async function open(path: string): Promise<ArchiveFile[]> {
  try {
    if ((await stat(path)).isDirectory()) return await openFolder(path, PACKAGE_LIMITS);
    return await openZip(await readFileCapped(path, PACKAGE_LIMITS.zip), PACKAGE_LIMITS);
  } catch (error) {
    const isLarge = error instanceof ArchiveError && error.code !== "damaged";
    throw new Unusable(isLarge ? "too-large" : "unreadable", basename(path));
  }
}

async function readPlain(files: ArchiveFile[]): Promise<Contents> {
  const { cases, unpaired, unread } = await pairFiles(files);
  const orphan = unpaired.find(({ path }) => readFileName(path).role);
  if (unread[0]) throw new Unusable("unreadable", unread[0].path);
  const pairs = cases.map(({ input, reference, output }) => {
    const answer = reference ?? output;
    if (!answer) throw new Unusable("no-answer", input.path);
    return { input, answer };
  });
  if (orphan) throw new Unusable("no-input", orphan.path);
  return { cases: pairs, comparison: { by: "lines" }, solutions: files.filter(isSource) };
}

/** The student's function is the one that the grader declares and does not define. */
async function graderOf(files: ArchiveFile[]): Promise<Pick<Package, "harness" | "signature">> {
  const graders = files.filter(({ path }) => /^(graders\/)?grader\.\w+$/.test(path));
  const file = graders.find(({ path }) => path.endsWith(".cpp"));
  if (!file && graders[0]) throw new Unusable("no-cpp-grader", graders[0].path);
  const headers: Record<string, string> = {};
  for (const header of files.filter(({ path }) => /^(graders\/)?[\w.-]+\.(h|hpp)$/.test(path)))
    headers[basename(header.path)] = await readText(header);
  if (!file) return { harness: { headers } };
  const source = await readText(file);
  const code = codeOnly([source, ...Object.values(headers)].join("\n"));
  if (/\bf(re)?open\s*\(|\b[io]fstream\b/.test(unconditionalCode(source)))
    throw new Unusable("named-files", file.path);
  const declared = [
    ...code.matchAll(
      /^(?!return|using|typedef)\w[\w:<>, &*]{0,200}?[ &*>](\w+) ?\([^(){};]{0,500}\)(?= ?;)/gm,
    ),
  ];
  const [signature, functionName = ""] = declared.find(([, name = ""]) => !findFunction(source, name)) ?? [];
  return {
    harness: { headers, grader: { functionName, source } },
    signature: signature?.replace(/\s+/g, " "),
  };
}

async function contentsOf(files: ArchiveFile[]): Promise<Contents> {
  const named = (name: string) => files.find(({ path }) => path === name);
  const [kattis, oia] = [named("problem.yaml"), named("config.json")];
  if (kattis) return readKattis(kattis, files);
  for (const [flaw, pattern] of [
    ["nested", oia ? /^$/ : MANIFEST],
    ["interactive", INTERACTOR],
    ["own-checker", CHECKER],
  ] as const) {
    const sign = files.find(({ path }) => pattern.test(path));
    if (sign) throw new Unusable(flaw, sign.path);
  }
  return oia ? readOia(oia, files) : readPlain(files);
}

export const nameOfPackage = (path: string) =>
  basename(resolve(path))
    .replace(/\.zip$/i, "")
    .normalize();

/** Throws `Unusable`. */
export async function readPackage(path: string): Promise<Package> {
  const files = unwrapped(await open(path));
  const closed = files.find((file) => /^(casos\/)?casos\.zip$/.test(file.path));
  if (closed) throw new Unusable("unreadable", closed.path);
  const contents = await contentsOf(files);
  if (contents.cases.length === 0) throw new Unusable("no-cases");
  const { groups } = contents;
  const empty = groups?.findIndex(({ cases }) => cases.length === 0) ?? -1;
  if (empty >= 0 || groups?.every(({ points }) => points === 0))
    throw new Unusable("scoring", `#${groups?.[empty]?.id ?? Math.max(1, empty + 1)}`);
  const large = contents.cases
    .flatMap(({ input, answer }) => [input, answer])
    .find(({ size }) => size > PACKAGE_LIMITS.case);
  if (large || bytesOf(contents) > PACKAGE_LIMITS.cases)
    throw new Unusable("too-large", large?.path ?? basename(path));
  const solutions = contents.solutions.filter(
    ({ path }) => !/(^|\/)(grader|gen\w*|valid\w*)\.[^/]*$/i.test(path),
  );
  return {
    ...contents,
    ...(await graderOf(files)),
    solutions,
    title: contents.title?.trim() || nameOfPackage(path),
  };
}

/** The folders and zips in a folder of packages. A path that is itself a package gives only that. */
export async function packagesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const entries = (await readdir(path, { withFileTypes: true })).filter(
    ({ name }) => !/^(\.|__MACOSX|lost\+found)/.test(name),
  );
  const isOwnPart = ({ name }: { name: string }) =>
    MANIFEST.test(name) ||
    /^(casos|tests?|data|secret|(in|out)(puts?)?|entradas?|salidas?)(\.zip)?$|^subta(sk|rea)/i.test(name);
  const hasLooseCases = entries.some(
    (entry) => entry.isFile() && /\.(dat|ans|out|sol|a)$|^(out|sal)\w*\.?\d*\.txt$/i.test(entry.name),
  );
  const inner = entries.filter((entry) => !entry.isFile() || /\.zip$/i.test(entry.name));
  if (entries.some(isOwnPart) || hasLooseCases) return [path];
  return inner.map(({ name }) => join(path, name)).sort();
}
