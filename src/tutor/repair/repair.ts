// Finds up to four small edits that make the student's own program right. It runs in the sandbox's child.

import { diffArrays } from "diff";
import type { Probe } from "../case.js";
import type { CompilerMessage } from "../runners/program.js";
import { inSlices, type Steps } from "../runners/wasm/time-limit.js";
import { edited, parse, type Tree } from "../syntax/tree.js";
import { type Edit, splicesOf, type Workshop } from "./edit.js";
import { allEdits } from "./edits/index.js";
import { Loom } from "./loom.js";
import { type Attempt, passes, type Target } from "./probes.js";
import { plainAttempt, prove } from "./proof.js";
import type { Hint, Repair } from "./repair-result.js";
import { clash, Search } from "./search.js";
import { buildWoven, type Woven } from "./woven.js";

const MOST_PROOFS = 3;
const MOST_EDITS = 4;
/** Edits up to this cost are tried first, then those that need a build of their own, and then the many others. */
const LIKELY_COST = 3.3;

const ascending = (lines: number[]) => [...new Set(lines)].sort((a, b) => a - b);
const linesOf = (edits: Edit[]) => ascending(edits.map(({ at }) => at.line));
const sourceWith = (tree: Tree, edits: Edit[]) => edited(tree, splicesOf(edits));
const countOf = (kind: RegExp, warnings: CompilerMessage[]) =>
  warnings.filter(({ option = "" }) => kind.test(option)).length;

/** `solutions` are about as good as each other, the best first. */
function* firstProven(tree: Tree, solutions: Edit[][], target: Target, mayLeaveFlaw: boolean) {
  for (const [index, edits] of solutions.slice(0, MOST_PROOFS).entries()) {
    const source = sourceWith(tree, edits);
    const proof = yield* prove(source, target);
    if (!proof || (proof.leavesFlaw && !mayLeaveFlaw)) continue;
    // Edits that leave a variable unused have gone around the student's code, not mended it.
    const hasMore = (kind: RegExp) => countOf(kind, proof.warnings) > countOf(kind, tree.warnings);
    if (edits.length > 1 && hasMore(/^unused.*variable/)) continue;
    // Unset variables always start at -1 here. A repair that may read one must also pass when they start otherwise.
    if (countOf(/^uninitialized/, proof.warnings) > 0) continue;
    const mayReadUnset = countOf(/uninitialized/, proof.warnings) > 0 || target.readsUnset;
    if (mayReadUnset && !((yield* prove(source, target, 0)) && (yield* prove(source, target, 85)))) continue;
    const isOneOfSeveral = solutions
      .slice(index + 1)
      .some((other) => String(linesOf(other)) !== String(linesOf(edits)));
    return { edits, leavesFlaw: proof.leavesFlaw, isOneOfSeveral };
  }
  return undefined;
}

/** Tries single edits, and then chains of them. `unwoven` edits, such as a larger array, each need a build of their own. */
function* findEdits(tree: Tree, loom: Loom, all: Edit[], woven: Woven, target: Target) {
  const switchable = all.filter(({ settings }) => settings);
  const unwoven = all.filter(({ settings }) => !settings).slice(0, MOST_PROOFS);
  const search = new Search(woven, switchable, target);
  if (!(yield* search.start())) return undefined;
  const proven = (solutions: Edit[][]) => firstProven(tree, solutions, target, search.mayLeaveFlaw);

  let found = yield* proven(yield* search.singly(0, LIKELY_COST));
  for (const edit of unwoven) found ??= yield* proven([[edit]]);
  found ??= yield* proven(yield* search.singly(LIKELY_COST, Infinity));
  if (found) return found;

  // An unwoven edit is only proposed on evidence, such as an overflow, so it is likely part of the repair.
  // We apply them all, search for the rest of the chain, and then drop each one that the repair does not need.
  const made = unwoven.filter((edit, index) => !unwoven.slice(0, index).some((other) => clash(edit, other)));
  const rewoven = made.length > 0 ? yield* buildWoven(loom, target, made) : undefined;
  if (!rewoven) return yield* proven(yield* search.inChains(MOST_EDITS));
  const compatible = switchable.filter((edit) => !made.some((other) => clash(edit, other)));
  const further = new Search(rewoven, compatible, target);
  const room = Math.max(1, MOST_EDITS - made.length);
  const chains = (yield* further.start()) ? yield* further.inChains(room, true) : [[]];
  found = yield* proven(chains.map((chain) => [...chain, ...made]));
  for (const edit of made)
    found = found && ((yield* proven([found.edits.filter((other) => other !== edit)])) ?? found);
  return found;
}

/** Picks the line to show first, with the simplest case that its edits alone make pass, or at least change. */
function* firstBug(tree: Tree, edits: Edit[], woven: Woven, target: Target, shown: Probe) {
  const places = [...new Set(edits.map(({ at }) => at.line))].map((line) =>
    edits.filter(({ at }) => at.line === line),
  );
  if (places.length === 1) return { first: edits };
  const original = woven([]);
  const probes = [shown, ...target.showable];
  const outputs = new Map<Probe, string | undefined>();
  const before: Attempt = (probe) =>
    (outputs.has(probe) ? outputs : outputs.set(probe, original(probe))).get(probe);
  let best = { first: places[0] ?? edits, rank: Infinity, index: 0 };
  for (const place of places) {
    const attempt = place.every(({ settings }) => settings)
      ? woven(place)
      : plainAttempt(sourceWith(tree, place), target)?.attempt;
    yield* inSlices([...probes.entries()], ([index, probe]) => {
      if (!attempt || passes(target, before, probe, true) || attempt(probe) === before(probe)) return true;
      // A small case whose output changes is still better than a large one that is mended.
      const rank = index + (passes(target, attempt, probe) ? 0 : probes.length / 4);
      if (rank < best.rank) best = { first: place, rank, index };
      return index < best.rank;
    });
  }
  return { first: best.first, witness: best.index > 0 ? best.index - 1 : undefined };
}

/** Pauses after each piece of work. `shown` is the failing case of the verdict. */
export function* findRepair(
  source: string,
  target: Target,
  faults: Workshop["faults"],
  shown: Probe,
): Steps<Repair | undefined> {
  const tree = parse(source, target.harness);
  if (!tree) return undefined;
  const loom = new Loom(tree);
  const answers = target.search.slice(0, 100).map(({ answer }) => answer);
  const all = allEdits({ tree, loom, faults, mostItems: target.mostItems, answers });
  yield;
  const woven = yield* buildWoven(loom, target);
  const found = woven && (yield* findEdits(tree, loom, all, woven, target));
  if (!found) return undefined;

  const { edits, ...claims } = found;
  const { first, witness } = yield* firstBug(tree, edits, woven, target, shown);
  const [withHint, mended] = [sourceWith(tree, first), sourceWith(tree, edits)];
  const replaced = changedLines(source, mended).filter(({ before }) => before !== undefined);
  if (!first[0]) return undefined;
  return {
    ...claims,
    hint: hintFor(tree, first[0], withHint),
    placesLeft: linesOf(edits).length - 1,
    lines: ascending([...linesOf(edits), ...replaced.map(({ line }) => line)]),
    source: mended,
    withHint,
    witness,
    isTentative: target.areFew,
  };
}

/** A line that gives way to one other is one change. */
export function changedLines(original: string, mended: string): Hint["changes"] {
  const changes: Hint["changes"] = [];
  let [line, unpaired] = [1, 0];
  for (const { value, added, removed } of diffArrays(original.split("\n"), mended.split("\n"))) {
    for (const text of value.map((one) => one.trim())) {
      const replaced = added && unpaired > 0 ? changes.at(-unpaired--) : undefined;
      if (replaced) replaced.after = text;
      else if (added) changes.push({ line, after: text });
      else if (removed) changes.push({ line: line++, before: text });
      else line++;
    }
    unpaired = removed ? value.length : 0;
  }
  return changes;
}

function hintFor(tree: Tree, { kind, at }: Edit, mended: string): Hint {
  // In `int a = 1, b = 2`, Clang's node for `b` starts at `int`, so only its name is shown.
  const text = at.kind === "variable" ? at.name : (at.text.split("\n")[0] ?? "").trim();
  const own = tree.original.split("\n")[at.line - 1] ?? "";
  return {
    kind,
    line: at.line,
    // If the faulty part is inside a macro, the whole line is shown.
    part: own.includes(text) ? text : own.replace(/\/\/.*/, "").trim(),
    changes: changedLines(tree.original, mended),
  };
}
