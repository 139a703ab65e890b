import { inBothLanguages, words } from "../wording.js";

export const millasClueText = inBothLanguages(
  {
    // In place of the general advice.
    steps: {
      "empty-container":
        "Antes de leerlo, fijate que no esté vacío: puede que ningún vuelo del tramo acepte millas.",
      "division-by-zero": "Fijate si hace falta dividir: este problema sale comparando y sumando.",
      "missing-return": "Poné un `return` en todos sus caminos; en `millas`, `return {pesos, millas};`.",
      "endless-recursion": "Revisá el caso base, y que cada llamada avance hacia la ciudad N.",
      decimals: "Usá `int`: todos los precios son enteros.",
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
      decimals: "Use `int`: every price is an integer.",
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

/** For programs that solve a part of the problem, or another one. */
export const scopeText = inBothLanguages(
  {
    partial: "Resolvés una parte del problema, y eso ya suma",
    earned: (points: number, ids: number[]) =>
      `Tenés ${points} puntos por ${ids.length === 1 ? "la subtarea" : "las subtareas"} ${words.es.list(ids)}. Tu programa todavía no intenta el caso general.`,
    next: (id: number, rule: string, needs: string) => `Sigue la subtarea ${id} (\`${rule}\`): ${needs}`,
    needs: [
      "hay un solo vuelo y se paga en pesos.",
      "el único vuelo acepta millas; usalas, salvo que cueste 0 pesos.",
      "hay varios vuelos; descartá los que van de 2 a 1 y quedate con el mejor.",
      "hay dos tramos con un vuelo cada uno; decidí cómo pagar cada uno y sumá.",
      "hay dos tramos con varios vuelos; elegí el mejor de cada tramo por separado, y descartá los demás.",
      "hay un vuelo por tramo; recorrelos todos con un ciclo y sumá.",
      "nadie acepta millas; guardá el precio más bajo de cada tramo.",
      "juntá las dos ideas: elegí el mejor vuelo de cada tramo, en pesos o en millas.",
    ],
    other: "Estás resolviendo otro «Canjeando Millas»",
    anyRoute:
      "Tus salidas son las del problema de nivel 3, donde vale cualquier ruta y hay como mucho 1000 millas en total.",
    capped:
      "Tus salidas son las que da tener como mucho 1000 millas en total, como en el problema de nivel 3.",
    ours: "En este nivel se pasa por todas las ciudades en orden y las millas no se acaban: elegí lo mejor de cada tramo.",
  },
  {
    partial: "You solve a part of the problem, and that already scores",
    earned: (points, ids) =>
      `You have ${points} points for ${ids.length === 1 ? "subtask" : "subtasks"} ${words.en.list(ids)}. Your program does not try the general case yet.`,
    next: (id, rule, needs) => `Next is subtask ${id} (\`${rule}\`): ${needs}`,
    needs: [
      "there is one flight, and it is paid in pesos.",
      "the only flight takes miles; use them, unless it costs 0 pesos.",
      "there are several flights; leave out those from 2 to 1, and keep the best.",
      "there are two legs with a flight each; decide how to pay for each, and add up.",
      "there are two legs with several flights; pick each leg's best on its own, and leave out the rest.",
      "there is one flight for each leg; go through them all with a loop, and add up.",
      "no flight takes miles; keep the lowest price of each leg.",
      "join the two ideas: pick each leg's best flight, in pesos or in miles.",
    ],
    other: 'You are solving another "Canjeando Millas"',
    anyRoute:
      "Your outputs are those of the level 3 problem, where any route is allowed and there are at most 1000 miles in all.",
    capped: "Your outputs are those of having at most 1000 miles in all, as in the level 3 problem.",
    ours: "At this level he passes every city in order and his miles never run out: pick the best of each leg.",
  },
);
