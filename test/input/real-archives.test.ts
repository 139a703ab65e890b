import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { archiveView } from "../../src/discord/views/archive.js";
import { COLOURS } from "../../src/discord/views/view.js";
import { openFolder, openZip } from "../../src/input/archive/archive.js";
import { checkArchive, isClean } from "../../src/millas/check-archive.js";
import { describeReport } from "../../src/report/archive.js";
import { plainText } from "../../src/report/section.js";
import { scratch, zipOf } from "../support/helpers.js";

const caseFor = (pesos) => `2 1\n1 2 ${pesos} -1\n`;
const CASE = caseFor(7);
const ELF = Buffer.concat([Buffer.from("\x7fELF"), Buffer.alloc(200)]);

async function told(files) {
  const report = await checkArchive(
    Array.isArray(files) ? files : await openZip(Buffer.isBuffer(files) ? files : zipOf(files)),
  );
  return { report, clean: isClean(report), text: plainText(describeReport("es", report)) };
}

test.each([
  ["outputs-in-own-folder", false, /^0\/100 puntos · 1 caso, 1 con problemas.*`S137E01.out` dice `9 9`/s],
  ["caso-salida", false, /`salida1.txt` dice `9 9`/],
  ["deflate64", false, /^2 casos, 1 con problemas.*`02.in` · El zip usa Deflate64.*\(Deflate\)/s],
  ["polygon-package", true, /^1 caso, sin problemas · las respuestas de referencia están bien/],
  ["stray-files", true, /^1 caso, sin problemas/],
  ["with-executable", true, /^64\/100 puntos · 1 caso, sin problemas/],
  ["nested", true, /`casos.zip\/01.in`/],
  ["other-problem", false, /^2 casos, 2 con problemas\n.*otro problema.*\n$/],
])("%s.zip", async (name, clean, text) => {
  const zip = readFileSync(new URL(`../fixtures/faults/archives/${name}.zip`, import.meta.url));
  expect(await told(zip)).toMatchObject({ clean, text: expect.stringMatching(text) });
});

// biome-ignore format: a table
const TASKS = {
  Polygon: {
    "problem.xml": "<problem/>", "tests/01": CASE, "tests/01.a": "7 0", "check.exe": ELF, "tags": "greedy", "doall.sh": "",
    "statements/english/example.01": CASE, "statements/english/example.01.a": "7 0", "statement-sections/english/input.tex": "N",
    "files/testlib.h": "", "files/tests/checker-tests/01": CASE, "files/tests/checker-tests/01.o": "9 9", "files/tests/checker-tests/01.a": "9 9",
    "files/tests/validator-tests/02": "1 0", "solutions/sol.cpp.desc": "Tag: MAIN", "stresses/001": "{}", "scripts/gen-answer.bat": "",
  },
  CMS: {
    "task.yaml": "n_input: 1", "input/input0.txt": CASE, "output/output0.txt": "7 0", "gen/GEN": "# ST: 12\n2 1 5 7 9", "gen/a_mano.txt": CASE,
    "check/checker": Buffer.alloc(2e6), "sol/soluzione": ELF, "att/input1.txt": CASE, "statement/statement.pdf": "%PDF-",
  },
  OIA: {
    "config.json": "{}", "casos.zip": zipOf({ "S137E01.in": CASE, "S137E01.dat": "7 0" }), "enunciado.pdf": "%PDF-", "a.out": ELF,
    "kits/millas-cpp.zip": zipOf({ "millas.cpp": "", "millas.in": caseFor(8) }),
  },
  Kattis: { "problem.yaml": "", "data/secret/1.in": CASE, "data/secret/1.ans": "7 0", "data/invalid_input/2.in": "0", "data/secret/1.desc": "one" },
  "a zip beside its unpacked copy": { "casos.zip": zipOf({ "1.in": CASE, "1.dat": "7 0" }), "c/1.in": CASE, "c/1.dat": "7 0", "c/1.out": "7 0" },
};

test.each(Object.entries(TASKS))(
  "%s has one case and is clean, as a zip and as a folder",
  async (_, files) => {
    const wrapped = Object.fromEntries(Object.entries(files).map(([path, data]) => [`millas/${path}`, data]));
    for (const archive of [files, await openFolder(scratch(wrapped))]) {
      expect(await told(archive)).toMatchObject({
        clean: true,
        report: { cases: [{ answer: { verdict: "accepted" } }] },
      });
    }
  },
);

test.each([
  ["2.in", "hola"],
  ["tests/02", "1 0"],
  ["tests/02", ELF],
  ["caso2.txt", ""],
  ["input/input2.txt", "{}"],
  ["difícil.txt", "3 2\n1 2 5 -1\n2 3 x 1"],
])("%s is plainly a case, and fails if broken", async (path, data) => {
  const { report } = await told({ "1.in": CASE, [path]: data });
  expect(report.cases[0]).toMatchObject({ path, status: "invalid" });
});

test.each([
  [
    { "a/1.in": CASE, "b/1.in": CASE, "mías/1.out": "7 0" },
    /1 respuesta sin caso.*`mías\/1.out` sirve para `a\/1.in` y `b\/1.in`/s,
  ],
  [{ "1.in": CASE, "1.dat": "7 0", "ana/1.out": "7 0", "beto/1.out": "9 9" }, /`beto\/1.out` sobra/],
  [
    { "1.in": CASE, "1.out": "7 0", "2.in": CASE, "2.ans": "7 0" },
    /falta `2.out` · `2.ans` es la respuesta de referencia/,
  ],
  [
    { "1.in": CASE, "1.out": "7 0", "2.in": CASE, "2.out": "7 0", "yo/1.out": "7 0" },
    /^0\/100.*falta `2.out`/s,
  ],
  [{ "1.in": CASE, "1.dat": "7 0", "salidas.txt": "9 9" }, /^1 caso, 1 respuesta sin caso/],
  [{ "1.in": CASE, "1.dat": "7 0", "check/1.out": "9 9" }, /dice `9 9`/],
  [{ "1.in": `${CASE}Salida: 9 9` }, /1 con problemas.*no coincide/s],
  [
    { "1.in": CASE, "a.zip": zipOf({ "b.zip": zipOf({ "2.in": CASE }) }) },
    /1 archivo sin leer.*no un tercero/s,
  ],
  [{ "E1.in": CASE, "E1.dat": "7 0", "Juan/E1.txt": "" }, /`E1.txt` tiene mal el formato/],
  [{ "1.in": CASE, "a.zip": "roto" }, /1 archivo sin leer/],
])("says what keeps it from being clean: %#", async (files, text) => {
  expect(await told(files)).toMatchObject({ clean: false, text: expect.stringMatching(text) });
});

test.each([
  [12, "bzip2"],
  [14, "LZMA"],
  [93, "poco común"],
])("compression method %i is named", async (method, name) => {
  const zip = zipOf({ "1.in": CASE });
  zip.writeUInt16LE(method, zip.lastIndexOf("PK\x01\x02") + 10);
  expect((await told(zip)).text).toContain(name);
});

test("a fault that every file has is said once", async () => {
  const files = Array.from({ length: 62 }, (_, i) =>
    ["in", "dat"].map((kind) => ({ path: `${i}.${kind}`, read: async () => "encrypted" })),
  );
  const { text } = await told(files.flat());
  expect(text).toBe(
    "62 casos, 62 con problemas\n  ❌ `0.in` y 61 más · El zip tiene contraseña: comprimilo sin contraseña.\n",
  );
});

test("the zips inside share the archive's limits", async () => {
  const half = (count, data) =>
    zipOf(Object.fromEntries(Array.from({ length: count }, (_, i) => [`${i}.in`, data])));
  await expect(told({ "a.zip": half(1000, ""), "b.zip": half(1000, "") })).rejects.toMatchObject({
    code: "too-many-entries",
  });
  const large = half(17, Buffer.alloc(2 ** 20));
  await expect(told({ "a.zip": large, "b.zip": large })).rejects.toMatchObject({
    code: "unpacked-too-large",
  });
});

test("on any layout, wrong or unread work is never praised, and every signal agrees", async () => {
  // biome-ignore format: lists
  const layouts = fc.record({
    set: fc.constantFrom(
      ["#.in", "#.dat"], ["casos/S137E0#.in", "casos/S137E0#.dat"], ["tests/0#", "tests/0#.a"], ["caso#.txt", null],
      ["input/input#.txt", "output/output#.txt"], ["sub#/00.in", "sub#/00.ans"], ["a/b/#.in", "a/b/#.out"],
    ),
    folder: fc.constantFrom("@", "", "mis salidas/", "../", "@out/", "Juan/", "outputs/", "solutions/", "x/@"),
    name: fc.constantFrom("%.out", "%.in.out", "%.OUT", "salida#.txt", "%.txt", "%_out.txt", "%.dat", "%.res", "out_0#", "resultado"),
    outputs: fc.array(fc.constantFrom("right", "right", "wrong", "absent"), { minLength: 3, maxLength: 3 }),
    unreadable: fc.option(fc.nat(), { freq: 2 }),
  });
  const check = async ({ set: [input, reference], folder, name, outputs, unreadable }) => {
    const contents = new Map();
    let hasWrong = false;
    outputs.forEach((output, index) => {
      const n = index + 1;
      const path = input.replace("#", n);
      const directory = path.replace(/[^/]*$/, "");
      const stem = path.slice(directory.length).replace(/\..*/, "");
      contents.set(path, caseFor(n));
      if (reference) contents.set(reference.replace("#", n), `${n} 0`);
      const own =
        (folder === "../" ? directory.replace(/[^/]*\/$/, "") : folder.replace("@", directory)) +
        name.replace("%", stem).replace("#", n);
      if (output === "absent" || contents.has(own)) return;
      contents.set(own, output === "right" ? `${n} 0` : "9 9");
      hasWrong ||= output === "wrong";
    });
    const files = [...contents].map(([path, text]) => ({ path, read: async () => Buffer.from(text) }));
    const whole = await told(files);
    const lost = unreadable === null ? -1 : unreadable % files.length;
    const { report, clean, text } = await told(
      files.map((file, index) => (index === lost ? { ...file, read: async () => "damaged" } : file)),
    );

    if (hasWrong || lost >= 0) expect(clean).toBe(false);
    if (!report.isReferenceOnly && !whole.report.isReferenceOnly)
      expect(report.score?.points ?? 0).toBeLessThanOrEqual(whole.report.score?.points ?? 0);
    if (reference && !reference.endsWith("out") && outputs.every((output) => output === "absent"))
      expect(text).not.toContain("/100");
    const { content, embeds } = archiveView("es", report);
    expect([content.includes("sin problemas"), embeds[0].color === COLOURS.good]).toEqual([clean, clean]);

    const canBePlaced =
      !input.startsWith("sub") && name !== "resultado" && !(input.includes("S137") && name.includes("#"));
    if (canBePlaced && lost < 0 && outputs.every((output) => output === "right")) expect(clean).toBe(true);
  };
  await fc.assert(fc.asyncProperty(layouts, check), { seed: 2026, numRuns: 1000 });
});
