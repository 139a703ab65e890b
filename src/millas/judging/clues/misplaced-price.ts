import { isUnexplained } from "./conditions.js";
import type { MillasDetector } from "./evidence.js";
import { infinityClue } from "./impossible-number.js";

/** With one flight and distinct prices, each number of the output can be traced to where it came from. */
export const misplacedPrice: MillasDetector = (evidence) => {
  const hasCure = evidence.found.some((clue) => "fails" in clue);
  if (!isUnexplained(evidence) || hasCure || infinityClue(evidence)) return [];
  const { trip, printed } = evidence.smallest;
  const [only, ...others] = trip.flights;
  if (!only || others.length > 0 || only.pesos === only.miles) return [];
  const pesosAsMiles = only.pesos > 2 && printed.numbers?.miles === String(only.pesos);
  const milesAsPesos = only.miles > 2 && printed.numbers?.pesos === String(only.miles);
  return pesosAsMiles || milesAsPesos ? [{ id: "misplaced-price" }] : [];
};
