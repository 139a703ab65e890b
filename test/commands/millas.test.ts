import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, test } from "vitest";
import { MILLAS } from "../../dev/fake-discord/bot-process.js";
import { answerTo, file, fileNames, textOf, useBot } from "../support/bot.js";
import { chain, EXAMPLE, SAMPLES, sample } from "../support/helpers.js";

// With judging off, all of this must work with nothing of the tutor.
const world = useBot([
  "--import",
  new URL("../support/without-tutor.mjs", import.meta.url).href,
  MILLAS,
  "bot",
]);
const fence = "```";

test("with judging off, the commands that can only refuse say so", () => {
  const off = world.discord.commands.filter(({ description }) => description?.startsWith("(Apagado"));
  expect(off.map(({ name }) => name)).toEqual(["millas-juzgar", "probar", "juzgar"]);
});

test("logs in with no intent, registers its commands globally and logs the invite link", () => {
  const { gateway, rest, commands } = world.discord;
  expect(gateway.identifies).toMatchObject([{ intents: 0 }]);
  expect(rest.registrations).toMatchObject([{ guild: undefined }]);
  expect(world.bot.output).toMatch(
    /https:\/\/discord.com\/oauth2\/authorize\?client_id=\d+&scope=bot\+applications.commands/,
  );
  // These names are a promise to users.
  expect(
    Object.fromEntries(commands.map(({ name, options }) => [name, options?.map((o) => o.name)])),
  ).toEqual({
    millas: ["archivo", "texto", "respuesta", "idioma", "privado"],
    juzgar: ["problema", "archivo", "idioma", "privado"],
    probar: ["archivo", "entrada", "esperado", "archivo_entrada", "archivo_esperado", "idioma", "privado"],
    "Probar este programa": undefined,
    "millas-juzgar": ["archivo", "caso", "idioma", "privado"],
    "millas-practicar": ["idioma"],
    "millas-generar": ["subtarea", "semilla", "idioma"],
    "millas-ayuda": ["idioma"],
    "Resolver con millas": undefined,
  });
});

test("answers an uploaded case with the answer first, the reasons, a picture and the case", async () => {
  const message = await world.millas({ archivo: file(sample("sheet.csv")) });
  expect(message).toMatchObject({
    content: expect.stringMatching(/^\*\*17 pesos y 5 millas\*\* · salida: `17 5`\n\n\*\*1 → 2.*\*\*3 → 4/s),
    isPrivate: false,
  });
  expect(textOf(message)).toContain("**2 → 3** · 5 millas · vuelo 5\nCon millas ahorra 11 pesos.");
  expect(textOf(message)).toContain(
    "El vuelo 3 (4 → 1) vuelve atrás.\nEl vuelo 4 (2 → 4) saltea la ciudad 3.",
  );
  expect(textOf(message)).toContain("4 ciudades, 5 vuelos · subtarea 8");
  const [attached, picture] = message.files;
  expect(attached.bytes.toString()).toBe(EXAMPLE);
  expect(picture.description).toContain("2 → 3: 5 millas · vuelo 5.");
});

// Another decoder reads our PNG: cash is green, miles are blue, and the background is opaque.
async function coloursOf(message) {
  const image = await loadImage(message.files[1].bytes);
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const all = new Set(Buffer.from(data).toString("hex").match(/.{8}/g));
  const named = {
    paper: "f7f8faff",
    cash: "16703eff",
    miles: "2a52c8ff",
    card: "e2e5ebff",
    mistaken: "c82428ff",
  };
  return Object.keys(named).filter((name) => all.has(named[name]));
}

test.each([
  [{ texto: EXAMPLE }, ["paper", "cash", "miles", "card"]],
  [{ texto: EXAMPLE, respuesta: "28 0" }, ["paper", "cash", "miles", "card", "mistaken"]],
  [{ texto: chain(9) }, ["paper", "cash", "miles"]],
])("a small case gets a map, with the mistaken plan on it: %#", async (options, colours) => {
  expect(await coloursOf(await world.millas(options))).toEqual(colours);
});

test("a picture keeps nothing of the one drawn before it", async () => {
  const pictureOf = async (texto) => (await world.millas({ texto })).files[1].bytes;
  const first = await pictureOf(EXAMPLE);
  await pictureOf(chain(10, () => "1000 1000"));
  expect((await pictureOf(EXAMPLE)).equals(first)).toBe(true);
});

test.each(SAMPLES)("%s gets its expected result", async (name, expected) => {
  const message = await world.millas({ archivo: file(sample(name), name) });
  expect(message.content).toContain(expected.error ? "No puedo resolver" : `\`${expected.answer}\``);
  expect(textOf(message).includes("Avisos")).toBe(expected.warns ?? false);
  if (expected.line) expect(message.content).toContain(`Línea ${expected.line},`);
});

test.each([
  [{}, "es-ES", "17 pesos y 5 millas"],
  [{}, "en-GB", "17 pesos and 5 miles"],
  [{}, "pt-BR", "17 pesos y 5 millas"],
  [{ idioma: "es" }, "en-US", "17 pesos y 5 millas"],
  [{ idioma: "en" }, "es-419", "17 pesos and 5 miles"],
])("language: %j with locale %s", async (options, locale, headline) => {
  expect((await world.millas({ texto: EXAMPLE, ...options }, { locale })).content).toContain(headline);
});

test("one of a thing is singular, also in a direct message", async () => {
  expect((await world.millas({ texto: "3 2 1 2 1 -1 2 3 5 1" }, { guild: null })).content).toContain(
    "1 peso y 1 milla*",
  );
});

test("privado, and errors in inline text, are private", async () => {
  expect(await world.millas({ texto: EXAMPLE, privado: true })).toMatchObject({ isPrivate: true });
  const error = await world.millas({ texto: "3 2 1 2 10 -1 2 3 7O -1" });
  expect(error).toMatchObject({ isPrivate: true, content: expect.stringContaining("**Vuelo 2:** `7O`") });
});

test("with both a file and text, it says to choose one", async () => {
  expect((await world.millas({ texto: EXAMPLE, archivo: file(EXAMPLE) })).content).toContain("Elegí uno");
});

test("echoed text stays short and inside its inline code", async () => {
  const { content } = await world.millas({
    texto: `2 2\n1 2 x\`@everyone\u202e\`y -1\n1 2 ${"z".repeat(3000)} 1`,
  });
  expect(content).toContain("`xˋ@everyone<U+202E>ˋy`");
  expect(content.length).toBeLessThan(500);
});

test("with many errors, the first ones and their places survive", async () => {
  const { content } = await world.millas({ archivo: file(chain(99, () => `${"9".repeat(60)}x -7`)) });
  expect(content).toMatch(/tiene 198 errores.*Línea 2, columna 5.*… y \d+ más/s);
});

test("the modal keeps its options, may be opened twice, and outlives a restart", async () => {
  const open = async () => {
    const exchange = world.discord.slash(
      "millas",
      { idioma: "en", privado: true, respuesta: "17 5" },
      world.me,
    );
    await exchange.answered;
    return exchange.modal;
  };
  const [first, second] = [await open(), await open()];
  expect(first.custom_id).not.toBe(second.custom_id);
  expect(second.components.map(({ component }) => component)).toMatchObject([
    { style: 2 },
    { type: 19 },
    { value: "17 5" },
  ]);
  await world.restart();
  const submit = (values) => answerTo(world.discord.submit(second, values, world.me));
  expect(await submit({ texto: EXAMPLE, respuesta: "17 5" })).toMatchObject({
    isPrivate: true,
    content: expect.stringContaining(
      "**17 pesos and 5 miles** · output: `17 5`\n✅ Your answer `17 5` is right!\n",
    ),
  });
  expect((await submit({ archivo: file(EXAMPLE) })).content).toContain("`17 5`");
  expect((await submit({})).content).toContain("nothing to read");
});

describe("Resolver con millas", () => {
  const screenshot = file(Buffer.from("89504e470d0a1a0a", "hex"), "foto.png");
  const solve = (post) => answerTo(world.discord.onMessage("Resolver con millas", post, world.me));

  test.each(
    Object.entries({
      "plain text": { content: EXAMPLE },
      "a block amid prose": { content: `me da 28 0 acá\n${fence}\n${EXAMPLE}${fence}\n¿por qué?` },
      "a long paste": { content: "miren el caso 3", files: [file(EXAMPLE, "message.txt")] },
      "forwarded text": { content: EXAMPLE, forwarded: true },
      "a forwarded file": { files: [file(EXAMPLE, "caso")], forwarded: true },
      "a file among others": { files: [screenshot, file("17 6", "mia.txt"), file(EXAMPLE, "`@here.in")] },
    }),
  )("solves %s", async (_, post) => {
    const message = await solve(post);
    expect(message).toMatchObject({ isPrivate: false, content: expect.stringContaining("`17 5`") });
    expect(fileNames(message)).toEqual(["caso.in", "ruta.png"]);
  });

  test.each([
    [{ files: [screenshot] }, "Esto es una imagen"],
    [{ content: "2 1\n1 2 1O -1", files: [screenshot] }, "`1O`"],
    [{}, "no tiene texto ni archivos"],
  ])("says privately what is wrong: %#", async (post, message) => {
    expect(await solve(post)).toMatchObject({ isPrivate: true, content: expect.stringContaining(message) });
  });
});

test.each(["es", "en"])("the help in %s is whole, and its example gives what it says", async (idioma) => {
  const help = textOf(await world.slash("millas-ayuda", { idioma }));
  expect(help).toMatch(/millas judge.*\.$/);
  expect(help).toContain("Ulises López Pacholczak");
  expect((await world.millas({ texto: help.split(fence)[1] })).content).toContain("`17 5`");
});

test("a button privately explains why it works", async () => {
  const why = await world.press(await world.millas({ texto: EXAMPLE }), "¿Por qué funciona?");
  expect(why).toMatchObject({ isPrivate: true, content: expect.stringContaining("O(N + M)") });
});
