// What "Resolver con millas" hands to the judge. The judge is a stand-in, so nothing is compiled.

import { afterAll, expect, test, vi } from "vitest";
import { resolver } from "../../commands/resolver-con-millas.js";
import { FakeDiscord } from "../../dev/fake-discord/index.js";
import { formatCase } from "../../src/millas/case.js";
import { describeNotes } from "../../src/report/verdict.js";
import { file } from "../support/bot.js";
import { EXAMPLE } from "../support/helpers.js";
import { faulty, SOLUTION } from "../support/programs.js";

const discord = await FakeDiscord.start();
afterAll(() => discord.close());

const fence = "```";
const cpp = (source) => file(source, "millas.cpp");
const asSent = (name) => faulty(`../messages/${name}.txt`).toString();

async function read({ content = "", files = [] }) {
  const described = files.map((one) => discord.cdn.describe(discord.cdn.store(one)));
  const attachments = described.map((one) => ({ ...one, name: one.filename, flags: { bitfield: 0 } }));
  const reply = { defer: vi.fn(), tell: vi.fn(), endPending: vi.fn() };
  const judging = { ask: vi.fn(() => []) };
  await resolver.onMessage(
    { targetMessage: { content, attachments, messageSnapshots: [] } },
    { reply, judging, language: "es", user: "1", cdnOrigin: discord.origin },
  );
  const [[{ source, target, cleanings }]] = judging.ask.mock.calls;
  return {
    isPrivate: reply.defer.mock.lastCall[0],
    source: source.trim(),
    ownCase: target.ownTrip && formatCase(target.ownTrip),
    notes: describeNotes(
      "es",
      cleanings.map((kind) => ({ kind })),
    ),
  };
}

test.each(
  Object.entries({
    "a code block": [{ content: `no me anda\n${fence}c++\n${SOLUTION}${fence}\nayuda` }],
    "bare code amid chatter": [{ content: `profe mire esto\n${SOLUTION}que tiene mal?` }],
    "a source file": [{ content: "me da 3 4", files: [file("x", "foto.png"), cpp(SOLUTION)] }],
    "a bare case and a code block": [{ content: `${EXAMPLE}${fence}cpp\n${SOLUTION}${fence}` }, EXAMPLE],
    "a case file and a source file": [{ files: [cpp(SOLUTION), file(EXAMPLE)] }, EXAMPLE],
    "bare code and then a bare case": [{ content: `${SOLUTION}\n${EXAMPLE}` }, EXAMPLE],
    "a case and a source file": [{ content: EXAMPLE, files: [cpp(SOLUTION)] }, EXAMPLE],
    "a case file and a code block": [
      { content: `${fence}\n${SOLUTION}${fence}`, files: [file(EXAMPLE)] },
      EXAMPLE,
    ],
  }),
)("%s is judged in public, as it was written", async (_, [post, ownCase]) => {
  expect(await read(post)).toEqual({ isPrivate: false, source: SOLUTION.trim(), ownCase, notes: [] });
});

const CODE = /#include.*\}/s;

test.each([
  ["program-then-case", "2 1\n1 2 9 4\n", []],
  ["bare-spoiler", undefined, []],
  ["four-ticks", undefined, [expect.stringContaining("van tres")]],
])("the program of %s is found whole", async (name, ownCase, notes) => {
  const content = asSent(name);
  expect(await read({ content })).toEqual({
    isPrivate: false,
    source: CODE.exec(content)[0],
    ownCase,
    notes,
  });
});

test("a copied look-alike becomes a bar, with a note", async () => {
  const source = String(faulty("copied-from-spoiler.cpp"));
  expect(await read({ files: [cpp(source)] })).toMatchObject({
    isPrivate: false,
    source: source.replaceAll("∣", "|").trim(),
    notes: [expect.stringContaining("solo se parece a la barra")],
  });
});
