// Runs the student's program on one case, step by step. It runs in the sandbox's child.

import { diffArrays } from "diff";
import type { Harness } from "../case.js";
import { isFatal } from "../runners/program.js";
import { buildBinary, runBinary, USUAL } from "../runners/wasm/build.js";
import type { Steps } from "../runners/wasm/time-limit.js";
import { nodesIn } from "../syntax/node.js";
import { parse, type Tree } from "../syntax/tree.js";
import { instrument } from "./instrument.js";
import { partingOf } from "./parting.js";
import { stepsOf } from "./steps.js";
import type { Step, Trace } from "./trace-result.js";

const RUN_SECONDS = 2;
const MOST_STEPS = 400;
/** In steps. */
const LONGEST_CYCLE = 12;
const OPTIONS = {
  flags: ["-w", "-fsanitize=array-bounds,return", ...USUAL],
  linkFlags: ["trace.o", "--strip-all"],
};

/** Without what tells nothing, and with the turns of a loop that did nothing on one line. */
function condensed(steps: Step[], kept: Step | undefined): Step[] {
  const saysNothing = (step: Step, index: number) => {
    const next = steps[index + 1];
    const startsTurn =
      step.kind === "test" && next?.kind === "turn" && next.line === step.line && next.text !== "";
    return startsTurn || step.kind === "no-change" || (step.kind === "turn" && step.text === "");
  };
  const shown: Step[] = [];
  for (const step of steps.filter((one, index) => one === kept || !saysNothing(one, index))) {
    const last = shown.at(-1);
    const isIdleTurn = last?.kind === "turn" && step.kind === "turn" && last.line === step.line;
    if (isIdleTurn && last !== kept && step !== kept)
      last.text = `${last.text.split(" … ")[0]} … ${step.text}`;
    else shown.push(step);
  }
  return shown;
}

/** Steps that come again and again with the same values are told once, and counted. */
function folded(steps: Step[], kept: Step | undefined): Step[] {
  const keys = steps.map((step) => (step === kept ? "kept" : JSON.stringify(step)));
  const repeatsOf = (start: number, length: number) => {
    let end = start + length;
    while (end < keys.length && keys[end] === keys[end - length]) end++;
    return { length, times: Math.floor((end - start) / length) - 1, isToTheEnd: end === keys.length };
  };
  const shown: Step[] = [];
  for (let at = 0; at < steps.length; ) {
    const cycles = Array.from({ length: LONGEST_CYCLE }, (_, less) => repeatsOf(at, less + 1));
    const { length = 1, times = 0, isToTheEnd = false } = cycles.find((cycle) => cycle.times >= 3) ?? {};
    const cycle = steps.slice(at, at + length);
    shown.push(...cycle);
    if (times > 0)
      shown.push({ kind: "repeat", line: cycle[0]?.line ?? 0, text: String(length), given: [], times });
    at = isToTheEnd ? steps.length : at + length * (times + 1);
  }
  return shown;
}

function* run(tree: Tree | undefined, harness: Harness, input: string): Steps<Trace | undefined> {
  if (!tree) return undefined;
  const { source, sites } = instrument(tree);
  const built = buildBinary(source, harness, OPTIONS);
  yield;
  if ("failure" in built) return undefined;
  const ran = runBinary(built.binary, input, RUN_SECONDS, { isTraced: true });
  const { trace, exit, exceeded, stdout, faults } = ran;
  const rows = trace.split("\n");
  const faultAt = rows.indexOf("fault");
  const isCut = faultAt < 0 && (rows.includes("cut") || exceeded !== undefined);
  const hasFailed = faultAt >= 0 || (!isCut && (typeof exit === "string" || faults.some(isFatal)));
  const steps = stepsOf(faultAt < 0 ? rows : rows.slice(0, faultAt), sites, hasFailed);
  const ending = isCut ? "cut" : "done";
  return { steps, output: stdout.slice(0, 200), ending: hasFailed ? "fault" : ending };
}

/** For each line of the mended program, from 1, the student's. An added one takes that of the line before. */
function ownLines(original: string, mended: string): number[] {
  const lines = [0];
  let [line, replaced] = [0, 0];
  for (const { count, added, removed } of diffArrays(original.split("\n"), mended.split("\n"))) {
    if (removed) line += count;
    else
      for (let done = 1; done <= count; done++)
        lines.push(added ? line - Math.max(0, replaced - done) : ++line);
    replaced = removed ? count : 0;
  }
  return lines;
}

/** Puts the step that makes the difference among the student's. */
function markParting(tree: Tree, own: Trace, mended: Trace, mendedSource: string) {
  const lines = ownLines(tree.original, mendedSource);
  const theirs = mended.steps.map((step) => ({ ...step, line: lines[step.line] ?? step.line }));
  const code = tree.code.replace(/\s+/g, " ");
  const parting = partingOf(own.steps, theirs, ({ text }) => !code.includes(text));
  // Where our record of either ends, the program itself has not parted from anything.
  const isPastRecord =
    (own.ending === "cut" && parting?.index === own.steps.length) ||
    (mended.ending === "cut" && !parting?.mended);
  if (!parting || isPastRecord) return undefined;
  const { index, step } = parting;
  own.steps.splice(index, step.kind === "missing" ? 0 : 1, step);
  const otherwise = nodesIn(tree.root).find(({ role, line }) => role === "else" && line === step.line);
  const skippedBy = step.kind === "missing" ? otherwise?.parent?.line : undefined;
  return { step, mended: parting.mended, skippedBy };
}

/** Pauses after each piece of work. Undefined if the program cannot be followed. */
export function* traceProgram(source: string, harness: Harness, input: string, mendedSource?: string) {
  const tree = parse(source, harness);
  const own = yield* run(tree, harness, input);
  if (!tree || !own) return undefined;
  const mended = mendedSource ? yield* run(parse(mendedSource, harness), harness, input) : undefined;
  const { step, ...parting } = (mended && mendedSource && markParting(tree, own, mended, mendedSource)) || {};
  const steps = folded(condensed(own.steps, step), step);
  const index = step ? steps.indexOf(step) : -1;
  return {
    output: own.output,
    steps: steps.slice(0, MOST_STEPS),
    ending: steps.length > MOST_STEPS ? "cut" : own.ending,
    parting: index >= 0 && index < MOST_STEPS ? { ...parting, index } : undefined,
  } satisfies Trace;
}
