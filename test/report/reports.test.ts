import { expect, test } from "vitest";
import { millasSubject } from "../../src/report/millas-subject.js";
import { judgementReport } from "../../src/report/reports.js";
import { describeParting } from "../../src/report/trace.js";

test("the heading of the smallest case is only used over a case", () => {
  const trip = { cities: 2, flights: [{ from: 1, to: 2, pesos: 3, miles: 5 }] };
  const smallest = {
    trip,
    verdict: "wrong-answer",
    case: { input: "", answer: "0 5" },
    execution: { stdout: "3 0" },
  };
  const investigation = { smallest, clues: [{ id: "miles-fares", fails: trip, passes: [trip] }] };
  const judgement = { score: { points: 0, subtasks: [] }, notes: [], investigation };
  const { sections } = judgementReport(millasSubject("es"), { judgement }, "");
  expect(sections.map(({ title }) => title)).toContain("Con el caso que falla");
});

test("a reason is not given with two values for one name", () => {
  const step = { kind: "test", line: 3, text: "fa[x] != x", holds: true, given: ["fa[x] = 0", "x = 7"] };
  const reason = (given) =>
    describeParting("es", { steps: [step], parting: { index: 0, mended: { ...step, holds: false, given } } });
  expect(reason(["x = 7"])).toBe("Con `fa[x] = 0` y `x = 7`, `fa[x] != x` da sí, y tendría que dar no.");
  expect(reason(["fa[x] = 7", "x = 7"])).toBeUndefined();
});
