import type { Run } from "../tutor/judge/runner.js";
import { count, inBothLanguages } from "./wording.js";

export const judgeText = inBothLanguages(
  {
    verdicts: {
      accepted: "correcto",
      "wrong-answer": "respuesta incorrecta",
      "wrong-format": "formato incorrecto",
      crash: "error de ejecución",
      timeout: "tiempo excedido",
      memory: "memoria excedida",
      "output-limit": "demasiada salida",
      skipped: "sin correr, porque sus subtareas ya estaban perdidas",
    },
    // What to say of a verdict when nothing more is known: a title and a step.
    plain: {
      "wrong-answer": [
        "No encontré la causa",
        "Seguí tu programa a mano con este caso y fijate de dónde sale cada número.",
      ],
      "wrong-format": [
        "La salida no tiene la forma que espera el juez",
        "Imprimí solo lo que pide el enunciado. Para depurar, usá la salida de error (`cerr`).",
      ],
      crash: [
        "Tu programa se cortó antes de terminar",
        "Correlo con este caso para ver dónde se corta. Tiene que terminar con código 0.",
      ],
      timeout: [
        "Tu programa no terminó a tiempo",
        "Buscá un ciclo que no termina, o una búsqueda que prueba todas las combinaciones.",
      ],
      memory: [
        "Tu programa pasó los 256 MiB",
        "Buscá un arreglo enorme, o un ciclo que agrega elementos sin parar.",
      ],
      "output-limit": ["Tu programa imprime demasiado", "Buscá un ciclo que imprime sin parar."],
    } satisfies Record<Exclude<Run["verdict"], "accepted">, [string, string]>,
    neverStarts: "Falla igual con todos los casos que probé",
    readTheError: "Empezá por ese error: no depende del caso.",
    ended: (exit: number | string) => `Terminó con: ${typeof exit === "number" ? `código ${exit}` : exit}`,
    ownCase: "Con tu caso:",
    ownCaseOutside: "Con tu caso, que no cumple las cotas y no cuenta:",
    counterexample: "El caso más chico que encontré",
    onFailingCase: "Con el caso que falla",
    expected: (line: string) => `Lo correcto es \`${line}\`.`,
    got: (output: string) => `Tu programa imprimió ${output}.`,
    gotRightAnyway: "Tu programa llegó a imprimirlo, pero ese error igual cuenta.",
    gotNothing: "Tu programa no imprimió nada.",
    outOfTime: "Se me acabó el tiempo para achicarlo: puede haber uno más chico.",
    partial: "respuesta parcialmente correcta",
    unchecked: (points: number) =>
      `Un juez sin mis controles de índices te daría ${points}/100, de casualidad: el error sigue ahí.`,
    cutShort: (cases: number, most: number) =>
      `Se me acabó el tiempo con ${count(cases, "caso")} sin correr: con esos podrías llegar a ${most}/100.`,
    also: "Además",
  },
  {
    verdicts: {
      accepted: "accepted",
      "wrong-answer": "wrong answer",
      "wrong-format": "wrong format",
      crash: "crash",
      timeout: "time-out",
      memory: "out of memory",
      "output-limit": "too much output",
      skipped: "not run, since their subtasks were already lost",
    },
    plain: {
      "wrong-answer": [
        "I did not find the cause",
        "Trace your program by hand on this case, and see where each number comes from.",
      ],
      "wrong-format": [
        "The output is not in the form that the judge expects",
        "Print just what the statement asks for. To debug, use standard error (`cerr`).",
      ],
      crash: [
        "Your program stopped before its end",
        "Run it on this case to see where it stops. It must exit with code 0.",
      ],
      timeout: [
        "Your program did not finish in time",
        "Look for a loop that never ends, or a search that tries every combination.",
      ],
      memory: ["Your program went over 256 MiB", "Look for a huge array, or a loop that keeps adding items."],
      "output-limit": ["Your program prints too much", "Look for a loop that prints without end."],
    },
    neverStarts: "It fails in the same way on every case that I tried",
    readTheError: "Start with that error: it does not depend on the case.",
    ended: (exit) => `It ended with: ${typeof exit === "number" ? `code ${exit}` : exit}`,
    ownCase: "On your case:",
    ownCaseOutside: "On your case, which breaks the bounds and does not count:",
    counterexample: "The smallest case that I found",
    onFailingCase: "On the case that fails",
    expected: (line) => `The right output is \`${line}\`.`,
    got: (output) => `Your program printed ${output}.`,
    gotRightAnyway: "Your program did print it, but that fault still counts.",
    gotNothing: "Your program printed nothing.",
    outOfTime: "I ran out of time to shrink it: there may be a smaller one.",
    partial: "partly right",
    unchecked: (points) =>
      `A judge without my index checks would give you ${points}/100, by luck: the fault is still there.`,
    cutShort: (cases, most) =>
      `I ran out of time with ${count(cases, "case")} not run: with those you could reach ${most}/100.`,
    also: "Also",
  },
);
