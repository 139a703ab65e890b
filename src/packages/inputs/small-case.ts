// Looks for a failing case that a student can follow by hand.

import { hash } from "node:crypto";
import { Random } from "../../random.js";
import type { Case } from "../../tutor/case.js";
import type { Growing } from "../../tutor/clues/too-slow.js";
import { failed, type Run, type Runner } from "../../tutor/judge/runner.js";
import type { SandboxCalls } from "../../tutor/runners/program.js";
import { answerInputs, type CaseMaker } from "./case-maker.js";
import { scaledTo, sizeOf, smallerInputs } from "./cut.js";
import { drawInput } from "./draw.js";
import { formatInput, type Instance, parseRows, rowsOf } from "./layout.js";
import { keepsShape, LARGEST_STUDIED, type Shape } from "./shape.js";

const SEARCH_MS = 3500;
/** More time for a case that is still too large to follow. */
const LONG_SEARCH_MS = 9000;
const RUN_SECONDS = 0.5;
const BATCH = 40;
const GROWING_SIZES = [8192, 4096, 2048, 1024, 512, 256, 128, 64, 32, 16, 8, 4];
export const FOLLOWABLE_BYTES = 200;

/** A short run that times out shows nothing, unless its loop is stuck. */
const showsABug = (run: Run) => failed(run) && (run.verdict !== "timeout" || run.execution.isStuck === true);

async function firstDrawnFailure(runner: Runner, drawn: Case[], like: Run, end: number) {
  let unlike: Run | undefined;
  for (const [index, one] of drawn.entries()) {
    if (runner.now() > end) break;
    if (index % BATCH === 0) await runner.expect(drawn.slice(index, index + BATCH));
    const run = await runner.runAfresh(one, runner.program, RUN_SECONDS);
    if (showsABug(run) && run.verdict === like.verdict) return run;
    if (showsABug(run) && like.verdict !== "timeout") unlike ??= run;
  }
  return unlike;
}

/** Keeps to one verdict, so that shrinking does not slide from one bug to another. */
async function shrunk(runner: Runner, sandbox: SandboxCalls, maker: CaseMaker, start: Run, started: number) {
  const { shape } = maker;
  const tried = new Set<string>();
  let best = start;
  const hasTime = () =>
    runner.now() < started + (best.case.input.length > FOLLOWABLE_BYTES ? LONG_SEARCH_MS : SEARCH_MS);

  async function smallerFailure(): Promise<Run | undefined> {
    const { input: current } = best.case;
    for (const instances of smallerInputs(shape, parseRows(shape.layout, rowsOf(current)) ?? [])) {
      if (!hasTime()) break;
      const input = formatInput(shape.layout, instances);
      const isSmaller = input.length < current.length || (input.length === current.length && input < current);
      const key = hash("sha1", input);
      if (!isSmaller || tried.has(key)) continue;
      tried.add(key);
      const isValid = parseRows(shape.layout, rowsOf(input)) && keepsShape(shape, instances);
      const [one] = isValid ? await answerInputs(sandbox, maker, [input]) : [];
      const run = one && (await runner.runAfresh(one, runner.program, RUN_SECONDS));
      if (run && showsABug(run) && run.verdict === start.verdict) return run;
    }
    return undefined;
  }
  for (let next = await smallerFailure(); next; next = await smallerFailure()) best = next;
  return best;
}

/** Undefined if there is none much smaller than the package's own. */
export async function findSmallCase(runner: Runner, maker: CaseMaker, own: Run): Promise<Run | undefined> {
  const { sandbox } = runner.program;
  if (!sandbox || maker.solutions.length === 0) return undefined;
  const started = runner.now();
  const drawn = await firstDrawnFailure(runner, maker.drawn, own, started + SEARCH_MS);
  const canCut = showsABug(own) && own.case.input.length <= LARGEST_STUDIED;
  const start = drawn ?? (canCut ? own : undefined);
  const small = start && (await shrunk(runner, sandbox, maker, start, started));
  return small && small.case.input.length <= own.case.input.length / 2 ? small : undefined;
}

/** Inputs like this one, each twice the size of the one before. They need no answers. */
export function growingInputs(shape: Shape, input: string): Growing {
  const instances = input.length <= LARGEST_STUDIED ? (parseRows(shape.layout, rowsOf(input)) ?? []) : [];
  let instance = instances.reduce<Instance>(
    (most, one) => (one.flat(2).length > most.flat(2).length ? one : most),
    [],
  );
  const fullSize = instance.length > 0 ? sizeOf(shape, instance) : 0;
  const inputs: Growing["inputs"] = [];
  // T may not go down to 1, and that is no reason to doubt the instance.
  const lenient = { ...shape, layout: { ...shape.layout, isRepeated: false } };
  for (const size of GROWING_SIZES.filter((one) => one < fullSize)) {
    const isLarge = sizeOf(shape, instance) >= 12;
    if (isLarge) instance = scaledTo(shape, instance, size);
    const drawn = () =>
      size <= 512
        ? drawInput(lenient, new Random(size), { size, spread: Infinity, exactSize: size })?.[0]
        : undefined;
    const valid = isLarge && keepsShape(lenient, [instance]) ? instance : drawn();
    if (valid) inputs.unshift({ size, input: formatInput(shape.layout, [valid]) });
  }
  return { inputs, fullSize };
}
