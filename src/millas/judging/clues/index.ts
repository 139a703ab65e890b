import { type Detector, findClues } from "../../../tutor/clues/clue.js";
import { endlessLoop } from "../../../tutor/clues/endless-loop.js";
import { extraText } from "../../../tutor/clues/extra-text.js";
import { fatalFaultHere, faultElsewhere, overflow } from "../../../tutor/clues/faults.js";
import { mixedStreams } from "../../../tutor/clues/mixed-streams.js";
import { onlyFirstItem } from "../../../tutor/clues/only-first-item.js";
import { unsetVariable } from "../../../tutor/clues/unset-variable.js";
import { usesFiles } from "../../../tutor/clues/uses-files.js";
import { compilerWarnings } from "../../../tutor/clues/warnings.js";
import { curingChange } from "./curing-change.js";
import type { MillasClue, MillasDetector, MillasEvidence } from "./evidence.js";
import { impossiblePrice, leakedInfinity } from "./impossible-number.js";
import { loopSlip } from "./loop-slip.js";
import { milesCap } from "./miles-cap.js";
import { misplacedPrice } from "./misplaced-price.js";
import { oneSideWrong } from "./one-side-wrong.js";
import { outputFormat } from "./output-format.js";
import { partialSolution } from "./partial-solution.js";
import { sameOutput } from "./same-output.js";
import { whatWasPaid } from "./what-was-paid.js";

const FEW_FLIGHTS = 8;

const WHOLE_STORIES: MillasDetector[] = [usesFiles, mixedStreams, milesCap, partialSolution];

/** Of the slips that the source shows, only `if (d = 0)` can be why a program ignores a free flight. */
const unlessAlwaysMiles =
  (detect: Detector): MillasDetector =>
  async (evidence) => {
    const isAlwaysMiles = evidence.diagnosis.matches[0]?.id === "always-miles";
    return (await detect(evidence)).filter(({ id }) => !isAlwaysMiles || id === "assignment-in-condition");
  };

const slowOrEndless: MillasDetector = (evidence) => {
  const { verdict, trip } = evidence.smallest;
  return verdict === "timeout" && trip.flights.length > FEW_FLIGHTS
    ? [{ id: "slow-on-large" }]
    : endlessLoop(evidence);
};

/** The most telling first. A known mistake is shown after the last clue that has a line. */
const DETECTORS: MillasDetector[] = [
  unsetVariable,
  fatalFaultHere,
  extraText,
  outputFormat,
  unlessAlwaysMiles(compilerWarnings),
  unlessAlwaysMiles(onlyFirstItem),
  overflow,
  slowOrEndless,
  loopSlip,
  leakedInfinity,
  sameOutput,
  curingChange,
  impossiblePrice,
  misplacedPrice,
  oneSideWrong,
  whatWasPaid,
  faultElsewhere,
];

export function findMillasClues(facts: Omit<MillasEvidence, "found">) {
  return findClues<typeof facts, MillasClue>(facts, WHOLE_STORIES, DETECTORS);
}
