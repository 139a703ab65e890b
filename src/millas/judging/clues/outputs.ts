import { alwaysPrintsTheSame, hasFound } from "../../../tutor/clues/clue.js";
import { solve } from "../../solver.js";
import { hasFoundSlip, hasTellingNumbers, isUnexplained, type MillasDetector } from "./evidence.js";
import { infinityClue } from "./impossible-number.js";
import { findSlip } from "./slips.js";

/** For an output that has the wrong form and the wrong numbers too, which the general clues leave alone. */
export const outputFormat: MillasDetector = (evidence) => {
  const { verdict, execution } = evidence.smallest;
  if (verdict !== "wrong-format" && verdict !== "output-limit") return [];
  const { stdout } = execution;
  if (hasFound(evidence, "extra-text")) return [];
  if (/^\s*\d+\.\d+\s/.test(stdout)) return [{ id: "decimals" }];
  if (verdict === "output-limit" || !/^[-\d\s]*$/.test(stdout)) return [];
  const numbers = stdout.match(/\S+/g)?.length ?? 0;
  if (numbers > 2) return [{ id: "extra-numbers" }];
  if (numbers < 2) return [{ id: "missing-numbers" }];
  return stdout.trimEnd().includes("\n") ? [{ id: "two-lines" }] : [];
};

export const loopSlip: MillasDetector = (evidence) => {
  const id = hasTellingNumbers(evidence) ? findSlip(evidence.runs) : undefined;
  return id ? [{ id }] : [];
};

export const sameOutput: MillasDetector = (evidence) => {
  if (!hasTellingNumbers(evidence) || hasFoundSlip(evidence)) return [];
  return alwaysPrintsTheSame(evidence) ? [{ id: "same-output" }] : [];
};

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

export const oneSideWrong: MillasDetector = (evidence) => {
  if (!isUnexplained(evidence) || infinityClue(evidence)) return [];
  const isAlwaysRight = (unit: "pesos" | "miles") =>
    evidence.runs.every(({ printed, trip }) => printed.numbers?.[unit] === String(solve(trip)[unit]));
  if (isAlwaysRight("pesos")) return [{ id: "only-miles" }];
  return isAlwaysRight("miles") ? [{ id: "only-pesos" }] : [];
};
