// What is said of a program for any problem: on a coach's package, or on one input.

import { inBothLanguages } from "./language.js";
import { count } from "./wording.js";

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
    testedOn: (cases: number, varied: number) =>
      `${cases === 1 ? "el caso" : `los ${cases} casos`} del problema${varied ? ` y ${count(varied, "variante")}` : ""}`,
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
    testedOn: (cases, varied) =>
      `the problem's ${count(cases, "case")}${varied ? ` and ${count(varied, "variation")}` : ""}`,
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
