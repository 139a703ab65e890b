import { expect, test, vi } from "vitest";
import { MILLAS } from "../../dev/fake-discord/bot-process.js";
import { snowflake } from "../../dev/fake-discord/ids.js";
import { checkView } from "../../dev/fuzz/check-view.js";
import { control, file, fileNames, finished, textOf, useBot } from "../support/bot.js";
import { SOLUTION, solutionWith } from "../support/programs.js";

const world = useBot(
  ["--import", new URL("../support/patient-clock.mjs", import.meta.url).href, MILLAS, "bot"],
  { JUDGE_CODE: "on" },
);
const WRONG_INDEX = SOLUTION.replace("cash = d[i];", "cash = d[0];");
const send = (source, options = {}, who = world.me) =>
  world.discord.slash("millas-juzgar", { archivo: file(source, "a.cpp"), ...options }, who);

const uncovered = (message) => textOf(message).replace(/```\n[^`]*```|\|\|[\s\S]+?\|\|/g, "");

test("the verdict comes first, and the hint takes the clue's place in it", async () => {
  await world.bot.waitFor("sandbox warmed up");
  const exchange = send(WRONG_INDEX);
  await exchange.settled;
  const [verdict, files] = [exchange.message.content, exchange.message.files];
  const [, clue] = /\n\n\*\*(.*)\*\*/.exec(verdict);
  // The hint needs no upload.
  const refusal = { on: "upload", status: 403, code: 400001, times: 9 };
  world.discord.rest.faults.push(refusal);
  expect(verdict).toMatch(/24\/100.*🔎/s);
  const message = await finished(exchange);
  expect(exchange.followUps).toEqual([]);
  refusal.times = 0;
  expect(message.files).toEqual(files);
  expect(message.content).toMatch(
    /Línea 14: con un cambio.*💭 Tu 5 es.*Por qué: \|\|.*tendría que dejar `cash = 3`\.\|\|\nCómo: \|\|.*cash = d\[i\];`.*\|\|.*caso más chico que encontré\*\*\n```/s,
  );
  expect(uncovered(message)).not.toMatch(/🔎|d\[i\]/);
  expect(message.embeds[0].image.url).toBe("attachment://ruta.png");
  expect(textOf(message)).not.toContain(clue);
  expect(fileNames(message)).toEqual(["caso.in", "millas.cpp", "ruta.png"]);
});

test("the student's bars and backticks do not open a spoiler", async () => {
  const source = SOLUTION.replace("b[i] != city + 1) continue;", "b[i] < city + 1) /* `||` */ continue;");
  const message = await finished(send(source, { idioma: "en" }));
  expect(textOf(message)).toContain("` \\|\\| `b[i] != city + 1");
  expect(uncovered(message)).not.toMatch(/\||city/);
  expect(() => checkView(message)).not.toThrow();
});

test("a covered block stays covered in a public reply and its hint, and its steps still open", async () => {
  const post = { content: `no anda ||\`\`\`cpp\n${WRONG_INDEX}\`\`\`||` };
  const message = await finished(world.discord.onMessage("Resolver con millas", post, world.me));
  expect(message.content).toContain("||`if (d[i] < cash) cash = d[0];`||");
  expect(textOf(message).replace(/\|\|.+?\|\|/g, "")).not.toContain("cash");
  expect(fileNames(message)).toContain("SPOILER_millas.cpp");
  expect(textOf(await world.press(message, "Paso a paso"))).toContain("cash = 5");
});

const BROKEN = SOLUTION.replace("cash = d[i];", "cash = d[i]");
test.each([
  ["its name", file(BROKEN, "SPOILER_a.cpp")],
  ["its flag", file(BROKEN, "a.cpp", { flags: 8 })],
])("a file that is covered by %s stays covered too", async (_, covered) => {
  const message = await finished(
    world.discord.onMessage("Resolver con millas", { files: [covered] }, world.me),
  );
  expect(message.content).toContain("||`if (d[i] < cash) cash = d[i]`||");
});

test("with no repair, the clue stands and the reply stops searching", async () => {
  const exchange = send(solutionWith("return {7, 7};").replace(/int pesos = 0[\s\S]*/, "}"));
  await exchange.settled;
  const { content } = exchange.message;
  expect((await finished(exchange)).content).toBe(content.replace(/\n-# 🔎.*/, ""));
  const trace = textOf(await world.press(exchange.message, "Paso a paso"));
  expect(trace).toMatch(/M = 1\n.*return \{7, 7\};\nImprimió: 7 7\nLo correcto: 3 0/);
  expect(trace).not.toContain("👉");
});

test("a verdict that waits goes before a hint, which also reaches a private follow-up", async () => {
  const first = world.discord.slash("millas", { archivo: file(WRONG_INDEX, "message.txt") }, world.me);
  await vi.waitFor(() => expect(first.followUps).toHaveLength(1), { timeout: 60_000, interval: 5 });
  await send(SOLUTION, {}, { user: snowflake() }).settled;
  expect(first.message.content).toContain("🔎");
  await vi.waitFor(() => expect(textOf(first.followUps[0])).toContain("Línea 14"), 60_000);
  expect(textOf(first.original)).not.toContain("Línea");
});

test("stopping the bot ends a search, and old replies keep their marked trace, for their owner alone", async () => {
  const [message, who] = [await finished(send(WRONG_INDEX)), world.me];

  const exchange = send(WRONG_INDEX);
  await exchange.settled;
  expect(await world.bot.stop()).toBe(0);
  expect([exchange.message.content.includes("🔎"), exchange.followUps]).toEqual([false, []]);
  await world.restart({ JUDGE_HINTS: "line" });

  expect(control(message, "Paso a paso").custom_id).toBe(`1:trace:es:${who.user}:1`);
  expect((await world.press(message, "Paso a paso", { user: snowflake() })).content).toContain("privado");
  const trace = await world.press(message, "Paso a paso", who);
  expect(trace.isPrivate).toBe(true);
  await world.press(trace, "Siguiente", who);
  expect(textOf(trace)).toMatch(/14 ¿d\[i\] < cash\? 3 < 5: sí\n14 👉 cash = d\[0\]; no cambia nada/);

  // With JUDGE_HINTS=line there is the line and its question, and nothing to uncover.
  const text = textOf(await finished(send(WRONG_INDEX)));
  expect(text).toMatch(/Línea 14.*👉 ¿/s);
  expect(text).not.toMatch(/\|\||cash = d\[i\]/);
});
