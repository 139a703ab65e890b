// From a folder or a zip to a package. The cases themselves are not read here.

import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { openFolder, openZip } from "../input/archive/archive.js";
import { ArchiveError, type ArchiveFile } from "../input/archive/archive-file.js";
import { binaryKind } from "../input/file-kind.js";
import { readFileCapped } from "../input/read-capped.js";
import { kindOf, MANIFESTS, nameOfPackage } from "./discover.js";
import { readCms } from "./formats/cms.js";
import { readKattis } from "./formats/kattis.js";
import { readOia } from "./formats/oia.js";
import { readOmegaUp } from "./formats/omegaup.js";
import { readPlain } from "./formats/plain.js";
import { readPolygon } from "./formats/polygon.js";
import type { Contents, Group, StoredCase } from "./package.js";
import { isSample, matching, PACKAGE_LIMITS, Unusable } from "./package.js";
import { refuse } from "./reading.js";

export interface Package extends Contents {
  title: string;
  all: ArchiveFile[];
}

const READERS = [
  [MANIFESTS.kattis, readKattis],
  [MANIFESTS.polygon, readPolygon],
  [MANIFESTS.cms, readCms],
  [MANIFESTS.omegaUp, readOmegaUp],
  [MANIFESTS.oia, readOia],
] as const;

const OTHER_ARCHIVE = /\.(rar|7z|tar|tgz|gz|xz|bz2)$/i;
/** No score depends on these, so a link among them that leaves the package is only passed over. */
const NEVER_NEEDED =
  /\.(sh|py|md|tex|pdf|png|jpe?g|svg)$|(^|\/)Makefile$|^(input_\w*validators|generators?|(problem_)?statement)\//;

/** Without the one folder that a zip is often wrapped in. */
function unwrapped(files: ArchiveFile[]): ArchiveFile[] {
  const [top = ""] = /^[^/]*\//.exec(files[0]?.path ?? "") ?? [];
  if (
    !top ||
    !files.every(({ path }) => path.startsWith(top)) ||
    /^((sample|example|ejemplo)s?|statement)\/$/i.test(top)
  )
    return files;
  return unwrapped(files.map((file) => ({ ...file, path: file.path.slice(top.length) })));
}

async function open(path: string): Promise<ArchiveFile[]> {
  try {
    const info = await stat(path);
    if (info.isDirectory()) return await openFolder(path, PACKAGE_LIMITS, false);
    // A pipe or a device might never end.
    if (!info.isFile()) throw new Unusable("unreadable", basename(path));
    if (binaryKind(await readFileCapped(path, 300)) === "other-archive")
      throw new Unusable("other-archive", basename(path));
    if (info.size > PACKAGE_LIMITS.zip) throw new ArchiveError("zip-too-large");
    return await openZip(await readFile(path), PACKAGE_LIMITS);
  } catch (error) {
    if (error instanceof Unusable) throw error;
    const isLarge = error instanceof ArchiveError && error.code !== "damaged";
    throw new Unusable(isLarge ? "too-large" : "unreadable", basename(path));
  }
}

/** Throws for a link or an inner archive that could be hiding cases. */
async function withoutHiddenParts(files: ArchiveFile[]): Promise<ArchiveFile[]> {
  const kept: ArchiveFile[] = [];
  for (const file of files) {
    const fault = file.size === 0 ? await file.read() : undefined;
    const mayHoldCases =
      /^(data|casos|cases|tests|input|output)\b/i.test(file.path) && !NEVER_NEEDED.test(file.path);
    if (fault === "outside" && !NEVER_NEEDED.test(file.path)) throw new Unusable("outside-link", file.path);
    if (mayHoldCases && OTHER_ARCHIVE.test(file.path) && !files.some(({ path }) => /\.in$/i.test(path)))
      throw new Unusable("other-archive", file.path);
    if (mayHoldCases && typeof fault === "string") throw new Unusable("unreadable", file.path);
    if (fault !== "outside") kept.push(file);
  }
  return kept;
}

async function contentsOf(name: string, files: ArchiveFile[]): Promise<Contents> {
  for (const [pattern, read] of READERS) {
    // Of two, `problem.yaml` goes before `domjudge-problem.ini`, and `task.yaml` before `task.yaml.orig`.
    const [manifest] = matching(files, pattern).sort((a, b) => a.path.length - b.path.length);
    if (manifest) return read(manifest, files);
  }
  const paths = files.map(({ path }) => path);
  if (kindOf(name, paths) !== "package") throw new Unusable("nested");
  return readPlain(files);
}

/** Without those that are worth nothing, and numbered as the package numbers them if that tells them apart. */
function subtasksOf({ groups }: Contents): Group[] | undefined {
  const empty = groups?.findIndex(({ cases }) => cases.length === 0) ?? -1;
  if (empty >= 0 || groups?.every(({ points }) => points === 0))
    throw new Unusable("scoring", `#${groups?.[empty]?.id ?? Math.max(1, empty + 1)}`);
  // A subtask that the package lists by its number keeps its place, even with no points.
  const scored = groups?.filter(({ points, id, share }) => points > 0 || (id !== undefined && !share));
  const ids = new Set(scored?.flatMap(({ id }) => id ?? []));
  if (ids.size === scored?.length) return scored.sort((a, b) => (a.id ?? 0) - (b.id ?? 0));
  return scored?.map((group, index) => ({ ...group, id: index + 1 }));
}

const filesOf = (cases: StoredCase[]) => cases.flatMap(({ input, answer }) => [input, answer]);

/** A file counts once, however many links lead to it. */
export function bytesOfCases({ cases }: Contents): number {
  const sizes = new Map(filesOf(cases).map((file) => [file.origin ?? file.path, file.size]));
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}

/** Throws `Unusable`. */
export async function readPackage(path: string): Promise<Package> {
  const all = unwrapped(await open(path));
  const files = await withoutHiddenParts(all);
  const contents = await contentsOf(nameOfPackage(path), files);
  const { cases, title } = contents;
  if (cases.every(isSample)) refuse(files, OTHER_ARCHIVE, "other-archive");
  if (cases.every(isSample)) throw new Unusable(cases.length === 0 ? "no-cases" : "only-samples");
  const large = filesOf(cases).find(({ size }) => size > PACKAGE_LIMITS.case);
  if (large || bytesOfCases(contents) > PACKAGE_LIMITS.cases)
    throw new Unusable("too-large", large?.path ?? basename(path));
  return {
    ...contents,
    all,
    groups: subtasksOf(contents),
    title: title?.trim().slice(0, 200) || nameOfPackage(path),
  };
}
