import { inBothLanguages } from "./language.js";
import { count } from "./wording.js";

export const judgeBotText = inBothLanguages(
  {
    form: {
      title: "Probar tu programa",
      text: {
        label: "Pegá tu código en C++",
        description: "Alcanza con la función millas; también sirve con main.",
      },
      file: { label: "…o subí el archivo", description: "Hasta 64 KiB." },
      ownCase: {
        label: "Un caso tuyo (opcional)",
        description: "Te muestro qué imprime tu programa con él.",
      },
    },
    badCase: "No pude leer tu caso, así que probé el programa sin él.",
    off: "En este bot está apagada la prueba de programas. Quien lo administra puede activarla con `JUDGE_CODE=on`. Mientras tanto, pasale a `/millas` un caso y, en `respuesta`, lo que imprimió tu programa; o usá `millas judge millas.cpp` en tu compu.",
    otherLanguages: {
      java: "Acá pruebo solo C++. Para Java, usá `millas judge millas.java` en tu compu, o pasale a `/millas` un caso y, en `respuesta`, lo que imprimió tu programa.",
      python:
        "Acá pruebo solo C++. Para Python, usá `millas judge -- python3 millas.py` en tu compu, o pasale a `/millas` un caso y, en `respuesta`, lo que imprimió tu programa.",
      other:
        "Acá pruebo solo C++. Para otro lenguaje, usá `millas judge -- COMANDO` en tu compu, o pasale a `/millas` un caso y, en `respuesta`, lo que imprimió tu programa.",
    },
    empty:
      "No hay código para probar. Pegalo o subí tu `millas.cpp`; si lo subiste, fijate que lo hayas guardado.",
    notText:
      "Ese archivo no es código en texto plano. Mandá el `millas.cpp` solo: no una captura, un documento, un zip ni el ejecutable.",
    isACase: "Eso es un caso, no un programa. Para resolverlo, mandalo a `/millas`.",
    flattened:
      "Tu código me llegó todo en una línea, y así no compila. Usá `/millas-juzgar` sin opciones para pegarlo con sus saltos de línea.",
    waiting: (ahead: number): string =>
      ahead === 0
        ? "⏳ Te toca: estoy probando tu programa…"
        : `⏳ Estás en la fila: hay ${count(ahead, "programa")} antes que el tuyo.`,
    ownQueueFull: "Ya tenés 3 programas en la fila. Esperá esos resultados y probá de nuevo.",
    queueFull: "Hay demasiados programas en la fila. Probá de nuevo en unos minutos.",
    sentPrivately: "Eso es un programa, así que la respuesta va en privado.",
    subtasks: "Subtareas",
    allPassed: (cases: number) => (cases === 1 ? "¡pasó el único caso!" : `¡pasó los ${cases} casos!`),
    ourCases: "Son casos nuestros, no los oficiales.",
    doesNotCompile: "no compila",
    noScore: "Sin puntaje",
    otherCompiler: "Compilo con Clang. Si con g++ te compila, la diferencia es mía y no un error tuyo.",
    explainCase: "Explicame el caso",
    running: (done: number, cases: number) => `⏳ Probando el caso ${done} de ${cases}…`,
    input: { label: "La entrada", description: "Lo que lee tu programa." },
    expected: { label: "La salida que esperás (opcional)" },
    unknownProblem: "No tengo ese problema. Elegí uno de la lista que aparece al escribir en `problema`.",
    // For any problem but ours.
    anyProblem: {
      off: "En este bot está apagada la prueba de programas. Quien lo administra puede activarla con `JUDGE_CODE=on`.",
      onlyCpp: "Acá pruebo solo C++.",
      empty:
        "No hay código para probar. Pegalo o subí tu `.cpp` en `archivo`; si lo subiste, fijate que lo hayas guardado.",
      notText:
        "Ese archivo no es texto plano. Mandá el archivo solo: no una captura, un documento, un zip ni el ejecutable.",
      flattened: "Tu código me llegó todo en una línea, y así no compila. Mandalo como archivo.",
      notAProgram: "Eso no parece un programa. Tu `.cpp` va en `archivo`.",
    },
  },
  {
    form: {
      title: "Test your program",
      text: { label: "Paste your C++ code", description: "The function millas is enough; a main works too." },
      file: { label: "…or upload the file", description: "Up to 64 KiB." },
      ownCase: {
        label: "A case of yours (optional)",
        description: "I'll show what your program prints for it.",
      },
    },
    badCase: "I couldn't read your case, so I tested the program without it.",
    off: "Testing programs is turned off on this bot. Whoever runs it can turn it on with `JUDGE_CODE=on`. Meanwhile, give `/millas` a case and, as `answer`, what your program printed; or use `millas judge millas.cpp` on your computer.",
    otherLanguages: {
      java: "I only test C++ here. For Java, use `millas judge millas.java` on your computer, or give `/millas` a case and, as `answer`, what your program printed.",
      python:
        "I only test C++ here. For Python, use `millas judge -- python3 millas.py` on your computer, or give `/millas` a case and, as `answer`, what your program printed.",
      other:
        "I only test C++ here. For another language, use `millas judge -- COMMAND` on your computer, or give `/millas` a case and, as `answer`, what your program printed.",
    },
    empty:
      "There is no code to test. Paste it or upload your `millas.cpp`; if you uploaded it, check that you had saved it.",
    notText:
      "That file is not code in plain text. Send just the `millas.cpp`: not a screenshot, a document, a zip or the executable.",
    isACase: "That is a case, not a program. To solve it, send it to `/millas`.",
    flattened:
      "Your code reached me all on one line, and it won't compile like that. Use `/millas-judge` with no options to paste it with its line breaks.",
    waiting: (ahead) =>
      ahead === 0
        ? "⏳ Your turn: I'm testing your program…"
        : `⏳ You're in the queue, with ${count(ahead, "program")} ahead of yours.`,
    ownQueueFull: "You already have 3 programs in the queue. Wait for those results and try again.",
    queueFull: "There are too many programs in the queue. Try again in a few minutes.",
    sentPrivately: "That is a program, so the reply is private.",
    subtasks: "Subtasks",
    allPassed: (cases) => (cases === 1 ? "it passed the only case!" : `it passed all ${cases} cases!`),
    ourCases: "These cases are ours, not the official ones.",
    doesNotCompile: "it does not compile",
    noScore: "No score",
    otherCompiler: "I compile with Clang. If g++ takes it, the difference is mine and not your mistake.",
    explainCase: "Explain the case",
    running: (done, cases) => `⏳ Testing case ${done} of ${cases}…`,
    input: { label: "The input", description: "What your program reads." },
    expected: { label: "The output that you expect (optional)" },
    unknownProblem: "I don't have that problem. Pick one from the list that opens as you type in `problem`.",
    anyProblem: {
      off: "Testing programs is turned off on this bot. Whoever runs it can turn it on with `JUDGE_CODE=on`.",
      onlyCpp: "I only test C++ here.",
      empty:
        "There is no code to test. Paste it or upload your `.cpp` as `file`; if you uploaded it, check that you had saved it.",
      notText:
        "That file is not plain text. Send just the file: not a screenshot, a document, a zip or the executable.",
      flattened: "Your code reached me all on one line, and it won't compile like that. Send it as a file.",
      notAProgram: "That does not look like a program. Your `.cpp` goes in `file`.",
    },
  },
);
