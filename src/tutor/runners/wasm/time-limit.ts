import { createContext, Script } from "node:vm";
import { errorCode } from "../../../input/error-code.js";

const context = createContext({});
const script = new Script("work()");

/** What `withinSeconds` throws at a SIGINT, if asked to. That is how the parent stops a long run for a while. */
export const isGivingWay = (error: unknown) => errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED";

/** Stops synchronous work, WebAssembly included. Returns undefined if it had to. The context isolates nothing. */
export function withinSeconds<T>(
  seconds: number,
  work: () => T,
  breakOnSigint = false,
): { result: T } | undefined {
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
