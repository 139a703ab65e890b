import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";

export const shippedIn = (folder: string) =>
  readdirSync(new URL(folder, import.meta.url))
    .sort()
    .map((name) => folder + name);

/** The C++ and Java that ship in this folder, by their base names. */
export function shippedFiles(...paths: string[]): Record<string, string> {
  return Object.fromEntries(
    paths.map((path) => [basename(path), readFileSync(new URL(path, import.meta.url), "utf8")]),
  );
}
