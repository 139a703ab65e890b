import type { Case } from "../tutor/case.js";
import type { Step, Trace } from "../tutor/trace/trace-result.js";
import { inBothLanguages, type Language } from "./language.js";
import { count, shortened } from "./wording.js";

export const PARTING_MARK = "👉";

export const traceText = inBothLanguages(
  {
    title: "Paso a paso",
    page: (page: number, pages: number) => `página ${page} de ${pages}`,
    legend: "A la izquierda, el número de línea de tu programa. ↻ es una vuelta de un ciclo.",
    parting: (page?: number) =>
      `${PARTING_MARK} marca el primer paso distinto del de tu programa arreglado${page ? `, en la página ${page}` : ""}.`,
    theCase: "caso",
    branch: (condition: string, isTaken?: boolean) => `¿${condition}? ${isTaken ? "sí" : "no"}`,
    noChange: (statement: string) => `${statement} no cambia nada`,
    moreTurns: (turns: number) => `${count(turns, "vuelta")} más`,
    fault: (line?: number) => (line ? `Llega a la línea ${line} y falla.` : "Acá falla."),
    cut: "Sigue, pero lo corté acá.",
    printed: (output: string) => (output ? `Imprimió: ${output}` : "No imprimió nada."),
    expected: (line: string) => `Lo correcto: ${line}`,
    cannotFollow:
      "No pude seguir este programa paso a paso. Probá mostrar sus variables con `cerr` en este caso.",
    notYours: "Ese programa es privado: solo puede verlo quien lo mandó.",
    filesRemoved: "Este mensaje ya no tiene sus archivos. Mandá el programa de nuevo con `/millas-juzgar`.",
    previous: "Anterior",
    next: "Siguiente",
  },
  {
    title: "Step by step",
    page: (page, pages) => `page ${page} of ${pages}`,
    legend: "On the left is the line of your program. ↻ is a round of a loop.",
    parting: (page) =>
      `${PARTING_MARK} marks the first step that differs in your mended program${page ? `, on page ${page}` : ""}.`,
    theCase: "case",
    branch: (condition, isTaken) => `${condition}? ${isTaken ? "yes" : "no"}`,
    noChange: (statement) => `${statement} changes nothing`,
    moreTurns: (turns) => `${turns} more ${turns === 1 ? "round" : "rounds"}`,
    fault: (line) => (line ? `It reaches line ${line} and fails.` : "It fails here."),
    cut: "It goes on, but I stopped it here.",
    printed: (output) => (output ? `It printed: ${output}` : "It printed nothing."),
    expected: (line) => `The right output: ${line}`,
    cannotFollow:
      "I couldn't follow this program step by step. Try printing its variables to `cerr` on this case.",
    notYours: "That program is private: only whoever sent it can see it.",
    filesRemoved: "This message no longer has its files. Send the program again with `/millas-judge`.",
    previous: "Previous",
    next: "Next",
  },
);

function describeStep(language: Language, { kind, text, isTaken, turns }: Step): string {
  const t = traceText[language];
  if (kind === "branch") return t.branch(shortened(text, 50), isTaken);
  if (kind === "no-change") return t.noChange(shortened(text, 50));
  if (turns) return [`↻ ${t.moreTurns(turns)}`, shortened(text, 70)].filter(Boolean).join(": ");
  return `${kind === "turn" ? "↻ " : ""}${shortened(text, 80)}`;
}

/** Raw text, a line for each step, which holds the student's own. */
export function traceLines(language: Language, trace: Trace, { input, answer }: Case): string[] {
  const t = traceText[language];
  const width = String(Math.max(0, ...trace.steps.map(({ line }) => line))).length;
  const steps = trace.steps.map((step, index) => {
    const mark = index === trace.parting ? `${PARTING_MARK} ` : "";
    return `${String(step.line).padStart(width)} ${mark}${describeStep(language, step)}`;
  });
  const output = shortened(trace.output.trim().replaceAll("\n", "↵"), 40);
  const endings = { done: t.printed(output), fault: t.fault(trace.faultLine), cut: t.cut };
  const theCase = shortened(input.trimEnd().replaceAll("\n", " / "), 80);
  return [`${t.theCase}: ${theCase}`, ...steps, endings[trace.ending], t.expected(answer)];
}
