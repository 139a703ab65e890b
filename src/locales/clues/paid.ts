import { inBothLanguages } from "../language.js";

export const paidText = inBothLanguages(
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
