// Says how the outputs are wrong, where one thing explains every case that fails.

import { toBytes } from "../../input/bytes.js";
import { type Token, tokenize } from "../../input/program/tokens.js";
import { type Mismatch, numbersIn, wordingOf } from "../judge/mismatch.js";
import { failed, type Run } from "../judge/runner.js";
import { LIMITS } from "../runners/program.js";
import { type Detector, type Evidence, hasFound } from "./clue.js";

/** With fewer, words that differ on every case may be chance. */
const LEAST_CASES = 3;

const linesOf = (text: string) => text.slice(0, 2000).trim().split("\n").slice(0, 20).map(wordingOf);
const rightLines = (runs: Run[]) => new Set(runs.flatMap((run) => linesOf(run.case.answer)));

/** "5 es primo" for "5 no es primo" has the right numbers, and is another case's answer, not a way of wording. */
function printsAnotherAnswer(failures: Run[], runs: Run[]): boolean {
  const right = rightLines(runs);
  return failures.some((run) => {
    const own = linesOf(run.case.answer);
    const isOtherAnswer = (line: string) => /\p{L}/u.test(line) && right.has(line) && !own.includes(line);
    return linesOf(run.execution.stdout).some(isOtherAnswer);
  });
}

/** Each wrong phrase always stands for the same right one, and the right ones recur, as a statement's messages do. */
function isRewording(failures: Run[], runs: Run[]): boolean {
  const meanings = new Map<string, string>();
  for (const run of failures) {
    const [got, expected] = [linesOf(run.execution.stdout), linesOf(run.case.answer)];
    if (got.length !== expected.length) return false;
    for (const [index, line] of got.entries()) {
      if ((meanings.get(line) ?? expected[index]) !== expected[index]) return false;
      meanings.set(line, expected[index] ?? "");
    }
  }
  const recurs = (phrase: string) =>
    runs.filter((run) => linesOf(run.case.answer).includes(phrase)).length > 1;
  return [...meanings.values()].every(recurs);
}

/** On every case it prints words that no answer has, and another amount of numbers. */
function answersAnotherProblem(runs: Run[]): boolean {
  const rightWords = [...rightLines(runs)].join(" ").toLowerCase();
  const isForeign = ({ execution: { stdout }, case: { answer }, mismatches }: Run) => {
    const start = stdout.slice(0, 2000).toLowerCase();
    const words = start.match(/\p{L}{4,}/gu) ?? [];
    const [got, expected] = [numbersIn(start), numbersIn(answer.slice(0, 2000))];
    const lacksValues = expected.length === 0 || expected.some((number) => !got.includes(number));
    const hasOtherWords = words.length > 0 && !words.some((word) => rightWords.includes(word));
    return mismatches && hasOtherWords && got.length !== expected.length && lacksValues;
  };
  return runs.length >= LEAST_CASES && runs.every(isForeign);
}

function sharedMismatch(runs: Run[]): Mismatch | "other-output" | undefined {
  const failures = runs.filter(failed);
  // An empty output lacks its last item too, but that is not what is wrong with it.
  if (failures.every(({ execution }) => !execution.stdout.trim())) return undefined;
  const holds = (id: Mismatch) => {
    if (!failures.every(({ mismatches }) => mismatches?.includes(id))) return false;
    if (id.endsWith("-last") && failures.length === 1 && runs.length > 1) return false;
    if (id !== "wording" && id !== "extra-text") return true;
    return !printsAnotherAnswer(failures, runs) && (id === "extra-text" || isRewording(failures, runs));
  };
  return failures[0]?.mismatches?.find(holds) ?? (answersAnotherProblem(runs) ? "other-output" : undefined);
}

/** The line that printed the first wrong character, or the last right one if the output ends too soon. */
async function printerOf({ runner, source, smallest, runs }: Evidence): Promise<number | undefined> {
  const printing = [smallest, ...runs].find((run) => failed(run) && run.execution.stdout.trim());
  const { difference, execution, case: failing } = printing ?? smallest;
  const { harness } = runner.problem;
  const printed = execution.stdout.trimEnd();
  const isInGrader = harness.grader && !/\b(cout|printf|puts|putchar)\b/.test(source);
  if (!difference || !source || !printed || isInGrader || difference.offset >= LIMITS.outputBytes)
    return undefined;
  const offset = toBytes(printed.slice(0, Math.min(difference.offset, printed.length - 1))).length;
  return runner.program.sandbox?.findPrinter(source, harness, failing.input, offset);
}

export const outputMismatch: Detector = async (evidence) => {
  const id = evidence.runner.problem.comparison.by === "nothing" ? undefined : sharedMismatch(evidence.runs);
  return id && !hasFound(evidence, "extra-text") ? [{ id, line: await printerOf(evidence) }] : [];
};

/** The line of a text that the program printed. */
function findPrinted(source: string, output: string, answer: string): number | undefined {
  const start = output.slice(0, 1000);
  const isPrinted = (piece: string) => !answer.includes(piece.trim()) && start.includes(piece);
  const piecesOf = ({ text }: Token) => text.slice(1, -1).split(/%\w+|\\./);
  return tokenize(source).find((token) => token.kind === "string" && piecesOf(token).some(isPrinted))?.line;
}

export const extraText: Detector = ({ runner, source, smallest: { verdict, execution, case: failing } }) => {
  if (verdict !== "wrong-format" && verdict !== "output-limit") return [];
  if (runner.problem.comparison.by === "nothing") return [];
  // Where it printed without end, only a text that kept coming is to blame.
  const output = verdict === "output-limit" ? execution.stdout.slice(-1000) : execution.stdout;
  const line = findPrinted(source, output, failing.answer);
  return line ? [{ id: "extra-text", line }] : [];
};
