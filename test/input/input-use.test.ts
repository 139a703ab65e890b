import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useOfInputs } from "../../src/millas/judging/clues/input-use.js";

const FULL_ATTEMPTS = ["a", "b"].flatMap((set) => {
  const folder = new URL(`../fixtures/wrong/${set}/`, import.meta.url);
  return readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]);
});

const ONE_LOOP = `int main() { int n, k, a, b, d, m; cin >> n >> k;
  while (cin >> a >> b >> d >> m) if (b - a == 1) add(a, m < 0 ? d : m); }`;

test.each([...FULL_ATTEMPTS, ["a loop that reads in its condition", ONE_LOOP]])(
  "%s shows no sign of leaving subtasks out",
  (_, source) => {
    const use = useOfInputs(source);
    expect(use).toMatchObject({ hasLoop: true, namesCities: false, checksSize: false });
    expect(use.unused.filter((name) => name === "a" || name === "m")).toEqual([]);
  },
);

test("a loop that only reads is no attempt, and a city named by its number is seen", () => {
  const source =
    "int main() { cin >> n >> k; for (int i = 0; i < k; i++) cin >> a[i] >> b[i] >> d[i] >> m[i]; if (a[0] == 1) cout << d[0]; }";
  expect(useOfInputs(source)).toMatchObject({
    hasLoop: false,
    namesCities: true,
    unused: ["N", "M", "b", "m"],
  });
});
