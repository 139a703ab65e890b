// The packages of PROBLEMS_DIR. The folder is only read, and read again when something in it has changed.

import { hash } from "node:crypto";
import { lstat } from "node:fs/promises";
import { basename, join, relative, sep } from "node:path";
import { listing, nameOfPackage, packagesAt } from "./discover.js";
import { type Loaded, openAndLoad } from "./load.js";
import { asUnusable, PACKAGE_LIMITS, Unusable } from "./package.js";
import { bytesOfCases, readPackage } from "./read.js";
import type { Study } from "./study.js";

export interface Entry {
  /** Short and plain, for a button's id. It lasts as long as the package's path in the folder. */
  key: string;
  path: string;
  name: string;
  title: string;
  stamp: string;
  bytes: number;
  flaw?: Unusable;
  study: Study;
}

/** The memory is taken by other packages' cases. */
export class CatalogBusy extends Error {}

/** Changes when a file does, down to that depth. The listing has a bound, so this has one too. */
async function stampOf(path: string, depth?: number): Promise<string> {
  const stamps = [".", ...(await listing(path, depth))].map(async (name) => {
    const info = await lstat(name === "." ? path : join(path, name)).catch(() => undefined);
    return [name, info?.size, info?.mtimeMs, info?.ctimeMs];
  });
  return hash("sha256", JSON.stringify(await Promise.all(stamps)));
}

export class Catalog {
  #entries: Entry[] = [];
  #topStamp = "";
  #latest: Promise<unknown> = Promise.resolve();
  #next: Promise<Entry[]> | undefined;
  readonly #inUse = new Map<Entry, { loaded: Promise<Loaded>; users: number }>();

  constructor(
    private readonly folder: string,
    private readonly newStudy: () => Study,
    /** Hears once of each version of a package that is left out. */
    private readonly onFlaw: (path: string, flaw: Unusable) => void,
  ) {}

  /** Cheap enough for each key that is typed: it looks inside the packages only if the top of the folder has changed. */
  async list(): Promise<Entry[]> {
    await this.#latest;
    return (await stampOf(this.folder, 1)) === this.#topStamp ? this.#entries : this.readAgain();
  }

  /** A reading that is under way may have missed what just changed. So all who come meanwhile share the next. */
  readAgain(): Promise<Entry[]> {
    this.#next ??= this.#latest.then(() => {
      const reading = this.#readAll();
      [this.#latest, this.#next] = [reading, undefined];
      return reading;
    });
    return this.#next;
  }

  /** As its files are now. */
  async find(key: string): Promise<Entry | undefined> {
    const entry = (await this.list()).find((one) => one.key === key);
    if (entry && entry.stamp === (await stampOf(entry.path))) return entry;
    return entry && (await this.readAgain()).find((one) => one.key === key);
  }

  /** Those who judge on a package at one time share its cases. They are let go with the last. */
  async use<T>(entry: Entry, work: (loaded: Loaded) => Promise<T>): Promise<T> {
    if (entry.flaw) throw entry.flaw;
    const bytes = [...new Set([entry, ...this.#inUse.keys()])].reduce((sum, one) => sum + one.bytes, 0);
    if (bytes > 1.25 * PACKAGE_LIMITS.cases) throw new CatalogBusy();

    const use = this.#inUse.get(entry) ?? { users: 0, loaded: openAndLoad(entry.path) };
    this.#inUse.set(entry, use);
    use.users++;
    try {
      return await work(await use.loaded);
    } catch (error) {
      if (error instanceof Unusable && !entry.flaw) this.#leaveOut(entry, error);
      throw error;
    } finally {
      if (--use.users === 0) this.#inUse.delete(entry);
    }
  }

  #leaveOut(entry: Entry, flaw: Unusable): void {
    entry.flaw = flaw;
    this.onFlaw(entry.path, flaw);
  }

  async #read(path: string, stamp: string): Promise<Entry> {
    const place = relative(this.folder, path).replaceAll(sep, "/") || basename(path);
    const name = place.includes("/") ? place.replace(/\.zip$/i, "").normalize() : nameOfPackage(path);
    const key = hash("sha256", place).slice(0, 12);
    const entry: Entry = { key, path, name, title: name, stamp, bytes: 0, study: this.newStudy() };
    await readPackage(path).then(
      (stored) => Object.assign(entry, { title: stored.title, bytes: bytesOfCases(stored) }),
      (error: unknown) => this.#leaveOut(entry, asUnusable(error)),
    );
    return entry;
  }

  async #readAll(): Promise<Entry[]> {
    const topStamp = await stampOf(this.folder, 1);
    const entries: Entry[] = [];
    // A folder that cannot be listed is told of as a package that cannot be read.
    for (const path of await packagesAt(this.folder).catch(() => [this.folder])) {
      const stamp = await stampOf(path);
      const known = this.#entries.find((entry) => entry.path === path && entry.stamp === stamp);
      entries.push(known ?? (await this.#read(path, stamp)));
    }
    [this.#entries, this.#topStamp] = [entries, topStamp];
    return entries;
  }
}
