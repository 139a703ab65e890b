import type { ArchiveFile } from "./archive.js";

/** `reference` is the setter's answer. `output` is the student's, or the only answer that there is. */
type Role = "input" | "reference" | "output";

export interface PairedCase {
  input: ArchiveFile;
  reference?: ArchiveFile;
  output?: ArchiveFile;
}

export interface Pairing {
  cases: PairedCase[];
  /** Answer files that no case goes with. */
  unpaired: string[];
  /** Files that are neither: source code, statements, notes. */
  skipped: string[];
}

const EXTENSIONS: [Role, RegExp][] = [
  ["input", /\.(in|inp)(\.txt)?$/],
  ["reference", /\.(dat|ans|a|sol|expected)(\.txt)?$/],
  ["output", /\.out(\.txt)?$/],
];

const WORDS: [Role, RegExp][] = [
  ["input", /(?<![a-z])(inputs?|entradas?|in)(?![a-z])/],
  ["reference", /(?<![a-z])(expected|answers?|respuestas?|esperad[oa]s?|ans)(?![a-z])/],
  ["output", /(?<![a-z])(outputs?|salidas?|out)(?![a-z])/],
];

const NOT_DATA =
  /^(readme|l[eé]e?me|licen[sc]e|makefile|cmakelists|enunciado|statement|notas?|notes?|gen)(\.|$)/;
/** No extension, a text one, or CMS's `input.X`. */
const PLAIN = /^[^.]*$|\.(txt|csv|tsv|\d+)$|^(in|out)put\.(?!(cpp|c|h|py|java|pdf)$)/;

const roleBy = (table: [Role, RegExp][], text: string) => table.find(([, pattern]) => pattern.test(text));

/** Files of one case share a key: their path less whatever says which role they have. */
function classify(path: string): { role: Role; key: string } | undefined {
  const folders = path.toLowerCase().split("/");
  const name = folders.pop() ?? "";
  const extension = roleBy(EXTENSIONS, name);
  if (!extension && (NOT_DATA.test(name) || !PLAIN.test(name))) return undefined;

  const stem = extension ? name.replace(extension[1], "") : name.replace(/\.(txt|csv|tsv)$/, "");
  const word = roleBy(WORDS, stem);
  const folderRoles = folders.map(
    (folder) => WORDS.find(([, pattern]) => folder.replace(pattern, "") === "")?.[0],
  );
  const folderRole = folderRoles.findLast((role) => role !== undefined);
  const named = extension?.[0] ?? word?.[0] ?? folderRole ?? "input";
  const role = named === "output" && folderRole === "reference" ? "reference" : named;
  const ownFolders = folders.filter((_, index) => folderRoles[index] === undefined);
  return { role, key: [...ownFolders, word?.[0] === named ? stem.replace(word[1], "") : stem].join("/") };
}

/** Pairs cases with their answers by path, since base names repeat across folders. */
export function pairFiles(files: ArchiveFile[]): Pairing {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const known = files
    .toSorted((a, b) => compare(a.path, b.path))
    .map((file) => ({ file, ...classify(file.path) }));

  const cases: PairedCase[] = [];
  const byKey = new Map<string | undefined, PairedCase[]>();
  for (const { file, key } of known.filter(({ role }) => role === "input")) {
    const paired = { input: file };
    cases.push(paired);
    byKey.set(key, [...(byKey.get(key) ?? []), paired]);
  }

  const pairing: Pairing = { cases, unpaired: [], skipped: [] };
  for (const { file, role, key } of known) {
    if (role === undefined) pairing.skipped.push(file.path);
    if (role === undefined || role === "input") continue;
    const free = byKey.get(key)?.find((paired) => !paired[role]);
    if (free) free[role] = file;
    else pairing.unpaired.push(file.path);
  }
  return pairing;
}
