import { count, inBothLanguages } from "./wording.js";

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
    oneRightAnswer: (line: string) => `Una respuesta correcta: ${line}`,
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
    oneRightAnswer: (line) => `One right answer: ${line}`,
    cannotFollow:
      "I couldn't follow this program step by step. Try printing its variables to `cerr` on this case.",
    notYours: "That program is private: only whoever sent it can see it.",
    filesRemoved: "This message no longer has its files. Send the program again.",
    previous: "Previous",
    next: "Next",
  },
);

export const partingText = inBothLanguages(
  {
    // What a step does, and the same after "tendría que".
    verbs: {
      test: ["da", "dar"],
      change: ["deja", "dejar"],
      print: ["imprime", "imprimir"],
      return: ["devuelve", "devolver"],
      turn: ["da una vuelta con", "darla con"],
      call: ["llama a", "llamar a"],
      jump: ["hace", "hacer"],
    },
    idle: ["no cambia nada", "dejar todo como está"],
    fails: "falla",
    notRun: "eso no pasa",
    noFault: "no falla",
    with: (values: string) => `con ${values}, `,
    theLine: (line: number) => `la línea ${line}`,
    instead: (should: string) => `, y tendría que ${should}`,
    extra: ", y ahí no tendría que llegar",
    skipped: (line: number, by: number, should: string) =>
      `La línea ${line} se saltea porque el \`if\` de la línea ${by} dio sí, y tendría que ${should}.`,
    missing: (line: number, should: string) =>
      `A la altura de la línea ${line} falta un paso: tendría que ${should}.`,
  },
  {
    verbs: {
      test: ["gives", "give"],
      change: ["leaves", "leave"],
      print: ["prints", "print"],
      return: ["returns", "return"],
      turn: ["goes round with", "go round with"],
      call: ["calls", "call"],
      jump: ["does", "do"],
    },
    idle: ["changes nothing", "leave all as it is"],
    fails: "fails",
    notRun: "that does not happen",
    noFault: "it does not fail",
    with: (values) => `with ${values}, `,
    theLine: (line) => `line ${line}`,
    instead: (should) => `, and it should ${should}`,
    extra: ", and it should not get there",
    skipped: (line, by, should) =>
      `Line ${line} is skipped because the \`if\` of line ${by} gave yes, and it should ${should}.`,
    missing: (line, should) => `A step is missing at line ${line}: it should ${should}.`,
  },
);
