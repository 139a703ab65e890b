import { readFileSync } from "node:fs";

export const SIGNATURE =
  "vector<int> millas(int N, vector<int> &a, vector<int> &b, vector<int> &d, vector<int> &m)";

/** Part of a seed's zip, so their bytes never change. Their comments are in both languages for that reason. */
export function kitFile(name: "millas.cpp" | "grader.cpp"): Buffer {
  return readFileSync(new URL(`kit/${name}`, import.meta.url));
}
