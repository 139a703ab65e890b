import { withinSeconds } from "../runners/wasm/time-limit.js";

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
