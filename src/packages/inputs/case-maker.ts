// Gives our own inputs their answers, and throws away those that may break the statement.

import { setImmediate as yieldToOthers } from "node:timers/promises";
import { Random } from "../../random.js";
import type { Case } from "../../tutor/case.js";
import { type Checker, checkerCall, markOf } from "../../tutor/judge/checker.js";
import { type Comparison, matches } from "../../tutor/judge/compare.js";
import type { SandboxCalls, Tool, ToolResult } from "../../tutor/runners/program.js";
import { drawInput } from "./draw.js";
import { formatInput } from "./layout.js";
import type { Shape } from "./shape.js";

const TOOL_SECONDS = 1;
const DRAWN = { cases: 240, tries: 600, bytes: 400, batch: 40, ms: 20_000 };
const OWN_CASES_TRIED = 8;

/** One of the package's programs, and the faults that it has even on the package's own cases. */
interface Solution {
  tool: Tool;
  usualFaults: Set<string>;
}

interface Validator {
  tool: Tool;
  args: string[];
  /** What it does with a valid input. */
  approval: string;
}

export interface CaseMaker {
  shape: Shape;
  /** The first gives the answers. With none, no case can be made. */
  solutions: Solution[];
  validator?: Validator;
  checker?: Checker;
  comparison: Comparison;
  marking: Case["marking"];
  /** The shortest first. */
  drawn: Case[];
}

const hasEnded = ({ exit, exceeded }: ToolResult) => exit === 0 && !exceeded;
const reactionOf = ({ exit, exceeded, stdout }: ToolResult) =>
  exceeded ? "" : `${exit} ${/^[01]\s*$/.test(stdout) && stdout.trim()}`;

async function validatorReactions(
  sandbox: SandboxCalls,
  { tool, args }: Omit<Validator, "approval">,
  inputs: string[],
  seconds: number,
) {
  const calls = inputs.map((input) => ({ input, args, files: { "input.txt": input } }));
  return (await sandbox.runTool(tool, calls, seconds)).map(reactionOf);
}

const callsOn = (cases: Case[]) => cases.map(({ input }) => ({ input }));

async function isRight(sandbox: SandboxCalls, { checker, comparison }: CaseMaker, one: Case, output: string) {
  if (!checker) return matches(comparison, output, one.answer);
  const [result] = await sandbox.runTool(checker.tool, [checkerCall(checker, one, output)], TOOL_SECONDS);
  return !!result && (markOf(checker, one, result)?.share ?? 0) >= 1;
}

/** The cases that these inputs make, without those that the validator refuses, or on which the solutions fault or disagree. */
export async function answerInputs(
  sandbox: SandboxCalls,
  maker: CaseMaker,
  inputs: string[],
): Promise<Case[]> {
  const { validator, solutions, marking } = maker;
  const reactions = validator && (await validatorReactions(sandbox, validator, inputs, TOOL_SECONDS));
  const valid = inputs.filter((_, index) => reactions?.[index] === validator?.approval);
  let cases: Case[] = valid.map((input) => ({ input, answer: "", subtasks: [], marking }));
  for (const [rank, { tool, usualFaults }] of solutions.entries()) {
    const results = await sandbox.runTool(tool, callsOn(cases), TOOL_SECONDS);
    const kept: Case[] = [];
    for (const [index, result] of results.entries()) {
      const one = cases[index];
      if (!one || !hasEnded(result) || result.faults.some(({ kind }) => !usualFaults.has(kind))) continue;
      const answered = rank === 0 ? { ...one, answer: result.stdout } : one;
      // A checker must take the first solution's output as the answer too.
      if (await isRight(sandbox, maker, answered, result.stdout)) kept.push(answered);
    }
    cases = kept;
  }
  return solutions.length > 0 ? cases : [];
}

/** It is only used if it gets the package's own small cases right. */
export async function asSolution(sandbox: SandboxCalls, maker: CaseMaker, tool: Tool, cases: Case[]) {
  const own = cases
    .slice(0, OWN_CASES_TRIED)
    .filter(({ input }, index) => index === 0 || input.length < 50_000);
  const results = await sandbox.runTool(tool, callsOn(own), 10 * TOOL_SECONDS);
  for (const [index, one] of own.entries()) {
    const result = results[index];
    if (!result || !hasEnded(result) || !(await isRight(sandbox, maker, one, result.stdout))) return [];
  }
  return [{ tool, usualFaults: new Set(results.flatMap(({ faults }) => faults.map(({ kind }) => kind))) }];
}

/** Formats call a validator in different ways. The right one treats the package's cases alike, and nonsense otherwise. */
export async function asValidator(
  sandbox: SandboxCalls,
  tool: Tool,
  cases: Case[],
  ownArgs: string[][] = [],
): Promise<Validator | undefined> {
  const inputs = [...cases.slice(0, OWN_CASES_TRIED).map(({ input }) => input), "x x x\n-\n"];
  for (const args of [[], ["input.txt"], ["input.txt", "0"], ...ownArgs.slice(-8).reverse()]) {
    const reactions = await validatorReactions(sandbox, { tool, args }, inputs, 10 * TOOL_SECONDS);
    const [approval = ""] = reactions;
    if (/^(0|42) /.test(approval) && reactions.findIndex((one) => one !== approval) === inputs.length - 1)
      return { tool, args, approval };
  }
  return undefined;
}

/** The same ones every time. */
export async function drawCases(sandbox: SandboxCalls, maker: CaseMaker): Promise<Case[]> {
  const random = new Random(1);
  const inputs = new Set<string>();
  const end = performance.now() + DRAWN.ms;
  for (let tries = 0; tries < DRAWN.tries && inputs.size < DRAWN.cases && performance.now() < end; tries++) {
    const drawing = {
      size: [1, 2, 3, 4, 5, 7, 11][tries % 7] ?? 1,
      spread: [2, 9, 4, 30, Infinity][tries % 5] ?? 9,
    };
    const instances = drawInput(maker.shape, random, drawing);
    const input = instances && formatInput(maker.shape.layout, instances);
    if (input && input.length <= DRAWN.bytes) inputs.add(input);
    if (tries % DRAWN.batch === 0) await yieldToOthers();
  }
  const cases: Case[] = [];
  for (let at = 0; at < inputs.size && (at === 0 || performance.now() < end); at += DRAWN.batch)
    cases.push(...(await answerInputs(sandbox, maker, [...inputs].slice(at, at + DRAWN.batch))));
  return cases.filter(({ answer }) => answer.length <= 2000).sort((a, b) => a.input.length - b.input.length);
}
