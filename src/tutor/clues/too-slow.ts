// Tells a slow program from one that never ends, and measures how its work grows.

import type { Run, Runner } from "../judge/runner.js";
import type { StepCounts } from "../runners/measurements.js";
import type { Clue, Slowness } from "./clue.js";

/** Inputs like the slow one, the smallest first, and the size of the slow one. */
export interface Growing {
  inputs: { size: number; input: string }[];
  fullSize: number;
}

/** About what a judge does in a second. */
const STEPS_PER_SECOND = 1e8;
const FEW_STEPS = 50_000;
const MANY_STEPS = 5_000_000;

const allSteps = (counts?: StepCounts) => counts?.places.reduce((sum, { steps }) => sum + steps, 0) ?? 0;

const powerBetween = (a: Slowness["measured"][number], b: Slowness["measured"][number]) =>
  Math.log(b.steps / a.steps) / Math.log(b.size / a.size);

/** Only where the last three measurements agree on a whole power, and that accounts for the time-out. */
function growthOf(measured: Slowness["measured"], size: number): Slowness["growth"] {
  const [first, second, last] = measured.slice(-3);
  if (!first || !second || !last) return undefined;
  const power = Math.round(powerBetween(second, last));
  const isSteady =
    Math.abs(powerBetween(second, last) - power) < 0.15 &&
    Math.abs(powerBetween(first, second) - power) < 0.3;
  const factor = last.steps / last.size ** power;
  if (!isSteady || power < 1 || factor * size ** power < STEPS_PER_SECOND) return undefined;
  return { factor, power, size, stepsPerSecond: STEPS_PER_SECOND };
}

/** Why a run timed out: `too-slow` or `endless-loop`. Undefined if the measurements do not tell. */
export async function timeoutClue({ program, problem }: Runner, slow: Run, { inputs, fullSize }: Growing) {
  const texts = inputs.map(({ input }) => input);
  const { source, sandbox } = program;
  const counted = source && (await sandbox?.countSteps(source, problem.harness, texts, slow.case.input));
  if (!counted) return undefined;
  // It did little on one input, and never ended on the next: no growth explains that.
  const hasJumped =
    counted.onGrowing.length < inputs.length && allSteps(counted.onGrowing.at(-1)) < FEW_STEPS;
  if (hasJumped && slow.execution.isStuck)
    return { id: "endless-loop", line: slow.execution.loopLine } satisfies Clue;
  // A long input may take all the time that there is to read. The hot place then shows on the largest that ended.
  const hottest = ({ places }: StepCounts) => places.toSorted((a, b) => b.steps - a.steps).slice(0, 3);
  const hot = [counted.onSlow, ...counted.onGrowing.slice(-1)].flatMap(hottest);
  const candidates = hot.map(({ line, kind }): Clue & Slowness => {
    const stepsIn = (counts?: StepCounts) =>
      counts?.places.find((place) => place.line === line && place.kind === kind)?.steps ?? 0;
    const all = inputs.map(({ size }, index) => ({ size, steps: stepsIn(counted.onGrowing[index]) }));
    const measured = all.filter(({ steps }) => steps > 0);
    const stepsSoFar = stepsIn(counted.onSlow);
    return { id: "too-slow", line, kind, stepsSoFar, measured, growth: growthOf(measured, fullSize) };
  });
  const stepsOf = ({ growth }: Slowness) => (growth ? growth.factor * growth.size ** growth.power : 0);
  // The student's own loop says more than the library's work inside it.
  const weight = (one: Slowness) => stepsOf(one) * (one.kind === "loop" ? 20 : 1);
  const [best] = candidates.toSorted((a, b) => weight(b) - weight(a));
  if (best?.growth) return best;
  const [before, last] = best?.measured.slice(-2) ?? [];
  const growsFast = before && last && powerBetween(before, last) > 1.4;
  if (growsFast) return best;
  // With fewer steps, it was stopped before it reached its slow part.
  const isHot = best && best.stepsSoFar >= MANY_STEPS && !counted.onSlow.hasEnded;
  return isHot && !slow.execution.isStuck ? { ...best, measured: [] } : undefined;
}
