// Keeps the precompiled header between starts. Only this process writes it, and only with what a child sends
// before it has seen any student's code. The child checks it, and builds it again if it is stale or damaged.

import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

/** Where no folder can be written, it still serves this process's later children. */
let unwritten: Buffer | undefined;

function cacheFile(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "canjeando-millas", "prebuilt");
}

/** Empty if there is none. */
export async function loadPrebuilt(): Promise<Buffer> {
  try {
    return unwritten ?? (await readFile(cacheFile()));
  } catch {
    return Buffer.alloc(0);
  }
}

export async function savePrebuilt(prebuilt: Buffer): Promise<void> {
  try {
    const [file, draft] = [cacheFile(), `${cacheFile()}-${randomUUID()}`];
    await mkdir(dirname(file), { recursive: true, mode: 0o700 });
    // Another process may be reading it.
    await writeFile(draft, prebuilt, { mode: 0o600 })
      .then(() => rename(draft, file))
      .finally(() => rm(draft, { force: true }));
  } catch {
    unwritten = prebuilt;
  }
}
