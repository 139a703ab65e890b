import type { Explanation, Leg, UnusableFlight } from "../millas/reasons.js";
import type { Fare } from "../millas/solver.js";
import { count, inBothLanguages, type Language, words } from "./wording.js";

export function describeFare(language: Language, fare: Fare): string {
  return fare.payment === "cash" ? words[language].pesos(fare.pesos) : words[language].miles(fare.miles);
}

function spanishReason({ fare, reason }: Leg): string {
  if (reason.kind === "only-flight") return "Único vuelo, y no acepta millas.";
  const { flight } = reason.rival;
  const price = describeFare("es", reason.rival);
  const same = flight === fare.flight;
  switch (reason.kind) {
    case "cheapest-cash":
      return `Ninguno acepta millas. Es el más barato; le sigue el vuelo ${flight}, con ${price}.`;
    case "miles-save-pesos":
      return same
        ? `Con millas ahorra ${price}.`
        : `Con millas ahorra ${price}, lo que cuesta el más barato (vuelo ${flight}).`;
    case "fewest-miles":
      return `Es el de menos millas; le sigue el vuelo ${flight}, con ${price}.`;
    case "free-in-cash":
      return `Es gratis en dinero: no hace falta gastar ${price}${same ? "" : ` en el vuelo ${flight}`}.`;
    case "tie":
      return same
        ? "Empate: cuesta 0 en dinero y 0 en millas, así que da igual."
        : `Empata con el vuelo ${flight} (${price}); elijo el que aparece primero.`;
  }
}

function englishReason({ fare, reason }: Leg): string {
  if (reason.kind === "only-flight") return "Only flight, and it takes no miles.";
  const { flight } = reason.rival;
  const price = describeFare("en", reason.rival);
  const same = flight === fare.flight;
  switch (reason.kind) {
    case "cheapest-cash":
      return `None takes miles. It is the cheapest; next is flight ${flight}, at ${price}.`;
    case "miles-save-pesos":
      return same ? `Miles save ${price}.` : `Miles save ${price}, the lowest cash price (flight ${flight}).`;
    case "fewest-miles":
      return `It takes the fewest miles; next is flight ${flight}, at ${price}.`;
    case "free-in-cash":
      return `Free in cash: no need to spend ${price}${same ? "" : ` on flight ${flight}`}.`;
    case "tie":
      return same
        ? "A tie: it costs 0 in cash and 0 in miles, so either will do."
        : `Ties with flight ${flight} (${price}); I take the one listed first.`;
  }
}

export const solutionText = inBothLanguages(
  {
    output: "salida",
    reason: spanishReason,
    unusableTitle: "Vuelos que no sirven",
    unusable: ({ flight, from, to, why }: UnusableFlight) => {
      const skipped = to - from === 2 ? `la ciudad ${from + 1}` : `${to - from - 1} ciudades`;
      const fault = {
        "unknown-city": "usa una ciudad que no existe",
        "same-city": "no cambia de ciudad",
        backwards: "vuelve atrás",
        skips: `saltea ${skipped}`,
      }[why];
      return `El vuelo ${flight} (${from} → ${to}) ${fault}.`;
    },
    unusableGroups: {
      skips: "Saltean ciudades",
      backwards: "Vuelven atrás",
      "unknown-city": "Usan una ciudad que no existe",
      "same-city": "No cambian de ciudad",
    },
    summary: ({ cities, flights, subtasks }: Pick<Explanation, "cities" | "flights" | "subtasks">) =>
      `${cities} ciudades, ${count(flights, "vuelo")} · ${
        subtasks.length === 0
          ? "fuera de las cotas: ninguna subtarea"
          : `${subtasks.length === 1 ? "subtarea" : "subtareas"} ${words.es.list(subtasks)}`
      }`,
    weFollowTheStatement:
      "Seguimos el enunciado: un vuelo de 0 pesos le gana a cualquier tarifa en millas. Puede que el juez oficial no lo pruebe.",
    picture: {
      cash: "dinero",
      miles: "millas",
      rejected: "descartados",
      best: "mejor plan",
      useless: "no sirve",
      mistaken: "con ese error",
      unsolved: "Mapa del caso: cada vuelo es una flecha con sus dos precios.",
      alt: (from: number, to: number) => `Ruta de la ciudad ${from} a la ${to}.`,
    },
    whyTitle: "¿Por qué alcanza con elegir tramo por tramo?",
    why: [
      "La ruta está fija: 1 → 2 → … → N. Y como las millas son ilimitadas, lo que elijas en un tramo no cambia las opciones de ningún otro.",
      "Pensá cada forma de pagar como un par (pesos, millas): en dinero es (d, 0) y con millas, (0, m). Gana el par con menos pesos y, si empatan, el de menos millas.",
      "Supongamos que un plan no usa el mejor par en algún tramo. Si cambiamos solo ese tramo, bajan los pesos, o quedan iguales y bajan las millas. Entonces ese plan no era el mejor.",
      "¿Cuánto tarda? Una pasada por los M vuelos para guardar el mejor par de cada tramo, y otra para sumar los N − 1 tramos: O(N + M). En el certamen son unos 300 pasos.",
    ],
  },
  {
    output: "output",
    reason: englishReason,
    unusableTitle: "Flights of no use",
    unusable: ({ flight, from, to, why }) => {
      const skipped = to - from === 2 ? `city ${from + 1}` : `${to - from - 1} cities`;
      const fault = {
        "unknown-city": "uses a city that does not exist",
        "same-city": "stays in its city",
        backwards: "goes backwards",
        skips: `skips ${skipped}`,
      }[why];
      return `Flight ${flight} (${from} → ${to}) ${fault}.`;
    },
    unusableGroups: {
      skips: "Skip cities",
      backwards: "Go backwards",
      "unknown-city": "Use a city that does not exist",
      "same-city": "Stay in their city",
    },
    summary: ({ cities, flights, subtasks }) =>
      `${cities} cities, ${count(flights, "flight")} · ${
        subtasks.length === 0
          ? "out of bounds: no subtask"
          : `${subtasks.length === 1 ? "subtask" : "subtasks"} ${words.en.list(subtasks)}`
      }`,
    weFollowTheStatement:
      "We follow the statement: a flight for 0 pesos beats any miles fare. The official judge may not test this.",
    picture: {
      cash: "cash",
      miles: "miles",
      rejected: "rejected",
      best: "best plan",
      useless: "of no use",
      mistaken: "with that mistake",
      unsolved: "Map of the case: each flight is an arrow with its two prices.",
      alt: (from, to) => `Route from city ${from} to city ${to}.`,
    },
    whyTitle: "Why is it enough to choose leg by leg?",
    why: [
      "The route is fixed: 1 → 2 → … → N. And since miles are unlimited, what you choose on one leg changes the options of no other.",
      "Think of each way to pay as a pair (pesos, miles): cash is (d, 0) and miles are (0, m). The pair with fewer pesos wins and, on a tie, the one with fewer miles.",
      "Suppose that a plan does not use the best pair on some leg. If we change only that leg, the pesos go down, or they stay the same and the miles go down. So that plan was not the best.",
      "How long does it take? One pass over the M flights to keep each leg's best pair, and one to add up the N − 1 legs: O(N + M). In the contest that is about 300 steps.",
    ],
  },
);

/** What follows `a → b` on a leg's first line. */
export function describeChoice(language: Language, { fare }: Leg): string {
  return `${describeFare(language, fare)} · ${words[language].flight(fare.flight)}`;
}
