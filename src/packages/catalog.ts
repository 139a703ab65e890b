// The packages of PROBLEMS_DIR. It is only read, and read again whenever something in it has changed.

import { hash } from "node:crypto";
import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { bytesOf, PACKAGE_LIMITS, Unusable } from "./package.js";
import { type Loaded, loadPackage, type Study } from "./problem.js";
import { nameOfPackage, packagesAt, readPackage } from "./read.js";

export interface Entry {
  /** Short and plain, for a button's id. It lasts as long as the name of the folder or the zip. */
  key: string;
  path: string;
  name: string;
  title: string;
  stamp: string;
  bytes: number;
  flaw?: Unusable;
  study?: Promise<Study>;
}

/** The memory is taken by other packages' cases. */
export class ShelfBusy extends Error {}

async function stampOf(path: string): Promise<string> {
  const inside = await readdir(path, { recursive: true }).catch(() => []);
  const stamps = ["", ...inside].map(async (name) => {
    const info = await stat(join(path, name)).catch(() => undefined);
    return [name, info?.size, info?.mtimeMs, info?.ctimeMs];
  });
  return hash("sha256", JSON.stringify(await Promise.all(stamps)));
}

/** Whatever goes wrong in one package stays in it. */
export const asUnusable = (error: unknown) =>
  error instanceof Unusable ? error : new Unusable("unreadable", String(error));

export class Shelf {
  /** As of the last look. */
  entries: Entry[] = [];
  #latest: Promise<Entry[]> = Promise.resolve([]);
  #next: Promise<Entry[]> | undefined;
  readonly #inUse = new Map<Entry, { loaded: Promise<Loaded>; users: number }>();

  constructor(
    private readonly folder: string,
    /** Hears once of each version of a package that is left out. */
    private readonly onFlaw: (path: string, flaw: Unusable) => void,
  ) {}

  /** A look that is under way may have missed what just changed. So all who come meanwhile share the next. */
  look(): Promise<Entry[]> {
    this.#next ??= this.#latest.then(() => {
      [this.#latest, this.#next] = [this.#lookAtAll(), undefined];
      return this.#latest;
    });
    return this.#next;
  }

  /** Those who judge on a package at one time share its cases. They are let go with the last. */
  async use<T>(entry: Entry, work: (loaded: Loaded) => Promise<T>): Promise<T> {
    const bytes = [...new Set([entry, ...this.#inUse.keys()])].reduce((sum, one) => sum + one.bytes, 0);
    if (bytes > 1.25 * PACKAGE_LIMITS.cases) throw new ShelfBusy();
    const use = this.#inUse.get(entry) ?? {
      users: 0,
      loaded: readPackage(entry.path)
        .then(loadPackage)
        .catch((error: unknown) => Promise.reject(this.#leaveOut(entry, error))),
    };
    this.#inUse.set(entry, use);
    use.users++;
    try {
      return await work(await use.loaded);
    } finally {
      if (--use.users === 0) this.#inUse.delete(entry);
    }
  }

  #leaveOut(entry: Entry, error: unknown): Unusable {
    entry.flaw = asUnusable(error);
    this.onFlaw(entry.path, entry.flaw);
    return entry.flaw;
  }

  async #lookAtAll(): Promise<Entry[]> {
    const entries: Entry[] = [];
    // A folder that cannot be listed is told of as a package that cannot be read.
    for (const path of await packagesAt(this.folder).catch(() => [this.folder])) {
      const [stamp, name] = [await stampOf(path), nameOfPackage(path)];
      const known = this.entries.find((entry) => entry.path === path && entry.stamp === stamp);
      const entry = known ?? {
        key: hash("sha256", basename(path)).slice(0, 12),
        path,
        name,
        title: name,
        stamp,
        bytes: 0,
      };
      entries.push(entry);
      if (known) continue;
      await readPackage(path).then(
        (stored) => Object.assign(entry, { title: stored.title, bytes: bytesOf(stored) }),
        (error: unknown) => this.#leaveOut(entry, error),
      );
    }
    this.entries = entries;
    return entries;
  }
}
