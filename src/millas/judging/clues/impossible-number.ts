import { codeOnly, lineOf } from "../../../input/program/source.js";
import type { Trip } from "../../case.js";
import type { Impossible } from "../../diagnosis/impossible.js";
import type { MillasClue, MillasDetector, MillasEvidence } from "./evidence.js";
import { hasTellingNumbers, isUnexplained } from "./evidence.js";

const NAMED: [RegExp, bigint][] = [
  [/LONG_MAX|INT64_MAX|Long\.MAX|<\s*(long|ll)/, 2n ** 63n - 1n],
  [/INT(32)?_MAX|Integer\.MAX|<\s*int/, 2n ** 31n - 1n],
];

const NUMBER = String.raw`0x[\da-f]{1,16}|\d{1,19}(?:e\d{1,2})?`;
const CONSTANT = new RegExp(
  String.raw`(memset\s*\([^,;]{1,40},\s*)?(?<![\w.[])(?:(${NUMBER})[ul]{0,3}(?:\s*(<<|\+)\s*(\d{1,2})\b)?(?![\w.\]])|\w{1,9}[_.]MAX\w{0,6}|numeric_limits<[\w ]{1,20}>::max)`,
  "gi",
);

function evaluate([text, memset, digits, operator, operand = "0"]: RegExpExecArray): bigint | undefined {
  if (!digits) return NAMED.find(([name]) => name.test(text))?.[1];
  const base = BigInt(/^\d+e/i.test(digits) ? Number(digits) : digits);
  const value = operator === "<<" ? base << BigInt(operand) : base + BigInt(operand);
  // memset repeats one byte.
  return memset ? (value % 256n) * 0x01010101n : value;
}

/** The constant of the source that the number is a few times of, give or take the case's own prices. */
export function findConstant(source: string, { value, allPrices }: Impossible, { cities, flights }: Trip) {
  const slack = BigInt(allPrices + cities);
  // The sum may have wrapped around in 32 or 64 bits. One that wrapped back to near 0 would fit anything.
  const bits = BigInt.asIntN(32, BigInt(value)) === BigInt(value) ? 32 : 64;
  const isNear = (distance: bigint) => distance >= -BigInt(cities) && distance <= slack;
  const explains = (sum: bigint) =>
    !isNear(BigInt.asIntN(bits, sum)) && isNear(BigInt.asIntN(bits, BigInt(value) - sum));
  const constants = [...codeOnly(source).matchAll(CONSTANT)]
    .map((match) => ({ match, constant: evaluate(match) ?? 0n }))
    // One that is not far above the prices could fit by chance.
    .filter(({ constant }) => constant >= 999n && constant > 4n * slack);
  for (let times = 1; times <= Math.min(cities + flights.length, 8); times++) {
    const found = constants.find(({ constant }) => explains(constant * BigInt(times)));
    if (!found) continue;
    const { 0: text, 1: memset, index } = found.match;
    return { constant: memset ? "memset" : text, line: lineOf(source, index) };
  }
  return undefined;
}

/** For a number that comes from a constant of the source, or that is too large to come from the prices. */
export function infinityClue(evidence: MillasEvidence): MillasClue | undefined {
  const { impossible } = evidence.diagnosis;
  if (!impossible || !hasTellingNumbers(evidence)) return undefined;
  const constant = findConstant(evidence.source, impossible, evidence.smallest.trip);
  const isInfinity = constant !== undefined || (impossible.kind === "huge" && isUnexplained(evidence));
  return isInfinity ? { id: "impossible-number", ...impossible, ...constant } : undefined;
}

export const leakedInfinity: MillasDetector = (evidence) => [infinityClue(evidence) ?? []].flat();

/** A -1 that was paid, or prices that were paid more than once. */
export const impossiblePrice: MillasDetector = (evidence) => {
  const { impossible } = evidence.diagnosis;
  return impossible && isUnexplained(evidence) ? [{ id: "impossible-number", ...impossible }] : [];
};
