import { count, inBothLanguages } from "./wording.js";

const spanishByHand = "pasale a `/millas` un caso y, en `respuesta`, lo que imprimió tu programa";
const englishByHand = "give `/millas` a case and, as `answer`, what your program printed";

export const judgeBotText = inBothLanguages(
  {
    form: {
      millas: "Juzgar: Canjeando Millas (con tu caso)",
      judge: (problem: string) => `Juzgar: ${problem}`,
      run: "Probar tu programa con una entrada",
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
    badCase: "No pude leer tu caso, así que juzgué el programa sin él.",
    refusals: {
      off: "En este bot está apagado correr programas. Quien lo administra puede activarlo con `JUDGE_CODE=on`.",
      java: "Acá corro solo C++.",
      python: "Acá corro solo C++.",
      other: "Acá corro solo C++.",
      empty:
        "No hay código. Pegalo o subí tu `.cpp` en `archivo`; si lo subiste, fijate que lo hayas guardado.",
      notText:
        "Ese archivo no es texto plano. Mandá el archivo solo: no una captura, un documento, un zip ni el ejecutable.",
      flattened: "Tu código me llegó todo en una línea, y así no compila. Mandalo como archivo.",
      notAProgram: "Eso no parece un programa. Tu `.cpp` va en `archivo`.",
      isACase: "Eso es un caso, no un programa. Para resolverlo, mandalo a `/millas`.",
    },
    millasInstead: {
      off: `Mientras tanto, ${spanishByHand}; o usá \`millas judge millas.cpp\` en tu compu.`,
      java: `Para Java, usá \`millas judge millas.java\` en tu compu, o ${spanishByHand}.`,
      python: `Para Python, usá \`millas judge -- python3 millas.py\` en tu compu, o ${spanishByHand}.`,
      other: `Para otro lenguaje, usá \`millas judge -- COMANDO\` en tu compu, o ${spanishByHand}.`,
      flattened: "O usá `/millas-juzgar` sin opciones para pegarlo con sus saltos de línea.",
    },
    functionOfMillas:
      "Eso es la función `millas`, y acá corro programas enteros. Para juzgarla, usá `/millas-juzgar`.",
    functionOfAnother:
      "Mandá el programa entero, con su `int main()`. Si es la función de un problema, usá `/juzgar`.",
    waiting: (ahead: number): string =>
      ahead === 0
        ? "⏳ Te toca: estoy con tu programa…"
        : `⏳ Estás en la fila: hay ${count(ahead, "programa")} antes que el tuyo.`,
    ownQueueFull: "Ya tenés 3 programas en la fila. Esperá esos resultados y probá de nuevo.",
    queueFull: "Hay demasiados programas en la fila. Probá de nuevo en unos minutos.",
    sentPrivately: "Eso es un programa, así que la respuesta va en privado.",
    subtasks: "Subtareas",
    allPassed: (cases: number) => (cases === 1 ? "¡pasó el único caso!" : `¡pasó los ${cases} casos!`),
    doesNotCompile: "no compila",
    noScore: "Sin puntaje",
    otherCompiler: "Compilo con Clang. Si con g++ te compila, la diferencia es mía y no un error tuyo.",
    explainCase: "Explicame el caso",
    running: (done: number, cases: number) => `⏳ Juzgando el caso ${done} de ${cases}…`,
    input: { label: "La entrada", description: "Lo que lee tu programa." },
    expected: { label: "La salida que esperás (opcional)" },
    unknownProblem: "No tengo ese problema. Elegí uno de la lista que aparece al escribir en `problema`.",
  },
  {
    form: {
      millas: "Judge: Canjeando Millas (with your case)",
      judge: (problem) => `Judge: ${problem}`,
      run: "Run your program on an input",
      text: { label: "Paste your C++ code", description: "The function millas is enough; a main works too." },
      file: { label: "…or upload the file", description: "Up to 64 KiB." },
      ownCase: {
        label: "A case of yours (optional)",
        description: "I'll show what your program prints for it.",
      },
    },
    badCase: "I couldn't read your case, so I judged the program without it.",
    refusals: {
      off: "Running programs is turned off on this bot. Whoever runs it can turn it on with `JUDGE_CODE=on`.",
      java: "I only run C++ here.",
      python: "I only run C++ here.",
      other: "I only run C++ here.",
      empty:
        "There is no code. Paste it or upload your `.cpp` as `file`; if you uploaded it, check that you had saved it.",
      notText:
        "That file is not plain text. Send just the file: not a screenshot, a document, a zip or the executable.",
      flattened: "Your code reached me all on one line, and it won't compile like that. Send it as a file.",
      notAProgram: "That does not look like a program. Your `.cpp` goes in `file`.",
      isACase: "That is a case, not a program. To solve it, send it to `/millas`.",
    },
    millasInstead: {
      off: `Meanwhile, ${englishByHand}; or use \`millas judge millas.cpp\` on your computer.`,
      java: `For Java, use \`millas judge millas.java\` on your computer, or ${englishByHand}.`,
      python: `For Python, use \`millas judge -- python3 millas.py\` on your computer, or ${englishByHand}.`,
      other: `For another language, use \`millas judge -- COMMAND\` on your computer, or ${englishByHand}.`,
      flattened: "Or use `/millas-judge` with no options to paste it with its line breaks.",
    },
    functionOfMillas:
      "That is the function `millas`, and here I run whole programs. To have it judged, use `/millas-judge`.",
    functionOfAnother:
      "Send the whole program, with its `int main()`. If it is a problem's function, use `/judge`.",
    waiting: (ahead) =>
      ahead === 0
        ? "⏳ Your turn: I'm on your program…"
        : `⏳ You're in the queue, with ${count(ahead, "program")} ahead of yours.`,
    ownQueueFull: "You already have 3 programs in the queue. Wait for those results and try again.",
    queueFull: "There are too many programs in the queue. Try again in a few minutes.",
    sentPrivately: "That is a program, so the reply is private.",
    subtasks: "Subtasks",
    allPassed: (cases) => (cases === 1 ? "it passed the only case!" : `it passed all ${cases} cases!`),
    doesNotCompile: "it does not compile",
    noScore: "No score",
    otherCompiler: "I compile with Clang. If g++ takes it, the difference is mine and not your mistake.",
    explainCase: "Explain the case",
    running: (done, cases) => `⏳ Judging case ${done} of ${cases}…`,
    input: { label: "The input", description: "What your program reads." },
    expected: { label: "The output that you expect (optional)" },
    unknownProblem: "I don't have that problem. Pick one from the list that opens as you type in `problem`.",
  },
);
