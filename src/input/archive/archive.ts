import { isUtf8 } from "node:buffer";
import { hash } from "node:crypto";
import { opendir, realpath, stat } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, getFileNameLowLevel, type ZipFile } from "yauzl";
import { BYTE_LIMITS, type ByteLimits, MAX_ENTRIES, MAX_LINKS } from "../limits.js";
import { readCapped, readFileCapped } from "../read-capped.js";
import { ArchiveError, type ArchiveFile, type FileFault, unreadable } from "./archive-file.js";
import { linkTarget, withLinks } from "./links.js";

const JUNK = /(^|\/)(__MACOSX|\.(?!timelimit$)[^/.][^/]*|Thumbs\.db|desktop\.ini|node_modules)(\/|$)|~$|\/$/i;

function entryPath({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  // macOS writes UTF-8 names without flagging them.
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name.replaceAll("\\", "/").normalize();
}

const LONGEST_LINK = 4096;
const METHODS: Record<number, FileFault> = { 9: "deflate64", 12: "bzip2", 14: "lzma" };

async function unpack(zip: ZipFile, entry: Entry, cap = BYTE_LIMITS.case): Promise<Buffer | FileFault> {
  if (entry.isEncrypted()) return "encrypted";
  if (![0, 8].includes(entry.compressionMethod)) return METHODS[entry.compressionMethod] ?? "other-method";
  if (entry.uncompressedSize > cap) return "too-large";
  try {
    // yauzl stops a stream that outgrows its declared size, so the declared total binds.
    const bytes = await readCapped(await zip.openReadStreamPromise(entry), cap);
    return crc32(bytes) === entry.crc32 ? bytes : "damaged";
  } catch {
    return "damaged";
  }
}

/** What an archive and the zips inside it have used, between them, of the limits. */
class Budget {
  #entries = 0;
  #bytes = 0;

  constructor(readonly limits: ByteLimits) {}

  spend(entries: number, bytes: number): void {
    this.#entries += entries;
    this.#bytes += bytes;
    if (this.#entries > MAX_ENTRIES) throw new ArchiveError("too-many-entries");
    if (this.#bytes > this.limits.unpacked) throw new ArchiveError("unpacked-too-large");
  }
}

const isLink = ({ externalFileAttributes }: Entry) => externalFileAttributes >>> 28 === 0o12;

/** Nothing is written to disk, so a path in the zip is only ever a label. */
async function listZip(bytes: Buffer, budget: Budget): Promise<ArchiveFile[]> {
  if (bytes.length > budget.limits.zip) throw new ArchiveError("zip-too-large");
  try {
    const zip = await fromBufferPromise(bytes, { decodeStrings: false });
    if (zip.entryCount > MAX_ENTRIES + MAX_LINKS) throw new ArchiveError("too-many-entries");
    const files: ArchiveFile[] = [];
    const links = new Map<string, string>();
    for await (const entry of zip.eachEntry()) {
      budget.spend(isLink(entry) ? 0 : 1, entry.uncompressedSize);
      const path = entryPath(entry);
      if (JUNK.test(path)) continue;
      if (!isLink(entry))
        files.push({ path, size: entry.uncompressedSize, read: (cap) => unpack(zip, entry, cap) });
      else links.set(path, linkTarget(path, String(await unpack(zip, entry, LONGEST_LINK))));
    }
    return withLinks(files, links);
  } catch (error) {
    throw error instanceof ArchiveError ? error : new ArchiveError("damaged");
  }
}

const isZip = ({ path }: ArchiveFile) => /\.zip$/i.test(path);
const baseName = ({ path }: ArchiveFile) => path.slice(path.lastIndexOf("/") + 1);

async function listInner(file: ArchiveFile, budget: Budget): Promise<ArchiveFile[]> {
  const bytes = await file.read(budget.limits.zip);
  if (bytes === "too-large") throw new ArchiveError("zip-too-large");
  if (typeof bytes === "string") return [unreadable(file.path, bytes)];
  try {
    return (await listZip(bytes, budget)).map((inner) => {
      const path = `${file.path}/${inner.path}`;
      if (isZip(inner)) return unreadable(path, "too-deep");
      return { ...inner, path, origin: inner.origin && `${file.path}/${inner.origin}` };
    });
  } catch (error) {
    if (error instanceof ArchiveError && error.code === "damaged") return [unreadable(file.path, "damaged")];
    throw error;
  }
}

/** Puts the contents of each zip in its place, one level deep, unless it has been unpacked beside itself. */
async function withInnerZips(files: ArchiveFile[], budget: Budget): Promise<ArchiveFile[]> {
  const loose = files.filter((file) => !isZip(file));
  const fingerprint = async (file: ArchiveFile) => {
    const bytes = await file.read();
    return typeof bytes === "string" ? file.path : `${baseName(file)} ${hash("sha256", bytes)}`;
  };
  const opened = [...loose];
  let unpacked: Set<string> | undefined;
  for (const zip of files.filter(isZip)) {
    const inner = await listInner(zip, budget);
    if (!unpacked) {
      unpacked = new Set();
      for (const file of loose) unpacked.add(await fingerprint(file));
    }
    // The stub is there to be edited.
    const data = inner.filter(({ path }) => !path.endsWith(".cpp"));
    let copies = 0;
    for (const file of data) if (unpacked.has(await fingerprint(file))) copies++;
    if (copies < data.length) opened.push(...inner);
  }
  return opened;
}

export async function openZip(bytes: Buffer, limits = BYTE_LIMITS): Promise<ArchiveFile[]> {
  const budget = new Budget(limits);
  return withInnerZips(await listZip(bytes, budget), budget);
}

/**
 * A folder under the limits of a zip. A link that leads out of it gives the fault "outside", unless it leads to
 * a file and the folder `isOwn`: the user made it, and it was not downloaded.
 */
export async function openFolder(path: string, limits = BYTE_LIMITS, isOwn = true): Promise<ArchiveFile[]> {
  const [root, budget] = [await realpath(path), new Budget(limits)];
  const files: ArchiveFile[] = [];
  const links = new Map<string, string>();
  const folders = [""];
  for (const folder of folders) {
    for await (const entry of await opendir(join(root, folder))) {
      const path = folder + entry.name;
      if (JUNK.test(path)) continue;
      if (entry.isDirectory()) folders.push(`${path}/`);
      const info = await stat(join(root, path)).catch(() => undefined);
      if (entry.isSymbolicLink() && !isOwn) {
        const target = await realpath(join(root, path)).catch(() => join(root, path));
        if (links.set(path, relative(root, target).replaceAll(sep, "/")).size > MAX_LINKS)
          throw new ArchiveError("too-many-entries");
        continue;
      }
      const size = info?.isFile() ? info.size : 0;
      budget.spend(1, size);
      if (info && !info.isFile()) continue;
      const read = async (cap = BYTE_LIMITS.case) =>
        size > cap ? "too-large" : readFileCapped(join(root, path), cap).catch(() => "damaged" as const);
      files.push({ path, size, read });
    }
  }
  files.sort((a, b) => (a.path < b.path ? -1 : 1));
  return withInnerZips(withLinks(files, links), budget);
}
