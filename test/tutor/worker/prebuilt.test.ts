import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
// Leaves a sound one in the usual place.
import "../../../dev/clang.js";
import { isSound } from "../../../src/tutor/runners/wasm/clang.js";
import { loadPrebuilt } from "../../../src/tutor/worker/prebuilt.js";
import { cli, scratch } from "../../support/helpers.js";
import { SOLUTION } from "../../support/programs.js";

const judge = (env) => cli(["judge", "--sandbox", "a.cpp"], { cwd: scratch({ "a.cpp": SOLUTION }), env });

const sound = await loadPrebuilt();
const damaged = () => Buffer.from(sound).fill(7, sound.length >> 1, sound.length - 1000);

test("only a whole precompiled header is sound", () => {
  const others = [damaged(), sound.subarray(0, -1), Buffer.from("x".repeat(100)), Buffer.alloc(0)];
  expect([isSound(sound), others.some(isSound)]).toEqual([true, false]);
});

test("a damaged one is built again, and a sound one is kept", () => {
  const XDG_CACHE_HOME = scratch({ "canjeando-millas/prebuilt": damaged() });
  const file = join(XDG_CACHE_HOME, "canjeando-millas/prebuilt");
  const env = { XDG_CACHE_HOME, TMPDIR: join(scratch({ file: "" }), "file/below") };
  expect(judge(env)).toMatchObject({ status: 0, stderr: "" });
  const { ino, size, mode } = statSync(file);
  expect([size > 1e6, mode & 0o077, readFileSync(file).equals(sound)]).toEqual([true, 0, true]);
  expect([judge(env).status, statSync(file).ino]).toEqual([0, ino]);
});

test("the sandbox needs no folder that it can write, and g++ says that it does", async () => {
  const nowhere = join(scratch({ file: "" }), "file/below");
  const env = { XDG_CACHE_HOME: nowhere, TMPDIR: nowhere };
  const keepsInMemory = `import { loadPrebuilt, savePrebuilt } from "./dist/src/tutor/worker/prebuilt.js";
    await savePrebuilt(Buffer.from("kept"));
    console.log(String(await loadPrebuilt()));`;
  expect(String(execFileSync(process.execPath, ["--input-type=module", "-e", keepsInMemory], { env }))).toBe(
    "kept\n",
  );
  expect(cli(["judge", "a.cpp"], { cwd: scratch({ "a.cpp": SOLUTION }), env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^No pude escribir en la carpeta temporal.*TMPDIR.*\n$/),
  });
});
