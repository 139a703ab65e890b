import { ACCEPTED, type Variable } from "./bounds.js";
import { MillasError, solve } from "./solver.js";

function checked(variable: Variable, name: string, value: number | undefined): number {
  const { min, max } = ACCEPTED[variable];
  if (value !== undefined && Number.isInteger(value) && value >= min && value <= max) return value;
  const got = typeof value === "number" ? value : typeof value;
  throw new MillasError("invalid-argument", `${name} must be an integer from ${min} to ${max}; got ${got}.`);
}

/**
 * The fewest pesos, and then the fewest miles, to fly 1 → 2 → … → N, in O(N + M).
 * Flight i goes from `a[i]` to `b[i]` for `d[i]` pesos or `m[i]` miles; `m[i] = -1` means cash only.
 *
 * @throws {MillasError} when the arguments are not a case, or a leg has no flight.
 */
export function millas(
  N: number,
  a: readonly number[],
  b: readonly number[],
  d: readonly number[],
  m: readonly number[],
): [pesos: number, miles: number] {
  if (![a, b, d, m].every((column) => Array.isArray(column) && column.length === a.length)) {
    throw new MillasError("invalid-argument", "a, b, d and m must be arrays of the same length.");
  }
  const cities = checked("N", "N", N);
  const flights = Array.from(a, (from, i) => ({
    from: checked("a", `a[${i}]`, from),
    to: checked("b", `b[${i}]`, b[i]),
    pesos: checked("d", `d[${i}]`, d[i]),
    miles: checked("m", `m[${i}]`, m[i]),
  }));
  const { pesos, miles } = solve({ cities, flights });
  return [pesos, miles];
}
