import type { Clue, Detector, Evidence } from "../../../tutor/clues/clue.js";
import { endlessLoop } from "../../../tutor/clues/endless-loop.js";
import { fatalFaultHere, faultElsewhere, overflow } from "../../../tutor/clues/faults.js";
import { mixedStreams } from "../../../tutor/clues/mixed-streams.js";
import { onlyFirstItem } from "../../../tutor/clues/only-first-item.js";
import { sameOutput } from "../../../tutor/clues/same-output.js";
import { unsetVariable } from "../../../tutor/clues/unset-variable.js";
import { usesFiles } from "../../../tutor/clues/uses-files.js";
import { compilerWarnings } from "../../../tutor/clues/warnings.js";
import { curingChange } from "./curing-change.js";
import { impossiblePrice, leakedInfinity } from "./impossible-number.js";
import { loopSlip } from "./loop-slip.js";
import { milesCap } from "./miles-cap.js";
import { misplacedPrice } from "./misplaced-price.js";
import { oneSideWrong } from "./one-side-wrong.js";
import { outputFormat } from "./output-format.js";
import { partialSolution } from "./partial-solution.js";

/** Where one of these holds, nothing else that the program does means anything. */
const WHOLE_STORY: Detector[] = [usesFiles, mixedStreams, milesCap, partialSolution];

/** The most telling first. A known mistake is shown after the last clue that has a line. */
const DETECTORS: Detector[] = [
  unsetVariable,
  fatalFaultHere,
  outputFormat,
  compilerWarnings,
  onlyFirstItem,
  overflow,
  endlessLoop,
  loopSlip,
  leakedInfinity,
  sameOutput,
  curingChange,
  impossiblePrice,
  misplacedPrice,
  oneSideWrong,
  faultElsewhere,
];

export async function findClues(facts: Omit<Evidence, "found">): Promise<Clue[]> {
  const found: Clue[] = [];
  const evidence = { ...facts, found };
  for (const detect of WHOLE_STORY) {
    const clues = await detect(evidence);
    if (clues.length > 0) return clues;
  }
  for (const detect of DETECTORS) {
    for (const clue of await detect(evidence)) {
      if (!found.some(({ id }) => id === clue.id)) found.push(clue);
    }
  }
  return found;
}
