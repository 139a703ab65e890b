import { type ClueWording, inBothLanguages } from "../wording.js";

/** Clues about what the outputs show. */
export const outputClues = inBothLanguages(
  {
    "same-output": [
      "Tu programa responde siempre lo mismo",
      "Su salida no cambió en ningún caso.",
      "Fijate si llega a sumar algo, y con qué valor arranca tu mínimo: si es 0, nada le gana.",
    ],
    "only-pesos": [
      "Fallan solo los pesos",
      "Las millas te dieron bien en todos los casos.",
      "Mirá la parte que elige y suma los precios en pesos.",
    ],
    "only-miles": [
      "Fallan solo las millas",
      "Los pesos te dieron bien en todos los casos.",
      "Mirá la parte que elige y suma las millas.",
    ],
    "skips-first-flight": [
      "El primer vuelo no cuenta",
      "Tus salidas son las que daría el caso sin su primer vuelo.",
      "Revisá dónde arranca tu ciclo: los vectores empiezan en 0.",
    ],
    "skips-last-flight": [
      "El último vuelo no cuenta",
      "Tus salidas son las que daría el caso sin su último vuelo.",
      "Revisá hasta dónde llega tu ciclo.",
    ],
    "reads-n-flights": [
      "Mirás tantos vuelos como tramos o ciudades hay",
      "Tus salidas son las que dan los primeros vuelos; los demás no cuentan.",
      "Recorré los M vuelos (`a.size()`): N es la cantidad de ciudades.",
    ],
    "skips-first-leg": [
      "El primer tramo no se paga",
      "Tus salidas son las del viaje sin el tramo 1 → 2.",
      "Revisá dónde arranca el ciclo que suma los tramos.",
    ],
    "stops-after-first-leg": [
      "Solo se paga el primer tramo",
      "Tus salidas son las del tramo 1 → 2 solo.",
      "¿Hay un `return` o un `break` adentro del ciclo?",
    ],
    "keeps-last-leg": [
      "Los tramos se pisan en vez de sumarse",
      "En tu total queda solo lo último que se pagó.",
      "Sumá con `+=`, y poné el total en 0 una sola vez, antes del ciclo.",
    ],
    "picks-dearest": [
      "Te quedás con la tarifa más cara",
      "Tus salidas son las que da buscar un máximo en vez de un mínimo.",
      "Revisá para qué lado va tu comparación.",
    ],
    "carries-over": [
      "El mejor precio de un tramo pasa al siguiente",
      "Tus salidas son las que da no reiniciar el mínimo.",
      "Volvé a ponerlo en «infinito» al empezar cada tramo.",
    ],
    "ignores-origin": [
      "No mirás de dónde sale el vuelo",
      "Tus salidas son las que da tomar cualquier vuelo que llega a la ciudad.",
      "Un vuelo sirve solo si `b == a + 1`.",
    ],
    "takes-skipping-flights": [
      "Tomás vuelos que saltean ciudades",
      "Tus salidas son las que da aceptar cualquier vuelo hacia adelante.",
      "Un vuelo sirve solo si `b == a + 1`.",
    ],
    "adds-wrong-price": [
      "Sumás pesos donde van millas",
      "Cuando pagás con millas, tu total sube un precio en pesos.",
      "Buscá una `d` donde iba una `m`.",
    ],
    "one-total": [
      "Las millas se suman a los pesos",
      "Tu primer número es la suma de los dos.",
      "Llevá dos totales separados.",
    ],
    "swaps-prices": [
      "Los pesos y las millas están cruzados",
      "Tus salidas son las que da intercambiar `d` con `m` en cada vuelo.",
      "El orden es `a b d m`: revisá cómo los leés o cómo nombraste los parámetros.",
    ],
    "pesos-stay-zero": [
      "Los pesos te dan siempre 0",
      "Las millas te dieron bien en todos los casos.",
      "Fijate si llegás a sumarlos, y con qué valor arranca tu mínimo: si es 0, nada le gana.",
    ],
    "miles-stay-zero": [
      "Las millas te dan siempre 0",
      "Los pesos te dieron bien en todos los casos.",
      "Fijate si llegás a sumarlas, y con qué valor arranca tu mínimo: si es 0, nada le gana.",
    ],
    "two-lines": [
      "Los dos números van en una sola línea",
      "Tu salida tiene un salto de línea antes del segundo.",
      "Separalos con un espacio.",
    ],
    "extra-numbers": [
      "Salen más de dos números",
      "",
      "Si devolvés un vector, armalo con `{pesos, millas}`: `push_back` agrega al final de lo que ya tenía. Si imprimís, hacelo una sola vez.",
    ],
    "missing-numbers": [
      "Salen menos de dos números",
      "",
      "Devolvé `{pesos, millas}`, con llaves, o imprimí los dos con un espacio en el medio.",
    ],
    "misplaced-price": [
      "Un precio sale en el lugar equivocado",
      "En este caso, un precio en una moneda aparece como el total de la otra.",
      "Revisá el orden en que leés: primero `N M`, y después `a b d m` por cada vuelo.",
    ],
    "slow-on-large": [
      "Termina con casos chicos, pero no con los grandes",
      "",
      "¿Probás todas las combinaciones? No hace falta: cada tramo se decide por separado.",
    ],
  } satisfies Record<string, ClueWording>,
  {
    "same-output": [
      "Your program always gives the same answer",
      "Its output did not change on any case.",
      "See whether it ever adds anything, and what your minimum starts at: nothing beats a 0.",
    ],
    "only-pesos": [
      "Only the pesos are wrong",
      "The miles were right on every case.",
      "Look at the part that picks and adds the prices in pesos.",
    ],
    "only-miles": [
      "Only the miles are wrong",
      "The pesos were right on every case.",
      "Look at the part that picks and adds the miles.",
    ],
    "skips-first-flight": [
      "The first flight does not count",
      "Your outputs are those of the case without its first flight.",
      "Check where your loop starts: vectors begin at 0.",
    ],
    "skips-last-flight": [
      "The last flight does not count",
      "Your outputs are those of the case without its last flight.",
      "Check how far your loop goes.",
    ],
    "reads-n-flights": [
      "It looks at as many flights as there are legs or cities",
      "Your outputs are those of the first flights; the others do not count.",
      "Go through all M flights (`a.size()`): N is the number of cities.",
    ],
    "skips-first-leg": [
      "The first leg is not paid",
      "Your outputs are those of the trip without the leg 1 → 2.",
      "Check where the loop that adds up the legs starts.",
    ],
    "stops-after-first-leg": [
      "Only the first leg is paid",
      "Your outputs are those of the leg 1 → 2 alone.",
      "Is there a `return` or a `break` inside the loop?",
    ],
    "keeps-last-leg": [
      "The legs overwrite each other instead of adding up",
      "Your total keeps only what was paid last.",
      "Add with `+=`, and set the total to 0 just once, before the loop.",
    ],
    "picks-dearest": [
      "It keeps the dearest fare",
      "Your outputs are those of looking for a maximum instead of a minimum.",
      "Check which way your comparison goes.",
    ],
    "carries-over": [
      "One leg's best price carries over to the next",
      "Your outputs are those of never resetting the minimum.",
      'Set it back to "infinity" at the start of each leg.',
    ],
    "ignores-origin": [
      "It does not check where a flight leaves from",
      "Your outputs are those of taking any flight that lands in the city.",
      "A flight is of use only if `b == a + 1`.",
    ],
    "takes-skipping-flights": [
      "It takes flights that skip cities",
      "Your outputs are those of accepting any forward flight.",
      "A flight is of use only if `b == a + 1`.",
    ],
    "adds-wrong-price": [
      "It adds pesos where miles belong",
      "When it pays with miles, your total goes up by a price in pesos.",
      "Look for a `d` where an `m` belongs.",
    ],
    "one-total": [
      "The miles are added to the pesos",
      "Your first number is the sum of the two.",
      "Keep two separate totals.",
    ],
    "swaps-prices": [
      "The pesos and the miles are crossed",
      "Your outputs are those of exchanging `d` and `m` in each flight.",
      "The order is `a b d m`: check how you read them, or how you named the parameters.",
    ],
    "pesos-stay-zero": [
      "The pesos always come out as 0",
      "The miles were right on every case.",
      "See whether you ever add them, and what your minimum starts at: nothing beats a 0.",
    ],
    "miles-stay-zero": [
      "The miles always come out as 0",
      "The pesos were right on every case.",
      "See whether you ever add them, and what your minimum starts at: nothing beats a 0.",
    ],
    "two-lines": [
      "The two numbers go on one line",
      "Your output has a line break before the second.",
      "Put a space between them.",
    ],
    "extra-numbers": [
      "More than two numbers come out",
      "",
      "If you return a vector, build it as `{pesos, miles}`: `push_back` adds to what it already had. If you print, do it just once.",
    ],
    "missing-numbers": [
      "Fewer than two numbers come out",
      "",
      "Return `{pesos, miles}`, in braces, or print both with a space between.",
    ],
    "misplaced-price": [
      "A price comes out in the wrong place",
      "On this case, a price in one currency appears as the total of the other.",
      "Check the order in which you read: first `N M`, and then `a b d m` for each flight.",
    ],
    "slow-on-large": [
      "It finishes on small cases, but not on large ones",
      "",
      "Do you try every combination? There is no need: each leg is decided on its own.",
    ],
  },
);
