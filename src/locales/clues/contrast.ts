import { type ClueWording, inBothLanguages } from "../wording.js";

/** Clues about the change that makes a failure go away. */
export const contrastClues = inBothLanguages(
  {
    "zero-price": [
      "Falla con un precio de 0",
      "El mismo caso, sin el cero, pasa.",
      "¿Usás el 0 para decir «todavía no hay vuelo»? Acá 0 es un precio válido.",
    ],
    "tied-prices": [
      "Falla cuando dos precios son iguales",
      "El mismo caso, sin el empate, pasa.",
      "Seguí a mano qué hace tu código cuando no es ni menor ni mayor.",
    ],
    "sorted-flights": [
      "Falla si los vuelos vienen desordenados",
      "Los mismos vuelos, ordenados por ciudad, pasan.",
      "Pueden venir en cualquier orden: ubicá cada uno por su `a`, no por su posición.",
    ],
    "useless-flights": [
      "Falla si hay un vuelo que no sirve",
      "Sin el vuelo que vuelve atrás o saltea ciudades, pasa.",
      "Fijate qué hace tu código con un vuelo en el que `b` no es `a + 1`.",
    ],
    "mixed-leg": [
      "Falla si un tramo mezcla vuelos con y sin millas",
      "Sin el vuelo que no acepta millas, pasa.",
      "Seguí a mano qué le hace ese vuelo con -1 a lo que tenías guardado.",
    ],
    "flight-order": [
      "Falla según el orden de los vuelos",
      "Los mismos vuelos, en otro orden, pasan.",
      "Seguí a mano cuándo un vuelo nuevo reemplaza al que tenías guardado.",
    ],
    "legs-together": [
      "Cada tramo pasa solo, pero juntos fallan",
      "",
      "Seguí paso a paso qué suma tu programa por cada tramo.",
    ],
    "several-flights": [
      "Falla si hay más vuelos que tramos",
      "Con un solo vuelo por tramo (M = N − 1), pasa.",
      "Fijate qué hace tu código con los vuelos que no se toman.",
    ],
    "miles-fares": [
      "Falla cuando un vuelo acepta millas",
      "El mismo caso, con m = -1, pasa.",
      "Seguí a mano la parte de tu código que paga con millas.",
    ],
    "cash-only-flights": [
      "Falla cuando un vuelo no acepta millas",
      "Si en vez de -1 hay una tarifa, pasa.",
      "Seguí a mano la parte de tu código que paga con pesos.",
    ],
    "price-order": [
      "Falla según cuál de los dos precios sea mayor",
      "Con los pesos y las millas intercambiados, pasa.",
      "Buscá dónde comparás pesos con millas: no son la misma moneda.",
    ],
    "price-limit": [
      "Falla a partir de cierto precio",
      "",
      "Los precios llegan a 1000: tu «infinito» tiene que ser mayor, y tus tipos tienen que alcanzar.",
    ],
    "flight-limit": [
      "Falla a partir de cierta cantidad de vuelos",
      "",
      "Puede haber 200: revisá los tamaños de tus arreglos y los límites de tus ciclos.",
    ],
    "city-limit": [
      "Falla a partir de cierta cantidad de ciudades",
      "",
      "Puede haber 100 y un total de 99000: revisá tus arreglos, el tipo de tus sumas y tu «infinito».",
    ],
  } satisfies Record<string, ClueWording>,
  {
    "zero-price": [
      "It fails on a price of 0",
      "The same case passes without the zero.",
      'Do you use 0 to mean "no flight yet"? Here 0 is a valid price.',
    ],
    "tied-prices": [
      "It fails when two prices are equal",
      "The same case passes without the tie.",
      "Trace by hand what your code does when it is neither less nor greater.",
    ],
    "sorted-flights": [
      "It fails when the flights are out of order",
      "The same flights pass when sorted by city.",
      "They may come in any order: place each by its `a`, not by its position.",
    ],
    "useless-flights": [
      "It fails when a flight is of no use",
      "It passes without the flight that goes backwards or skips cities.",
      "See what your code does with a flight whose `b` is not `a + 1`.",
    ],
    "mixed-leg": [
      "It fails when a leg mixes flights with and without miles",
      "It passes without the flight that takes no miles.",
      "Trace by hand what that flight with -1 does to what you had stored.",
    ],
    "flight-order": [
      "It fails depending on the order of the flights",
      "The same flights pass in another order.",
      "Trace by hand when a new flight replaces the one that you had stored.",
    ],
    "legs-together": [
      "Each leg passes alone, but together they fail",
      "",
      "Follow, step by step or by hand, what your program adds for each leg.",
    ],
    "several-flights": [
      "It fails when there are more flights than legs",
      "It passes with one flight a leg (M = N − 1).",
      "See what your code does with the flights that are not taken.",
    ],
    "miles-fares": [
      "It fails when a flight takes miles",
      "The same case passes with m = -1.",
      "Trace by hand the part of your code that pays with miles.",
    ],
    "cash-only-flights": [
      "It fails when a flight takes no miles",
      "It passes with a fare in place of the -1.",
      "Trace by hand the part of your code that pays with pesos.",
    ],
    "price-order": [
      "It fails depending on which of the two prices is higher",
      "It passes with the pesos and the miles exchanged.",
      "Look for where you compare pesos with miles: they are not one currency.",
    ],
    "price-limit": [
      "It fails from a certain price on",
      "",
      'Prices go up to 1000: your "infinity" must be higher, and your types wide enough.',
    ],
    "flight-limit": [
      "It fails from a certain number of flights on",
      "",
      "There may be 200: check your array sizes and the bounds of your loops.",
    ],
    "city-limit": [
      "It fails from a certain number of cities on",
      "",
      'There may be 100, and a total of 99000: check your arrays, the type of your sums and your "infinity".',
    ],
  },
);
