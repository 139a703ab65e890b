// Runs the student's program on one case, step by step. It runs in the sandbox's child.

import { z } from "zod";
import type { Harness } from "../case.js";
import { buildBinary, runBinary } from "../runners/sandbox/build.js";
import type { Node } from "../syntax/node.js";
import { parse } from "../syntax/tree.js";
import { instrument } from "./instrument.js";
import { partingOf } from "./parting.js";
import type { Step, Trace } from "./trace-result.js";
import { changedVariables, VALUE, type Value } from "./values.js";

const RUN_SECONDS = 2;
const MOST_STEPS = 400;

const EVENT = z.tuple([
  z.enum(["begin", "end", "reached", "branch", "turn", "call", "return"]),
  z.number(),
  z.number(),
  VALUE,
]);

function eventOf(row: string) {
  try {
    return EVENT.parse(JSON.parse(row));
  } catch {
    return undefined; // the last one may be cut short
  }
}

const oneLine = ({ text }: Node) => text.replace(/\s+/g, " ").slice(0, 200);

function readEvents(rows: string[], sites: Node[]): { steps: Step[]; lastLine?: number } {
  const steps: Step[] = [];
  // A statement's `begin` and `end` have between them those of the functions that it calls.
  const open: Value[] = [];
  let lastLine: number | undefined;
  for (const [kind, site, number, values] of rows.map(eventOf).filter((event) => event !== undefined)) {
    const node = sites[site];
    if (!node) continue;
    const { line } = node;
    lastLine = line;
    const text = changedVariables(kind === "end" ? open.pop() : undefined, values);
    if (kind === "begin") open.push(values);
    else if (kind === "end" && (text || number > 0))
      steps.push({ kind: "change", line, text, turns: number || undefined });
    else if (kind === "end" && node.kind === "simple")
      steps.push({ kind: "no-change", line, text: oneLine(node) });
    else if (kind === "branch") steps.push({ kind, line, text: oneLine(node), isTaken: number === 1 });
    else if (kind === "return") steps.push({ kind, line, text: oneLine(node) });
    else if (kind === "call" && text) steps.push({ kind, line, text: `${node.name}(${text})` });
    else if (kind === "turn" && text) steps.push({ kind, line, text });
  }
  return { steps, lastLine };
}

/** Without statements that changed nothing, and with the turns of a loop that did nothing on one line. */
function condensed(steps: Step[], kept: Step | undefined): Step[] {
  const shown: Step[] = [];
  for (const step of steps.filter((one) => one.kind !== "no-change" || one === kept)) {
    const last = shown.at(-1);
    const isIdleTurn = last?.kind === "turn" && step.kind === "turn" && last.line === step.line;
    if (isIdleTurn && last !== kept && step !== kept)
      last.text = `${last.text.split(" … ")[0]} … ${step.text}`;
    else shown.push(step);
  }
  return shown;
}

function* run(source: string, harness: Harness, input: string): Generator<void, Trace | undefined> {
  const tree = parse(source, harness);
  if (!tree) return undefined;
  yield;
  const instrumented = instrument(tree);
  const built = buildBinary(instrumented.source, harness, {
    flags: ["-w", "-fsanitize=array-bounds,return"],
    linkFlags: [],
  });
  if ("failure" in built) return undefined;
  yield;
  const { trace, exit, exceeded, stdout } = runBinary(built.binary, input, RUN_SECONDS, true);
  const rows = trace.split("\n");
  const faultAt = rows.indexOf("fault");
  const { steps, lastLine } = readEvents(faultAt < 0 ? rows : rows.slice(0, faultAt), instrumented.sites);
  const shown = { steps: steps.slice(0, MOST_STEPS), output: stdout.slice(0, 200) };
  if (steps.length > MOST_STEPS) return { ...shown, ending: "cut" };
  if (faultAt < 0 && (rows.includes("cut") || exceeded)) return { ...shown, ending: "cut" };
  return faultAt >= 0 || exit !== 0
    ? { ...shown, ending: "fault", faultLine: lastLine }
    : { ...shown, ending: "done" };
}

/** Pauses after each piece of work. Undefined if the program cannot be followed. */
export function* traceProgram(
  source: string,
  harness: Harness,
  input: string,
  repairedSource?: string,
): Generator<void, Trace | undefined> {
  const own = yield* run(source, harness, input);
  const repaired = own && repairedSource ? yield* run(repairedSource, harness, input) : undefined;
  if (!own) return undefined;
  const parting = repaired && partingOf(own, repaired);
  const steps = condensed(own.steps, parting);
  return { ...own, steps, parting: parting && steps.indexOf(parting) };
}
