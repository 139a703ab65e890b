import { type ClueWording, inBothLanguages } from "../wording.js";

/** Clues about what checks and warnings find in the source. */
export const codeClues = inBothLanguages(
  {
    "bad-index": [
      "Te salís de un vector o de un arreglo",
      "",
      "Revisá su tamaño y hasta dónde llega el índice: con 100 lugares, el último es el 99.",
    ],
    "empty-container": [
      "Pedís un elemento que no existe",
      "El vector o la cola no tiene nada en ese lugar.",
      "Antes de leerlo, fijate que no esté vacío.",
    ],
    "bad-access": ["Tocás memoria que no es tuya", "", "Revisá los índices y los punteros de esa parte."],
    overflow: ["Un número se desborda", "", "Usá `long long`, o un «infinito» más chico que no se sume."],
    "division-by-zero": ["Dividís por cero", "", "Fijate cuánto vale el divisor ahí; con `%` pasa lo mismo."],
    "missing-return": [
      "Falta un return",
      "Esta función llegó al final sin devolver nada.",
      "Poné un `return` en todos sus caminos.",
    ],
    "endless-recursion": [
      "Una recursión no termina",
      "La función se llama a sí misma una y otra vez, y así llena la pila.",
      "Revisá el caso base, y que cada llamada se le acerque.",
    ],
    "endless-loop": [
      "Un ciclo no termina a tiempo",
      "Cuando lo corté, este ciclo seguía dando vueltas.",
      "Mirá su condición: ¿qué tiene que cambiar para que termine, y cambia en todas las vueltas?",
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
      "La condición de un ciclo no cambia",
      "",
      "Revisá que la condición use la variable que avanza.",
    ],
    "constant-too-big": [
      "Un número no entra en su tipo",
      "Un `int` llega hasta 2147483647, y lo que se guarda es otro valor.",
      "Usá `long long`, o un número más chico.",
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
    "mixed-streams": [
      "Después de esto no se pueden mezclar las dos formas de leer o de escribir",
      "Con `sync_with_stdio(false)`, `cin` se lleva datos que `scanf` ya no ve, y `cout` y `printf` salen desordenados.",
      "Usá una sola de las dos formas, o sacá esa llamada.",
    ],
    "failed-read": [
      "Una lectura falla",
      "",
      "Revisá el tipo de la variable, y que la entrada no traiga comas ni signos raros.",
    ],
    "needs-files": [
      "Este problema usa archivos",
      "",
      "Abrilos al empezar, con `freopen` o con `ifstream` y `ofstream`.",
    ],
    "too-slow": [
      "Tu programa es demasiado lento",
      "",
      "Buscá una forma de no repetir tanto trabajo: ¿qué podés calcular una sola vez?",
    ],
    spacing: [
      "Solo fallan los espacios",
      "En todos los casos que fallan, el resto está bien.",
      "Compará dónde van los espacios en el ejemplo.",
    ],
    "line-breaks": [
      "Solo fallan los saltos de línea",
      "En todos los casos que fallan, el resto está bien.",
      "Fijate dónde termina cada línea en el ejemplo.",
    ],
    "letter-case": [
      "Solo fallan las mayúsculas",
      "En todos los casos que fallan, el resto está bien.",
      "Copiá las palabras tal cual del enunciado.",
    ],
    padding: [
      "Solo fallan los ceros de adelante",
      "En todos los casos que fallan, los valores están bien.",
      "Para dos cifras, usá `%02d` o `setw(2)` con `setfill`.",
    ],
    decimals: [
      "Los números no llevan los decimales que se piden",
      "",
      "Fijalos con `fixed << setprecision(…)` o con `%.2f`.",
    ],
    wording: [
      "Las palabras no son las del enunciado",
      "En todos los casos que fallan, es lo único distinto.",
      "Copiá el texto tal cual, con sus signos.",
    ],
    "missing-last": [
      "Falta lo último de la salida",
      "En todos los casos que fallan, lo anterior está bien.",
      "¿Qué queda sin imprimir cuando termina el ciclo?",
    ],
    "extra-last": [
      "Sobra lo último de la salida",
      "En todos los casos que fallan, lo anterior está bien.",
      "¿El ciclo da una vuelta de más, o imprimís algo después?",
    ],
    "other-output": [
      "Tu salida no se parece a la de este problema",
      "En ningún caso tiene sus palabras ni sus valores.",
      "Fijate si mandaste el archivo y elegiste el problema que querías.",
    ],
    "extra-text": [
      "Imprimís texto de más",
      "El juez lo toma como parte de la respuesta.",
      "Imprimí solo lo que pide el enunciado. Para depurar, usá `cerr`.",
    ],
  } satisfies Record<string, ClueWording>,
  {
    "bad-index": [
      "It goes outside a vector or an array",
      "",
      "Check its size and how far the index goes: with 100 places, the last is 99.",
    ],
    "empty-container": [
      "It asks for an item that does not exist",
      "The vector or the queue has nothing in that place.",
      "Check that it is not empty before you read it.",
    ],
    "bad-access": ["It touches memory that is not its own", "", "Check the indexes and the pointers there."],
    overflow: ["A number overflows", "", 'Use `long long`, or a smaller "infinity" that is never added.'],
    "division-by-zero": ["It divides by zero", "", "See what the divisor is there; the same goes for `%`."],
    "missing-return": [
      "A return is missing",
      "This function reached its end without returning anything.",
      "Put a `return` on every path through it.",
    ],
    "endless-recursion": [
      "A recursion never ends",
      "The function calls itself over and over, which fills the stack.",
      "Check the base case, and that each call comes nearer to it.",
    ],
    "endless-loop": [
      "A loop does not end in time",
      "When I stopped it, this loop was still going round.",
      "Look at its condition: what has to change for it to end, and does that change in every round?",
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
      "A loop's condition never changes",
      "",
      "Check that the condition uses the variable that moves on.",
    ],
    "constant-too-big": [
      "A number does not fit its type",
      "An `int` goes up to 2147483647, and another value gets stored.",
      "Use `long long`, or a smaller number.",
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
    "mixed-streams": [
      "After this, the two ways to read or to write do not mix",
      "With `sync_with_stdio(false)`, `cin` takes data that `scanf` never sees, and `cout` and `printf` come out of order.",
      "Keep to one of the two ways, or remove that call.",
    ],
    "failed-read": [
      "A read fails",
      "",
      "Check the variable's type, and that the input has no commas or odd signs.",
    ],
    "needs-files": [
      "This problem uses files",
      "",
      "Open them at the start, with `freopen` or with `ifstream` and `ofstream`.",
    ],
    "too-slow": [
      "Your program is too slow",
      "",
      "Look for a way to repeat less work: what could you work out just once?",
    ],
    spacing: [
      "Only the spaces are wrong",
      "On every case that fails, the rest is right.",
      "Compare where the spaces go in the example.",
    ],
    "line-breaks": [
      "Only the line breaks are wrong",
      "On every case that fails, the rest is right.",
      "See where each line ends in the example.",
    ],
    "letter-case": [
      "Only the capitals are wrong",
      "On every case that fails, the rest is right.",
      "Copy the words just as the statement has them.",
    ],
    padding: [
      "Only the leading zeros are wrong",
      "On every case that fails, the values are right.",
      "For two digits, use `%02d`, or `setw(2)` with `setfill`.",
    ],
    decimals: [
      "The numbers do not have the decimals asked for",
      "",
      "Set them with `fixed << setprecision(…)` or with `%.2f`.",
    ],
    wording: [
      "The words are not the statement's",
      "On every case that fails, nothing else differs.",
      "Copy the text just as it is, signs included.",
    ],
    "missing-last": [
      "The last item of the output is missing",
      "On every case that fails, all before it is right.",
      "What is left unprinted when the loop ends?",
    ],
    "extra-last": [
      "The output has one item too many",
      "On every case that fails, all before it is right.",
      "Does the loop go round once too often, or do you print after it?",
    ],
    "other-output": [
      "Your output is not like this problem's",
      "On no case does it have its words or its values.",
      "Check that you sent the file and picked the problem that you meant.",
    ],
    "extra-text": [
      "It prints extra text",
      "The judge takes it as part of the answer.",
      "Print just what the statement asks for. To debug, use `cerr`.",
    ],
  },
);
