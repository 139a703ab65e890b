// Links inside a folder or a zip. None is ever followed out of it.

import { isAbsolute, posix } from "node:path";
import { MAX_LINKS } from "../limits.js";
import { ArchiveError, type ArchiveFile, unreadable } from "./archive-file.js";

const MOST_HOPS = 8;

/** From the archive's root. */
export const linkTarget = (path: string, text: string) =>
  text.startsWith("/") ? text : posix.join(posix.dirname(path), text).replace(/\/$/, "");

/** Adds what each link leads to, under the link's own path. `links` has each one's target. */
export function withLinks(files: ArchiveFile[], links: Map<string, string>): ArchiveFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const paths = [...byPath.keys(), ...links.keys()];
  let followed = 0;

  function follow(path: string, target: string, hops: number): ArchiveFile[] {
    if (++followed > 2 * MAX_LINKS) throw new ArchiveError("too-many-entries");
    if (/^\.\.(\/|$)/.test(target) || isAbsolute(target)) return [unreadable(path, "outside")];
    const [file, next] = [byPath.get(target), links.get(target)];
    if (file) return [{ ...file, path, origin: target }];
    if (hops > MOST_HOPS) return [unreadable(path, "damaged")];
    if (next !== undefined) return follow(path, next, hops + 1);
    // A link to a folder around itself holds nothing new.
    if (target === "" || target === "." || path.startsWith(`${target}/`)) return [];
    const linkAbove = [...links].find(([above]) => target.startsWith(`${above}/`));
    if (linkAbove) return follow(path, linkAbove[1] + target.slice(linkAbove[0].length), hops + 1);
    const inside = paths.filter((one) => one.startsWith(`${target}/`));
    if (inside.length === 0) return [unreadable(path, "damaged")];
    return inside.flatMap((one) => follow(path + one.slice(target.length), one, hops + 1));
  }
  return [...files, ...[...links].flatMap(([path, target]) => follow(path, target, 0))];
}
