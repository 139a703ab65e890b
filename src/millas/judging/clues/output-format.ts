import { hasFound } from "../../../tutor/clues/clue.js";
import type { MillasDetector } from "./evidence.js";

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
