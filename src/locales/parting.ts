import { inBothLanguages } from "./language.js";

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
