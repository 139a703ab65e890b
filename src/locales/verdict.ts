import type { Judgement } from "../tutor/judge/judge.js";
import type { Run } from "../tutor/judge/runner.js";
import type { Investigation } from "../tutor/problem.js";
import type { Repair } from "../tutor/repair/repair-result.js";
import type { Note } from "../tutor/runners/program.js";
import { describeRepair } from "./hint.js";
import { inBothLanguages, type Language } from "./language.js";
import { describeNote } from "./notes.js";
import { type BuildAdvice, type Finding, outputBlock, type Section } from "./wording.js";

const MOST_NOTES = 6;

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
    also: "Also",
  },
);

/** How one problem's judgements are put into words. Discord and the terminal both go by it. */
export interface Wording<Found> {
  /** The one to lead with comes first. */
  findings(found: Found, source: string): Finding[];
  /** For JSON. */
  clues(found: Found): { id: string; line: number | null; message: string }[];
  /** What a hint does not replace: the flaw that it mends or leaves, if the problem has a name for that. */
  besideHint(repair: Repair, found?: Found): Finding[];
  /** What the repair was tested on. */
  claim(repair: Repair): string;
  notes(judgement: Judgement<Found>): string[];
  outputs(run: Run): string;
  buildAdvice: BuildAdvice;
}

export function describeNotes(language: Language, notes: Note[]): string[] {
  return notes.slice(0, MOST_NOTES).map((note) => describeNote(language, note));
}

export function describeOutputs<Found extends Investigation>(
  language: Language,
  wording: Wording<Found>,
  found: Found,
): string {
  const outputs = wording.outputs(found.smallest);
  return found.ranOutOfTime ? `${outputs} ${judgeText[language].outOfTime}` : outputs;
}

/** The section of a hint. `shown` has no clues where the hint brought a case of its own. */
export function describeHint<Found extends Investigation>(
  language: Language,
  wording: Wording<Found>,
  { repair, shown }: { repair: Repair; shown: Found },
  source: string,
  showsChange: boolean,
): Section {
  const finding = wording.findings(shown, source).find(({ isLastResort }) => !isLastResort);
  return describeRepair(language, repair, source, { claim: wording.claim(repair), finding, showsChange });
}

/** What there is to say of a failure that no clue explains. */
export function describeEnding(
  language: Language,
  { smallest, neverStarts }: Omit<Investigation, "clues">,
): Finding[] {
  const t = judgeText[language];
  const { verdict, execution } = smallest;
  if (verdict === "accepted") return [];
  const [title, step] = t.plain[verdict];
  const body = verdict === "crash" ? [t.ended(execution.exit), ...outputBlock(execution.stderr, 15)] : [];
  if (!neverStarts) return [{ title, body, step, isLastResort: true }];
  return [{ title: t.neverStarts, body, step: execution.stderr.trim() ? t.readTheError : step }];
}
