import { expect, test } from "vitest";
import { graderLine } from "../../src/millas/case.js";
import { caseZip } from "../../src/millas/cases/case-zip.js";
import { MISTAKES, wrongAnswer } from "../../src/millas/mistakes.js";
import { readCase } from "../../src/millas/reader/read-case.js";
import { solve } from "../../src/millas/solver.js";
import { answerTo, control, file, textOf, useBot } from "../support/bot.js";
import { EXAMPLE, zipOf } from "../support/helpers.js";

const world = useBot();

test.each([
  ["17 5", /✅/],
  ["17\n5", /Tus números están bien/],
  ["no sé `@here`", /No pude comparar tu respuesta `no sé ˋ@hereˋ`/],
  ["17 6", /los pesos están bien, pero las millas no.*No coincide con ningún error/s],
  ["1000017 5", /número imposible.*«infinito»/s],
  ["5 millas y 17 pesos", /Tus números están bien/],
  ["17 millas y 5 pesos", /❌ Tu respuesta `5 17`/],
  ["8 0", /fallan los pesos y las millas/],
  ["56 5", /Podría ser: sumar todos los vuelos.*```\n2 2\n.*lo correcto/s],
])("respuesta %j", async (respuesta, expected) => {
  const text = textOf(
    await world.millas({ texto: "4 5 1 2 10 -1 3 4 7 -1 4 1 31 -1 2 4 8 -1 2 3 11 5", respuesta }),
  );
  expect(text).toMatch(/^\*\*17 pesos y 5 millas/);
  expect(text).toMatch(expected);
});

test("several matches get a case that tells them apart, and always-miles its caveat", async () => {
  const text = textOf(await world.millas({ texto: "2 1 1 2 0 1", respuesta: "0 1" }));
  expect(text).toMatch(/aunque haya un vuelo gratis.*juez oficial.*salir de la duda.*con pesos y también/s);
});

test("a wrong answer gets a screenful, and a button has the rest", async () => {
  const message = await world.millas({ texto: EXAMPLE, respuesta: "28 0" });
  const lines = [
    message.content,
    ...message.embeds.flatMap(({ fields }) => fields).flatMap(({ name, value }) => [name, value]),
  ]
    .join("\n")
    .split("\n");
  expect(lines.filter((line) => !line.startsWith("```")).length).toBeLessThanOrEqual(15);
  expect(textOf(message)).toContain("Podría ser: no usar nunca las millas");
  const more = await world.press(message, "Ver la solución y más detalles");
  expect(more.isPrivate).toBe(true);
  expect(textOf(more)).toMatch(/\*\*3 → 4\*\*.*en el tramo 2 → 3 pagarías 11 pesos.*Otra posibilidad/s);
});

test.each(["millas", "millas-juzgar"])("with judging off, /%s says who can turn it on", async (command) => {
  const message = await world.slash(command, { archivo: file("int main() {}", "millas.cpp") });
  expect(message).toMatchObject({
    isPrivate: true,
    content: expect.stringMatching(/administra.*JUDGE_CODE=on/),
  });
});

test("a zip: problems first, both values, the score, a diagnosis and the full report", async () => {
  const good = Object.fromEntries(
    [...Array(30).keys()].flatMap((i) => [
      [`a${i}.in`, EXAMPLE],
      [`a${i}.out`, "17 5"],
    ]),
  );
  const zip = zipOf({ ...good, "z.in": "2 1 1 2 0 1", "z.out": "0 1", "y`@everyone.in": "2" });
  const message = await world.millas({ archivo: file(zip, "sin-extension"), respuesta: "1 1" });
  expect(message.content).toMatch(/0\/100 puntos · 32 casos, 2 con problemas.*no uso `respuesta`/s);
  expect(textOf(message)).toMatch(
    /❌ `yˋ@everyone.in`.*❌ `z.in` → `0 0`\n↳ `z.out` dice `0 1`\n✅.*sin probar.*vuelo gratis/s,
  );
  expect(message.files[0].bytes.toString().match(/→ `17 5`/g)).toHaveLength(30);
});

test("a zip past a limit is refused by name", async () => {
  expect((await world.millas({ archivo: file(zipOf({ "a.in": Buffer.alloc(40e6) })) })).content).toContain(
    "32 MiB",
  );
});

test("/millas-generar states its seed, which gives the same zip again", async () => {
  const first = await world.slash("millas-generar");
  const seed = Number(first.content.match(/semilla `(\d+)`/)[1]);
  expect(first.files[0].bytes.equals(caseZip(seed).bytes)).toBe(true);
  expect((await world.millas({ archivo: first.files[0] })).content).toMatch(
    /^\*\*\d+ casos, sin problemas · las respuestas de referencia/,
  );
  const second = await world.slash("millas-generar", { semilla: 0, subtarea: 3 });
  expect(second.files[0].bytes.equals(caseZip(0, 3).bytes)).toBe(true);
});

test("anyone can practise on one public case, in private, after a restart", async () => {
  const post = await world.slash("millas-practicar");
  const before = textOf(post);
  expect(post.embeds[0].image.url).toBe("attachment://ruta.png");
  const { trip } = readCase(Buffer.from(before));
  await world.restart();
  const other = { user: "100000000000000055" };
  const answer = async (respuesta) => {
    const opener = world.click(post, "Responder", other);
    await opener.answered;
    return answerTo(world.discord.submit(opener.modal, { respuesta }, other));
  };
  const { pesos, miles } = solve(trip);
  const trap = MISTAKES.find(({ id }) => control(post, "Pista").custom_id.includes(id));
  const replies = [
    await answer(`${miles} millas y ${pesos} pesos`),
    await answer(graderLine(wrongAnswer(trap, trip))),
    await world.press(post, "Pista", other),
    await world.press(post, "Ver solución", other),
  ];
  expect(replies.map(textOf)).toEqual(
    [/^✅/, /^❌.*Podría ser/s, /^💡 .*¿.*\?$/, `\`${pesos} ${miles}\``].map((m) => expect.stringMatching(m)),
  );
  expect(replies.map(({ isPrivate }) => isPrivate)).toEqual([true, true, true, true]);
  const another = await world.press(post, "Otro caso", other);
  expect([post.isPrivate, another.isPrivate, another === post, textOf(post)]).toEqual([
    false,
    false,
    false,
    before,
  ]);
});
