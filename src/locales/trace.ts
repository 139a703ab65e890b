import type { Case } from "../tutor/case.js";
import type { Step, Trace } from "../tutor/trace/trace-result.js";
import { inBothLanguages, type Language } from "./language.js";
import { describeMended } from "./parting.js";
import { count, firstRows, shortened, words } from "./wording.js";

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

const CASE_ROWS = 10;

const inOneLine = (output: string) => shortened(output.trimEnd().replaceAll("\n", "↵"), 60);

function describeStep(
  language: Language,
  { kind, text, values, holds, times = 0 }: Step,
  skippedBy?: number,
): string {
  const t = traceText[language];
  const shown = values && !text.replace(/;$/, "").endsWith(values) ? shortened(values, 60) : "";
  switch (kind) {
    case "test":
      return `${t.test(shortened(text, 70))} ${shown && `${shown}: `}${holds ? words[language].yes : words[language].no}`;
    case "return":
      return `${shortened(text, 70)}${shown && ` → ${shown}`}`;
    case "print":
      return `${t.prints} "${inOneLine(text)}"`;
    case "no-change":
      return t.noChange(shortened(text, 50));
    case "fault":
      return `${shortened(text, 50)} ${t.fails}`;
    case "missing":
      return t.missing(skippedBy);
    case "repeat":
      return `↻ ${t.repeat(Number(text), times)}`;
    default:
      if (times > 0) return [`↻ ${t.moreTurns(times)}`, shortened(text, 70)].filter(Boolean).join(": ");
      return `${kind === "turn" ? "↻ " : ""}${shortened(text, 80)}`;
  }
}

/** Raw text, which holds the student's own: the case as it is typed, and a line for each step. */
export function traceLines(
  language: Language,
  { steps, parting, ending, output }: Trace,
  { input, answer }: Pick<Case, "input" | "answer">,
): string[] {
  const t = traceText[language];
  const width = String(Math.max(0, ...steps.map(({ line }) => line))).length;
  const lines = steps.flatMap((step, index) => {
    const [number, text] = [
      String(step.line).padStart(width),
      describeStep(language, step, parting?.skippedBy),
    ];
    if (index !== parting?.index) return step.kind === "fault" ? [] : [`${number} ${text}`];
    return [
      `${number} ${PARTING_MARK} ${text}`,
      `${" ".repeat(width)} ${t.mended}: ${describeMended(language, step, parting.mended)}`,
    ];
  });
  const rows = firstRows(input, CASE_ROWS).map((row) => `  ${row}`);
  const endings = {
    done: t.printed(inOneLine(output.trim())),
    fault: t.fault(steps.at(-1)?.line),
    cut: t.cut,
  };
  return [
    ...(input.trim() ? [`${t.theCase}:`, ...rows] : []),
    ...lines,
    endings[ending],
    ...(answer ? [t.expected(inOneLine(answer))] : []),
  ];
}
