import { describe, expect, test } from "vitest";
import { openFolder, openZip } from "../../src/input/archive/archive.js";
import { formatCase, graderLine } from "../../src/millas/case.js";
import { caseZip } from "../../src/millas/cases/case-zip.js";
import { generateCases } from "../../src/millas/cases/generate.js";
import { checkArchive, hasProblem } from "../../src/millas/check-archive.js";
import { diagnosisIds } from "../../src/millas/diagnosis/diagnose.js";
import { SUSPECTS, wrongAnswer } from "../../src/millas/mistakes.js";
import { EXAMPLE, scratch, zipOf } from "../support/helpers.js";

const FREE = "2 1\n1 2 0 1\n";
const check = async (zip) => checkArchive(await openZip(Buffer.isBuffer(zip) ? zip : zipOf(zip)));
const verdicts = ({ cases }) =>
  cases.map(({ path, status, answer, fault }) => `${path} ${answer?.verdict ?? fault ?? status}`);

test.each([
  ["S137E#.in", "S137E#.dat"],
  ["input/input#.txt", "output/output#.txt"],
  ["input.#", "output.#"],
  ["input.caso#", "output.caso#"],
  ["tests/0#", "tests/0#.a"],
  ["data/secret/#.in", "data/secret/#.ans"],
  ["inputs/0#.in", "outputs/0#.out"],
  ["subtarea #/00.in", "subtarea #/00.out"],
  ["Mis casos/año/#.IN", "Mis casos/año/#.OUT"],
  ["casos\\entrada#.txt", "casos\\salida#.txt"],
  ["#.in.txt", "#.out.txt"],
])("pairs %s with %s", async (input, answer) => {
  const report = await check({
    [input.replace("#", "1")]: EXAMPLE,
    [input.replace("#", "2")]: FREE,
    [answer.replace("#", "1")]: "17 5\r\n",
    [answer.replace("#", "2")]: "0 0",
  });
  expect(report).toMatchObject({ unpaired: [], cases: Array(2).fill({ answer: { verdict: "accepted" } }) });
});

test("skips junk silently, and lists what is no case or has none", async () => {
  const junk = {
    "__MACOSX/c/._1.in": "\0",
    "c/._1.in": "\0",
    "c/.DS_Store": "\0",
    "c/Thumbs.db": "\0",
    "c/": "",
  };
  const report = await check({
    ...junk,
    "c/1.in": FREE,
    "c/README.txt": "hola",
    "c/millas.cpp": "",
    "c/9.out": "1 1",
  });
  expect(report).toMatchObject({
    cases: [{ path: "c/1.in" }],
    skipped: ["c/millas.cpp", "c/README.txt"],
    unpaired: [{ path: "c/9.out" }],
  });
  expect(report.score).toBeUndefined();
});

test("beside a .dat the .out is the student's, and a missing one is no pass", async () => {
  const report = await check({
    "1.in": FREE,
    "1.dat": "0 1",
    "1.out": "0 0",
    "2.in": EXAMPLE,
    "2.dat": "17 5",
  });
  expect(verdicts(report)).toEqual(["1.in accepted", "2.in missing"]);
  expect(report.cases[0].reference.verdict).toBe("wrong-answer");
  expect(report.score.points).toBe(36);
  expect(report.score.subtasks.filter(({ cases }) => cases === 0).map(({ id }) => id)).toEqual([1, 4, 5, 7]);
});

test("a diagnosis must fit every case, the right ones too", async () => {
  const ids = async (files) =>
    (await check({ "1.in": FREE, "1.out": "0 1", ...files })).diagnosis.matches.map(({ id }) => id);
  expect(await ids({})).toEqual(["always-miles", "pays-both"]);
  expect(await ids({ "2.in": EXAMPLE, "2.out": "17 5" })).toEqual(["always-miles"]);
  expect(await ids({ "2.in": EXAMPLE, "2.out": "1 1" })).toEqual([]);
});

test("bad files come first and do not sink the rest", async () => {
  const zip = zipOf(
    { "1.in": FREE, "2.in": "2 1\n1 2 777 -1", "3.in": "2 x", "4.in": " ".repeat(2 ** 20 + 1), "5.in": FREE },
    0,
  );
  zip.write("778", zip.indexOf("777")); // only the checksum can tell
  zip[zip.lastIndexOf("PK\x01\x02") + 8] |= 1; // the flag for encryption
  zip.writeUInt32LE(FREE.length + 12, zip.lastIndexOf("PK\x01\x02") + 20); // with its 12-byte header
  expect(verdicts(await check(zip))).toEqual([
    "2.in damaged",
    "3.in invalid",
    "4.in too-large",
    "5.in encrypted",
    "1.in solved",
  ]);
});

test("a file that unpacks to more than it declares is stopped", async () => {
  const zip = zipOf({ "bomb.in": Buffer.alloc(40e6) });
  zip.writeUInt32LE(100, zip.lastIndexOf("PK\x01\x02") + 24);
  expect(verdicts(await check(zip))).toEqual(["bomb.in damaged"]);
});

describe.each([
  ["a zip", (files) => openZip(zipOf(files))],
  ["a folder", (files) => openFolder(scratch(files))],
])("%s", (_, open) => {
  const many = (count, data) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`a${i}.in`, data]));

  test("may hold 2000 entries and no more", async () => {
    expect(await open(many(2000, ""))).toHaveLength(2000);
    await expect(open(many(2001, ""))).rejects.toMatchObject({ code: "too-many-entries" });
  });

  test("may not unpack to over 32 MiB", async () => {
    await expect(open(many(33, Buffer.alloc(2 ** 20)))).rejects.toMatchObject({ code: "unpacked-too-large" });
  });
});

test.each([
  ["zip-too-large", Buffer.concat([zipOf({}), Buffer.alloc(8 * 2 ** 20)])],
  ["damaged", zipOf({ "1.in": FREE }).subarray(0, 50)],
  ["no-cases", zipOf({ "millas.cpp": "" })],
])("refuses a zip: %s", async (code, zip) => {
  await expect(check(zip)).rejects.toMatchObject({ code });
});

test("a generated zip opens whole and scores 100", async () => {
  const { bytes, cases } = caseZip(3);
  const report = await check(bytes);
  expect([report.cases.length, report.cases.filter(hasProblem), report.score.points]).toEqual([
    cases,
    [],
    100,
  ]);
});

test("a mistake on top of always-miles is named first", async () => {
  const mistake = SUSPECTS.find(({ id, isCombined }) => id === "any-route" && isCombined);
  const files = generateCases(1).flatMap(({ name, trip }) => [
    [`${name}.in`, formatCase(trip)],
    [`${name}.out`, graderLine(wrongAnswer(mistake, trip))],
  ]);
  expect(diagnosisIds((await check(Object.fromEntries(files))).diagnosis)).toEqual([
    "any-route",
    "always-miles",
  ]);
});
