// Finds up to four small edits that make the student's own program right. It runs in the sandbox's child.

import type { Probe } from "../case.js";
import type { CompilerMessage } from "../runners/program.js";
import { edited, parse, type Tree } from "../syntax/tree.js";
import { traceProgram } from "../trace/trace.js";
import type { Edit, Workshop } from "./edit.js";
import { allEdits } from "./edits/index.js";
import { changedLines, hintFor } from "./hints.js";
import { Loom } from "./loom.js";
import { type Attempt, passes, type Target } from "./probes.js";
import { plainAttempt, prove } from "./proof.js";
import type { Repair } from "./repair-result.js";
import { clash, Search } from "./search.js";
import { inSlices } from "./slices.js";
import { buildWoven, type Woven } from "./woven.js";

const MOST_PROOFS = 3;
const MOST_EDITS = 4;
/** Edits that cost more are many, so those that need a build of their own go before them. */
const LIKELY_COST = 3.3;

const ascending = (lines: number[]) => [...new Set(lines)].sort((a, b) => a - b);
const linesOf = (edits: Edit[]) => ascending(edits.map(({ at }) => at.line));
const sourceWith = (tree: Tree, edits: Edit[]) =>
  edited(
    tree,
    edits.flatMap(({ splices }) => splices),
  );
const countOf = (kind: RegExp, warnings: CompilerMessage[]) =>
  warnings.filter(({ option = "" }) => kind.test(option)).length;

interface Proven {
  edits: Edit[];
  leavesFlaw: boolean;
  isOneOfSeveral: boolean;
}

/** `solutions` are about as good as each other, the best first. */
function* firstProven(
  tree: Tree,
  solutions: Edit[][],
  target: Target,
  mayLeaveFlaw: boolean,
): Generator<void, Proven | undefined> {
  for (const [index, edits] of solutions.slice(0, MOST_PROOFS).entries()) {
    const proof = yield* prove(sourceWith(tree, edits), target);
    if (!proof || (proof.leavesFlaw && !mayLeaveFlaw)) continue;
    // Edits that leave a variable unused have gone around the student's code, not mended it.
    const hasMore = (kind: RegExp) => countOf(kind, proof.warnings) > countOf(kind, tree.warnings);
    if (edits.length > 1 && hasMore(/^unused.*variable/)) continue;
    // Unset variables always start the same here, so such an edit may pass here and nowhere else.
    if (hasMore(/^uninitialized/)) continue;
    const isOneOfSeveral = solutions
      .slice(index + 1)
      .some((other) => String(linesOf(other)) !== String(linesOf(edits)));
    return { edits, leavesFlaw: proof.leavesFlaw, isOneOfSeveral };
  }
  return undefined;
}

/** One edit if that will do, and otherwise a chain. `unwoven` edits, such as a larger array, need a build of their own. */
function* findEdits(
  tree: Tree,
  loom: Loom,
  all: Edit[],
  woven: Woven,
  target: Target,
): Generator<void, Proven | undefined> {
  const switchable = all.filter(({ settings }) => settings);
  const unwoven = all.filter(({ settings }) => !settings).slice(0, MOST_PROOFS);
  const search = new Search(woven, switchable, target);
  if (!(yield* search.start())) return undefined;
  const proven = (solutions: Edit[][]) => firstProven(tree, solutions, target, search.mayLeaveFlaw);

  let found = yield* proven(yield* search.singly(0, LIKELY_COST));
  for (const edit of unwoven) found ??= yield* proven([[edit]]);
  found ??= yield* proven(yield* search.singly(LIKELY_COST, Infinity));
  if (found) return found;

  // Each of those rests on a sign, so the chain is looked for with them made, and those that it can do without then go.
  const made = unwoven.filter((edit, index) => !unwoven.slice(0, index).some((other) => clash(edit, other)));
  const rewoven = made.length > 0 ? yield* buildWoven(loom, target, made) : undefined;
  if (!rewoven) return yield* proven(yield* search.inChains(MOST_EDITS));
  const further = new Search(
    rewoven,
    switchable.filter((edit) => !made.some((other) => clash(edit, other))),
    target,
  );
  const chains = (yield* further.start())
    ? yield* further.inChains(Math.max(1, MOST_EDITS - made.length), true)
    : [[]];
  found = yield* proven(chains.map((chain) => [...chain, ...made]));
  for (const edit of made)
    found = found && ((yield* proven([found.edits.filter((other) => other !== edit)])) ?? found);
  return found;
}

/** The edits of one line, and a case that fails for them: one that they mend, or else one whose output they change. */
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
): Generator<void, Repair | undefined> {
  const tree = parse(source, target.harness);
  if (!tree) return undefined;
  const loom = new Loom(tree);
  const all = allEdits({
    tree,
    loom,
    faults,
    mostItems: target.mostItems,
    answers: target.search.slice(0, 100).map(({ answer }) => answer),
  });
  yield;
  const woven = yield* buildWoven(loom, target);
  const found = woven && (yield* findEdits(tree, loom, all, woven, target));
  if (!found) return undefined;

  const { edits, ...claims } = found;
  const { first, witness } = yield* firstBug(tree, edits, woven, target, shown);
  const [withHint, mended] = [sourceWith(tree, first), sourceWith(tree, edits)];
  const replaced = changedLines(source, mended).flatMap(({ line, before }) =>
    before === undefined ? [] : [line],
  );
  const { input } = target.showable[witness ?? -1] ?? shown;
  return (
    first[0] && {
      ...claims,
      hint: hintFor(tree, first[0], withHint),
      placesLeft: linesOf(edits).length - 1,
      lines: ascending([...linesOf(edits), ...replaced]),
      source: mended,
      withHint,
      witness,
      isTentative: target.areFew,
      trace: target.areFew ? undefined : yield* traceProgram(tree, target.harness, input, withHint),
    }
  );
}
