// Counts where a program spends its steps, by adding calls of cpp/steps.cpp to LLVM's text.

import type { Harness } from "../../case.js";
import { STEP_KINDS, type StepCounts } from "../measurements.js";
import { buildBinary, instrumented, runBinary, VARIANTS } from "./build.js";
import type { Binary } from "./clang.js";
import { debugLines } from "./debug-lines.js";

const LINES = 4096;
const [LOOP, CALL, LIBRARY] = [0, 1, 2];
/** Copying this much memory takes about as long as one turn of a loop. */
const BYTES_PER_STEP = 32;
const SECONDS_PER_INPUT = 0.6;
/** This build is unoptimised, and needs more time to get past the reading of a long input. */
const BYTES_READ_PER_SECOND = 400_000;
const MOST_READING_SECONDS = 5;

const HOOKS = `
declare void @__millas_count(i32, i32, double)
@__millas_calling_line = external global i32
`;

const count = (line: number, kind: number, steps = "1.0") =>
  `call void @__millas_count(i32 ${line}, i32 ${kind}, double ${steps})`;

function withCounters(ir: string): string {
  const { lineOfLoop, lineOfCode } = debugLines(ir);
  const entered = ir.replace(/^define .* !dbg (!\d+).*\n\w+:$/gm, (start, place: string) =>
    lineOfCode(place) ? `${start}\n${count(lineOfCode(place), CALL)}` : start,
  );
  const rows = entered.split("\n").flatMap((row, index) => {
    if (!row.startsWith("  ")) return [row];
    const added: string[] = [];
    const line = /\b(call|invoke) /.test(row) ? lineOfCode(/!dbg (!\d+)/.exec(row)?.[1]) : 0;
    if (line) added.push(`store i32 ${line}, ptr @__millas_calling_line`);
    const bytes = /@llvm\.mem(?:move|cpy|set)\..*, i32 ([%\w.]+), i1 /.exec(row)?.[1];
    if (bytes)
      added.push(
        `%bytes.${index} = uitofp i32 ${bytes} to double`,
        `%steps.${index} = fdiv double %bytes.${index}, ${BYTES_PER_STEP}.0`,
        count(0, LIBRARY, `%steps.${index}`),
      );
    const loop = /!llvm\.loop (!\d+)/.exec(row)?.[1];
    if (loop) added.push(count(lineOfLoop(loop), lineOfLoop(loop) ? LOOP : LIBRARY));
    return [...added, row];
  });
  return rows.join("\n") + HOOKS;
}

function stepsOn(binary: Binary, input: string): StepCounts {
  const seconds = SECONDS_PER_INPUT + Math.min(input.length / BYTES_READ_PER_SECOND, MOST_READING_SECONDS);
  const { exports, exceeded, exit } = runBinary(binary, input, seconds);
  const { memory, __millas_steps: table } = exports ?? {};
  const hasTable = memory instanceof WebAssembly.Memory && table instanceof WebAssembly.Global;
  const all = hasTable ? [...new Float64Array(memory.buffer, table.value, LINES * STEP_KINDS.length)] : [];
  const places = all.flatMap((steps, at) => {
    const [line, kind] = [Math.floor(at / STEP_KINDS.length), STEP_KINDS[at % STEP_KINDS.length]];
    return kind && line > 0 && steps > 0 && Number.isFinite(steps) ? [{ line, kind, steps }] : [];
  });
  return { hasEnded: exit === 0 && !exceeded, places };
}

/** On `growing` inputs, up to the first that it does not get through, and on the start of the `slow` one. */
export function* countSteps(source: string, harness: Harness, growing: string[], slow: string) {
  const built = buildBinary(source, harness, VARIANTS.watched);
  const flags = ["steps.o", "--export=__millas_steps"];
  const binary = "binary" in built ? instrumented(built.binary, withCounters, flags) : undefined;
  if (!binary) return undefined;
  const onGrowing: StepCounts[] = [];
  for (const input of growing) {
    yield;
    const counts = stepsOn(binary, input);
    if (!counts.hasEnded) break;
    onGrowing.push(counts);
  }
  return { onGrowing, onSlow: stepsOn(binary, slow) };
}
