import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plainText } from "../../dist/src/report/section.js";
import { traceLines } from "../../dist/src/report/trace.js";
import { describeHint } from "../../dist/src/report/verdict.js";
import { hasGpp } from "../support/compilers.js";
import { scratch } from "../support/helpers.js";
import { outcomeOf, problem, sandbox, subject } from "../support/warm-sandbox.js";

const fault = (name) => readFileSync(new URL(`../fixtures/faults/${name}.cpp`, import.meta.url), "utf8");

test.each([
  ["trace/loop-never-runs", "12 👉 ¿c < N - 1? 1 < 1: no", "`c < N - 1` da no, y tendría que dar sí"],
  ["trace/skipped-branch", "👉 se saltea: es el else de la línea 8", "Sacá `else`"],

  ["trace/string", 'modo = "plata"', "Cambiá `plata[c]` por `5000`"],
  ["hints/reserve", "t.plata.reserve(N); no cambia nada", "Cambiá `reserve` por `resize`"],
  ["hints/several-bugs", "19 👉 ¿c <= N? 2 <= 2: sí", "cambiando esto y otro lugar"],
])("%s shows its bug in the steps and in the hint", async (name, step, words) => {
  const source = fault(name);
  const hint = await sandbox.repair(source, problem, (await outcomeOf(source)).judgement);
  hint.repair.trace = await sandbox.trace(
    source,
    problem,
    hint.shown.smallest.case.input,
    hint.repair.withHint,
  );
  expect(traceLines("es", hint.repair.trace, hint.shown.smallest.case).join("\n")).toContain(step);
  expect(plainText([describeHint(subject, hint, source, true)])).toContain(words);
});

test("calls that repeat are folded", async () => {
  const shown = { input: "2 1\n1 2 3 -1\n", answer: "3 0" };
  const lines = traceLines("es", await sandbox.trace(fault("trace/recursion"), problem, shown.input), shown);
  expect(lines.join("\n")).toMatch(/5 desde\(c = 1\)\n.*\n.*esos 2 pasos se repiten \d+ veces más/);
});

test("a wrong plan is told what it paid", async () => {
  const source = fault("hints/wrong-plan");
  const [lead] = subject.findings((await outcomeOf(source)).judgement.investigation, source);
  expect(lead.body).toEqual(["Tu 14 es 5 + 9: pagaste el tramo 2 → 3 con 9 pesos, y convenía con 3 millas."]);
});

test.skipIf(!hasGpp)("the values of a trace are those that g++ prints", async () => {
  // After each `//`, the variable that the line changes.
  const source = `#include <bits/stdc++.h>
using namespace std;
int main() {
  int x;
  long long total = -1; // total
  string word = "a"; // word
  for (int i = 0; i < 4; i++) {
    cin >> x; // x
    total = total * 3000 + x; // total
    if (x == -1) continue;
    word += char('a' + x); // word
  }
}`;
  const printing = source.replace(/\/\/ (\w+)/g, 'cout << __LINE__ << " $1 = " << $1 << endl;');
  const [cwd, input] = [scratch({ "a.cpp": printing }), "-1 2 -1 7"];
  execFileSync("g++", ["a.cpp", "-o", "a"], { cwd });
  const printed = String(execFileSync("./a", { cwd, input })).trimEnd().split("\n");
  const { steps } = await sandbox.trace(source, problem, input);
  const changes = steps.filter(({ kind, line }) => kind === "change" && line > 4);
  expect(changes.map(({ line, text }) => `${line} ${text.replaceAll('"', "")}`)).toEqual(printed);
  expect(printed).toHaveLength(12);
});
