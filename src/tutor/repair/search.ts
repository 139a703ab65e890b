// Looks through the woven program for one edit, or a chain of them, that passes every case. It pauses often, to let verdicts by.

import type { Probe } from "../case.js";
import { statementOf } from "../syntax/node.js";
import type { Edit } from "./edit.js";
import { hasExcusedFlaw, lineCount, merit, passes, type Target } from "./probes.js";
import { inSlices } from "./slices.js";
import type { Woven } from "./woven.js";

interface Solution {
  edits: Edit[];
  cost: number;
  leavesFlaw: boolean;
}

/** After a find, edits that cost this much more are still tried, to know whether it is the only one. */
const AS_GOOD = 0.5;

/** On the scale of `Edit.cost`. The dearer edits are many more, so the cheap ones are tried first, in tiers. */
const LINK_COST = 4.8;
const LIKELY_LAST_COSTS = [3, 4.1];
const OTHER_LAST_COSTS = [LINK_COST, 6];

const MOST_FIRST_EDITS = 10;
/** How many of the most helpful edits are followed further. */
const LONG_CHAINS = 3;

const costOf = (edits: Edit[]) => edits.reduce((sum, { cost }) => sum + cost, 0);

export function clash(one: Edit, other: Edit): boolean {
  const sharesEntry = one.settings?.some(([entry]) => other.settings?.some(([own]) => own === entry));
  return (
    sharesEntry || one.splices.some((a) => other.splices.some((b) => a.start < b.end && b.start < a.end))
  );
}

const fits = (chain: Edit[], edit: Edit) => !chain.some((link) => link === edit || clash(link, edit));

export class Search {
  /** A case that rules an edit out moves to the front, so most edits take one run. */
  readonly #probes: Probe[];
  /** Small cases with no excuse, on which to see whether an edit helps. */
  readonly #sample: Probe[];
  mayLeaveFlaw = false;
  #isClearOfFlaw = false;

  constructor(
    private readonly woven: Woven,
    private readonly edits: Edit[],
    private readonly target: Target,
  ) {
    this.#probes = [...target.search];
    this.#sample = target.search.filter((probe) => !probe.excusedUpTo && lineCount(probe) <= 9);
  }

  /** Whether the unedited program fails. If it does not, it was not woven faithfully. */
  *start(): Generator<void, boolean> {
    const failing: Probe[] = [];
    const original = this.woven([]);
    yield* inSlices([...this.#probes], (probe) => {
      if (!passes(this.target, original, probe, false)) failing.push(probe);
      return failing.filter(({ excusedUpTo }) => !excusedUpTo).length < 8;
    });
    const unexcused = failing.filter(({ excusedUpTo }) => !excusedUpTo);
    // Where only excused cases fail, that is the bug to mend.
    this.mayLeaveFlaw = unexcused.length > 0;
    this.#isClearOfFlaw =
      this.target.excuse?.clear.every((probe) => passes(this.target, original, probe)) ?? true;
    for (const probe of (unexcused.length > 0 ? unexcused : failing).slice(0, 8).reverse())
      this.#toFront(probe);
    return failing.length > 0;
  }

  /** Each edit that costs more than `above`, and at most `most`. */
  *singly(above: number, most: number): Generator<void, Edit[][]> {
    return yield* this.#among(this.#costing(above, most).map((edit) => [edit]));
  }

  /** The cheapest of the candidates that pass, and those as good. They must come cheapest first. */
  *#among(candidates: Edit[][]): Generator<void, Edit[][]> {
    const found: Solution[] = [];
    yield* inSlices(candidates, (edits) => {
      if (costOf(edits) > (found[0]?.cost ?? Infinity) + AS_GOOD) return false;
      const solution = this.#try(edits);
      if (solution) found.push({ ...this.#withDeletions(solution), cost: solution.cost });
      return found.length < 6;
    });
    return found.sort((a, b) => Number(a.leavesFlaw) - Number(b.leavesFlaw)).map(({ edits }) => edits);
  }

  /** Each link mends more cases, and the last mends them all. Likely pairs go first, then longer chains, then other pairs. */
  *inChains(longest: number, alsoSingly = false): Generator<void, Edit[][]> {
    let found = alsoSingly ? yield* this.singly(0, Infinity) : [];
    if (found.length > 0 || longest < 2) return found;
    const firsts = (yield* this.#mostHelpful([])).map((edit) => [edit]);
    found = yield* this.#completed(firsts, LIKELY_LAST_COSTS, 0);
    for (const first of firsts.slice(0, LONG_CHAINS)) {
      for (
        let chain: Edit[] | undefined = first;
        found.length === 0 && chain && chain.length + 2 <= longest;
      ) {
        const start: Edit[] = chain;
        const longer: Edit[][] = (yield* this.#mostHelpful(start))
          .slice(0, LONG_CHAINS)
          .map((edit) => [...start, edit]);
        found = (yield* this.#completed(longer, [...LIKELY_LAST_COSTS, LINK_COST], 0)).map((edits) =>
          this.#shortest(edits),
        );
        chain = longer[0];
      }
    }
    return found.length > 0
      ? found
      : yield* this.#completed(firsts, OTHER_LAST_COSTS, LIKELY_LAST_COSTS.at(-1) ?? 0);
  }

  /** Each of the chains with every edit as its last, a tier of costs at a time. */
  *#completed(chains: Edit[][], tiers: number[], above: number): Generator<void, Edit[][]> {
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

  /** Without the links that only helped by luck. */
  #shortest(chain: Edit[]): Edit[] {
    return chain.reduce(
      (left, link) => this.#try(left.filter((other) => other !== link))?.edits ?? left,
      chain,
    );
  }

  #costing(above: number, most: number): Edit[] {
    return this.edits.filter(({ cost }) => cost > above && cost <= most);
  }

  /** `total += 0` in place of `total = 0` passes, but a person would delete that statement. */
  #withDeletions(solution: Solution): Solution {
    let best = solution;
    for (const edit of solution.edits) {
      const deletion =
        edit.kind !== "exit-code" &&
        this.edits.find(({ kind, at }) => kind === "extra-statement" && at === statementOf(edit.at));
      const isInside =
        deletion &&
        edit.splices.every(({ start, end }) => start >= deletion.at.start && end <= deletion.at.end);
      const other = isInside
        ? this.#try(best.edits.map((one) => (one === edit ? deletion : one)))
        : undefined;
      if (other && other.leavesFlaw === best.leavesFlaw) best = other;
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
    const killer = this.#probes.find((probe) => !passes(this.target, attempt, probe, this.mayLeaveFlaw));
    if (killer) return void this.#toFront(killer);
    const isRight = this.#probes.every(
      (probe) => !probe.excusedUpTo || passes(this.target, attempt, probe, false),
    );
    if (!isRight && !hasExcusedFlaw(this.target, attempt)) return undefined;
    // A slip can hide the excused flaw by luck. But a new condition that shows it has brought it in.
    if (!isRight && this.#isClearOfFlaw && edits.some(({ kind }) => kind.includes("condition")))
      return undefined;
    return { edits, cost: costOf(edits), leavesFlaw: !isRight };
  }

  *#mostHelpful(chain: Edit[]): Generator<void, Edit[]> {
    const edits = this.#costing(0, LINK_COST).filter((edit) => fits(chain, edit));
    const step = Math.ceil(this.#sample.length / 40);
    const soFar = this.woven(chain);
    // The cases that ruled out the latest edits may show what the small ones do not.
    const killers = this.#probes.filter(({ excusedUpTo }) => !excusedUpTo || !this.mayLeaveFlaw).slice(0, 8);
    const sample = [...new Set([...this.#sample.filter((_, index) => index % step === 0), ...killers])].map(
      (probe) => ({
        probe,
        before: merit(this.target, soFar(probe), probe),
      }),
    );
    const failing = sample.filter(({ before }) => before < 1);
    const glance = failing.filter((_, index) => index % Math.ceil(failing.length / 5) === 0);
    // Of edits that do the same, the cheapest stands for all.
    const byEffect = new Map<string, { edit: Edit; gain: number }>();
    yield* inSlices(edits, (edit) => {
      const attempt = this.woven([...chain, edit]);
      if (!glance.some(({ probe, before }) => merit(this.target, attempt(probe), probe) > before))
        return true;
      const gains = sample.map(({ probe, before }) => merit(this.target, attempt(probe), probe) - before);
      // A true mend seldom breaks what worked, and a lucky one often does.
      const gain = gains.reduce((sum, one) => sum + (one < 0 ? 2 * one : one), 0);
      if (gain > 0 && !byEffect.has(String(gains))) byEffect.set(String(gains), { edit, gain });
      return true;
    });
    const ranked = [...byEffect.values()].sort((a, b) => b.gain / b.edit.cost - a.gain / a.edit.cost);
    return ranked.slice(0, MOST_FIRST_EDITS).map(({ edit }) => edit);
  }
}
