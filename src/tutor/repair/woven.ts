import { readFileSync } from "node:fs";
import { buildBinary, USUAL } from "../runners/wasm/build.js";
import type { Binary } from "../runners/wasm/clang.js";
import { Rerunner } from "../runners/wasm/rerunner.js";
import type { Steps } from "../runners/wasm/time-limit.js";
import { type Edit, splicesOf } from "./edit.js";
import type { Loom } from "./loom.js";
import type { Attempt, Target } from "./probes.js";

const MOST_BUILDS = 3;

const OPTIONS = {
  flags: ["-w", "-ferror-limit", "0", "-fsanitize=array-bounds,return", ...USUAL],
  // A smaller heap than the usual one, since it is put back before every run.
  linkFlags: ["--export=__millas_edit", "--initial-heap=131072", "--strip-all"],
};

/** The program with any of its edits turned on. */
export type Woven = (edits: Edit[]) => Attempt;

/** Fuel bounds a run, and is cheaper than a timer. Each loop turn and each call uses one unit. */
const MOST_FUEL = 3_000_000;

/** Enough for work that is quadratic in the case's rows. */
function usualFuel(input: string): number {
  return Math.min(2000 + 30 * input.split("\n").length ** 2, MOST_FUEL);
}

function runnerOf(binary: Binary, { search, leastFuel = 0 }: Target): Woven {
  const longestAnswer = Math.max(0, ...search.map(({ answer }) => answer.length));
  const rerunner = new Rerunner(binary, "__millas_edit", 200 + 2 * longestAnswer);
  const burntUnedited = new Map<string, number>();
  let isEndless = false;

  /** Three times the fuel that the unedited program uses on that input, unless it never ends. */
  function extraFuel(input: string): number {
    if (!isEndless && !burntUnedited.has(input)) {
      rerunner.run(input, [[0, MOST_FUEL]]);
      isEndless = rerunner.entry(0) < 0;
      if (!isEndless) burntUnedited.set(input, MOST_FUEL - rerunner.entry(0));
    }
    return 3 * (burntUnedited.get(input) ?? 0);
  }

  return (edits) => {
    const settings = edits.flatMap((edit) => edit.settings ?? []);
    return ({ input }) =>
      rerunner.run(input, [[0, leastFuel + usualFuel(input) + extraFuel(input)], ...settings]);
  };
}

/** An edit that does not compile is dropped, and the rest are built again. Pauses after each build. */
export function* buildWoven(loom: Loom, target: Target, made: Edit[] = []): Steps<Woven | undefined> {
  const header = readFileSync(new URL("weave.h", import.meta.url), "utf8");
  for (let builds = 0; builds < MOST_BUILDS && !loom.isOverfull; builds++) {
    const woven = header + loom.weave(splicesOf(made));
    const built = buildBinary(woven, target.harness, OPTIONS);
    yield;
    if ("binary" in built) return runnerOf(built.binary, target);
    const errors = built.failure.kind === "errors" ? built.failure.errors : [];
    const lines = errors.flatMap(({ line }) => line ?? []);
    if (!loom.drop(woven, lines)) break;
  }
  return undefined;
}
