import type { Flaw } from "../packages/package.js";
import { count, inBothLanguages } from "./wording.js";

// What a coach is told of a package.

export const packageText = inBothLanguages(
  {
    flaws: {
      "own-checker":
        "Tiene un corrector que no puedo correr. Necesito uno solo, en C++, donde lo pone su formato (con pares sueltos, `corrector.cpp`).",
      "checker-build": "Su corrector no compila acá, o se corta con la solución del problema.",
      "output-only": "Es de solo salida, y yo juzgo programas.",
      "named-files": "Le da al programa archivos o argumentos que no puedo darle.",
      "other-judge":
        "Es de un juez cuyas reglas no sigo. Si alcanza con comparar las salidas, sacá ese archivo.",
      "only-samples": "Trae solo los ejemplos. Generá sus casos y volvé a copiarlo.",
      "missing-tests": "Nombra casos que no están. Generalos y volvé a copiarlo.",
      "wrong-extension": "Una respuesta tiene otra extensión que la de su formato. Cambiásela.",
      "stray-case": "Ese archivo parece un caso y no sé dónde va. Nombralo como los demás, o sacalo.",
      "other-archive": "No abro RAR, 7z ni tar. Descomprimilo, o pasalo a zip.",
      "outside-link": "Tiene un enlace que sale de su carpeta. Poné una copia del archivo en su lugar.",
      nested:
        "Sus carpetas parecen varios problemas. Si lo son, ponelos en la carpeta de problemas; si es uno solo, juntalas en `casos/`.",
      interactive: "Es interactivo o de varias etapas, y solo corro un programa sobre una entrada fija.",
      "no-answer": "Un caso no tiene respuesta. Agregala, o sacá el caso.",
      "no-input": "Una respuesta no tiene su caso. Agregalo, o sacá la respuesta.",
      "no-cases": "No encontré casos. Poné cada entrada con su respuesta, como `1.in` y `1.out`.",
      "bad-config": "No entiendo su configuración. Revisá esa parte.",
      scoring:
        "No puedo repartir los puntos como pide. Revisá que cada subtarea tenga casos, y cada caso, subtarea.",
      comparison:
        "No puedo comparar las salidas como pide. Usá las mismas opciones estándar en todos los casos.",
      "no-cpp-grader": "Tiene un evaluador, pero no el de C++. Agregá `graders/grader.cpp`.",
      "too-large": "Es muy grande: acepto 16 MiB por archivo, 64 por zip, 128 de casos y 2000 archivos.",
      unreadable:
        "No pude leerlo. Revisá que exista, sus permisos, y que no sea un zip roto o con contraseña.",
    } satisfies Record<Flaw, string>,
    noSolution: "No trae una solución en C++. Con una, puedo armar casos chicos y probar mejor las pistas.",
    fails: (cases: string) => `Falla ${cases}. A quien falle esos casos se lo aviso.`,
    checker: (path: string) => `Las salidas las corrige ${path}.`,
    checkerFailed: (name: string) => `El corrector de ${name} se cortó con la salida de un programa.`,
    drawn: (cases: number, validator?: string) =>
      `Armé ${count(cases, "caso chico", "casos chicos")} como este. ${validator ? `Los acepta ${validator}.` : "Si alguno no cumple el enunciado, agregá un `validator.cpp`."}`,
    noneDrawn: "No pude armar casos chicos como los suyos. Ayuda agregar algunos a mano.",
    labelled: (same: number, all: number) => `Soluciones con el veredicto de su etiqueta: ${same} de ${all}.`,
    differs: (path: string, label: string, verdicts: string, score: number | null) =>
      `${path} dice ${label}, y acá da ${verdicts}${score === null ? "" : ` (${score}/100)`}.`,
    unused: (paths: string) => `No uso: ${paths}`,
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
  },
  {
    flaws: {
      "own-checker":
        "It has a checker that I cannot run. I need just one, in C++, where its format puts it (with plain pairs, `corrector.cpp`).",
      "checker-build": "Its checker does not compile here, or crashes on the problem's solution.",
      "output-only": "It is output-only, and I judge programs.",
      "named-files": "It gives the program files or arguments that I cannot give.",
      "other-judge":
        "It is for a judge whose rules I do not follow. If comparing the outputs is enough, remove that file.",
      "only-samples": "It has only the samples. Generate its tests and copy it again.",
      "missing-tests": "It names tests that are not there. Generate them and copy it again.",
      "wrong-extension": "An answer has another extension than its format's. Rename it.",
      "stray-case":
        "That file looks like a case, and I do not know where it goes. Name it like the others, or remove it.",
      "other-archive": "I do not open RAR, 7z or tar. Unpack it, or make it a zip.",
      "outside-link": "It has a link that leaves its folder. Put a copy of the file in its place.",
      nested:
        "Its folders look like several problems. If they are, put them in the folder of problems; if it is one, gather them in `tests/`.",
      interactive: "It is interactive or has several passes, and I only run a program on a fixed input.",
      "no-answer": "A case has no answer. Add it, or remove the case.",
      "no-input": "An answer has no case. Add it, or remove the answer.",
      "no-cases": "I found no cases. Put each input beside its answer, as in `1.in` and `1.out`.",
      "bad-config": "I do not understand its settings. Check that part.",
      scoring:
        "I cannot give the points as it asks. Check that each subtask has cases, and each case a subtask.",
      comparison: "I cannot compare outputs as it asks. Use the same standard flags for every case.",
      "no-cpp-grader": "It has a grader, but none for C++. Add `graders/grader.cpp`.",
      "too-large": "It is too large: I take 16 MiB a file, 64 a zip, 128 of cases and 2000 files.",
      unreadable:
        "I could not read it. Check that it exists, its permissions, and that it is no broken or locked zip.",
    },
    noSolution: "It has no solution in C++. With one, I can make small cases and test hints better.",
    fails: (cases) => `It fails ${cases}. I tell whoever fails those cases.`,
    checker: (path) => `Outputs are marked by ${path}.`,
    checkerFailed: (name) => `The checker of ${name} crashed on a program's output.`,
    drawn: (cases, validator) =>
      `I made ${count(cases, "small case")} like this one. ${validator ? `${validator} accepts them.` : "If any breaks the statement, add a `validator.cpp`."}`,
    noneDrawn: "I could not make small cases like its own. It helps to add some by hand.",
    labelled: (same, all) => `Solutions that get their label's verdict: ${same} of ${all}.`,
    differs: (path, label, verdicts, score) =>
      `${path} is labelled ${label}, and here gets ${verdicts}${score === null ? "" : ` (${score}/100)`}.`,
    unused: (paths) => `Not used: ${paths}`,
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
  },
);
