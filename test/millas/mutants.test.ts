import { expect, test } from "vitest";
import { mutate } from "../../dev/mutants/mutants.js";
import { probesOf } from "../../src/millas/judging/probes.js";
import { BEGINNERS, SOLUTION } from "../support/programs.js";

const QUICK = { randomCases: 400, mostCost: 4 };

test.each([
  ["loops", SOLUTION],
  ["a sorted struct", BEGINNERS.find(({ name }) => name === "right-sorted-struct.cpp").source],
])(
  "the judging set catches every likely break of a solution with %s that random cases catch",
  (_, source) => {
    const { caught, missed } = mutate(source, QUICK);
    expect(missed).toEqual([]);
    expect(caught).toBeGreaterThan(200);
  },
);

test("a poor set is found out", () => {
  expect(
    mutate(SOLUTION, { ...QUICK, mostCost: 2, judging: probesOf(1).proof.slice(0, 10) }).missed,
  ).not.toEqual([]);
});
