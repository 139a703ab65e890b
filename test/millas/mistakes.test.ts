import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../commands/index.js";
import { EXERCISE, exerciseId } from "../../commands/millas-practicar.js";
import { parseCustomId } from "../../src/discord/custom-id.js";
import { breaches } from "../../src/millas/bounds.js";
import { graderLine, missingLegs } from "../../src/millas/case.js";
import { generateCases } from "../../src/millas/cases/generate.js";
import { exercise } from "../../src/millas/cases/practice.js";
import { shrink } from "../../src/millas/cases/shrink.js";
import { checkAnswer } from "../../src/millas/diagnosis/diagnose.js";
import { smallCaseFor } from "../../src/millas/diagnosis/small-cases.js";
import { MISTAKES, shows, wrongAnswer } from "../../src/millas/mistakes.js";
import { readCase } from "../../src/millas/reader/read-case.js";
import { readOutput, verdictOn } from "../../src/millas/reader/read-output.js";
import { solve } from "../../src/millas/solver.js";
import { caseOf, EXAMPLE, forAll, smallCases } from "../support/helpers.js";
import { TINY } from "../support/tiny-cases.js";

const mistake = (id) => MISTAKES.find((one) => one.id === id);
const example = readCase(Buffer.from(EXAMPLE)).trip;

describe("known mistakes", () => {
  // Worked out on paper. The best plan pays 0 pesos, then 3 miles, then 0 miles, then 6 pesos: "6 3".
  // biome-ignore format: a table
  const trip = caseOf(5,
    [1, 2, 4, 9], [1, 2, 0, 7], [2, 3, 2, 8], [2, 3, 30, 3], [3, 4, 5, 0], [4, 5, 6, -1], [4, 5, 20, -1],
    [5, 4, 1, -1], [2, 5, 3, -1],
  );

  test.each(
    Object.entries({
      "always-miles": "6 10",
      "never-miles": "13 0",
      "minus-one-as-fare": "0 2",
      "zero-as-no-miles": "11 3",
      "miles-before-pesos": "8 0",
      "one-unit": "8 0",
      "pays-both": "13 15",
      "cheapest-cash-first": "6 8",
      "first-miles-fare": "6 17",
      "first-flight": "6 17",
      "last-flight": "20 3",
      "any-route": "3 0",
      "ignores-direction": "1 3",
      "ignores-destination": "6 3",
      "sums-all-flights": "30 20",
      "drops-last-leg": "0 3",
      "swapped-output": "3 6",
    }),
  )("%s prints %s", (id, line) => {
    expect(graderLine(wrongAnswer(mistake(id), trip))).toBe(line);
  });

  test("any-route agrees with Bellman-Ford", () => {
    forAll(smallCases, (trip) => {
      const best = Array(trip.cities + 1)
        .fill(Infinity)
        .with(1, 0);
      for (let round = 0; round < trip.cities; round++) {
        for (const { from, to, pesos, miles } of trip.flights) {
          best[to] = Math.min(best[to], best[from] + Math.min(pesos * 1e6, miles < 0 ? Infinity : miles));
        }
      }
      const { pesos, miles } = wrongAnswer(mistake("any-route"), trip);
      expect(pesos * 1e6 + miles).toBe(best[trip.cities]);
    });
  });

  test.each(MISTAKES)("no case shows $id with fewer cities or flights than its smallest", async (one) => {
    const size = ({ cities, flights }) => [cities, flights.length];
    const smallest = await smallCaseFor([one]);
    expect(shows(one, smallest)).toBe(true);
    expect(size(smallest)).toEqual(size(TINY.find((trip) => shows(one, trip))));
    // Only a zero that is the cause stays, so that the student sees which number went where.
    const prices = smallest.flights
      .flatMap(({ pesos, miles }) => [pesos, miles])
      .filter((price) => price >= 0);
    expect(prices.filter((price) => price === 0)).toHaveLength(
      /^(always-miles|zero-as)/.test(one.id) ? 1 : 0,
    );
    expect([...new Set(prices)].filter((price) => price <= 50)).toEqual(prices);
  });
});

describe("checking an answer", () => {
  test.each([
    ["17 5", "accepted"],
    ["  17\t 5 \r\n\r\n", "accepted"],
    ["17\n5", "wrong-format"],
    ["pesos: 17, millas: 5", "wrong-format"],
    ["017 5", "wrong-format"],
    ["17 5 0", "wrong-format"],
    ["17.0 5", "wrong-format"],
    ["17.5", "wrong-format"],
    ["", "wrong-format"],
    ["17 -5", "wrong-answer"],
    ["18446744073709551615 5", "wrong-answer"],
  ])("%j is %s", (output, verdict) => {
    expect(verdictOn(readOutput(output), { pesos: 17, miles: 5 })).toBe(verdict);
  });

  test("names the number that is off, the mistake and where it departs", async () => {
    const { off, diagnosis } = await checkAnswer(example, readOutput("10 5"));
    expect(off).toEqual(["pesos"]);
    expect(diagnosis.matches).toMatchObject([
      { id: "drops-last-leg", departure: { from: 3, flights: [], best: { flight: 2 } } },
    ]);
    expect(diagnosis.separator).toBeUndefined();
  });

  test.each([
    ["1000000017 5", "huge"],
    ["17 -2147483648", "huge"],
    ["17 -3", "minus-one"],
    ["100 5", "repeated"],
    ["17 6", undefined],
  ])("%j is impossible in this way: %s", async (output, kind) => {
    expect((await checkAnswer(example, readOutput(output))).diagnosis.impossible?.kind).toBe(kind);
  });

  test("invents nothing", async () => {
    expect((await checkAnswer(example, readOutput("99 99"))).diagnosis.matches).toEqual([]);
  });

  test("several matches get a case on which each prints something else, and none the right answer", async () => {
    const ambiguous = generateCases(4)
      .slice(0, 40)
      .flatMap(({ trip }) =>
        MISTAKES.filter((one) => shows(one, trip)).map((one) => [trip, graderLine(wrongAnswer(one, trip))]),
      );
    const separators = [];
    for (const [trip, line] of ambiguous)
      separators.push((await checkAnswer(trip, readOutput(line))).diagnosis.separator);
    const outputs = separators
      .filter(Boolean)
      .map(({ expected, outputs }) => [expected, ...outputs.map(({ got }) => got)].map(graderLine));
    expect(outputs.length).toBeGreaterThan(50);
    expect(outputs.filter((lines) => new Set(lines).size < lines.length)).toEqual([]);
  });
});

describe("shrinking", () => {
  const largest = generateCases(1).findLast(
    ({ trip }) => solve(trip).miles > 20_000 && solve(trip).pesos > 0,
  ).trip;

  test.each([
    ["a total past 16000", (trip) => solve(trip).miles > 16_000, [18, 17]],
    ["over 150 flights", ({ flights }) => flights.length > 150, [2, 151]],
    ["over 50 cities", ({ cities }) => cities > 50, [51, 50]],
  ])("finds the least case with %s, trying only valid ones", async (_, fails, size) => {
    const smallest = await shrink(largest, (trip) => {
      expect([breaches(trip), missingLegs(trip)]).toEqual([[], []]);
      return fails(trip);
    });
    expect([smallest.cities, smallest.flights.length]).toEqual(size);
  });

  test("stops at its deadline", async () => {
    expect(
      await shrink(
        largest,
        () => true,
        () => true,
      ),
    ).toBe(largest);
  });
});

test("every exercise catches its trap and fits in a button's id", () => {
  const traps = new Set();
  for (let seed = 0; seed < 500; seed++) {
    const posted = exercise(seed);
    const id = exerciseId("reveal", "es", posted);
    traps.add(posted.trap);
    expect(shows(mistake(posted.trap), posted.trip)).toBe(true);
    expect(id.length).toBeLessThanOrEqual(100);
    expect(EXERCISE.parse(parseCustomId(id).values)).toEqual(posted);
  }
  expect(traps.size).toBe(9);
});

test("no two commands claim the same action", () => {
  const actions = COMMANDS.flatMap(({ buttons = {}, forms = {} }) => [
    ...Object.keys(buttons),
    ...Object.keys(forms),
  ]);
  expect(actions).toContain("next");
  expect(actions).toEqual([...new Set(actions)]);
});
