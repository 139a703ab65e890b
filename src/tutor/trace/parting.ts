// Finds the step at which a program and its mended version go different ways.

import type { Step } from "./trace-result.js";

const LOOK_AHEAD = 12;

const hasEffect = ({ kind }: Step) => ["change", "print", "return", "fault"].includes(kind);
const effectOf = (step?: Step) =>
  step && (step.kind === "return" ? `return ${step.values}` : `${step.kind} ${step.text}`);

function isSame(own: Step | undefined, other: Step | undefined): boolean {
  if (!own || own.kind !== other?.kind || own.line !== other.line) return false;
  if (own.kind === "test") return own.holds === other.holds;
  return own.kind === "no-change" || effectOf(own) === effectOf(other);
}

/** The same change in another turn of a loop is another effect. */
function effectsOf(steps: Step[]): { key: string; next: number }[] {
  let turn = "";
  return steps.flatMap((step, index) => {
    if (step.kind === "turn") turn = step.text;
    return hasEffect(step) ? [{ key: `${turn} ${effectOf(step)}`, next: index + 1 }] : [];
  });
}

/** A test may come out differently and change nothing. So the search starts after the last effect that both share. */
function afterSharedEffects(own: Step[], mended: Step[]): [number, number] {
  const [mine, theirs] = [effectsOf(own), effectsOf(mended)];
  let shared = 0;
  while (shared < mine.length && mine[shared]?.key === theirs[shared]?.key) shared++;
  return [mine[shared - 1]?.next ?? 0, theirs[shared - 1]?.next ?? 0];
}

/** How soon that step comes among these. */
function distanceTo(step: Step | undefined, steps: Step[]): number {
  const distance = steps.slice(0, LOOK_AHEAD).findIndex((one) => isSame(step, one));
  return distance < 0 ? Infinity : distance;
}

export interface Parting {
  /** Where the step is, or where the missing one would be. */
  index: number;
  /** The student's step, with the values that decided it. */
  step: Step;
  mended?: Step;
}

/** The lines of both are the student's. `isNew` tells a test that only the mended program has. */
export function partingOf(own: Step[], mended: Step[], isNew: (test: Step) => boolean): Parting | undefined {
  let [index, at] = afterSharedEffects(own, mended);
  let guard: Step | undefined;
  for (; at < mended.length; at++) {
    const [mine, theirs] = [own[index], mended[at]];
    const isAddedTest = theirs?.kind === "test" && !(mine?.kind === "test" && mine.line === theirs.line);
    if (isSame(mine, theirs)) [index, guard] = [index + 1, undefined];
    else if (isAddedTest && isNew(theirs)) guard = theirs;
    else break;
  }
  const [step, other] = [own[index], mended[at]];
  if (step && guard) return { index, step: { ...step, given: guard.given } };
  const isInSamePlace =
    step && step.line === other?.line && (step.kind === "test") === (other.kind === "test");
  if (isInSamePlace || step?.kind === "fault")
    return { index, step, mended: step.kind === "fault" ? undefined : other };
  const isExtra = step && distanceTo(other, own.slice(index)) <= distanceTo(step, mended.slice(at));
  if (isExtra) return { index, step };
  if (!other) return undefined;
  const [first = other] = mended.slice(at, at + 3).filter((one) => hasEffect(one) || one.kind === "jump");
  return { index, step: { kind: "missing", line: other.line, text: "", given: [] }, mended: first };
}
