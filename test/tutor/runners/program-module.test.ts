import { expect, test } from "vitest";
import "../../../dev/clang.js";
import { buildBinary, runBinary } from "../../../src/tutor/runners/wasm/build.js";

// With `w` it leaves its mark on the stack, in a global and on the heap. It always prints how many marks it found first.
const { binary } = buildBinary(`#include <cstdio>
#include <cstdlib>
char global;
int main() {
  char *places[] = {(char *)4096, &global, (char *)malloc(9000) + 8000};
  int what = getchar(), found = 0;
  for (volatile char *place : places) found += *place != 0, *place = what == 'w';
  if (what == 'g') global = *(volatile char *)malloc(5000000);
  printf("%d in %d pages", found, (int)__builtin_wasm_memory_size(0));
}`);

const run = (input) => runBinary(binary, input, 30);

test("a memory is used again, with nothing left of the last run", () => {
  const [first, second] = [run("w"), run("w")];
  expect(second.exports.memory).toBe(first.exports.memory);
  expect([first.stdout, second.stdout]).toEqual(Array(2).fill(expect.stringMatching(/^0 in/)));
});

test("a run that grows its memory leaves the next one the usual size", () => {
  const [usual, grown, next] = ["", "g", ""].map((input) => run(input).stdout);
  expect(grown).not.toBe(usual);
  expect(next).toBe(usual);
});

test("the memory of an instance that outlives a run is given to no other", () => {
  const calls = new Proxy({}, { get: () => () => 0 });
  const kept = binary.module.instantiate(calls).exports.memory;
  expect(run("").exports.memory).not.toBe(kept);
});
