import { solve } from "../../problem/solver.js";
import { printsNumbers } from "../../problem/verdict.js";
import type { Fault } from "../../runners/program.js";
import { failed, fatalFault, type Run, type Runner, runCase } from "../../runners/runner.js";
import { type Contrast, findContrast } from "../contrast.js";
import type { Diagnosis } from "../diagnose.js";
import type { Impossible } from "../impossible.js";
import { findSlip, type SlipId } from "../slips.js";
import { findConstant } from "./constants.js";
import { findFileUse, findPrinted, type Suspicion, suspiciousLines } from "./suspicious-lines.js";
import { findUnset } from "./unset.js";

/** Something that was observed. */
export type Clue = {
  line?: number;
  /** Without our checks, the output was right. */
  mayPass?: boolean;
  /** Seen on another case than the smallest. */
  isElsewhere?: boolean;
} & (
  | { id: Fault["kind"]; value?: string; size?: string }
  | { id: "uninitialized"; names: string[] }
  | ({ id: "impossible-number"; constant?: string } & Impossible)
  | { id: Suspicion | SlipId | "uses-files" | "same-output" | "only-pesos" | "only-miles" | "slow-on-large" }
  | { id: "extra-text" | "two-lines" | "extra-numbers" | "missing-numbers" | "decimals" | "misplaced-price" }
  | Contrast
);

/** How many other failures a contrast is tried on. */
const SAMPLE = 10;

async function faultClue({ program }: Runner, fault: Fault, runs: Run[]): Promise<Clue> {
  const { kind, value, size, addresses } = fault;
  const line = fault.line ?? (addresses && (await program.lineAt?.(addresses)));
  const affected = runs.filter(({ execution }) => fatalFault(execution)?.kind === kind);
  const wasRight = ({ execution, printed, problem }: Run) =>
    execution.exit === 0 && printsNumbers(printed, solve(problem));
  return {
    id: kind,
    line,
    value,
    size,
    mayPass: kind === "bad-index" && affected.length > 0 && affected.every(wasRight),
  };
}

async function loopClue(runner: Runner, { problem }: Run): Promise<Clue[]> {
  if (problem.flights.length > 8) return [{ id: "slow-on-large" }];
  const counted = await runner.program.rebuild?.("counted");
  const stopped = counted && fatalFault((await runCase(counted, problem, 2 * runner.timeLimit)).execution);
  const line =
    stopped?.kind === "endless-loop" ? await counted?.lineAt?.(stopped.addresses ?? []) : undefined;
  return line ? [{ id: "endless-loop", line }] : [];
}

function formatClue(source: string, { verdict, execution: { stdout } }: Run): Clue[] {
  const line = findPrinted(source, stdout);
  if (line) return [{ id: "extra-text", line }];
  if (/^\s*\d+\.\d+\s/.test(stdout)) return [{ id: "decimals" }];
  if (verdict === "output-limit" || !/^[-\d\s]*$/.test(stdout)) return [];
  const numbers = stdout.match(/\S+/g)?.length ?? 0;
  if (numbers !== 2) return [{ id: numbers > 2 ? "extra-numbers" : "missing-numbers" }];
  return stdout.trimEnd().includes("\n") ? [{ id: "two-lines" }] : [];
}

/** With one flight and distinct prices, each number of the output can be traced to where it came from. */
function hasMisplacedPrice({ problem: { flights }, printed: { numbers } }: Run): boolean {
  const [only] = flights;
  if (!only || flights.length > 1 || only.pesos === only.miles) return false;
  return (
    (only.pesos > 2 && numbers?.miles === String(only.pesos)) ||
    (only.miles > 2 && numbers?.pesos === String(only.miles))
  );
}

const printTheSame = (runs: Run[]) => new Set(runs.map(({ execution }) => execution.stdout)).size === 1;

/** What the outputs alone say, for a wrong answer that is no known mistake. */
async function outputClues(
  runner: Runner,
  smallest: Run,
  runs: Run[],
  { impossible }: Diagnosis,
): Promise<Clue[]> {
  const slip = findSlip(runs);
  const constant = impossible && findConstant(runner.program.source ?? "", impossible, smallest.problem);
  const number: Clue[] = impossible ? [{ id: "impossible-number", ...impossible, ...constant }] : [];
  if (slip) return [{ id: slip }, ...(constant ? number : [])];
  if (printTheSame(runs)) return [...(constant ? number : []), { id: "same-output" }];

  const contrast = await contrastClue(runner, smallest, runs);
  const isAlwaysRight = (unit: "pesos" | "miles") =>
    runs.every(({ printed, problem }) => printed.numbers?.[unit] === String(solve(problem)[unit]));
  const misplaced: Clue[] =
    contrast.length === 0 && hasMisplacedPrice(smallest) ? [{ id: "misplaced-price" }] : [];
  const side: Clue[] = isAlwaysRight("pesos")
    ? [{ id: "only-miles" }]
    : isAlwaysRight("miles")
      ? [{ id: "only-pesos" }]
      : [];
  return constant || impossible?.kind === "huge"
    ? [...number, ...contrast]
    : [...contrast, ...number, ...misplaced, ...side];
}

async function contrastClue(runner: Runner, smallest: Run, runs: Run[]): Promise<Clue[]> {
  const others = runs.filter(
    (run) => run !== smallest && run.verdict === smallest.verdict && run.problem.flights.length <= 30,
  );
  // The largest of the small ones have the most in them.
  const sample = others.slice(-SAMPLE).map(({ problem }) => problem);
  const deadline = performance.now() + 3000;
  const passes = async (problem: Run["problem"]) =>
    performance.now() < deadline && !failed(await runner.run(problem));
  const contrast = await findContrast(smallest.problem, sample, passes);
  return contrast ? [contrast] : [];
}

/** `runs` are the evidence, `smallest` included. */
export async function findClues(
  runner: Runner,
  smallest: Run,
  runs: Run[],
  diagnosis: Diagnosis,
): Promise<Clue[]> {
  const { source = "", warnings = [] } = runner.program;
  const { verdict, execution } = smallest;
  const fileLine = findFileUse(source);
  // Nothing else that it does means anything if it never reads its case or never shows its answer.
  if (fileLine && runs.every(failed) && printTheSame(runs)) {
    return [{ id: "uses-files", line: fileLine }];
  }

  const isNamed = diagnosis.matches.length > 0;
  const fault = fatalFault(execution);
  const unset = await findUnset(runner, smallest, isNamed);
  const suspicious = suspiciousLines(source, warnings).filter(
    ({ id }) => diagnosis.matches[0]?.id !== "always-miles" || id === "assignment-in-condition",
  );
  const overflow =
    verdict === "wrong-answer" && !isNamed
      ? execution.faults.find(({ kind }) => kind === "overflow")
      : undefined;
  const clues: Clue[] = [
    ...unset,
    ...(fault ? [await faultClue(runner, fault, runs)] : []),
    ...(verdict === "wrong-format" || verdict === "output-limit" ? formatClue(source, smallest) : []),
    ...suspicious,
    ...(overflow ? [await faultClue(runner, overflow, runs)] : []),
    ...(verdict === "timeout" ? await loopClue(runner, smallest) : []),
  ];

  if (verdict === "wrong-answer" && !isNamed && unset.length === 0)
    clues.push(...(await outputClues(runner, smallest, runs, diagnosis)));
  else if (verdict === "crash" && !clues.some(({ line }) => line))
    clues.push(...(await contrastClue(runner, smallest, runs)));
  const elsewhere =
    fault || unset.length > 0 ? undefined : runs.map((run) => fatalFault(run.execution)).find(Boolean);
  if (elsewhere) clues.push({ ...(await faultClue(runner, elsewhere, runs)), isElsewhere: true });
  return clues.filter(({ id }, index) => clues.findIndex((other) => other.id === id) === index);
}
