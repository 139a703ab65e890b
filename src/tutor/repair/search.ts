// Looks through the woven program for one edit, or a chain of them, that passes every case. It pauses often, so that verdicts can run.

import type { Probe } from "../case.js";
import { inSlices, type Steps } from "../runners/wasm/time-limit.js";
import { type Node, statementOf } from "../syntax/node.js";
import type { Edit } from "./edit.js";
import { hasToleratedFlaw, lineCount, merit, passes, type Target } from "./probes.js";
import type { Woven } from "./woven.js";

interface Solution {
  edits: Edit[];
  cost: number;
  leavesFlaw: boolean;
}

/** Once an edit passes, those that cost up to this much more are still tried, to learn whether it is the only one. */
const AS_GOOD = 0.5;

/** On the scale of `Edit.cost`. There are far more costly edits than cheap ones, so they are tried in tiers. */
const LINK_COST = 4.8;
const LIKELY_LAST_COSTS = [3, 4.1];
const OTHER_LAST_COSTS = [LINK_COST, 6];

const MOST_FIRST_EDITS = 10;
/** How many of the most helpful edits are followed further. */
const LONG_CHAINS = 3;

const costOf = (edits: Edit[]) => edits.reduce((sum, { cost }) => sum + cost, 0);

export function clash(one: Edit, other: Edit): boolean {
  const sharesEntry = one.settings?.some(([entry]) => other.settings?.some(([own]) => own === entry));
  const overlaps = one.splices.some((a) => other.splices.some((b) => a.start < b.end && b.start < a.end));
  return sharesEntry || overlaps;
}

const fits = (chain: Edit[], edit: Edit) => !chain.some((link) => link === edit || clash(link, edit));

export class Search {
  /** A case that an edit fails moves to the front, so most wrong edits are rejected by their first run. */
  readonly #probes: Probe[];
  /** Small cases that the tolerated flaw does not touch, on which to measure whether an edit helps. */
  readonly #sample: Probe[];
  mayLeaveFlaw = false;
  #isClearOfFlaw = false;

  constructor(
    private readonly woven: Woven,
    private readonly edits: Edit[],
    private readonly target: Target,
  ) {
    this.#probes = [...target.search];
    this.#sample = target.search.filter((probe) => !probe.toleratedUpTo && lineCount(probe) <= 9);
  }

  /** Whether the woven program fails with no edit on, as the original does. If not, weaving changed its behaviour. */
  *start(): Steps<boolean> {
    const failing: Probe[] = [];
    const original = this.woven([]);
    yield* inSlices([...this.#probes], (probe) => {
      if (!passes(this.target, original, probe, false)) failing.push(probe);
      return failing.filter(({ toleratedUpTo }) => !toleratedUpTo).length < 8;
    });
    const untolerated = failing.filter(({ toleratedUpTo }) => !toleratedUpTo);
    // If only the tolerated flaw makes cases fail, then that flaw is the bug to repair.
    this.mayLeaveFlaw = untolerated.length > 0;
    this.#isClearOfFlaw =
      this.target.toleratedFlaw?.clear.every((probe) => passes(this.target, original, probe)) ?? true;
    for (const probe of (untolerated.length > 0 ? untolerated : failing).slice(0, 8).reverse())
      this.#toFront(probe);
    return failing.length > 0;
  }

  /** Each edit that costs more than `above`, and at most `most`. */
  *singly(above: number, most: number): Steps<Edit[][]> {
    return yield* this.#among(this.#costing(above, most).map((edit) => [edit]));
  }

  /** The cheapest candidate that passes, and any others of about its cost. `candidates` must be sorted by cost. */
  *#among(candidates: Edit[][]): Steps<Edit[][]> {
    const found: Solution[] = [];
    yield* inSlices(candidates, (edits) => {
      if (costOf(edits) > (found[0]?.cost ?? Infinity) + AS_GOOD) return false;
      const solution = this.#try(edits);
      if (solution) found.push({ ...this.#withDeletions(solution), cost: solution.cost });
      return found.length < 6;
    });
    return found.sort((a, b) => Number(a.leavesFlaw) - Number(b.leavesFlaw)).map(({ edits }) => edits);
  }

  /** A chain is several edits, each of which makes more cases pass. Cheap pairs go first, then longer chains, then other pairs. */
  *inChains(longest: number, alsoSingly = false): Steps<Edit[][]> {
    let found = alsoSingly ? yield* this.singly(0, Infinity) : [];
    if (found.length > 0 || longest < 2) return found;
    const firsts = (yield* this.#mostHelpful([])).map((edit) => [edit]);
    found = yield* this.#completed(firsts, LIKELY_LAST_COSTS, 0);
    for (const first of firsts.slice(0, LONG_CHAINS))
      if (found.length === 0) found = yield* this.#lengthened(first, longest);
    if (found.length > 0) return found;
    return yield* this.#completed(firsts, OTHER_LAST_COSTS, LIKELY_LAST_COSTS.at(-1) ?? 0);
  }

  /** Adds one of the most helpful edits and looks for a last one. Failing that, it goes on from the most helpful. */
  *#lengthened(chain: Edit[] | undefined, longest: number): Steps<Edit[][]> {
    if (!chain || chain.length + 2 > longest) return [];
    const longer = (yield* this.#mostHelpful(chain)).slice(0, LONG_CHAINS).map((edit) => [...chain, edit]);
    const found = yield* this.#completed(longer, [...LIKELY_LAST_COSTS, LINK_COST], 0);
    if (found.length > 0) return found.map((edits) => this.#shortest(edits));
    return yield* this.#lengthened(longer[0], longest);
  }

  /** Tries every edit as the last of each chain, one tier of costs at a time. */
  *#completed(chains: Edit[][], tiers: number[], above: number): Steps<Edit[][]> {
    for (const [tier, most] of tiers.entries()) {
      const lasts = this.#costing(tiers[tier - 1] ?? above, most);
      const whole = chains.flatMap((chain) =>
        lasts.filter((last) => fits(chain, last)).map((last) => [...chain, last]),
      );
      const found = yield* this.#among(whole.sort((a, b) => costOf(a) - costOf(b)));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Drops each edit that the chain still passes without. */
  #shortest(chain: Edit[]): Edit[] {
    const without = (left: Edit[], link: Edit) => this.#try(left.filter((other) => other !== link))?.edits;
    return chain.reduce((left, link) => without(left, link) ?? left, chain);
  }

  #costing(above: number, most: number): Edit[] {
    return this.edits.filter(({ cost }) => cost > above && cost <= most);
  }

  /** The edits that take out some of the code that this one changes: its statement, or a part of its condition. */
  #removalsOf({ kind, at, splices }: Edit): Edit[] {
    const isAround = ({ start, end }: Node) => splices.every((one) => one.start >= start && one.end <= end);
    const removesIt = (other: Edit) =>
      other.kind === "extra-statement"
        ? other.at === statementOf(at) && isAround(other.at)
        : other.removes !== undefined && isAround(other.removes);
    return kind === "exit-code" || kind === "extra-condition" ? [] : this.edits.filter(removesIt);
  }

  /** `total += 0` for `total = 0` passes, and so may a test that is always true. A person would delete them instead. */
  #withDeletions(solution: Solution): Solution {
    let best = solution;
    for (const edit of solution.edits) {
      const others = this.#removalsOf(edit).map((removal) =>
        this.#try(best.edits.map((one) => (one === edit ? removal : one))),
      );
      best = others.find((other) => other?.leavesFlaw === best.leavesFlaw) ?? best;
    }
    return best;
  }

  #toFront(probe: Probe): void {
    // A large case is slow, so a few small ones still get their chance first.
    const place = lineCount(probe) > 21 ? 6 : 0;
    const at = this.#probes.indexOf(probe);
    if (at > place) this.#probes.splice(place, 0, ...this.#probes.splice(at, 1));
  }

  #try(edits: Edit[]): Solution | undefined {
    const attempt = this.woven(edits);
    const failedProbe = this.#probes.find((probe) => !passes(this.target, attempt, probe, this.mayLeaveFlaw));
    if (failedProbe) return void this.#toFront(failedProbe);
    const isRight = this.#probes.every(
      (probe) => !probe.toleratedUpTo || passes(this.target, attempt, probe),
    );
    if (!isRight && !hasToleratedFlaw(this.target, attempt)) return undefined;
    // The original program did not show the tolerated flaw, so a new condition that shows it has added a bug.
    if (!isRight && this.#isClearOfFlaw && edits.some(({ kind }) => kind.includes("condition")))
      return undefined;
    return { edits, cost: costOf(edits), leavesFlaw: !isRight };
  }

  *#mostHelpful(chain: Edit[]): Steps<Edit[]> {
    const edits = this.#costing(0, LINK_COST).filter((edit) => fits(chain, edit));
    const step = Math.ceil(this.#sample.length / 40);
    const soFar = this.woven(chain);
    // The cases that rejected the latest edits are added, since the small ones may not show the bug.
    const latestFailed = this.#probes.filter(({ toleratedUpTo }) => !toleratedUpTo || !this.mayLeaveFlaw);
    const chosen = new Set([
      ...this.#sample.filter((_, index) => index % step === 0),
      ...latestFailed.slice(0, 8),
    ]);
    const sample = [...chosen].map((probe) => ({ probe, before: merit(this.target, soFar(probe), probe) }));
    const failing = sample.filter(({ before }) => before < 1);
    const glance = failing.filter((_, index) => index % Math.ceil(failing.length / 5) === 0);
    // Of edits with the same effect on every case, only the cheapest is kept.
    const byEffect = new Map<string, { edit: Edit; gain: number }>();
    yield* inSlices(edits, (edit) => {
      const attempt = this.woven([...chain, edit]);
      if (!glance.some(({ probe, before }) => merit(this.target, attempt(probe), probe) > before))
        return true;
      const gains = sample.map(({ probe, before }) => merit(this.target, attempt(probe), probe) - before);
      // A loss counts double: a right edit seldom breaks a case that passed, and a lucky one often does.
      const gain = gains.reduce((sum, one) => sum + (one < 0 ? 2 * one : one), 0);
      if (gain > 0 && !byEffect.has(String(gains))) byEffect.set(String(gains), { edit, gain });
      return true;
    });
    const ranked = [...byEffect.values()].sort((a, b) => b.gain / b.edit.cost - a.gain / a.edit.cost);
    return ranked.slice(0, MOST_FIRST_EDITS).map(({ edit }) => edit);
  }
}
