import { caseOf } from "./helpers.js";

/** Every valid case of up to 3 cities and 3 flights with prices up to 2, fewest cities and flights first. */
function everyTinyCase() {
  const prices = [0, 1, 2].flatMap((d) => [-1, 0, 1, 2].map((m) => [d, m]));
  const on = (...routes) => routes.flatMap((route) => prices.map((price) => [...route, ...price]));
  const product = (...lists) =>
    lists.reduce((rows, list) => rows.flatMap((row) => list.map((f) => [...row, f])), [[]]);
  const [first, second] = [on([1, 2]), on([2, 3])];
  return [
    ...product(first).map((rows) => caseOf(2, ...rows)),
    ...product(first, on([1, 2], [2, 1])).map((rows) => caseOf(2, ...rows)),
    ...product(first, second).map((rows) => caseOf(3, ...rows)),
    ...product(first, second, on([1, 2], [2, 3], [1, 3], [2, 1], [3, 2], [3, 1])).map((rows) =>
      caseOf(3, ...rows),
    ),
  ];
}

export const TINY = everyTinyCase();
