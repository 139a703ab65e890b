import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { MILLAS } from "../../../dev/fake-discord/bot-process.js";
import { cli, scratch } from "../../support/helpers.js";
import { isAlive } from "../../support/programs.js";

const judgeScript = (script, ...flags) => cli(["judge", ...flags, "--", "sh", "-c", script]);

describe.skipIf(process.platform === "win32")("any command", () => {
  test("one slow start costs nothing, and it runs in the current folder", () => {
    const cwd = scratch();
    const script = "[ -e started ] || { touch started; sleep 9; }; echo 0 0";
    const { stdout } = cli(["judge", "--time-limit", "1", "--", "sh", "-c", script], { cwd });
    expect([stdout.includes("tiempo excedido"), readdirSync(cwd)]).toEqual([false, ["started"]]);
  });

  test("one that fails the same way on every case stops early, and its error comes last", () => {
    const runs = join(scratch(), "runs");
    expect(judgeScript(`echo >> ${runs}; echo SyntaxError >&2; exit 1`).stdout).toMatch(
      /0\/100 puntos.*SyntaxError\n.*no depende del caso.\n$/s,
    );
    expect(readFileSync(runs).length).toBeLessThanOrEqual(8);
  });

  test.each([
    ["echo 1 1", /respuesta incorrecta\n\s+2 1\n\s+1 2 3 -1\n/],
    ["echo hola", /formato incorrecto.*`hola`/s],
    ["echo boom >&2; kill -SEGV $$", /error de ejecución.*SIGSEGV\s+boom/s],
    ["echo 0 0; exit 3", /error de ejecución.*código 3/s],
    ["yes", /demasiada salida/],
    ["cat /dev/stdin", /imprimió `2 1↵1 2 3 -1`/],
  ])("%s is told apart", (script, report) => {
    expect(judgeScript(script)).toMatchObject({ status: 1, stdout: expect.stringMatching(report) });
  });

  test("it needs no `--`, which PowerShell drops", () => {
    const cwd = scratch({ "a.sh": "echo 1 1", "p/1.in": "", "p/1.out": "2 2" });
    expect(cli(["judge", "--problem", "p", "sh", "a.sh"], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("imprimió `1 1`"),
    });
    expect(cli(["judge", "a.py", "b.py"], { cwd }).stderr).toContain("Usá `millas judge millas.cpp`");
  });

  test("a file that is missing still gets JSON", () => {
    const { status, stdout } = cli(["judge", "--json", "missing.cpp"]);
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { ok: false, errors: [{ code: "unreadable" }] }]);
  });

  const pidsIn = (path) => readFileSync(path, "utf8").trim().split("\n");

  test.each([
    ["times out", "true", "wait", /tiempo excedido.*sin correr.*--time-limit/s],
    ["exits", 'read n m; [ "$n $m" = "2 2" ]', "echo 1 1", /respuesta incorrecta/],
  ])("a program that %s leaves no child behind", (_, when, ending, report) => {
    const pids = join(scratch(), "pids");
    expect(
      judgeScript(`${when} && { sleep 50 & echo $! >> ${pids}; }; ${ending}`, "--time-limit", "0.3").stdout,
    ).toMatch(report);
    expect(pidsIn(pids).filter(isAlive)).toEqual([]);
  });

  test("Ctrl-C leaves no child and no file behind", async () => {
    const [pids, TMPDIR] = [join(scratch(), "pids"), scratch()];
    const args = [
      MILLAS,
      "judge",
      "--time-limit",
      "50",
      "--",
      "sh",
      "-c",
      `sleep 50 & echo $! > ${pids}; wait`,
    ];
    const judge = spawn(process.execPath, args, { env: { PATH: process.env.PATH, TMPDIR } });
    await vi.waitFor(() => expect(existsSync(pids) && isAlive(pidsIn(pids)[0])).toBe(true), 20_000);
    judge.kill("SIGINT");
    expect(await once(judge, "exit")).toEqual([130, null]);
    await vi.waitFor(() => expect([pidsIn(pids).filter(isAlive), readdirSync(TMPDIR)]).toEqual([[], []]));
  });
});
