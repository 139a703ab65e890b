import { findProgram } from "../../src/input/program/program-text.js";
import { findConstant } from "../../src/millas/judging/clues/impossible-number.js";
import { findMillasClues } from "../../src/millas/judging/clues/index.js";
import { millasProblem } from "../../src/millas/judging/problem.js";
import { runTrip } from "../../src/millas/judging/trip-runs.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";
import type { Random } from "../../src/random.js";
import { describeMillasClue } from "../../src/report/clues/millas.js";
import { scoreOf } from "../../src/score.js";
import { Runner } from "../../src/tutor/judge/runner.js";
import { LIMITS } from "../../src/tutor/runners/program.js";

// biome-ignore format: a list of scraps
const SCRAPS = [
  ..." \n\t\"'`\\/*#{}()[];,=<>1a",
  '\\"', "//", "/*", "```", "```cpp\n", "#if 0\n", "#endif\n", "#include <", "#define ", "int ", "int a,", "long long ", "a[1]",
  "{int x;", "memset(", "1000 ", "vector<", "millas(", "catch", '"x" ', "\n};", "1 ", "12 int x;\n", "Salida: ", "freopen(",
];

/** One short piece, repeated to the size limit: the kind of text on which a pattern turns quadratic. */
function repetitiveText(random: Random): string {
  const scraps = (most: number) =>
    Array.from({ length: random.int(1, most) }, () => SCRAPS[random.int(0, SCRAPS.length - 1)]).join("");
  const start = `${random.oneIn(2) ? "#include <vector>\n{" : "int main() {"}${scraps(4)}`;
  return start.padEnd(LIMITS.sourceBytes - 50, scraps(random.oneIn(2) ? 1 : 3)) + scraps(2);
}

/** Puts a text through all that reads a program or a message in the bot's own process. */
export async function fuzzSource(random: Random): Promise<[string, undefined]> {
  const source = repetitiveText(random);
  readCaseText(source);
  findProgram(source);
  const trip = { cities: 2, flights: [{ from: 1, to: 2, pesos: 3, miles: 5 }] };
  findConstant(source, { value: "123456", allPrices: 8, kind: "huge" }, trip);

  const stdout = random.oneIn(2) ? "1 1" : repetitiveText(random);
  const runner = new Runner(
    { source, run: async () => ({ stdout, stderr: "", exit: 0, faults: [] }) },
    millasProblem(1),
    1,
  );
  const smallest = await runTrip(runner, trip);
  const diagnosis = { matches: [], alsoAlwaysMiles: false };
  const { clues } = await findMillasClues({
    runner,
    source,
    score: scoreOf([], []),
    isExplained: false,
    smallest,
    runs: [smallest],
    diagnosis,
  });
  for (const clue of clues) describeMillasClue("es", clue, source);
  return ["source read", undefined];
}
