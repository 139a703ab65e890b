import { expect, test } from "vitest";
import "../../../dev/clang.js";
import { buildBinary, runBinary, VARIANTS } from "../../../src/tutor/runners/wasm/build.js";

const SOURCE = `#include "value.h"
int main() { int unset; volatile char large[2000000]; large[0] = 0; printf("%d %d", VALUE, unset); }`;

const binaryWith = (value, options = undefined) =>
  buildBinary(SOURCE, { headers: { "value.h": `#define VALUE ${value}` } }, options).binary;

test("a build is used again only for the same source, headers and options", () => {
  const binaries = [binaryWith(1), binaryWith(2), binaryWith(1, VARIANTS.zeroed)];
  expect(binaryWith(1).module).toBe(binaries[0].module);
  expect(binaries.map((binary) => runBinary(binary, "", 30).stdout)).toEqual(["1 -1", "2 -1", "1 0"]);
});

test("the larger stack that one run needed does not reach the next submission", () => {
  const binary = binaryWith(1);
  runBinary(binary, "", 30);
  expect([binary.stackMib, binaryWith(1).stackMib]).toEqual([24, 1]);
});
