import { createContext, Script } from "node:vm";
import { errorCode } from "../../../input/error-code.js";

const context = createContext({});
const script = new Script("work()");

/** What `withinSeconds` throws at a SIGINT, if asked to. That is how the parent stops a long run for a while. */
export const isGivingWay = (error: unknown) => errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED";

/** Stops synchronous work, WebAssembly included. Returns undefined if it had to. The context isolates nothing. */
export function withinSeconds<T>(seconds: number, work: () => T, breakOnSigint = false) {
  if (seconds === Infinity) return { result: work() };
  let outcome: { result: T } | undefined;
  context.work = () => {
    outcome = { result: work() };
  };
  try {
    script.runInContext(context, { timeout: Math.ceil(seconds * 1000), breakOnSigint });
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  } finally {
    context.work = undefined;
  }
  return outcome;
}

/** Work that pauses at each `yield`, so that other programs can be judged meanwhile. */
export type Steps<Result = void> = Generator<void, Result>;

const SLICE_MS = 100;
/** Fuel does not stop a loop inside the library. On a busy machine, a right edit takes seconds to pass every case. */
const HUNG_SECONDS = 6;

/** Calls `work` on each item until it returns false, with a pause after each slice of time. One that hangs is passed over. */
export function* inSlices<T>(items: T[], work: (item: T) => boolean): Generator<void> {
  let [next, goesOn] = [0, true];
  while (goesOn && next < items.length) {
    const end = performance.now() + SLICE_MS;
    withinSeconds(HUNG_SECONDS, () => {
      while (goesOn && next < items.length && performance.now() < end) {
        const item = items[next++];
        goesOn = item === undefined || work(item);
      }
    });
    yield;
  }
}
