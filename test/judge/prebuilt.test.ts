import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../helpers.js";
import { SOLUTION } from "./programs.js";

const judge = (env) => cli(["judge", "--sandbox", "a.cpp"], { cwd: scratch({ "a.cpp": SOLUTION }), env });

test("a damaged precompiled header is built again, and a sound one is kept", () => {
  const XDG_CACHE_HOME = scratch({ "canjeando-millas/prebuilt": "x".repeat(100) });
  const file = join(XDG_CACHE_HOME, "canjeando-millas/prebuilt");
  expect(judge({ XDG_CACHE_HOME }).status).toBe(0);
  const { ino, size, mode } = statSync(file);
  expect([size > 1e6, mode & 0o077]).toEqual([true, 0]);
  expect([judge({ XDG_CACHE_HOME }).status, statSync(file).ino]).toEqual([0, ino]);

  const sound = readFileSync(file);
  writeFileSync(file, Buffer.from(sound).fill(7, size / 2 - (size % 2) / 2, size - 1000));
  expect(judge({ XDG_CACHE_HOME }).status).toBe(0);
  expect(readFileSync(file).equals(sound)).toBe(true);
});

test("the sandbox needs no folder that it can write, and g++ says that it does", () => {
  const nowhere = join(scratch({ file: "" }), "file/below");
  const env = { XDG_CACHE_HOME: nowhere, TMPDIR: nowhere };
  expect(judge(env)).toMatchObject({ status: 0, stderr: "" });
  expect(cli(["judge", "a.cpp"], { cwd: scratch({ "a.cpp": SOLUTION }), env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^No pude escribir en la carpeta temporal.*TMPDIR.*\n$/),
  });
});
