import { expect, test } from "vitest";
import { checkView } from "../../dev/fuzz/check-view.js";
import { fuzz, OF_JUDGING, OF_STUDENTS } from "../../dev/fuzz/fuzz.js";
import { solutionView } from "../../src/discord/views/solution.js";
import { checkAnswer, diagnose } from "../../src/millas/diagnosis/diagnose.js";
import { MISTAKES } from "../../src/millas/mistakes.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";
import { readOutput } from "../../src/millas/reader/read-output.js";

test("any bytes give a result or a diagnostic within Discord's limits", async () => {
  const tally = await fuzz(1, 1200, OF_STUDENTS);
  for (const outcome of ["case solved", "case refused", "zip checked", "zip refused", "source read"])
    expect(tally[outcome]).toBeGreaterThan(20);
});

test("any output is compared and described briefly, and any folder is read or left out", async () => {
  const tally = await fuzz(1, 240, OF_JUDGING);
  for (const outcome of ["output compared", "folder read", "folder left out"])
    expect(tally[outcome]).toBeGreaterThan(5);
});

test("the widest reply fits in both languages, even if every mistake matched", async () => {
  const legs = Array.from(
    { length: 9999 },
    (_, i) => `${i + 1} ${i + 2} 1000000000 -1\n${i + 1} ${i + 2} 999999999 -1`,
  );
  const reading = readCaseText(
    `10000 20000\n${legs.join("\n")}\n1 -9007199254740991 0 0\n1 9007199254740991 0 0`,
  );
  const check = await checkAnswer(reading.trip, readOutput(`${"9".repeat(20)} -${"9".repeat(19)}`));
  const diagnosis = await diagnose(MISTAKES, reading.trip, check.printed);
  for (const language of ["es", "en"])
    for (const page of [undefined, 1, 2, 500, 999, 1000]) {
      const view = solutionView({
        language,
        owner: "9".repeat(20),
        ...reading,
        check: { ...check, diagnosis },
        page,
      });
      expect(() => checkView(view)).not.toThrow();
    }
});

test.each([
  { content: "x".repeat(2001) },
  { content: "a ` b" },
  { content: "@everyone" },
  { content: "x", embeds: Array(2).fill({ description: "x".repeat(3001) }) },
  { content: "x", embeds: [{ description: "**a** ".repeat(61) }] },
])("the check itself catches a bad view: %#", (view) => {
  expect(() => checkView(view)).toThrow();
});
