// Finds a small edit that makes the student's own program right. It runs in the sandbox's child.

import type { Probe } from "../case.js";
import type { CompilerMessage } from "../runners/program.js";
import { edited, parse, type Tree } from "../syntax/tree.js";
import type { Edit, Workshop } from "./edit.js";
import { allEdits } from "./edits/index.js";
import { hintFor } from "./hints.js";
import { Loom } from "./loom.js";
import type { Target } from "./probes.js";
import { prove } from "./proof.js";
import type { Hint, Repair } from "./repair-result.js";
import { Search } from "./search.js";
import { buildWoven } from "./woven.js";

const MOST_PROOFS = 3;
/** Edits that cost more are many, so those that need a build of their own go before them. */
const LIKELY_COST = 3.3;

const ascending = (lines: number[]) => [...new Set(lines)].sort((a, b) => a - b);
const placeOf = (edits: Edit[]) => String(ascending(edits.map(({ at }) => at.line)));
const countUnused = (warnings: CompilerMessage[]) =>
  warnings.filter(({ option }) => /^unused.*variable/.test(option ?? "")).length;

/** The most that a case has of anything: rows, values in a row, or letters in a word. */
export function mostItemsIn({ search }: Pick<Target, "search">): number {
  const most = (counts: number[]) => counts.reduce((a, b) => Math.max(a, b), 0);
  const itemsOf = ({ input }: Probe) => {
    const rows = input
      .trimEnd()
      .split("\n")
      .map((row) => row.split(" "));
    return most([
      rows.length - 1,
      ...rows.map((row) => most([row.length, ...row.map((word) => word.length)])),
    ]);
  };
  return most(search.map(itemsOf));
}

function linesOf({ line, changes }: Hint): number[] {
  return [line, ...changes.filter(({ before }) => before !== undefined).map((change) => change.line)];
}

/** `solutions` are about as good as each other, the best first. */
function* firstProven(
  tree: Tree,
  solutions: Edit[][],
  target: Target,
  mayLeaveFlaw: boolean,
): Generator<void, Repair | undefined> {
  for (const [index, edits] of solutions.slice(0, MOST_PROOFS).entries()) {
    const source = edited(
      tree,
      edits.flatMap(({ splices }) => splices),
    );
    const proof = yield* prove(source, target);
    if (!proof || (proof.leavesFlaw && !mayLeaveFlaw)) continue;
    // Two edits that leave a variable unused have gone around the student's code, not mended it.
    if (edits.length > 1 && countUnused(proof.warnings) > countUnused(tree.warnings)) continue;
    const hints = edits.map((edit) => hintFor(tree, edit)).sort((a, b) => a.line - b.line);
    return {
      hints,
      lines: ascending(hints.flatMap(linesOf)),
      source,
      isOneOfSeveral: solutions.slice(index + 1).some((other) => placeOf(other) !== placeOf(edits)),
      leavesFlaw: proof.leavesFlaw,
    };
  }
  return undefined;
}

/** Pauses after each piece of work. `faults` are those of the smallest failing case. */
export function* findRepair(
  source: string,
  target: Target,
  faults: Workshop["faults"],
): Generator<void, Repair | undefined> {
  const tree = parse(source, target.harness);
  if (!tree) return undefined;
  const loom = new Loom(tree);
  const edits = allEdits({ tree, loom, faults, mostItems: mostItemsIn(target) });
  yield;
  const woven = yield* buildWoven(loom, target.harness);
  if (!woven) return undefined;
  const search = new Search(
    woven,
    edits.filter(({ settings }) => settings),
    target,
  );
  if (!(yield* search.start())) return undefined;

  const proven = (solutions: Edit[][]) => firstProven(tree, solutions, target, search.mayLeaveFlaw);
  const likely = yield* proven(yield* search.singly(0, LIKELY_COST));
  if (likely) return likely;
  for (const edit of edits.filter(({ settings }) => !settings).slice(0, MOST_PROOFS)) {
    const repair = yield* proven([[edit]]);
    if (repair) return repair;
  }
  const unlikely = yield* proven(yield* search.singly(LIKELY_COST, Infinity));
  return unlikely ?? (yield* proven(yield* search.inPairs()));
}
