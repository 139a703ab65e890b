import { expect, test } from "vitest";
import { Message } from "../../dev/fake-discord/message.js";
import { answerTo, control, file, fileNames, legsOf, textOf, useBot } from "../support/bot.js";
import { chain, EXAMPLE } from "../support/helpers.js";

const world = useBot();
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const solveChain = (legs, options) => world.millas({ archivo: file(chain(legs)), ...options });
const clickId = (message, id, values) => answerTo(world.discord.click(message, id, world.me, values));
const jump = (message, page) =>
  clickId(message, control(message, "Ir a otros tramos…").custom_id, [String(page)]);

test.each([1, 9, 10, 11, 20, 21, 99])("each of %i legs appears once", async (legs) => {
  const message = await solveChain(legs);
  const pages = [legsOf(message)];
  while (control(message, "Siguiente")?.disabled === false)
    pages.push(legsOf(await world.press(message, "Siguiente")));
  expect(pages.flat()).toEqual(range(1, legs));
  expect(pages).toHaveLength(Math.ceil(legs / 10));
});

test.each([false, true])(
  "20 turns, a restart and 25 hours leave one case and one picture (private: %s)",
  async (privado) => {
    const message = await solveChain(99, { privado });
    for (let turn = 0; turn < 20; turn++) await world.press(message, turn % 2 ? "Anterior" : "Siguiente");
    const oldLink = message.toJSON().attachments[0].url;
    await world.restart();
    world.discord.skippedMs += 25 * 3600 * 1000;
    expect((await fetch(oldLink)).status).toBe(404);
    expect(await jump(message, 10)).toBe(message);
    expect(legsOf(message)).toEqual(range(91, 99));
    expect(fileNames(message)).toEqual(["caso.in", "ruta.png"]);
    expect(message.files[0].bytes.toString()).toBe(chain(99));
    expect(message.embeds[0].image.url).toBe("attachment://ruta.png");
  },
);

test("someone else's click gives them a private copy that they can page", async () => {
  const message = await solveChain(30);
  const other = { user: "100000000000000099" };
  const copy = await world.press(message, "Siguiente", other);
  expect([copy.isPrivate, legsOf(copy)[0], legsOf(message)[0]]).toEqual([true, 11, 1]);
  expect(await world.press(copy, "Siguiente", other)).toBe(copy);
  expect(legsOf(copy)[0]).toBe(21);
});

test("the menu reaches any of 1000 pages in a few jumps", async () => {
  const message = await solveChain(9999);
  for (let jumps = 0; jumps < 6; jumps++) {
    const pages = control(message, "Ir a otros tramos…").options.map(({ value }) => Number(value));
    await jump(message, pages.sort((a, b) => Math.abs(a - 737) - Math.abs(b - 737))[0]);
  }
  expect(legsOf(message)[0]).toBe(7361);
});

test("after a turn, a warning names the flight and not a line that may have moved", async () => {
  const message = await world.millas({
    archivo: file(`Título\n\n${chain(11, (leg) => `${leg * 95} -1`)}`),
    respuesta: "1 0",
  });
  expect(textOf(message)).toContain("Línea 14, columna 7: d = 1045");
  const whole = await world.press(message, "Ver la solución y más detalles");
  await world.press(await world.press(whole, "Siguiente"), "Anterior");
  expect(textOf(whole)).toContain("Vuelo 11: d = 1045");
  expect(whole.content).toContain("Tu respuesta `1 0` no es correcta");
});

test("a doubled click turns one page", async () => {
  const message = await solveChain(30);
  await Promise.all([world.press(message, "Siguiente"), world.press(message, "Siguiente")]);
  expect([legsOf(message)[0], fileNames(message)]).toEqual([11, ["caso.in", "ruta.png"]]);
});

test.each([
  ["999", 21],
  ["-4", 1],
])("page %s is clamped", async (page, firstLeg) => {
  expect(legsOf(await clickId(await solveChain(30), `1:next:es:${world.me.user}:${page}:`))[0]).toBe(
    firstLeg,
  );
});

test.each([
  "",
  "x",
  "2:next:es:1:2:",
  "1:next:es:1:NaN:",
  "1:next:fr:1:2:",
  "1:hint:es:toString:2,1,1,2,0,1",
  "1:hint:es:any-route:2,1",
  "1:solve:es:0:1",
  "1:toString:es",
])("the id %j gets a private message", async (id) => {
  const answer = await clickId(await solveChain(1), id);
  expect(answer).toMatchObject({ isPrivate: true, content: expect.stringContaining("No reconozco") });
});

test("a removed or unreachable file gets a private message, and the page stays", async () => {
  const message = await solveChain(30);
  world.discord.cdn.faults.push((response) => response.writeHead(404).end());
  expect(await world.press(message, "Siguiente")).toMatchObject({
    isPrivate: true,
    content: expect.stringContaining("venció"),
  });
  expect(legsOf(message)[0]).toBe(1);
  message.files.shift();
  expect(await world.press(message, "Siguiente")).toMatchObject({
    isPrivate: true,
    content: expect.stringContaining("ya no tiene adjunto"),
  });
});

test("when uploads are refused, a page still turns and keeps its case", async () => {
  const message = await solveChain(30);
  world.discord.rest.faults.push({ on: "upload", status: 403, code: 400001, times: 2 });
  await world.press(message, "Siguiente");
  expect([legsOf(message)[0], fileNames(message)]).toEqual([11, ["caso.in"]]);
  expect(legsOf(await world.press(message, "Siguiente"))[0]).toBe(21);
});

// Messages out there carry these ids and this file. Never edit a row: add rows for a new version.
const FROZEN_CASE = `12 11\n${range(1, 11)
  .map((leg) => `${leg} ${leg + 1} 7 -1\n`)
  .join("")}`;
const OWNER = "100000000000000042";

test.each([
  [`1:next:es:${OWNER}:2:`, "**11 → 12** · 7 pesos"],
  [`1:previous:en:${OWNER}:1:70,0`, "Your answer `70 0` is wrong"],
  [`1:jump:es:${OWNER}:1:`, "**11 → 12** · 7 pesos", ["2"]],
  [`1:more:es:${OWNER}:1:70,0`, "Podría ser: olvidarse del último tramo"],
  ["1:why:en", "O(N + M)"],
  ["1:another:es", "Práctica"],
  ["1:hint:es:always-miles:3,2,1,2,0,4,2,3,9,-1", "0 pesos?"],
  ["1:reveal:en:any-route:3,3,1,2,5,4,2,3,9,-1,1,3,1,-1", "`9 4`"],
])("version 1 keeps answering %s", async (id, expected, values = undefined) => {
  const old = new Message(world.discord.cdn, false);
  old.apply({ content: "old", allowed_mentions: { parse: [] } }, [file(FROZEN_CASE, "caso.in")]);
  expect(textOf(await answerTo(world.discord.click(old, id, { user: OWNER }, values)))).toContain(expected);
});

test("version 1 keeps answering its modals", async () => {
  const opener = world.discord.click(
    await solveChain(1),
    "1:try:es:always-miles:3,2,1,2,0,4,2,3,9,-1",
    world.me,
  );
  await opener.answered;
  const field = (custom_id) => [{ component: { type: 4, custom_id } }];
  const submit = (custom_id, name, value) =>
    answerTo(world.discord.submit({ custom_id, components: field(name) }, { [name]: value }, world.me));
  expect(opener.modal.title).toBe("Responder");
  expect(
    (await submit("1:check:es:always-miles:3,2,1,2,0,4,2,3,9,-1", "respuesta", "9 0")).content,
  ).toContain("✅");
  expect((await submit("1:solve:en:1:1400000000000000001", "texto", EXAMPLE)).content).toContain(
    "17 pesos and 5 miles",
  );
});
