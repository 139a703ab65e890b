import { describe, expect, test, vi } from "vitest";
import { snowflake } from "../../dev/fake-discord/ids.js";
import { checkView } from "../../dev/fuzz/check-view.js";
import { answerTo, control, file, fileNames, textOf, useBot } from "../support/bot.js";
import { EXAMPLE } from "../support/helpers.js";
import { faulty, isAlive, SOLUTION, sandboxesOf, solutionWith } from "../support/programs.js";

const world = useBot(undefined, { JUDGE_CODE: "on", JUDGE_HINTS: "off" });
const fence = "```";
const ALWAYS_MILES = SOLUTION.replace("if (cash == 0) continue;", "");
const BOTH_OUTPUTS = "**Con tu caso:** correcto. Lo correcto es `17 5`. Tu programa imprimió `17 5`.";
const asSent = (name) => faulty(`../messages/${name}.txt`).toString();
const cpp = (source) => file(source, "millas.cpp");
const judge = (source, options = {}, who = {}) =>
  world.slash("millas-juzgar", { archivo: cpp(source), ...options }, who);
const onMessage = (post) => answerTo(world.discord.onMessage("Resolver con millas", post, world.me));

test("a child is warm before the first program, whose score opens a private reply", async () => {
  await world.bot.waitFor("sandbox warmed up");
  expect(sandboxesOf(world.bot.child.pid)).toHaveLength(1);
  expect(await judge(SOLUTION)).toMatchObject({
    isPrivate: true,
    content: expect.stringMatching(/^\*\*100\/100 puntos.*\nSubtareas: ✅ 1, 2.*no los oficiales/s),
  });
  expect(sandboxesOf(world.bot.child.pid)).toHaveLength(1);
});

test("a wrong one gets its cause, the smallest case, its picture and a button that explains it", async () => {
  const message = await judge(ALWAYS_MILES, { privado: false });
  expect(message.isPrivate).toBe(false);
  expect(textOf(message)).toMatch(
    /^\*\*24\/100.*✅ 1 y 7 · ❌ 2.*sacarías 100\/100.*vuelo gratis.*2 1\n1 2 0 3\n.*Lo correcto es `0 0`. Tu programa imprimió `0 3`/s,
  );
  expect(fileNames(message)).toEqual(["caso.in", "millas.cpp", "ruta.png"]);
  expect(textOf(await world.press(message, "Explicame el caso"))).toContain("Es gratis en dinero");
});

test("a crash quotes the student's line and no other", async () => {
  const text = textOf(await judge(SOLUTION.replace("i < M;", "i <= M;"), { idioma: "en" }));
  expect(text).toMatch(/^\*\*0\/100 points\*\* · crash.*Line 13: it goes outside.*if \(a\[i\] != city/s);
  expect(text).not.toContain("pesos += cash");
});

test("the form takes pasted code, with its fence", async () => {
  const opener = world.discord.slash("millas-juzgar", {}, world.me);
  await opener.answered;
  const submit = (values) => answerTo(world.discord.submit(opener.modal, values, world.me));
  const texto = `${fence}cpp\n${SOLUTION.replaceAll("    ", "\u00a0 ")}${fence}`;
  expect(await submit({ texto })).toMatchObject({
    isPrivate: true,
    content: expect.stringMatching(/100\/100.*espacios raros/s),
  });
  expect((await submit({ texto: ALWAYS_MILES, caso: "2 1\n1 2 0 9" })).content).toContain(
    "Tu programa imprimió `0 9`",
  );
  expect((await submit({})).content).toContain("No hay código");
});

test.each([
  ["2 1 1 2 5000 -1", /100\/100.*no cumple las cotas.*imprimió `5000 0`/s],
  ["2 1 1 2", /100\/100.*No pude leer tu caso/s],
])("with the case %s, the program is still judged", async (caso, expected) => {
  expect((await judge(SOLUTION, { caso })).content).toMatch(expected);
});

test("a compile error gets its cause, what the mend would score, and the compiler's words last", async () => {
  const message = await judge(ALWAYS_MILES.replace("a.size()", "a.size"));
  expect(textOf(message)).toMatch(
    /^\*\*0\/100.*línea 8.*`size\(\)`. Con ese cambio compila y sacaría 24\/100.\n-# El compilador dice/s,
  );
  expect(() => checkView(message)).not.toThrow();
});

describe("/millas", () => {
  test.each([
    [{ archivo: cpp(SOLUTION) }, true],
    [{ archivo: cpp(SOLUTION), privado: false }, false],
    [{ texto: SOLUTION.replace(/\/\/.*/, "").replaceAll("\n", " ") }, true],
  ])("judges a program: %#", async (options, isPrivate) => {
    expect(await world.millas(options)).toMatchObject({
      isPrivate,
      content: expect.stringContaining("100/100"),
    });
  });

  test("keeps it private even when the file's name hid it", async () => {
    const exchange = world.discord.slash("millas", { archivo: file(ALWAYS_MILES, "message.txt") }, world.me);
    await vi.waitFor(() => expect(exchange.followUps).toHaveLength(1), 60_000);
    expect(textOf(exchange.original)).toBe("Eso es un programa, así que la respuesta va en privado.");
    expect(exchange.message).toMatchObject({ isPrivate: true, content: expect.stringContaining("24/100") });
  });

  test("does not blame the student for line breaks that Discord removed", async () => {
    expect(
      (await world.millas({ texto: solutionWith("// vuelos").replaceAll("\n", " ") })).content,
    ).toContain("todo en una línea");
  });
});

// reading-messages.test.ts has the other ways in which a program is posted.
test.each(
  Object.entries({
    "a case file and a source file": [{ files: [cpp(SOLUTION), file(EXAMPLE)] }, BOTH_OUTPUTS],
    "a case and Java": [
      { content: EXAMPLE, files: [file(faulty("millas.java"), "a.java")] },
      "17 pesos y 5 millas",
    ],
    "two blocks": [{ content: asSent("two-blocks") }, "Junté los bloques"],
    "line numbers": [{ content: asSent("line-numbers") }, "¡pasó"],
  }),
)("Resolver con millas answers in public on %s", async (_, [post, expected]) => {
  expect(await onMessage(post)).toMatchObject({
    isPrivate: false,
    content: expect.stringContaining(expected),
  });
});

test.each([
  [file(faulty("millas.java"), "millas.java"), "millas judge millas.java"],
  [file("n, m = map(int, input().split())", "a.txt"), "python3"],
  [file(EXAMPLE), "Eso es un caso"],
  [file(Buffer.from("89504e470d0a1a0a", "hex"), "foto.png"), "no es texto plano"],
  [cpp(""), "No hay código"],
  [cpp(SOLUTION.padEnd(70_000)), "64 KiB"],
])("what is no C++ program is told what works: %#", async (archivo, expected) => {
  expect(textOf(await world.slash("millas-juzgar", { archivo }))).toContain(expected);
});

test.each([
  `#error ${fence} @everyone <@1>\n${SOLUTION}`,
  solutionWith(`puts("${fence} @everyone \\x1b[2J");`),
  solutionWith(`for (int i = 0; i < 99; i++) cerr << string(300, '\`') << "@here\\n"; exit(1);`),
])("mentions and fences stay text: %#", async (source) => {
  const message = await judge(source);
  expect(textOf(message)).toContain("ˋˋˋ");
  expect(() => checkView(message)).not.toThrow();
});

test("a long trace has pages, with its filling and its long loop folded", async () => {
  const source = solutionWith(
    "int t[50], s = 0; for (int k = 0; k < 50; k++) t[k] = 7;\nfor (int k = 0; k < 30; k++) s += t[k];",
  ).replace("pesos += cash", "pesos += s");
  const verdict = await judge(source, { privado: false });
  const trace = await world.press(verdict, "Paso a paso", { user: snowflake() });
  expect(textOf(trace)).toMatch(/página 1 de 2.*t\[0\] … t\[49\] = 7\n/s);
  const first = textOf(trace);
  expect(control(trace, "Siguiente").custom_id).toBe("1:steps:es:next:2");
  await world.press(trace, "Siguiente");
  expect(first + textOf(trace)).toMatch(/↻ 22 vueltas más: s = 210.*Lo correcto: 3 0/s);
  expect(trace.content.split("\n").length).toBeLessThanOrEqual(30);
  expect(fileNames(trace)).toEqual(["pasos.txt"]);
});

test("a waiting student sees their place, and a bystander waits for nobody", async () => {
  // With the sandbox stopped, no verdict can come before the bystander's answer.
  const [pid] = sandboxesOf(world.bot.child.pid);
  process.kill(pid, "SIGSTOP");
  const exchanges = [0, 1, 2].map(() =>
    world.discord.slash("millas-juzgar", { archivo: cpp(solutionWith("")) }, { user: snowflake() }),
  );
  const waiting = () => exchanges.map(({ message }) => message?.content);
  await vi.waitFor(
    () => expect(waiting()).toContainEqual(expect.stringMatching(/hay [12] programas? antes/)),
    10_000,
  );
  expect((await world.millas({ texto: EXAMPLE })).content).toContain("`17 5`");
  expect(waiting().join()).not.toContain("/100");
  process.kill(pid, "SIGCONT");
  for (const exchange of exchanges) expect((await answerTo(exchange)).content).toContain("100/100");
});

test("SIGTERM leaves no child behind and nobody waiting", async () => {
  await world.bot.waitFor("sandbox warmed up");

  const [pid] = sandboxesOf(world.bot.child.pid);
  process.kill(pid, "SIGSTOP");
  const exchanges = [0, 1].map(() =>
    world.discord.slash("millas-juzgar", { archivo: cpp(SOLUTION) }, world.me),
  );
  await Promise.race(exchanges.map(({ answered }) => answered));
  expect(await world.bot.stop()).toBe(0);
  expect(exchanges.map(({ message }) => message.content)).toEqual(
    Array(2).fill(expect.stringContaining("reiniciando")),
  );
  await vi.waitFor(() => expect(isAlive(pid)).toBe(false));
});
