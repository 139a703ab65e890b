import type { MistakeId } from "../millas/mistakes.js";
import { inBothLanguages } from "./wording.js";

interface MistakeText {
  name: string;
  /** Points the way without giving the answer. */
  hint: string;
  explanation: string;
}

export const mistakeText = inBothLanguages<Record<MistakeId, MistakeText>>(
  {
    "always-miles": {
      name: "usar millas aunque haya un vuelo gratis",
      hint: "¿Conviene gastar millas en un tramo que ya sale 0 pesos?",
      explanation:
        "Si un vuelo del tramo cuesta 0 pesos, pagarlo en dinero no gasta nada, y las millas se guardan.",
    },
    "never-miles": {
      name: "no usar nunca las millas",
      hint: "¿Cuántos pesos gastás en un vuelo que pagás con millas?",
      explanation: "Las millas son ilimitadas: si un vuelo del tramo las acepta, ese tramo sale 0 pesos.",
    },
    "minus-one-as-fare": {
      name: "tomar m = -1 como un precio",
      hint: "¿Qué quiere decir un -1 en la última columna?",
      explanation:
        "m = -1 significa que el vuelo no acepta millas. Hay que descartarlo antes de buscar el mínimo.",
    },
    "zero-as-no-miles": {
      name: "tomar m = 0 como «no acepta millas»",
      hint: "¿Es lo mismo m = 0 que m = -1?",
      explanation: "m = 0 es una tarifa válida, y no cuesta nada. La condición es `m >= 0`, no `m > 0`.",
    },
    "miles-before-pesos": {
      name: "minimizar las millas antes que los pesos",
      hint: "¿Qué quiere ahorrar Vicente antes que nada?",
      explanation:
        "Primero se minimizan los pesos. Las millas solo desempatan entre planes con los mismos pesos.",
    },
    "one-unit": {
      name: "comparar pesos con millas",
      hint: "¿Qué prefiere Vicente: gastar 1 peso o 1000 millas?",
      explanation: "No son la misma moneda: ahorrar un solo peso vale más que cualquier cantidad de millas.",
    },
    "pays-both": {
      name: "pagar con pesos y también con millas",
      hint: "¿Cuántas veces se paga cada vuelo?",
      explanation: "Un vuelo cuesta d pesos o m millas, nunca las dos cosas.",
    },
    "cheapest-cash-first": {
      name: "elegir el vuelo más barato y recién después mirar sus millas",
      hint: "Si vas a pagar con millas, ¿importa el precio en pesos de ese vuelo?",
      explanation:
        "Un vuelo caro en pesos puede ser el mejor en millas. Compará las dos tarifas de todos los vuelos del tramo.",
    },
    "first-miles-fare": {
      name: "no desempatar por millas",
      hint: "Si hay varias formas de gastar 0 pesos, ¿dan todas lo mismo?",
      explanation:
        "Entre las opciones de 0 pesos hay que elegir la de menos millas, no la primera que aparece.",
    },
    "first-flight": {
      name: "quedarse con el primer vuelo de cada tramo",
      hint: "¿Puede haber más de un vuelo entre las mismas ciudades?",
      explanation: "Un tramo puede tener varios vuelos. Hay que mirarlos todos y guardar el mejor.",
    },
    "last-flight": {
      name: "quedarse con el último vuelo de cada tramo",
      hint: "¿Qué pasa con lo que tenías guardado cuando aparece otro vuelo del mismo tramo?",
      explanation: "Cada vuelo pisa al anterior del mismo tramo. Reemplazalo solo si el nuevo es mejor.",
    },
    "any-route": {
      name: "permitir cualquier ruta",
      hint: "¿Puede Vicente saltearse una ciudad?",
      explanation:
        "Ese es el problema de los niveles más altos. Acá la ruta es fija: 1 → 2 → … → N, sin atajos.",
    },
    "ignores-direction": {
      name: "usar vuelos en sentido contrario",
      hint: "¿Un vuelo 3 → 2 sirve para ir de 2 a 3?",
      explanation: "Los vuelos son solo de ida. Uno sirve únicamente si `b == a + 1`.",
    },
    "ignores-destination": {
      name: "no mirar adónde llega el vuelo",
      hint: "¿Sirven todos los vuelos que salen de una ciudad?",
      explanation:
        "No alcanza con que salga de la ciudad correcta: tiene que llegar a la siguiente (`b == a + 1`).",
    },
    "sums-all-flights": {
      name: "sumar todos los vuelos",
      hint: "¿Cuántos vuelos toma Vicente en total?",
      explanation: "Se toma un solo vuelo por tramo, N − 1 en total. Los demás no se pagan.",
    },
    "drops-last-leg": {
      name: "olvidarse del último tramo",
      hint: "¿En qué ciudad termina tu ciclo?",
      explanation: "Hay N − 1 tramos, y el último llega a la ciudad N. Revisá el límite de tu ciclo.",
    },
    "swapped-output": {
      name: "dar los dos números al revés",
      hint: "¿Qué número va primero?",
      explanation: "Primero van los pesos y después las millas.",
    },
  },
  {
    "always-miles": {
      name: "using miles even when a flight is free",
      hint: "Is it worth spending miles on a leg that already costs 0 pesos?",
      explanation:
        "If a flight of the leg costs 0 pesos, paying cash spends nothing, and the miles are kept.",
    },
    "never-miles": {
      name: "never using miles",
      hint: "How many pesos do you spend on a flight that you pay with miles?",
      explanation: "Miles are unlimited: if a flight of the leg takes them, that leg costs 0 pesos.",
    },
    "minus-one-as-fare": {
      name: "taking m = -1 as a price",
      hint: "What does a -1 in the last column mean?",
      explanation:
        "m = -1 means that the flight takes no miles. Leave it out before you look for the minimum.",
    },
    "zero-as-no-miles": {
      name: 'taking m = 0 as "takes no miles"',
      hint: "Is m = 0 the same as m = -1?",
      explanation: "m = 0 is a valid fare, and it costs nothing. The condition is `m >= 0`, not `m > 0`.",
    },
    "miles-before-pesos": {
      name: "minimising miles before pesos",
      hint: "What does Vicente want to save above all?",
      explanation: "Pesos are minimised first. Miles only break ties between plans with the same pesos.",
    },
    "one-unit": {
      name: "comparing pesos with miles",
      hint: "Which would Vicente rather spend: 1 peso or 1000 miles?",
      explanation: "They are not one currency: saving a single peso is worth more than any number of miles.",
    },
    "pays-both": {
      name: "paying with both pesos and miles",
      hint: "How many times is each flight paid?",
      explanation: "A flight costs d pesos or m miles, never both.",
    },
    "cheapest-cash-first": {
      name: "picking the cheapest flight and only then looking at its miles",
      hint: "If you pay with miles, does that flight's price in pesos matter?",
      explanation:
        "A flight that is dear in pesos may be the best in miles. Compare both fares of every flight of the leg.",
    },
    "first-miles-fare": {
      name: "not breaking ties by miles",
      hint: "If there are several ways to spend 0 pesos, are they all the same?",
      explanation:
        "Among the options for 0 pesos, take the one with the fewest miles, not the first that appears.",
    },
    "first-flight": {
      name: "keeping only the first flight of each leg",
      hint: "Can there be more than one flight between the same cities?",
      explanation: "A leg may have several flights. Look at them all and keep the best.",
    },
    "last-flight": {
      name: "keeping only the last flight of each leg",
      hint: "What happens to what you had stored when another flight of the same leg appears?",
      explanation:
        "Each flight overwrites the one before on its leg. Replace it only if the new one is better.",
    },
    "any-route": {
      name: "allowing any route",
      hint: "May Vicente skip a city?",
      explanation:
        "That is the higher levels' problem. Here the route is fixed: 1 → 2 → … → N, with no shortcuts.",
    },
    "ignores-direction": {
      name: "taking flights in the wrong direction",
      hint: "Does a flight 3 → 2 take you from 2 to 3?",
      explanation: "Flights are one-way. One is of use only if `b == a + 1`.",
    },
    "ignores-destination": {
      name: "not checking where a flight lands",
      hint: "Is every flight out of a city of use?",
      explanation: "Leaving from the right city is not enough: it must land in the next one (`b == a + 1`).",
    },
    "sums-all-flights": {
      name: "adding up every flight",
      hint: "How many flights does Vicente take in all?",
      explanation: "He takes one flight a leg, N − 1 in all. The others are not paid.",
    },
    "drops-last-leg": {
      name: "forgetting the last leg",
      hint: "At which city does your loop end?",
      explanation: "There are N − 1 legs, and the last one lands in city N. Check the bound of your loop.",
    },
    "swapped-output": {
      name: "giving the two numbers swapped",
      hint: "Which number comes first?",
      explanation: "Pesos come first, then miles.",
    },
  },
);
