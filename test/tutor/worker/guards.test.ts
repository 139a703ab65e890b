import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { permissionFlags } from "../../../dist/src/tutor/worker/child-process.js";
import { scratch } from "../../support/helpers.js";
import { atTheLimit, isAlive, SOLUTION, sandboxesOf, solutionWith } from "../../support/programs.js";
import { warmCli } from "../../support/warm-cli.js";
import { judge, limits, USUAL_LIMITS } from "../../support/warm-sandbox.js";

describe("guards", () => {
  const expectWorking = async () => expect(await judge(SOLUTION)).toMatchObject({ score: 100 });
  beforeEach(() => (sandboxesOf(process.pid).length === 1 ? undefined : expectWorking()));
  afterEach(() => {
    Object.assign(limits, USUAL_LIMITS);
    return expectWorking();
  });
  const secretFile = () => join(scratch({ "secret.h": "#error the-secret" }), "secret.h");

  test("#include finds no host file", async () => {
    const { errors } = (await judge(`#include "${secretFile()}"\n${SOLUTION}`)).failure;
    expect(errors).toEqual([{ line: 1, text: expect.stringContaining("file not found") }]);
  });

  test("fopen neither reads nor writes one, and there is no environment", async () => {
    const path = secretFile();
    const probe = `if (fopen("${path}", "r") || fopen("${path}.new", "w") || getenv("PATH") || *environ) return {};`;
    expect(await judge(solutionWith(probe, 'extern "C" char **environ;'))).toMatchObject({ score: 100 });
    expect(existsSync(`${path}.new`)).toBe(false);
  });

  test.runIf(process.platform === "linux")("the child itself inherits no variable", () => {
    const [pid] = sandboxesOf(process.pid);
    const names = readFileSync(`/proc/${pid}/environ`, "utf8").match(/[^\0=]+(?==)/g);
    expect(names.filter((name) => !/^(NODE_CHANNEL_\w+|SHLVL|_)$/.test(name))).toEqual([]);
  });

  test("under its flags, Node refuses files and processes", () => {
    const attempts = `for (const attempt of [() => fs.readFileSync(${JSON.stringify(secretFile())}), () => child_process.execFileSync("true")])
      try { attempt(); } catch (error) { console.log(error.code); }`;
    const { stdout } = spawnSync(process.execPath, [...permissionFlags(), "-e", attempts], {
      encoding: "utf8",
      env: {},
    });
    expect(stdout).toBe("ERR_ACCESS_DENIED\n".repeat(2));
  });

  test("an unknown import is never given", async () => {
    const source = solutionWith(
      "wanted();",
      '__attribute__((import_module("env"), import_name("wanted"))) void wanted();',
    );
    expect(await judge(source)).toEqual({ failure: { kind: "unsupported", name: "wanted" } });
  });

  test.each([
    ["timeout", "while (N > 0) M++, M--;", [{ id: "endless-loop", line: 9 }]],
    [
      "timeout",
      "for (int i = 1; i <= N; i--)\nfor (int j = 0; j < M; j++) d[j] += a[j] == i;",
      [{ id: "endless-loop", line: 9 }],
    ],
    [
      "crash",
      "auto f = [](auto f, int n) -> int { return f(f, n) + 1; };\nf(f, N);",
      [{ id: "endless-recursion", line: 9 }],
    ],
    ["output-limit", 'for (;;) puts("hola");', [{ id: "extra-text", line: 9 }]],
    ["memory", "for (;;) *(volatile char *)malloc(1 << 24) = 1;", []],
    ["memory", "vector<int> v(1e8);", []],
    ["memory", "volatile char t[300000000]; t[N] = 1;", []],
    ["crash", "exit(3);", []],
  ])("%s: %s", async (verdict, code, clues) => {
    expect(await judge(solutionWith(code), { timeLimit: verdict === "timeout" ? 0.5 : 5 })).toMatchObject({
      score: 0,
      verdict,
      clues,
    });
  });

  test("an endless loop is known without waiting for its time limit", async () => {
    limits.judgingSeconds = 100;
    // Eight waits of a minute would pass the deadline, and give no score.
    expect(await judge(atTheLimit("endless-loop.cpp"), { timeLimit: 60 })).toMatchObject({
      score: 0,
      clues: [{ id: "endless-loop", line: 7 }],
    });
  });

  test("a program that dawdles on every case does not keep the judge for long", async () => {
    limits.judgingSeconds = 4;
    expect(
      await judge(solutionWith("for (auto end = clock() + CLOCKS_PER_SEC / 10; clock() < end;) {}")),
    ).toEqual({ failure: { kind: "out-of-time" } });
  });

  test("an endless compile is stopped", async () => {
    limits.compileSeconds = 0.5;
    const bomb = `#if __INCLUDE_LEVEL__ < 60\n#include __FILE__\n#include __FILE__\n#endif\n`;
    expect(await judge(bomb)).toEqual({ failure: { kind: "too-slow" } });
  });

  test.runIf(process.platform === "linux")("a compile that eats memory costs only that child", async () => {
    const [pid] = sandboxesOf(process.pid);
    // The linker spells out each of its zeros, several times over.
    expect(await judge("int x[60000000] = {1};\nint main(int n, char **) { return x[n]; }")).toEqual({
      failure: { kind: "too-big" },
    });
    await vi.waitFor(() => expect(isAlive(pid)).toBe(false), 10_000);
  });

  test("a child that dies midway is not the student's fault", async () => {
    const [pid] = sandboxesOf(process.pid);
    const onCase = (done) => done === 5 && isAlive(pid) && process.kill(pid, "SIGKILL");
    // Too slow at first for its cases to be run ahead, so that some are still to come.
    const dawdler = solutionWith(
      "if (M == 1) for (auto end = clock() + CLOCKS_PER_SEC / 30; clock() < end;) {}",
    );
    expect(await judge(dawdler, { onCase })).toMatchObject({ score: 100 });
    expect(sandboxesOf(process.pid)).not.toContain(pid);
  });
});

test("with no g++, the command line uses the sandbox", async () => {
  const cwd = scratch({ "millas.cpp": SOLUTION });
  expect(await warmCli(["judge", "millas.cpp"], { cwd, env: { PATH: cwd } })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("100/100"),
    stderr: expect.stringContaining("compilador incluido"),
  });
});
