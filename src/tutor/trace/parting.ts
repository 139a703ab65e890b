import type { Step, Trace } from "./trace-result.js";

const setsSomething = ({ kind }: Step) => kind === "change" || kind === "turn" || kind === "call";

/** Each stretch ends in a step that sets something, and starts with the steps that led to it. */
function stretches(steps: Step[]): Step[][] {
  const all: Step[][] = [[]];
  for (const step of steps) {
    all.at(-1)?.push(step);
    if (setsSomething(step)) all.push([]);
  }
  return all;
}

/** The same place, where one takes the branch and the other does not, or only one changes something. */
function disagree(own: Step, other: Step): boolean {
  if (own.kind === "no-change") return other.kind === "change" && other.line === own.line;
  const isSameBranch = own.kind === "branch" && (other.text === own.text || other.line === own.line);
  return isSameBranch && other.isTaken === !own.isTaken;
}

/** A repair may add a branch that changes nothing at first, so the two are compared by what they set. */
export function partingOf(own: Trace, repaired: Trace): Step | undefined {
  const effect = (stretch: Step[] = []) => stretch.find(setsSomething)?.text;
  const [mine, theirs] = [stretches(own.steps), stretches(repaired.steps)];
  const index = mine.findIndex((stretch, at) => effect(stretch) !== effect(theirs[at]));
  // Where our record of it ends, the program itself has not parted from anything.
  if (own.ending === "cut" && (index < 0 || index === mine.length - 1)) return undefined;
  // With the same steps all along, the index is -1: only the end can differ.
  const [stretch = [], other = []] = [mine.at(index), theirs.at(index)];
  return stretch.find((step) => other.some((one) => disagree(step, one))) ?? stretch.at(-1);
}
