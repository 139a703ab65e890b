import { describe, expect, test } from "vitest";
import { breaches } from "../../src/millas/bounds.js";
import { flightsByLeg, formatCase, graderLine, missingLegs } from "../../src/millas/case.js";
import { CROWDED_CASES } from "../../src/millas/cases/judging-cases.js";
import { packedWorld, UNPACKED_WORLD } from "../../src/millas/cases/small-world.js";
import { millasProblem } from "../../src/millas/judging/problem.js";
import { MISTAKES, wrongAnswer } from "../../src/millas/mistakes.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";
import { faresOf, total } from "../../src/millas/solver.js";
import { judgeBuilt } from "../../src/tutor/judge/judge.js";
import { CannotJudge, Interrupted } from "../../src/tutor/runners/program.js";

async function judge(answer, { seed = 1, ...trial } = {}) {
  const run = async (input) => ({
    stdout: graderLine(answer(readCaseText(input).trip)),
    stderr: "",
    exit: 0,
    faults: [],
  });
  return (await judgeBuilt({ program: { run, source: "" } }, millasProblem(seed), { timeLimit: 1, ...trial }))
    .judgement;
}

const picking = (isBetter) => (trip) =>
  total(
    flightsByLeg(trip).map((leg) =>
      faresOf(leg).reduce((best, fare) => (isBetter(fare, best) ? fare : best)),
    ),
  );
const isCheaper = (fare, best) => (fare.pesos - best.pesos || fare.miles - best.miles) < 0;

test("the small world's cases are all within the bounds", () => {
  const cases = [...packedWorld(), ...UNPACKED_WORLD];
  expect(cases.flatMap((trip) => [...breaches(trip), ...missingLegs(trip)])).toEqual([]);
});

test.each([
  ["pesos better by 1", (fare, best) => fare.pesos > 0 && fare.pesos + 1 === best.pesos],
  ["miles better by 1", (fare, best) => fare.miles + 1 === best.miles],
  ["999 pesos after 1000", (fare, best) => fare.pesos === 999 && best.pesos === 1000],
  [
    "1 mile after 2, on the third flight",
    (fare, best) => fare.miles === 1 && best.miles === 2 && fare.flight === best.flight + 2,
  ],
])("a program that misses %s loses every subtask in which that can happen", async (_, isMissed) => {
  for (const seed of [1, 2]) {
    const { score } = await judge(
      picking((fare, best) => isCheaper(fare, best) && !isMissed(fare, best)),
      { seed },
    );
    const passed = score.subtasks.filter(({ passed }) => passed).map(({ id }) => id);
    expect(passed.filter((id) => id !== 7)).toEqual([1, 2, 4, 6]);
  }
});

describe("an interruption among the cases that only refine a score", () => {
  const outOfTime = new CannotJudge({ kind: "out-of-time" });
  const right = picking(isCheaper);
  const inSet = new Set(
    [...millasProblem(1).cases, ...millasProblem(1).extraCases].map(({ input }) => input),
  );
  const crowded = CROWDED_CASES.map(formatCase);

  describe.each([
    ["the crowded ones", right, (input) => crowded.includes(input), 100],
    ["the small world", (trip) => wrongAnswer(MISTAKES[0], trip), (input) => !inSet.has(input), 24],
  ])("%s", (_, answer, isInterrupted, points) => {
    const interruptedBy = (error) =>
      judge((trip) => {
        if (isInterrupted(formatCase(trip))) throw error;
        return answer(trip);
      });

    test("keeps the score if time ran out", async () => {
      expect((await interruptedBy(outOfTime)).score.points).toBe(points);
    });

    test("gives no score if the runner broke", async () => {
      await expect(interruptedBy(new Interrupted("died"))).rejects.toThrow("died");
    });
  });
});

test("a score outlives a search for its cause that is cut short", async () => {
  let isOver = false;
  const onShrink = () => {
    isOver = true;
  };
  const answer = (trip) => {
    if (isOver) throw new Interrupted();
    return wrongAnswer(MISTAKES[0], trip);
  };
  expect(await judge(answer, { onShrink })).toMatchObject({
    score: { points: 24 },
    investigation: { ranOutOfTime: true, diagnosis: { matches: [{ id: "always-miles" }] } },
  });
});
