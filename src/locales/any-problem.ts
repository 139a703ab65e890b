// What is said of a program for any problem: on a coach's package, or on one input.

import { count, inBothLanguages } from "./wording.js";

export const anyProblemText = inBothLanguages(
  {
    differs: (line: number, word: number) =>
      `Primera diferencia, en la línea ${line} de tu salida${word > 1 ? ` (valor ${word})` : ""}:`,
    instead: (got: string, expected: string) => `pusiste ${got} y va ${expected}.`,
    missing: (expected: string) => `Tu salida termina antes de tiempo: después va ${expected}.`,
    extra: (got: string) => `ya tendría que terminar, y sigue con ${got}.`,
    lineBreak: "un salto de línea",
    printed: "Lo que imprimió",
    debugging: "Salida de error (cerr)",
    noInput: "(sin entrada)",
    smallest: (name: string) => `El caso más chico que falla: ${name}`,
    ourCase: "Un caso chico en el que falla",
    madeCase: {
      validated: "Lo armé yo, y el validador del problema lo acepta.",
      learnt: "Lo armé yo, imitando los del problema: fijate que cumpla el enunciado.",
    },
    oneRightAnswer: (answer: string) => `Una respuesta correcta es ${answer}.`,
    checkerSays: (message: string) => `El corrector dice: ${message}`,
    doubtful: {
      title: "La solución del problema también falla este caso",
      seen: "Puede que el caso esté mal, y no tu programa.",
      step: "Avisale a quien armó el problema.",
    },
    onlyFunction: (signature: string) => `Sacá tu \`main\` y escribí solo la función ${signature}.`,
    indentation: (line: number) =>
      `Ojo: la línea ${line} de tu salida empieza con otra sangría. Algunos jueces la miran.`,
    outputWasCut: (mib: number) => `\`salida.txt\` está cortado: tiene solo el principio, hasta ${mib} MiB.`,
    secret: "El caso que falla es secreto",
    secretStep: "Probá con casos tuyos en `/probar`: los más chicos, los más grandes y los raros.",
    slowLoop:
      "Si no termina nunca, mirá su condición. Si solo tarda, contá cuántas vueltas da con este caso.",
    memory: (mib: number) => `Tu programa pasó los ${mib} MiB`,
    moreMemory: (mib: number) =>
      `El problema permite ${mib} MiB, más de lo que tengo: en su juez puede pasar.`,
    passed: (passed: number, cases: number, skipped: number) =>
      `Pasó ${passed} de ${count(cases, "caso")}${skipped ? ` (${skipped} sin correr)` : ""}.`,
    close: (own: string, limit?: number) =>
      `⏱️ Tardó hasta ${own} s, y ${limit ? `el límite es ${limit}` : "el límite suele ser 1"} s. Acá doy más porque corro más lento: en el juez puede no entrar.`,
    solutionTakes: (seconds: string) => `La solución del problema tarda ${seconds} s acá.`,
    testedOn: (cases: number, made: number) =>
      `${cases === 1 ? "el caso" : `los ${cases} casos`} del problema${made ? ` y ${count(made, "caso mío", "casos míos")}` : ""}`,
    tentative: (cases: string) => `con un cambio pasa ${cases}, muy poco para estar seguro`,
    footnote: (title: string, seconds: number) => `Problema ${title}, con ${seconds} s por caso.`,
    noFunction: "No encontré la función que llama el evaluador, con ese nombre y esos parámetros.",
    signature: (signature: string) => `Escribila así: ${signature}.`,
    ran: "terminó",
    asExpected: "imprimió lo que esperabas",
    headline: "Tu programa",
    ranEmpty: "No me diste una entrada, así que lo corrí sin datos.",
  },
  {
    differs: (line, word) =>
      `First difference, on line ${line} of your output${word > 1 ? ` (value ${word})` : ""}:`,
    instead: (got, expected) => `you have ${got} in place of ${expected}.`,
    missing: (expected) => `Your output ends too soon: next comes ${expected}.`,
    extra: (got) => `it should have ended, and goes on with ${got}.`,
    lineBreak: "a line break",
    printed: "What it printed",
    debugging: "Standard error (cerr)",
    noInput: "(no input)",
    smallest: (name) => `The smallest case that fails: ${name}`,
    ourCase: "A small case that it fails",
    madeCase: {
      validated: "I made it, and the problem's validator accepts it.",
      learnt: "I made it, after the problem's own: check that it keeps to the statement.",
    },
    oneRightAnswer: (answer) => `One right answer is ${answer}.`,
    checkerSays: (message) => `The checker says: ${message}`,
    doubtful: {
      title: "The problem's own solution fails this case too",
      seen: "The case may be wrong, and not your program.",
      step: "Tell whoever set the problem.",
    },
    onlyFunction: (signature) => `Remove your \`main\` and write only the function ${signature}.`,
    indentation: (line) =>
      `Mind that line ${line} of your output has other indentation. Some judges look at it.`,
    outputWasCut: (mib) => `\`salida.txt\` was cut: it has only the start, up to ${mib} MiB.`,
    secret: "The case that fails is secret",
    secretStep: "Try cases of your own with `/run`: the smallest, the largest and the odd ones.",
    slowLoop: "If it never ends, look at its condition. If it is only slow, count its rounds on this case.",
    memory: (mib) => `Your program went over ${mib} MiB`,
    moreMemory: (mib) =>
      `The problem allows ${mib} MiB, which is more than I have: it may pass on its own judge.`,
    passed: (passed, cases, skipped) =>
      `It passed ${passed} of ${count(cases, "case")}${skipped ? ` (${skipped} not run)` : ""}.`,
    close: (own, limit) =>
      `⏱️ It took up to ${own} s, and the limit is ${limit ?? "usually 1"} s. I allow more, as I run slower: it may not fit on the judge.`,
    solutionTakes: (seconds) => `The problem's own solution takes ${seconds} s here.`,
    testedOn: (cases, made) => `the problem's ${count(cases, "case")}${made ? ` and ${made} of mine` : ""}`,
    tentative: (cases) => `with a change it passes ${cases}, too little to be sure`,
    footnote: (title, seconds) => `Problem ${title}, with ${seconds} s a case.`,
    noFunction: "I did not find the function that the grader calls, with that name and those parameters.",
    signature: (signature) => `Write it like this: ${signature}.`,
    ran: "it ended",
    asExpected: "it printed what you expected",
    headline: "Your program",
    ranEmpty: "You gave me no input, so I ran it with none.",
  },
);
