import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { MILLAS } from "../../dev/fake-discord/bot-process.js";
import { snowflake } from "../../dev/fake-discord/ids.js";
import { answerTo, control, file, fileNames, finished, textOf, useBot } from "../support/bot.js";
import { scratch } from "../support/helpers.js";
import { program } from "../support/packages.js";
import { SOLUTION } from "../support/programs.js";

const folder = mkdtempSync(join(tmpdir(), "millas-test-"));
for (const name of ["racha", "vuelto"])
  cpSync(`examples/problemas/${name}`, join(folder, name), { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

const world = useBot(
  ["--import", new URL("../support/patient-clock.mjs", import.meta.url).href, MILLAS, "bot"],
  { JUDGE_CODE: "on", PROBLEMS_DIR: folder },
);
const RACHA = readFileSync("examples/racha.cpp", "utf8");

const send = (problema, source, who = world.me) =>
  world.discord.slash("juzgar", { problema, archivo: file(source, "a.cpp") }, who);
const probar = (source, options = {}) =>
  world.slash("probar", { archivo: file(source, "a.cpp"), ...options });

function addPackage(name, files) {
  mkdirSync(join(folder, name));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, name, path), text);
  onTestFinished(() => rmSync(join(folder, name), { recursive: true }));
}

test("the list has Canjeando Millas and the packages, a new one too, and none that is left out", async () => {
  const names = async (typed) =>
    (await world.discord.suggestions("juzgar", "problema", typed)).map(({ name }) => name);
  // A slow reading of the folder is not waited for: the next key gets its result.
  const soon = (typed) => expect.poll(() => names(typed), { timeout: 60_000 });
  await soon("").toEqual(["Canjeando Millas", "racha", "El vuelto"]);
  addPackage("Ñandú", { "1.in": "1", "1.out": "1" });
  addPackage("ñoquis", { "1.in": "1" });
  await soon("NAN").toEqual(["Ñandú"]);
  expect(await names("ñoq")).toEqual([]);
  expect((await answerTo(send("ñoquis", RACHA))).content).toContain("Un caso no tiene respuesta");
  expect(world.bot.output).toContain("A case has no answer");
  expect((await answerTo(send("../racha/..x", RACHA))).content).toContain("No tengo ese problema");
  expect((await answerTo(send("canjeando millas", SOLUTION))).content).toContain("100/100");
});

test("a function pasted in the form gets its subtasks", async () => {
  const opener = world.discord.slash("juzgar", { problema: "vuelto", idioma: "en" }, world.me);
  await opener.answered;
  const message = await finished(
    world.discord.submit(opener.modal, { texto: readFileSync("examples/vuelto.cpp", "utf8") }, world.me),
  );
  expect(message.content).toMatch(/50\/100.*✅ 1 and 2 · ❌ 3.*Line 11/s);
});

test("each problem can be picked, whatever it is called, and has a form of its own", async () => {
  for (const name of ["millas", "A+B", "A-B"]) addPackage(name, { "1.in": "", "1.out": name });
  const formOf = async (problema) => {
    const opener = world.discord.slash("juzgar", { problema }, world.me);
    await opener.answered;
    return opener.modal.title;
  };
  const choices = await world.discord.suggestions("juzgar", "problema", "millas");
  const titles = await Promise.all([...choices.map(({ value }) => value), "A+B", "a-b"].map(formOf));
  expect(titles).toEqual(["Canjeando Millas", "millas", "A+B", "A-B"].map((title) => `Juzgar: ${title}`));
});

test("a long judgement shows its progress, and a short one goes by in the middle of a case", async () => {
  addPackage("lento", { "config.json": '{ "time_limit": 12 }', "1.in": "", "1.dat": "1" });
  const waits = program("auto start = time(0); while (time(0) - start < 12); cout << 1;");
  const long = send("lento", waits);
  await vi.waitFor(() => expect(long.message?.content).toContain("caso 1 de 1"), 60_000);
  await new Promise((resolve) => setTimeout(resolve, 3000));
  expect((await answerTo(send("canjeando", SOLUTION, { user: snowflake() }))).content).toContain("100/100");
  expect(long.message.content).toContain("⏳");
  expect((await finished(long)).content).toMatch(/100\/100.*⏱️/s);
});

test("/probar gives the output and the steps, in private", async () => {
  const message = await probar(RACHA, { entrada: "3 5 5 9" });
  expect(message).toMatchObject({
    isPrivate: true,
    content: "**Tu programa: terminó**\n\n**Lo que imprimió**\n```\n3\n```",
  });
  expect(textOf(await world.press(message, "Paso a paso"))).toContain("12 actual = 3");
  expect((await world.press(message, "Paso a paso", { user: snowflake() })).content).toContain("privado");
});

const ECHO = 'for (int c; (c = getchar()) != EOF;) printf("%02x", c);';

test.each([
  [ECHO, { entrada: "~~~#" }, "7e7e7e230a"],
  [ECHO, { entrada: "```ab c```" }, "616220630a"],
  [ECHO, { archivo_entrada: file(Buffer.from([0x61, 0xf1])) }, "\n61f1\n"],
  ["cout << 1;", { archivo_esperado: file("") }, "ya tendría que terminar"],
  ["for (int i : {1, 2}) cout << i << endl;", { esperado: "1 2" }, "imprimió lo que esperabas"],
  [
    "for (int i : {1, 2}) cout << i << endl;",
    { archivo_esperado: file("1\r\n3\r\n") },
    "línea 2 de tu salida: pusiste `2` y va `3`",
  ],
  [
    "int n; cin >> n;\nvector<int> v(n);\nv[n] = 1;",
    { archivo_entrada: file("4") },
    "Línea 6: te salís de un vector",
  ],
  ["int n = 50000;\ncout << n * n;", {}, "Línea 5: un número se desborda"],
  ["int n = 1\ncout << n;", {}, "Error de compilación en la línea 4"],
  ["cerr << 77;", {}, "(cerr)**\n```\n77"],
  ['cout << "n: "; for (;;) cout << 1;', {}, "un ciclo que imprime sin parar"],
  ["int n = 0; cin >> n; cout << n;", {}, "lo corrí sin datos"],
  ['cout << "```@everyone";', {}, "ˋˋˋ@everyone"],
  ["", { entrada: "1", archivo_entrada: file("2") }, /uno solo|los dos|Elegí/],
])("/probar on %j", async (body, options, words) => {
  const text = textOf(await probar(program(body), options));
  expect(text).toMatch(words);
  expect(text).not.toMatch(/vuelo|pesos|millas|\/100/i);
});

test("/probar takes a form and a message, and asks for a main", async () => {
  const opener = world.discord.slash("probar", {}, world.me);
  await opener.answered;
  expect(
    (
      await answerTo(
        world.discord.submit(opener.modal, { texto: RACHA, entrada: "2\n1 2", esperado: "2" }, world.me),
      )
    ).content,
  ).toContain("lo que esperabas");
  const content = `no anda\n\`\`\`cpp\n${RACHA}\`\`\`\ncon\n\`\`\`\n2\n5 5\n\`\`\` tiene que dar \`\`\`1\`\`\``;
  expect(
    (await answerTo(world.discord.onMessage("Probar este programa", { content }, world.me))).content,
  ).toContain("Lo correcto es `1`. Tu programa imprimió `2`.");
  expect(textOf(await probar("int f() { return 1; }"))).toMatch(/No encontré la función `main`.*`\/juzgar`/s);
  expect(textOf(await probar(SOLUTION))).toContain("usá `/millas-juzgar`");
});

test("a package gives the points, the case, the hint and marked steps, which outlive a restart", async () => {
  const message = await finished(send("racha", RACHA));
  expect(message.isPrivate).toBe(true);
  expect(message.content).toMatch(
    /^\*\*0\/100.*Línea 12: con un cambio acá, pasa los 12 casos del problema y \d+ casos míos.*5 5 9\n```\nLo correcto es `2`/s,
  );
  expect(message.content).toContain(
    "Con `t[i] = 5` y `t[i - 1] = 5`, `t[i] >= t[i - 1]` da sí, y tendría que dar no.",
  );
  expect(fileNames(message)).toEqual(["entrada.txt", "esperado.txt", "programa.cpp"]);
  expect(control(message, "Paso a paso").custom_id).toMatch(/^1:follow:es:\d+:1:[\da-f]{12}$/);
  await world.restart();
  expect(textOf(await world.press(message, "Paso a paso"))).toContain("👉 marca el paso");
});

test("with hints off, nothing of a secret case is shown", async () => {
  const files = {
    "eco/ejemplo.in": "1\n",
    "eco/ejemplo.out": "1\n",
    "eco/2.in": "4321\n",
    "eco/2.out": "8765\n",
  };
  await world.restart({ JUDGE_HINTS: "off", PROBLEMS_DIR: scratch(files) });
  const message = await finished(send("eco", program("int x; cin >> x;\ncout << x;")));
  expect(textOf(message)).toContain("es secreto");
  expect([/4321|8765/.test(textOf(message)), message.files, message.components]).toEqual([false, [], []]);
  expect((await finished(send("eco", program("")))).content).toContain("`ejemplo.in`");
});
