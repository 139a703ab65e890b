import { type Cost, graderLine } from "../millas/case.js";
import type { Departure } from "../millas/diagnosis/diagnose.js";
import { describeFare } from "./solution.js";
import { inBothLanguages, type Language, words } from "./wording.js";

export const code = (cost: Cost) => `\`${graderLine(cost)}\``;

function describePaid(language: Language, paid: Cost): string {
  if (paid.miles === 0) return words[language].pesos(paid.pesos);
  return paid.pesos === 0 ? words[language].miles(paid.miles) : words[language].cost(paid);
}

export const diagnosisText = inBothLanguages(
  {
    right: (answer: string) => `✅ ¡Tu respuesta ${answer} es correcta!`,
    wrong: (answer: string) => `❌ Tu respuesta ${answer} no es correcta:`,
    off: {
      pesos: "las millas están bien, pero los pesos no.",
      miles: "los pesos están bien, pero las millas no.",
      both: "fallan los pesos y las millas.",
    },
    badFormat:
      "⚠️ Tus números están bien. Ojo: tu programa tiene que imprimir solo los dos, primero los pesos, en una línea y con un espacio en el medio.",
    unreadable: (answer: string) =>
      `⚠️ No pude comparar tu respuesta ${answer}: tienen que ser dos enteros, primero los pesos y después las millas.`,
    couldBe: (name: string) => `Podría ser: ${name}`,
    orElse: (name: string) => `Otra posibilidad: ${name}`,
    onTopOf: (name: string) => `Y, a la vez, ${name}.`,
    departure: ({ from, to, flights, paid, best }: Departure, file?: string) => {
      const taken = flights.length === 1 ? `por el vuelo ${flights[0]}` : `por ${flights.length} vuelos`;
      const does =
        flights.length === 0 ? "no tomarías ningún vuelo" : `pagarías ${describePaid("es", paid)} ${taken}`;
      return `Así, en el tramo ${from} → ${to}${file ? ` de ${file}` : ""} ${does}, cuando lo mejor es pagar ${describeFare("es", best)} por el vuelo ${best.flight}.`;
    },
    separatorTitle: "Para salir de la duda, probá este caso",
    correct: "lo correcto",
    noMatchTitle: "No coincide con ningún error que conozca",
    noMatch:
      "Fijate qué precios sumaste para llegar a tu respuesta. Si salió de un programa, mandalo a `/millas-juzgar` o probalo con `millas judge`: con el código puedo decirte más.",
    impossible: {
      title: "Sale un número imposible",
      negative: (value: string) => `${value} es negativo, y nadie te paga por viajar.`,
      tooLarge: (value: string, all: number) =>
        `${value} es más que todos los precios del caso juntos (${all}).`,
      "minus-one": [
        "Podría ser un -1 que se sumó como si fuera un precio.",
        "Descartá los -1, los de `m` y los que uses como marca, antes de sumar.",
      ],
      repeated: [
        "Podría ser un precio que se suma más de una vez, o un total que no arranca en 0.",
        "Mostrá el total después de cada suma y fijate dónde se pasa.",
      ],
      huge: [
        "Suele ser un «infinito» que se sumó, o una variable sin valor inicial.",
        "Mostrá lo que sumás en cada tramo, y fijate en cuál no encontró ningún precio.",
      ],
    },
  },
  {
    right: (answer) => `✅ Your answer ${answer} is right!`,
    wrong: (answer) => `❌ Your answer ${answer} is wrong:`,
    off: {
      pesos: "the miles are right, but the pesos are off.",
      miles: "the pesos are right, but the miles are off.",
      both: "both the pesos and the miles are off.",
    },
    badFormat:
      "⚠️ Your numbers are right. Mind that your program must print just the two, pesos first, on one line with a space between.",
    unreadable: (answer) =>
      `⚠️ I couldn't check your answer ${answer}: it must be two integers, first the pesos and then the miles.`,
    couldBe: (name) => `It could be: ${name}`,
    orElse: (name) => `Another possibility: ${name}`,
    onTopOf: (name) => `And, at the same time, ${name}.`,
    departure: ({ from, to, flights, paid, best }, file) => {
      const taken = flights.length === 1 ? `for flight ${flights[0]}` : `for ${flights.length} flights`;
      const does = flights.length === 0 ? "take no flight" : `pay ${describePaid("en", paid)} ${taken}`;
      return `That way, on the leg ${from} → ${to}${file ? ` of ${file}` : ""} you would ${does}, when the best is to pay ${describeFare("en", best)} for flight ${best.flight}.`;
    },
    separatorTitle: "To settle it, try this case",
    correct: "the right output",
    noMatchTitle: "It matches no mistake that I know",
    noMatch:
      "See which prices you added to get your answer. If it came from a program, send that to `/millas-judge` or test it with `millas judge`: with the code I can tell you more.",
    impossible: {
      title: "An impossible number comes out",
      negative: (value) => `${value} is negative, and nobody pays you to fly.`,
      tooLarge: (value, all) => `${value} is more than all the prices of the case together (${all}).`,
      "minus-one": [
        "It could be a -1 that was added as if it were a price.",
        "Leave out every -1, those of `m` and any that you use as a mark, before you add.",
      ],
      repeated: [
        "It could be a price that is added more than once, or a total that does not start at 0.",
        "Print the total after each addition, and see where it goes over.",
      ],
      huge: [
        'It is usually an "infinity" that got added, or a variable with no initial value.',
        "Print what you add on each leg, and see on which one it found no price.",
      ],
    },
  },
);
