import type { Flaw } from "../packages/package.js";
import { inBothLanguages } from "./language.js";
import { count } from "./wording.js";

// What a coach is told of a package.

export const packageText = inBothLanguages(
  {
    flaws: {
      "own-checker":
        "Tiene su propio corrector, y no puedo correrlo. Si cada caso tiene una sola respuesta, sacalo.",
      interactive: "Es interactivo o de varias etapas, y solo corro un programa sobre una entrada fija.",
      "named-files": "Usa archivos con nombre, y solo doy la entrada y la salida estándar.",
      "no-answer": "Un caso no tiene respuesta. Agregala, o sacá el caso.",
      "no-input": "Una respuesta no tiene su caso. Agregalo, o sacá la respuesta.",
      "no-cases": "No encontré casos. Poné cada entrada con su respuesta, como `1.in` y `1.out`.",
      "bad-config": "No entiendo su configuración. Revisá esa parte.",
      scoring:
        "No puedo repartir los puntos como pide. Revisá que cada subtarea tenga casos, y cada caso, subtarea.",
      comparison:
        "No puedo comparar las salidas como pide. Usá las mismas opciones estándar en todos los casos.",
      "no-cpp-grader": "Tiene un evaluador, pero no el de C++. Agregá `graders/grader.cpp`.",
      nested: "Tiene otros problemas adentro. Poné cada uno directamente en la carpeta de problemas.",
      "too-large": "Es muy grande: acepto 16 MiB por archivo, 64 por zip, 128 de casos y 2000 archivos.",
      unreadable:
        "No pude leerlo. Revisá que exista, sus permisos, y que no sea un zip roto o con contraseña.",
    } satisfies Record<Flaw, string>,
    leftOut: "queda afuera",
    allOrNothing: "Sin subtareas: hay que pasarlos todos.",
    subtask: (id: number) => `Subtarea ${id}`,
    limits: (own: number | undefined, here: number, mib: number) =>
      `Tiempo: ${own ? `${own} s en el paquete` : "el paquete no lo dice"}, ${here} s acá. Memoria: ${mib} MiB.`,
    cases: (cases: number) => count(cases, "caso"),
    writes: (signature?: string) =>
      `Se escribe ${signature ? `solo la función ${signature}` : "un programa entero"}.`,
    solution: (path: string, passes: boolean) =>
      `La solución ${path} ${passes ? "pasa todos los casos." : "no pasa, así que no la uso. Probala con `millas judge --problem`."}`,
    noSolution: "No trae una solución en C++. Con una, las pistas se prueban en más casos.",
  },
  {
    flaws: {
      "own-checker":
        "It has its own checker, which I cannot run. If each case has just one answer, remove it.",
      interactive: "It is interactive or has several passes, and I only run a program on a fixed input.",
      "named-files": "It uses named files, and I only give standard input and output.",
      "no-answer": "A case has no answer. Add it, or remove the case.",
      "no-input": "An answer has no case. Add it, or remove the answer.",
      "no-cases": "I found no cases. Put each input beside its answer, as in `1.in` and `1.out`.",
      "bad-config": "I do not understand its settings. Check that part.",
      scoring:
        "I cannot give the points as it asks. Check that each subtask has cases, and each case a subtask.",
      comparison: "I cannot compare outputs as it asks. Use the same standard flags for every case.",
      "no-cpp-grader": "It has a grader, but none for C++. Add `graders/grader.cpp`.",
      nested: "It has other problems inside. Put each one straight in the folder of problems.",
      "too-large": "It is too large: I take 16 MiB a file, 64 a zip, 128 of cases and 2000 files.",
      unreadable:
        "I could not read it. Check that it exists, its permissions, and that it is no broken or locked zip.",
    },
    leftOut: "left out",
    allOrNothing: "No subtasks: all must pass.",
    subtask: (id) => `Subtask ${id}`,
    limits: (own, here, mib) =>
      `Time: ${own ? `${own} s in the package` : "the package does not say"}, ${here} s here. Memory: ${mib} MiB.`,
    cases: (cases) => count(cases, "case"),
    writes: (signature) =>
      `Students write ${signature ? `only the function ${signature}` : "a whole program"}.`,
    solution: (path, passes) =>
      `The solution ${path} ${passes ? "passes every case." : "does not pass, so I do not use it. Try it with `millas judge --problem`."}`,
    noSolution: "It has no solution in C++. With one, hints are tested on more cases.",
  },
);
