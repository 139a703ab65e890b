import type { Clue } from "../judge/clues/clues.js";
import { inBothLanguages } from "./language.js";

/** The first two state only what was observed. Whatever is a guess goes in the step. */
type Wording = [title: string, seen: string, step: string];

export const clueText = inBothLanguages<Record<Exclude<Clue["id"], "impossible-number">, Wording>>(
  {
    "bad-index": [
      "Te salís de un vector o de un arreglo",
      "",
      "Revisá su tamaño y hasta dónde llega el índice: con 100 lugares, el último es el 99.",
    ],
    "empty-container": [
      "Pedís un elemento que no existe",
      "El vector o la cola no tiene nada en ese lugar.",
      "Antes de leerlo, fijate que no esté vacío: puede que ningún vuelo del tramo acepte millas.",
    ],
    "bad-access": ["Tocás memoria que no es tuya", "", "Revisá los índices y los punteros de esa parte."],
    overflow: ["Un número se desborda", "", "Usá `long long`, o un «infinito» más chico que no se sume."],
    "division-by-zero": [
      "Dividís por cero",
      "Un precio puede ser 0, en pesos o en millas.",
      "Fijate si hace falta dividir: este problema sale comparando y sumando.",
    ],
    "missing-return": [
      "Falta un return",
      "Esta función llegó al final sin devolver nada.",
      "Poné un `return` en todos sus caminos; en `millas`, `return {pesos, millas};`.",
    ],
    "endless-recursion": [
      "Una recursión no termina",
      "La función se llamó a sí misma hasta llenar la pila.",
      "Revisá el caso base, y que cada llamada avance hacia la ciudad N.",
    ],
    "endless-loop": [
      "Un ciclo no termina a tiempo",
      "Cuando lo corté, seguía dando vueltas por acá.",
      "Mirá los ciclos que rodean esa línea: ¿avanza su variable en todas las vueltas?",
    ],
    "bad-size": [
      "Pedís un tamaño imposible",
      "El tamaño es negativo o enorme.",
      "Fijate cuánto vale ese tamaño justo antes, y si ya lo leíste.",
    ],
    exception: [
      "Salta una excepción",
      "Nadie la atrapa y el programa se corta.",
      "Mostrá las variables de esa línea por la salida de error para ver cuál no es la que esperás.",
    ],
    assertion: ["No se cumple un assert", "", "Fijate si lo que da por hecho vale para este caso."],
    uninitialized: [
      "Usás una variable sin valor inicial",
      "Una variable local no arranca en 0: arranca con basura.",
      "Dale un valor al declararla: 0 para una suma, un número grande para un mínimo.",
    ],
    "assignment-in-condition": [
      "Hay un = en una condición",
      "`=` asigna y `==` compara.",
      "Si querías comparar, poné `==`.",
    ],
    "chained-comparison": [
      "Hay dos comparaciones encadenadas",
      "En C++, `a < b < c` compara `c` con un 0 o un 1.",
      "Separalas con `&&`.",
    ],
    "empty-body": [
      "Un punto y coma deja vacío un if o un ciclo",
      "Lo que viene abajo queda afuera.",
      "Si no era la idea, borrá ese `;`.",
    ],
    "missing-braces": [
      "La sangría engaña",
      "Sin llaves, un `if` o un ciclo abarca una sola instrucción.",
      "Si querías abarcar más, poné `{` y `}`.",
    ],
    "no-effect": ["Una cuenta no se guarda en ningún lado", "", "Si querías asignar, usá `=` o `+=`."],
    "self-comparison": [
      "Comparás algo consigo mismo",
      "Da siempre lo mismo.",
      "Fijate qué variable iba de cada lado.",
    ],
    "stuck-loop": [
      "La variable de un ciclo no cambia",
      "",
      "Revisá que el `for` use la misma variable en sus tres partes.",
    ],
    "constant-too-big": [
      "Un número no entra en su tipo",
      "Un `int` llega hasta 2147483647, y lo que se guarda es otro valor.",
      "Como «infinito» alcanza con 1000000.",
    ],
    "wrong-placeholder": [
      "El formato no corresponde a la variable",
      "",
      "`%d` es para `int` y `%lld` para `long long`; en `scanf` va `&` adelante.",
    ],
    redeclared: [
      "Declarás de nuevo una variable que ya existe",
      "El valor queda en una variable nueva, que nadie usa, y la de afuera no cambia.",
      "Si querías cambiar la de afuera, borrá el tipo de adelante.",
    ],
    "only-first-item": [
      "Esas llaves llenan solo la primera posición",
      "El resto del arreglo queda en 0.",
      "Si querías llenarlo entero, usá un ciclo.",
    ],
    "uses-files": [
      "Tu programa usa archivos",
      "El juez usa la entrada y la salida estándar, así que no ve lo que pasa por un archivo.",
      "Sacá esa línea, o ponela entre `#ifndef EVAL` y `#endif`, y usá `cin` y `cout`.",
    ],
    "extra-text": [
      "Imprimís texto de más",
      "El juez lo toma como parte de la respuesta.",
      "Dejá solo los dos números, con un espacio en el medio. Para depurar, usá `cerr`.",
    ],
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
    "slow-on-large": [
      "Termina con casos chicos, pero no con los grandes",
      "",
      "¿Probás todas las combinaciones? No hace falta: cada tramo se decide por separado.",
    ],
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
      "Fijate si algo de un tramo queda guardado para el siguiente, y cómo sumás.",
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
  },
  {
    "bad-index": [
      "It goes outside a vector or an array",
      "",
      "Check its size and how far the index goes: with 100 places, the last is 99.",
    ],
    "empty-container": [
      "It asks for an item that does not exist",
      "The vector or the queue has nothing in that place.",
      "Check that it is not empty before you read it: a leg may have no flight that takes miles.",
    ],
    "bad-access": ["It touches memory that is not its own", "", "Check the indexes and the pointers there."],
    overflow: ["A number overflows", "", 'Use `long long`, or a smaller "infinity" that is never added.'],
    "division-by-zero": [
      "It divides by zero",
      "A price may be 0, in pesos or in miles.",
      "See whether you need to divide: this problem only takes comparing and adding.",
    ],
    "missing-return": [
      "A return is missing",
      "This function reached its end without returning anything.",
      "Put a `return` on every path through it; in `millas`, `return {pesos, miles};`.",
    ],
    "endless-recursion": [
      "A recursion never ends",
      "The function called itself until the stack was full.",
      "Check the base case, and that each call moves on towards city N.",
    ],
    "endless-loop": [
      "A loop does not end in time",
      "When I stopped it, it was still going round here.",
      "Look at the loops around that line: does their variable move on in every round?",
    ],
    "bad-size": [
      "It asks for an impossible size",
      "The size is negative or huge.",
      "See what that size is just before, and whether you have read it yet.",
    ],
    exception: [
      "An exception is thrown",
      "Nothing catches it, so the program stops.",
      "Print that line's variables to standard error to see which one is not what you expect.",
    ],
    assertion: ["An assert does not hold", "", "See whether what it takes for granted holds for this case."],
    uninitialized: [
      "It uses a variable that has no initial value",
      "A local variable does not start at 0: it starts with garbage.",
      "Give it a value where you declare it: 0 for a sum, a large number for a minimum.",
    ],
    "assignment-in-condition": [
      "There is an = in a condition",
      "`=` assigns and `==` compares.",
      "If you meant to compare, write `==`.",
    ],
    "chained-comparison": [
      "Two comparisons are chained",
      "In C++, `a < b < c` compares `c` with a 0 or a 1.",
      "Join them with `&&`.",
    ],
    "empty-body": [
      "A semicolon leaves an if or a loop empty",
      "What comes below is outside it.",
      "If you did not mean that, delete that `;`.",
    ],
    "missing-braces": [
      "The indentation misleads",
      "Without braces, an `if` or a loop covers a single statement.",
      "If you meant it to cover more, add `{` and `}`.",
    ],
    "no-effect": ["A result is not stored anywhere", "", "If you meant to assign, use `=` or `+=`."],
    "self-comparison": [
      "Something is compared with itself",
      "The result is always the same.",
      "See which variable belongs on each side.",
    ],
    "stuck-loop": [
      "A loop's variable never changes",
      "",
      "Check that the `for` uses the same variable in its three parts.",
    ],
    "constant-too-big": [
      "A number does not fit its type",
      "An `int` goes up to 2147483647, and another value gets stored.",
      '1000000 is enough for an "infinity".',
    ],
    "wrong-placeholder": [
      "The format does not match the variable",
      "",
      "`%d` is for `int` and `%lld` for `long long`; `scanf` needs `&` in front.",
    ],
    redeclared: [
      "It declares again a variable that already exists",
      "The value goes into a new variable that nothing uses, and the outer one does not change.",
      "If you meant to change the outer one, delete the type in front.",
    ],
    "only-first-item": [
      "Those braces fill only the first position",
      "The rest of the array stays at 0.",
      "If you meant to fill all of it, use a loop.",
    ],
    "uses-files": [
      "Your program uses files",
      "The judge uses standard input and output, so it sees nothing that goes through a file.",
      "Remove that line, or put it between `#ifndef EVAL` and `#endif`, and use `cin` and `cout`.",
    ],
    "extra-text": [
      "It prints extra text",
      "The judge takes it as part of the answer.",
      "Leave just the two numbers, with a space between. To debug, use `cerr`.",
    ],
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
    "slow-on-large": [
      "It finishes on small cases, but not on large ones",
      "",
      "Do you try every combination? There is no need: each leg is decided on its own.",
    ],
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
      "See whether something of one leg stays on for the next, and how you add up.",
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
