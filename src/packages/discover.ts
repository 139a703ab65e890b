// Tells a folder that is one problem from a folder that holds several, by the names in it.

import { lstat, opendir, realpath, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { readFileName, soundsLikeACase } from "../input/archive/file-names.js";
import { OTHER_MANIFEST } from "./formats/plain.js";

/** The file that each format is known by. The first that a package has decides. */
export const MANIFESTS = {
  kattis: /^(problem\.ya?ml|domjudge-problem\.ini)$/i,
  polygon: /^problem\.xml$/i,
  cms: /^task\.ya?ml(\.orig)?$/i,
  omegaUp: /^(settings\.json|testplan|statements\/\w+\.markdown)$/i,
  oia: /^config\.json$/i,
};

export const ARCHIVE = /\.(zip|kpp|rar|7z|tar|tgz|gz|xz|bz2)$/i;

/** What a problem calls its own folders. */
const PART =
  /^(casos?|cases?|tests?(cases|data)?|pruebas?|dat(a|os)|secret[oa]?s?|(in|out)(puts?)?|entradas?|salidas?|respuestas?|answers?|expected|(sample|example|ejemplo)s?|p[uú]blic[oa]?s?|priva(te|d[oa]s?)|ocult[oa]s|hidden|extras?|chic[oa]s|median[oa]s|grandes?|small|medium|large|big|f[aá]cil(es)?|dif[ií]cil(es)?|easy|hard|random|manual(es)?|(sub-?ta(sk|rea)|gr(upo|oup)|g|st|batch|lote)[ _-]*\d+.*)[ _-]*\d*(\.zip)?$/i;
const COLLECTION =
  /^(nivel|level|d[ií]a|day|semana|week|clase|unidad|tema|ronda|round|(19|20)\d\d|problem[as]|ejercicios|pr[aá]ctica|contest|certamen|selectivo|nacional)/i;
const PROBLEM_FILE =
  /^(sol\w*|soluci[oó]n\w*|grader)\.\w+$|^(enunciado|statement)\.|^(graders|kits|sol|solutions|soluciones)\//i;

/** More than a package may have, and enough to tell what a larger folder is. */
const MOST_LISTED = 3000;
const MOST_PACKAGES = 1000;
const MOST_DEPTH = 3;
const HIDDEN = /^(\.(?!timelimit)|__MACOSX|lost\+found|node_modules)/;

/** The paths in a folder, the shallowest first, up to a bound. A folder's ends in a slash. No link is followed. */
export async function listing(root: string, depth = Infinity): Promise<string[]> {
  const paths: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    for await (const entry of await opendir(join(root, folder), { bufferSize: 256 }).catch(() => [])) {
      if (paths.length >= MOST_LISTED) return paths;
      if (HIDDEN.test(entry.name)) continue;
      const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
      paths.push(path);
      if (entry.isDirectory() && path.split("/").length <= depth) folders.push(path);
    }
  }
  return paths;
}

const isKnownManifest = (path: string) => Object.values(MANIFESTS).some((pattern) => pattern.test(path));
const isManifest = (path: string) => isKnownManifest(path) || OTHER_MANIFEST.test(path);
const isInput = (path: string) => {
  const name = readFileName(path);
  return (
    !name.isSupport &&
    (name.role === "input" || /\.in\.\w+$/i.test(path) || (!name.role && soundsLikeACase(name)))
  );
};

/** `unclear` is for subfolders of bare cases, which may be one problem's or each a problem. At the top they are problems. */
export function kindOf(name: string, paths: string[], isTop = false): "package" | "collection" | "unclear" {
  if (paths.some(isManifest)) return "package";
  const inside = new Map<string, string[]>();
  for (const path of paths) {
    const [child = "", ...rest] = path.split("/");
    if (rest.length === 0 && !ARCHIVE.test(child)) continue;
    if (!inside.has(child)) inside.set(child, []);
    inside.get(child)?.push(rest.join("/"));
  }
  const hasManifest = (own: string[]) => own.some((path) => isKnownManifest(basename(path)));
  if ([...inside.values()].some(hasManifest)) return "collection";
  const withCases = [...inside].filter(
    ([child, own]) => ARCHIVE.test(child) || own.some((path) => isInput(`${child}/${path}`)),
  );
  if (paths.some((path) => PROBLEM_FILE.test(path) || path === `${name}.cpp`)) return "package";
  const hasOwnProgram = withCases.filter(([, own]) => own.some((path) => PROBLEM_FILE.test(path)));
  if (hasOwnProgram.length > 0 && (isTop || withCases.length > 1)) return "collection";
  const hasLooseCases = paths.some((path) => !path.includes("/") && isInput(path));
  if (withCases.every(([child]) => PART.test(child)))
    return isTop && withCases.length === 0 && !hasLooseCases ? "collection" : "package";
  if (isTop || (COLLECTION.test(name) && !hasLooseCases)) return "collection";
  return hasLooseCases || withCases.length === 1 ? "package" : "unclear";
}

export const nameOfPackage = (path: string) =>
  basename(resolve(path))
    .replace(/\.(zip|kpp)$/i, "")
    .normalize();

async function isFolderOutside(path: string, root: string): Promise<boolean> {
  const [target, own] = await Promise.all([realpath(path), realpath(root)]);
  return (await stat(target)).isDirectory() && !join(own, "/").startsWith(join(target, "/"));
}

/** The folders and archives that are problems. A path that is itself one gives only that. */
export async function packagesAt(path: string, depth = 0): Promise<string[]> {
  if (!(await stat(path)).isDirectory() || depth > MOST_DEPTH) return [path];
  const top = await listing(path, 1);
  const children: string[] = [];
  for (const entry of top.sort().slice(0, MOST_PACKAGES)) {
    // A link at the top is the coach's own. One further down came with a download.
    const isLinked =
      depth === 0 &&
      !entry.endsWith("/") &&
      (await isFolderOutside(join(path, entry), path).catch(() => false));
    if (isLinked || entry.endsWith("/") || ARCHIVE.test(entry)) children.push(entry.replace(/\/$/, ""));
  }
  if (top.some(isManifest)) return [path];
  const paths = [...top];
  for (const child of children)
    paths.push(...(await listing(join(path, child))).map((inner) => `${child}/${inner}`));
  if (kindOf(nameOfPackage(path), paths, depth === 0) !== "collection") return [path];
  const found: string[] = [];
  for (const child of children) {
    const isLink = depth > 0 && (await lstat(join(path, child))).isSymbolicLink();
    if (!isLink && found.length < MOST_PACKAGES)
      found.push(...(await packagesAt(join(path, child), depth + 1).catch(() => [join(path, child)])));
  }
  return found;
}
