import type { Harness } from "../../case.js";
import { buildBinary, runBinary } from "./build.js";
import { lineAt } from "./clang.js";
import { addressesOf } from "./instance.js";

const RUN_SECONDS = 1;

/** The line of the statement that prints byte `offset` of the output. */
export function* findPrinter(source: string, harness: Harness, input: string, offset: number) {
  const built = buildBinary(source, harness);
  if ("failure" in built) return undefined;
  yield;
  let addresses: number[] | undefined;
  runBinary(built.binary, input, RUN_SECONDS, {
    environment: ["MILLAS_UNBUFFERED=1"],
    onPrint(bytesSoFar) {
      if (bytesSoFar > offset) addresses ??= addressesOf(new Error());
    },
  });
  // A file has a buffer of its own, so its text leaves long after it is printed.
  return addresses && !harness.files?.output ? lineAt(built.binary, addresses) : undefined;
}
