import { fliesALeg, flightsByLeg, type NumberedFlight, numberFlights, type Trip } from "../../millas/case.js";
import { bestFare, compareCosts, type Fare, total } from "../../millas/solver.js";
import { inBothLanguages, type Language } from "../language.js";
import { describeFare } from "../solution.js";
import { capitalised, type Finding, words } from "../wording.js";

const text = inBothLanguages(
  {
    title: "Tu salida muestra qué pagaste",
    sum: (amount: number, terms: string) => `tu ${amount} es ${terms}`,
    priceOf: (flight: number) => `el precio del vuelo ${flight}`,
    none: (leg: string) => `no pagaste ningún vuelo del tramo ${leg}`,
    several: (leg: string, times: number) => `pagaste ${times} veces en el tramo ${leg}`,
    dearer: (leg: string, paid: string, best: string) =>
      `pagaste el tramo ${leg} con ${paid}, y convenía con ${best}`,
    stray: (flight: number, way: string) =>
      `pagaste el vuelo ${flight} (${way}), que no va de una ciudad a la siguiente`,
    step: "Cada tramo se paga una vez y se decide por separado. Buscá en tu programa dónde se toma esa decisión.",
  },
  {
    title: "Your output shows what you paid",
    sum: (amount, terms) => `your ${amount} is ${terms}`,
    priceOf: (flight) => `the price of flight ${flight}`,
    none: (leg) => `you paid for no flight of the leg ${leg}`,
    several: (leg, times) => `you paid ${times} times on the leg ${leg}`,
    dearer: (leg, paid, best) => `you paid for the leg ${leg} with ${paid}, where ${best} was better`,
    stray: (flight, way) =>
      `you paid for flight ${flight} (${way}), which does not go from one city to the next`,
    step: "Each leg is paid once and decided on its own. Look for where your program makes that decision.",
  },
);

export function describePaid(language: Language, trip: Trip, fares: Fare[]): Finding {
  const t = text[language];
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
