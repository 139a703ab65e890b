import { describe, expect, test } from "vitest";
import { hasJava } from "../../support/compilers.js";
import { scratch } from "../../support/helpers.js";
import { faulty } from "../../support/programs.js";
import { warmCli } from "../../support/warm-cli.js";

describe.runIf(hasJava)("a Java file", () => {
  const JAVA = faulty("millas.java").toString();
  const judgeJava = async (source) => {
    const cwd = scratch({ "mi tarea.java": source });
    return JSON.parse((await warmCli(["judge", "mi tarea.java", "--json"], { cwd })).stdout);
  };

  test("scores 100 with only the function", async () => {
    expect(await judgeJava(JAVA)).toMatchObject({ score: 100, compileError: null });
  });

  test("runs its own main, and an exception names its line", async () => {
    const source =
      "package tarea;\npublic class Main {\n  public static void main(String[] x) {\n    int[] v = new int[2];\n    v[2] = 1;\n  }\n}";
    expect((await judgeJava(source)).clues).toMatchObject([
      { id: "bad-index", line: 5, message: expect.stringContaining("de 0 a 1") },
    ]);
  });

  test.each([
    [JAVA.replace("long t = 0;", "long t = 0"), /línea 8: error: ';' expected/],
    [
      "public class millas { static void millas(int N, int[] a, int[] b, int[] d, int[] m) {} }",
      /devuelve `void`.*int\[\] millas/s,
    ],
  ])("says why it cannot be judged: %#", async (source, expected) => {
    expect((await judgeJava(source)).compileError).toMatch(expected);
  });
});
