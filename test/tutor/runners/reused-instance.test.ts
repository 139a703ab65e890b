import { readFileSync } from "node:fs";
import { WASI } from "@bjorn3/browser_wasi_shim";
import { expect, test } from "vitest";
import "../../../dev/clang.js";
import { compile } from "../../../src/tutor/runners/wasm/clang.js";
import { ReusedInstance } from "../../../src/tutor/runners/wasm/reused-instance.js";
import { withinSeconds } from "../../../src/tutor/runners/wasm/time-limit.js";
import { start } from "../../../src/tutor/runners/wasm/wasi.js";
import { SOLUTION } from "../../support/programs.js";

const LLVM = new URL("../../../node_modules/@yowasp/clang/gen/llvm.core.wasm", import.meta.url);

test("one instance serves many calls, and keeps nothing of the last", () => {
  const reused = new ReusedInstance(new WebAssembly.Module(readFileSync(LLVM)));
  const holdsSecret = (word) => {
    const shim = new WASI(["llvm", "wasm-ld", word], [], [], { debug: false });
    const instance = reused.reset(shim.wasiImport);
    start(shim, instance);
    return Buffer.from(instance.exports.memory.buffer).includes("a-secret");
  };
  const words = [`${"x".repeat(100_000)}a-secret`, "other", "a-secret", "other"];
  expect(words.map(holdsSecret)).toEqual([true, false, true, false]);
  expect(reused.isReusable).toBe(true);
});

test.each([
  ["fails", () => expect(compile("int x = ;", ["-emit-llvm-bc"]).bytes).toBeUndefined()],
  [
    "is stopped midway",
    () => {
      const endless = "#if __INCLUDE_LEVEL__ < 60\n#include __FILE__\n#include __FILE__\n#endif\n";
      expect(withinSeconds(0.2, () => compile(endless, ["-emit-llvm-bc"]))).toBeUndefined();
    },
  ],
  [
    "outgrows the heap",
    () => expect(compile(`//${"x".repeat(50e6)}`, ["-fsyntax-only"]).bytes).toBeDefined(),
  ],
])("after a build that %s, the next gives the same bytes as ever", (_, disturb) => {
  const build = () => compile(SOLUTION, ["-emit-llvm-bc"]).bytes;
  const before = build();
  disturb();
  expect(build().equals(before)).toBe(true);
});
