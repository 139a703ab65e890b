// Lets a script or a test use the compiler in its own process. Only for programs of our own.

import { prepare } from "../src/tutor/runners/wasm/clang.js";
import { loadPrebuilt, savePrebuilt } from "../src/tutor/worker/prebuilt.js";

const rebuilt = prepare(await loadPrebuilt());
if (rebuilt) await savePrebuilt(rebuilt);

/** Runs a job of the sandbox's to its end. */
export function finish<T>(steps: Generator<void, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
