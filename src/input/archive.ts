import { isUtf8 } from "node:buffer";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, getFileNameLowLevel, type ZipFile } from "yauzl";
import { BYTE_LIMITS, MAX_ENTRIES } from "../problem/bounds.js";
import { readCapped, readFileCapped } from "./read-capped.js";

export type FileFault = "too-large" | "encrypted" | "damaged";

/** Read on demand, so that only one file of an archive is in memory at a time. */
export interface ArchiveFile {
  path: string;
  read(): Promise<Buffer | FileFault>;
}

export class ArchiveError extends Error {
  constructor(
    readonly code: "zip-too-large" | "too-many-entries" | "unpacked-too-large" | "damaged" | "no-cases",
  ) {
    super(code);
  }
}

const JUNK = /(^|\/)(__MACOSX|\.[^/.][^/]*|Thumbs\.db|desktop\.ini|node_modules)(\/|$)|~$|\/$/i;

function entryPath({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  // macOS writes UTF-8 names without flagging them.
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name.replaceAll("\\", "/").normalize();
}

async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer | FileFault> {
  if (entry.isEncrypted()) return "encrypted";
  if (entry.uncompressedSize > BYTE_LIMITS.case) return "too-large";
  try {
    // yauzl stops a stream that outgrows its declared size, so the declared total binds.
    const bytes = await readCapped(await zip.openReadStreamPromise(entry), BYTE_LIMITS.case);
    return crc32(bytes) === entry.crc32 ? bytes : "damaged";
  } catch {
    return "damaged";
  }
}

/** Nothing is written to disk, so a path in the zip is only ever a label. */
export async function openZip(bytes: Buffer): Promise<ArchiveFile[]> {
  if (bytes.length > BYTE_LIMITS.zip) throw new ArchiveError("zip-too-large");
  try {
    const zip = await fromBufferPromise(bytes, { decodeStrings: false });
    if (zip.entryCount > MAX_ENTRIES) throw new ArchiveError("too-many-entries");
    const files: ArchiveFile[] = [];
    let unpacked = 0;
    for await (const entry of zip.eachEntry()) {
      unpacked += entry.uncompressedSize;
      if (unpacked > BYTE_LIMITS.unpacked) throw new ArchiveError("unpacked-too-large");
      const path = entryPath(entry);
      if (!JUNK.test(path)) files.push({ path, read: () => unpack(zip, entry) });
    }
    return files;
  } catch (error) {
    throw error instanceof ArchiveError ? error : new ArchiveError("damaged");
  }
}

/** A folder under the limits of a zip. Links to files are followed; links to folders are not. */
export async function openFolder(root: string): Promise<ArchiveFile[]> {
  const files: ArchiveFile[] = [];
  const folders = [""];
  let unpacked = 0;
  for (const folder of folders) {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (JUNK.test(path)) continue;
      if (entry.isDirectory()) folders.push(`${path}/`);
      const info = await stat(join(root, path)).catch(() => undefined);
      if (!info || info.isFile()) {
        unpacked += info?.size ?? 0;
        const read = () => readFileCapped(join(root, path), BYTE_LIMITS.case).catch(() => "damaged" as const);
        files.push({ path, read: async () => ((info?.size ?? 0) > BYTE_LIMITS.case ? "too-large" : read()) });
      }
      if (files.length + folders.length - 1 > MAX_ENTRIES) throw new ArchiveError("too-many-entries");
      if (unpacked > BYTE_LIMITS.unpacked) throw new ArchiveError("unpacked-too-large");
    }
  }
  return files;
}
