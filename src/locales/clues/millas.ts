import { inBothLanguages } from "../language.js";

export const millasClueText = inBothLanguages(
  {
    // In place of the general advice.
    steps: {
      "empty-container":
        "Antes de leerlo, fijate que no esté vacío: puede que ningún vuelo del tramo acepte millas.",
      "division-by-zero": "Fijate si hace falta dividir: este problema sale comparando y sumando.",
      "missing-return": "Poné un `return` en todos sus caminos; en `millas`, `return {pesos, millas};`.",
      "endless-recursion": "Revisá el caso base, y que cada llamada avance hacia la ciudad N.",
      "constant-too-big": "Como «infinito» alcanza con 1000000.",
      "extra-text": "Dejá solo los dos números, con un espacio en el medio. Para depurar, usá `cerr`.",
    },
    zeroPrice: "Un precio puede ser 0, en pesos o en millas.",
    constant: (constant: string) => `Ese número sale de tu ${constant}, que terminó sumado en la respuesta.`,
    fails: "falla",
    passes: "pasa",
    limits: {
      "price-limit": (limit: number) => `Falla con un precio de ${limit} y pasa con ${limit - 1}.`,
      "flight-limit": (limit: number) => `Falla con ${limit} vuelos y pasa con ${limit - 1}.`,
      "city-limit": (limit: number) => `Falla con ${limit} ciudades y pasa con ${limit - 1}.`,
    },
  },
  {
    steps: {
      "empty-container":
        "Check that it is not empty before you read it: a leg may have no flight that takes miles.",
      "division-by-zero": "See whether you need to divide: this problem only takes comparing and adding.",
      "missing-return": "Put a `return` on every path through it; in `millas`, `return {pesos, miles};`.",
      "endless-recursion": "Check the base case, and that each call moves on towards city N.",
      "constant-too-big": '1000000 is enough for an "infinity".',
      "extra-text": "Leave just the two numbers, with a space between. To debug, use `cerr`.",
    },
    zeroPrice: "A price may be 0, in pesos or in miles.",
    constant: (constant) => `That number comes from your ${constant}, which ended up added into the answer.`,
    fails: "fails",
    passes: "passes",
    limits: {
      "price-limit": (limit) => `It fails with a price of ${limit} and passes with ${limit - 1}.`,
      "flight-limit": (limit) => `It fails with ${limit} flights and passes with ${limit - 1}.`,
      "city-limit": (limit) => `It fails with ${limit} cities and passes with ${limit - 1}.`,
    },
  },
);
