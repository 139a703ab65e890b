import { describeChoice, solutionText } from "../../locales/solution.js";
import type { Language } from "../../locales/wording.js";
import { CONTEST } from "../../millas/bounds.js";
import type { Trip } from "../../millas/case.js";
import type { Leg } from "../../millas/reasons.js";
import type { Fare } from "../../millas/solver.js";
import type { View } from "./view.js";

// The drawing code is loaded on use, so that a machine where its native library fails still gets text replies.

/** Whether every flight can be drawn legibly on a phone. */
export function fitsMap({ cities, flights }: Trip): boolean {
  const largest = ({ from, to, pesos, miles }: Trip["flights"][number]) =>
    Math.max(Math.abs(from), Math.abs(to), pesos, miles);
  return cities <= 6 && flights.length <= 10 && flights.every((flight) => largest(flight) <= CONTEST.price);
}

/** The map of a small case, with the `mistaken` fares marked, or else the list of those legs. */
export function solvedPicture(language: Language, trip: Trip, legs: Leg[], mistaken: Fare[] = []) {
  const alt = solutionText[language].picture.alt(legs[0]?.from ?? 1, legs.at(-1)?.to ?? 1);
  const choices = legs.map((leg) => `${leg.from} → ${leg.to}: ${describeChoice(language, leg)}.`);
  const plans = { best: legs.map(({ fare }) => fare), mistaken };
  return {
    description: [alt, ...choices].join(" "),
    draw: async () =>
      fitsMap(trip)
        ? (await import("../../report/picture/map.js")).drawMap(language, trip, plans)
        : (await import("../../report/picture/route.js")).drawRoute(language, legs),
  };
}

export function unsolvedPicture(language: Language, trip: Trip): View["picture"] {
  return {
    description: solutionText[language].picture.unsolved,
    draw: async () => (await import("../../report/picture/map.js")).drawMap(language, trip),
  };
}
