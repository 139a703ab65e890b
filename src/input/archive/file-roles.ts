import { decodeText } from "../decode.js";
import { binaryKind, documentKind } from "../file-kind.js";
import { programLanguage } from "../program/program-text.js";
import type { ArchiveFile, FileFault } from "./archive-file.js";
import { type FileName, type Role, readFileName, soundsLikeACase } from "./file-names.js";

export type Known = Omit<FileName, "role"> & { file: ArchiveFile; role: Role };

/** A file that could not be read, and that may be a case or an answer. */
export interface Unread {
  path: string;
  fault: FileFault;
}

/** For a file whose name leaves it open. An answer is a line or so with numbers; a case has more of them. */
function roleOfContents(bytes: Buffer): Role | undefined {
  const text = decodeText(bytes.subarray(0, 4000));
  if (binaryKind(bytes) || documentKind(text) || programLanguage(text)) return undefined;
  const numbers = text.match(/\d+/g)?.length ?? 0;
  const words = text.match(/\p{L}{2,}/gu)?.length ?? 0;
  if (numbers >= 5 && words <= numbers + 10 && /\d[^\p{L}\d]{1,9}\d+[^\p{L}\d]{1,9}\d/u.test(text))
    return "input";
  return numbers > 0 && words <= 2 * numbers && text.length < 200 ? "output" : undefined;
}

/** The name decides where it can. Returns a fault for a file that had to be read and could not be. */
async function roleOf(file: ArchiveFile, name: FileName): Promise<Role | { fault: FileFault } | undefined> {
  if (name.isForeign) return undefined;
  if (name.role && !/(^|\/)a\.out$/.test(file.path)) return name.role;
  const bytes = await file.read();
  if (typeof bytes === "string") {
    if (soundsLikeACase(name)) return "input";
    // Nothing that large, with no extension or an odd one, is a case or an answer: it is a compiled program.
    return bytes === "too-large" && !/\.(txt|csv|tsv|zip)$/i.test(file.path) ? undefined : { fault: bytes };
  }
  if (name.role) return documentKind(decodeText(bytes.subarray(0, 2000))) ? undefined : name.role;
  const role = roleOfContents(bytes);
  if (name.hasOddExtension) return role === "output" ? role : undefined;
  return role ?? (soundsLikeACase(name) ? "input" : undefined);
}

/** Tells cases and answers from the rest, in the order of their paths. */
export async function sortFiles(files: ArchiveFile[]) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const unread: Unread[] = [];
  const unknown: ArchiveFile[] = [];
  const known: Known[] = [];
  for (const file of files.toSorted((a, b) => compare(a.path, b.path))) {
    const name = readFileName(file.path);
    const role = await roleOf(file, name);
    if (typeof role === "string") known.push({ ...name, file, role });
    else if (role) unread.push({ path: file.path, ...role });
    else unknown.push(file);
  }

  // `tests/01` with two numbers in it is a broken case, unless there is a case that it answers.
  const stems = new Set(known.filter(({ role }) => role === "input").map(({ looseStem }) => looseStem));
  for (const one of known) {
    const name = readFileName(one.file.path);
    if (!name.role && !stems.has(one.looseStem) && soundsLikeACase(name)) one.role = "input";
  }

  // A text named after a case is its output, even if the program printed nothing or only words.
  const skipped: string[] = [];
  for (const file of unknown) {
    const name = readFileName(file.path);
    const isOutput = !name.isForeign && /\.txt$/i.test(file.path) && stems.has(name.looseStem);
    if (isOutput) known.push({ ...name, file, role: "output" });
    else skipped.push(file.path);
  }
  return { known, unread, skipped };
}
