import { inBothLanguages } from "./language.js";
import { count } from "./wording.js";

export const PARTING_MARK = "👉";

export const traceText = inBothLanguages(
  {
    title: "Paso a paso",
    page: (page: number, pages: number) => `página ${page} de ${pages}`,
    legend:
      "A la izquierda, el número de línea de tu programa. ↻ es una vuelta de un ciclo; ???, algo sin valor.",
    parting: (page?: number) =>
      `${PARTING_MARK} marca el paso que cambia en tu programa arreglado${page ? `, en la página ${page}` : ""}.`,
    theCase: "caso",
    test: (condition: string) => `¿${condition}?`,
    prints: "imprime",
    repeat: (steps: number, times: number) =>
      `${steps === 1 ? "ese paso se repite" : `esos ${steps} pasos se repiten`} ${times} veces más`,
    missing: (by?: number) =>
      by ? `se saltea: es el else de la línea ${by}, que dio sí` : "acá falta un paso",
    mended: "arreglado",
    noChange: (statement: string) => `${statement} no cambia nada`,
    moreTurns: (turns: number) => `${count(turns, "vuelta")} más`,
    fails: "falla",
    fault: (line?: number) => (line ? `Llega a la línea ${line} y falla.` : "Acá falla."),
    cut: "Sigue, pero lo corté acá.",
    printed: (output: string) => (output ? `Imprimió: ${output}` : "No imprimió nada."),
    expected: (line: string) => `Lo correcto: ${line}`,
    cannotFollow:
      "No pude seguir este programa paso a paso. Probá mostrar sus variables con `cerr` en este caso.",
    notYours: "Ese programa es privado: solo puede verlo quien lo mandó.",
    filesRemoved: "Este mensaje ya no tiene sus archivos. Mandá el programa de nuevo.",
    previous: "Anterior",
    next: "Siguiente",
  },
  {
    title: "Step by step",
    page: (page, pages) => `page ${page} of ${pages}`,
    legend: "On the left is the line of your program. ↻ is a round of a loop; ??? has no value yet.",
    parting: (page) =>
      `${PARTING_MARK} marks the step that differs in your mended program${page ? `, on page ${page}` : ""}.`,
    theCase: "case",
    test: (condition) => `${condition}?`,
    prints: "prints",
    repeat: (steps, times) =>
      `${steps === 1 ? "that step repeats" : `those ${steps} steps repeat`} ${times} more times`,
    missing: (by) =>
      by ? `skipped: it is the else of line ${by}, which gave yes` : "a step is missing here",
    mended: "mended",
    noChange: (statement) => `${statement} changes nothing`,
    moreTurns: (turns) => `${turns} more ${turns === 1 ? "round" : "rounds"}`,
    fails: "fails",
    fault: (line) => (line ? `It reaches line ${line} and fails.` : "It fails here."),
    cut: "It goes on, but I stopped it here.",
    printed: (output) => (output ? `It printed: ${output}` : "It printed nothing."),
    expected: (line) => `The right output: ${line}`,
    cannotFollow:
      "I couldn't follow this program step by step. Try printing its variables to `cerr` on this case.",
    notYours: "That program is private: only whoever sent it can see it.",
    filesRemoved: "This message no longer has its files. Send the program again.",
    previous: "Previous",
    next: "Next",
  },
);
