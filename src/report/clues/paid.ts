import { paidText } from "../../locales/clues/paid.js";
import type { Language } from "../../locales/language.js";
import { describeFare } from "../../locales/solution.js";
import { capitalised, words } from "../../locales/wording.js";
import { fliesALeg, flightsByLeg, type NumberedFlight, numberFlights, type Trip } from "../../millas/case.js";
import { bestFare, compareCosts, type Fare, total } from "../../millas/solver.js";
import type { Finding } from "../section.js";

export function describePaid(language: Language, trip: Trip, fares: Fare[]): Finding {
  const t = paidText[language];
  const sums = (["cash", "miles"] as const).flatMap((payment) => {
    const own = fares.filter((fare) => fare.payment === payment);
    const [{ pesos, miles }, terms] = [total(own), own.map((fare) => fare.pesos + fare.miles).join(" + ")];
    return own[0] ? [t.sum(pesos + miles, own.length > 1 ? terms : t.priceOf(own[0].flight))] : [];
  });
  const isPaid = ({ number }: NumberedFlight) => fares.some(({ flight }) => flight === number);
  const strays = numberFlights(trip).filter((flight) => isPaid(flight) && !fliesALeg(flight, trip.cities));
  const legs = flightsByLeg(trip).flatMap((flights, index) => {
    const [leg, best] = [`${index + 1} → ${index + 2}`, bestFare(flights)];
    const [paid, ...more] = fares.filter(({ flight }) => flights.some(({ number }) => number === flight));
    if (!paid) return strays.length > 0 ? [] : [t.none(leg)];
    if (more.length > 0) return [t.several(leg, more.length + 1)];
    return compareCosts(paid, best) > 0
      ? [t.dearer(leg, describeFare(language, paid), describeFare(language, best))]
      : [];
  });
  const slips = [...strays.map(({ number, from, to }) => t.stray(number, `${from} → ${to}`)), ...legs];
  const sentence = `${words[language].list(sums)}: ${slips.slice(0, 2).join("; ")}.`;
  const gist = capitalised(sentence);
  return { title: t.title, body: [gist], step: t.step, gist };
}
