import { SIGNATURE } from "../teaching/cpp.js";
import { inBothLanguages } from "./language.js";

export const judgeText = inBothLanguages(
  {
    usage:
      "Usá `millas judge millas.cpp`, o `millas judge -- COMANDO…` para otro lenguaje (por ejemplo, `millas judge -- python3 millas.py`).",
    noCompiler: "No encontré g++. Instalalo, o compilá vos y usá `millas judge -- ./programa`.",
    cannotStart: (command: string, code: string) =>
      `No pude ejecutar ${command} (${code}). Revisá el nombre; si está en esta carpeta, poné ./ adelante.`,
    compiling: "Compilando…",
    running: (done: number, cases: number) => `Caso ${done} de ${cases}…`,
    shrinking: "Buscando un caso más chico…",
    compileError: "Error de compilación",
    compileTimeout: "g++ tardó demasiado y lo detuve.",
    signature: `Si el archivo no tiene main, la función tiene que ser exactamente: ${SIGNATURE}`,
    verdicts: {
      accepted: "correcto",
      "wrong-answer": "respuesta incorrecta",
      "wrong-format": "formato incorrecto",
      crash: "error de ejecución",
      timeout: "tiempo excedido",
      "output-limit": "demasiada salida",
      skipped: "sin correr, después de un tiempo excedido",
    },
    advice: {
      "wrong-format":
        "Imprimí solo los dos enteros, en una línea y con un espacio en el medio. Para depurar, usá la salida de error (cerr).",
      crash: "Revisá los tamaños de los arreglos y los índices, y que el programa termine con código 0.",
      timeout: "Buscá un ciclo que no termina, o una lectura de más.",
      "output-limit": "Buscá un ciclo que imprime sin parar. Van solo dos enteros.",
    },
    ended: (how: string) => `Terminó con: ${how}`,
    exitCode: (code: number) => `código ${code}`,
    ourCases: (seed: number) => `Son casos nuestros (semilla ${seed}), no los oficiales.`,
    counterexample: (verdict: string) => `El caso más chico que encontré: ${verdict}`,
    expected: (line: string) => `Lo correcto es \`${line}\`.`,
    got: (output: string) => `Tu programa imprimió ${output}.`,
    gotNothing: "Tu programa no imprimió nada.",
    needsSize:
      "No pude hacerlo fallar con menos vuelos o precios más bajos. Mirá los tamaños de tus arreglos, el tipo de tus sumas y tu «infinito».",
    outOfTime: "Se me acabó el tiempo para achicarlo: puede haber uno más chico.",
  },
  {
    usage:
      "Use `millas judge millas.cpp`, or `millas judge -- COMMAND…` for another language (such as `millas judge -- python3 millas.py`).",
    noCompiler: "I couldn't find g++. Install it, or compile yourself and use `millas judge -- ./program`.",
    cannotStart: (command, code) =>
      `I couldn't run ${command} (${code}). Check the name; if it is in this folder, put ./ before it.`,
    compiling: "Compiling…",
    running: (done, cases) => `Case ${done} of ${cases}…`,
    shrinking: "Looking for a smaller case…",
    compileError: "Compile error",
    compileTimeout: "g++ took too long and I stopped it.",
    signature: `If the file has no main, the function must be exactly: ${SIGNATURE}`,
    verdicts: {
      accepted: "accepted",
      "wrong-answer": "wrong answer",
      "wrong-format": "wrong format",
      crash: "crash",
      timeout: "time-out",
      "output-limit": "too much output",
      skipped: "not run, after a time-out",
    },
    advice: {
      "wrong-format":
        "Print just the two integers, on one line with a space between. To debug, use standard error (cerr).",
      crash: "Check your array sizes and indexes, and that the program exits with code 0.",
      timeout: "Look for a loop that never ends, or one read too many.",
      "output-limit": "Look for a loop that prints without end. It takes just two integers.",
    },
    ended: (how) => `It ended with: ${how}`,
    exitCode: (code) => `code ${code}`,
    ourCases: (seed) => `These cases are ours (seed ${seed}), not the official ones.`,
    counterexample: (verdict) => `The smallest case that I found: ${verdict}`,
    expected: (line) => `The right output is \`${line}\`.`,
    got: (output) => `Your program printed ${output}.`,
    gotNothing: "Your program printed nothing.",
    needsSize:
      'I couldn\'t make it fail with fewer flights or lower prices. Look at your array sizes, the type of your sums and your "infinity".',
    outOfTime: "I ran out of time to shrink it: there may be a smaller one.",
  },
);
