import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

import { isSound } from "../../../src/tutor/runners/wasm/clang.js";
import { loadPrebuilt, savePrebuilt } from "../../../src/tutor/worker/prebuilt.js";
import { cli, scratch } from "../../support/helpers.js";
import { SOLUTION } from "../../support/programs.js";

const judge = (env) => cli(["judge", "--sandbox", "a.cpp"], { cwd: scratch({ "a.cpp": SOLUTION }), env });

// One test, because making the header takes half a minute.
test("a damaged header is built again, only a whole one is sound, and a sound one is kept", async () => {
  const XDG_CACHE_HOME = scratch({ "canjeando-millas/prebuilt": "x".repeat(100) });
  const file = join(XDG_CACHE_HOME, "canjeando-millas/prebuilt");
  const env = { XDG_CACHE_HOME, TMPDIR: join(scratch({ file: "" }), "file/below") };
  expect(judge(env)).toMatchObject({ status: 0, stderr: "" });
  const [{ ino, size, mode }, sound] = [statSync(file), readFileSync(file)];
  expect([size > 1e6, mode & 0o077, isSound(sound)]).toEqual([true, 0, true]);
  // A new machine has none to compare with, and the files that follow need this one.
  const usual = await loadPrebuilt();
  if (isSound(usual)) expect(sound.equals(usual)).toBe(true);
  else await savePrebuilt(sound);

  const damaged = Buffer.from(sound).fill(7, sound.length >> 1, sound.length - 1000);
  const others = [damaged, sound.subarray(0, -1), Buffer.from("x".repeat(100)), Buffer.alloc(0)];
  expect(others.some(isSound)).toBe(false);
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
