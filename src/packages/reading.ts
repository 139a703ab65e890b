// Reads the settings and the sources of a package.

import { parse } from "yaml";
import type { z } from "zod";
import type { ArchiveFile } from "../input/archive/archive-file.js";
import { MIB } from "../input/limits.js";
import { decodeSource } from "../input/program/program-text.js";
import { type Flaw, matching, Unusable } from "./package.js";

/** For settings and sources, which are parsed whole. */
const TEXT_BYTES = MIB / 2;

/** Throws if any file matches. */
export function refuse(files: ArchiveFile[], pattern: RegExp, flaw: Flaw): void {
  const [sign] = matching(files, pattern);
  if (sign) throw new Unusable(flaw, sign.path);
}

export async function readBytes(file: ArchiveFile, cap: number): Promise<Buffer> {
  const bytes = await file.read(cap);
  if (typeof bytes === "string") throw new Unusable(bytes === "too-large" ? bytes : "unreadable", file.path);
  return bytes;
}

/** The settings and sources that were used, so that the coach can be told of the rest. */
export const usedFiles = new WeakSet<ArchiveFile>();

export async function readText(file: ArchiveFile): Promise<string> {
  usedFiles.add(file);
  return decodeSource(await readBytes(file, TEXT_BYTES));
}

/** As PyYAML does, it keeps the last of a repeated key. */
export const parseYaml = (text: string): unknown => parse(text, { uniqueKeys: false, logLevel: "error" });

export async function settingsOf<T>(
  file: ArchiveFile,
  parse: (text: string) => unknown,
  schema: z.ZodType<T>,
): Promise<T> {
  const text = await readText(file);
  let settings: unknown;
  try {
    settings = parse(text) ?? {};
  } catch (error) {
    throw new Unusable("bad-config", `${file.path}: ${String(error).split("\n")[0]}`);
  }
  const { success, data, error } = schema.safeParse(settings);
  if (!success) throw new Unusable("bad-config", `${file.path}: ${error.issues[0]?.path.join(".")}`);
  return data;
}
