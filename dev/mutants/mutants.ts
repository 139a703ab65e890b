// Tests the judging set: breaks a right program with each edit that a repair could make.

import { probesOf, randomProbes } from "../../src/millas/judging/probes.js";
import { millasProblem } from "../../src/millas/judging/problem.js";
import type { Probe } from "../../src/tutor/case.js";
import { allEdits } from "../../src/tutor/repair/edits/index.js";
import { Loom } from "../../src/tutor/repair/loom.js";
import { passes } from "../../src/tutor/repair/probes.js";
import { changedLines } from "../../src/tutor/repair/repair.js";
import { buildWoven } from "../../src/tutor/repair/woven.js";
import { withinSeconds } from "../../src/tutor/runners/wasm/time-limit.js";
import { edited, parse } from "../../src/tutor/syntax/tree.js";
import { finish } from "../clang.js";

const problem = millasProblem(1);
const target = { ...problem, ...probesOf(1) };

/** `missed` are the mutants that pass the judging set and fail a random case. */
export function mutate(
  source: string,
  { randomCases = 3000, mostCost = Infinity, judging = target.proof } = {},
) {
  const tree = parse(source, target.harness);
  const loom = tree && new Loom(tree);
  const edits = loom
    ? allEdits({ tree, loom, faults: [], mostItems: 200 }).filter(
        ({ settings, cost }) => settings && cost <= mostCost,
      )
    : [];
  const woven = loom && finish(buildWoven(loom, target));
  if (!tree || !woven) throw new Error("The program could not be woven.");

  const random = randomProbes(2026, randomCases);
  const missed: string[] = [];
  let caught = 0;
  for (const edit of edits) {
    const attempt = woven([edit]);
    const fails = (probe: Probe) => !passes(target, attempt, probe);
    // One that hangs inside the library is caught by the time limit.
    if (withinSeconds(3, () => judging.some(fails))?.result ?? true) {
      caught++;
      continue;
    }
    const witness = random.find(fails);
    if (!witness) continue;
    const changes = changedLines(source, edited(tree, edit.splices)).map(
      ({ line, after }) => `${line}: ${after ?? "(removed)"}`,
    );
    missed.push(`${changes.join(" ")}  fails  ${witness.input.replaceAll("\n", " / ").slice(0, 100)}`);
  }
  return { mutants: edits.length, caught, missed };
}
