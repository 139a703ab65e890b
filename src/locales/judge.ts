import { breaches } from "../millas/bounds.js";
import { graderLine } from "../millas/case.js";
import type { Investigation } from "../millas/judging/investigate.js";
import type { MistakeId } from "../millas/mistakes.js";
import { solve } from "../millas/solver.js";
import { verdictOn } from "../millas/verdict.js";
import { isWholeStory } from "../tutor/clues/clue.js";
import type { Judgement } from "../tutor/judge/judge.js";
import type { Run } from "../tutor/judge/runner.js";
import { describeClue, type Finding } from "./clues/describe.js";
import { inBothLanguages, type Language } from "./language.js";
import { mistakeText } from "./mistakes.js";
import { describeNote } from "./notes.js";
import { solutionText } from "./solution.js";
import { outputBlock, quote } from "./wording.js";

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
        "El juez espera dos enteros en una línea",
        "Devolvé o imprimí solo los pesos y las millas, con un espacio en el medio. Para depurar, usá la salida de error (`cerr`).",
      ],
      crash: [
        "Tu programa se cortó antes de terminar",
        "Corrélo con este caso para ver dónde se corta. Tiene que terminar con código 0.",
      ],
      timeout: [
        "Tu programa no terminó a tiempo",
        "Buscá un ciclo que no termina, o una búsqueda que prueba todas las combinaciones.",
      ],
      memory: [
        "Tu programa pasó los 256 MiB",
        "Buscá un arreglo enorme, o un ciclo que agrega elementos sin parar.",
      ],
      "output-limit": [
        "Tu programa imprime demasiado",
        "Buscá un ciclo que imprime sin parar. Van solo dos enteros.",
      ],
    } satisfies Record<Exclude<Run["verdict"], "accepted">, [string, string]>,
    neverStarts: "Falla igual con todos los casos que probé",
    readTheError: "Empezá por ese error: no depende del caso.",
    ended: (exit: number | string) => `Terminó con: ${typeof exit === "number" ? `código ${exit}` : exit}`,
    mistake: (name: string) => `Coincide con un error conocido: ${name}`,
    withoutFree: (points: number) =>
      `Sin vuelos de 0 pesos sacarías ${points}/100; los casos oficiales probablemente no los tengan.`,
    ownCase: "Con tu caso:",
    ownCaseOutside: "Con tu caso, que no cumple las cotas y no cuenta:",
    ourCases: (seed: number) => `Son casos nuestros (semilla ${seed}), no los oficiales.`,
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
        "The judge expects two integers on one line",
        "Return or print just the pesos and the miles, with a space between. To debug, use standard error (`cerr`).",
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
      "output-limit": [
        "Your program prints too much",
        "Look for a loop that prints without end. It takes just two integers.",
      ],
    },
    neverStarts: "It fails in the same way on every case that I tried",
    readTheError: "Start with that error: it does not depend on the case.",
    ended: (exit) => `It ended with: ${typeof exit === "number" ? `code ${exit}` : exit}`,
    mistake: (name) => `It matches a known mistake: ${name}`,
    withoutFree: (points) =>
      `Without flights for 0 pesos you would get ${points}/100; the official cases probably have none.`,
    ownCase: "On your case:",
    ownCaseOutside: "On your case, which breaks the bounds and does not count:",
    ourCases: (seed) => `These cases are ours (seed ${seed}), not the official ones.`,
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

export function describeNotes(language: Language, { withoutFreeFlights, notes }: Judgement): string[] {
  return [
    ...(withoutFreeFlights === undefined ? [] : [judgeText[language].withoutFree(withoutFreeFlights)]),
    ...notes.slice(0, MOST_NOTES).map((note) => describeNote(language, note)),
  ];
}

function bothOutputs(language: Language, { problem, printed, verdict }: Run): string {
  const t = judgeText[language];
  const isRight = verdict === "crash" && verdictOn(printed, solve(problem)) === "accepted";
  const output = printed.text ? t.got(quote(printed.text)) : t.gotNothing;
  return `${t.expected(graderLine(solve(problem)))} ${isRight ? t.gotRightAnyway : output}`;
}

export function describeOutputs(language: Language, { smallest, ranOutOfTime }: Investigation): string {
  return [bothOutputs(language, smallest), ...(ranOutOfTime ? [judgeText[language].outOfTime] : [])].join(
    " ",
  );
}

export function describeOwnCase(language: Language, run: Run): string {
  const t = judgeText[language];
  const heading = breaches(run.problem).length > 0 ? t.ownCaseOutside : t.ownCase;
  return `**${heading}** ${t.verdicts[run.verdict]}. ${bothOutputs(language, run)}`;
}

export function describeMistake(language: Language, id: MistakeId): Finding {
  const { name, explanation, hint } = mistakeText[language][id];
  const caveat = id === "always-miles" ? [solutionText[language].weFollowTheStatement] : [];
  return {
    title: judgeText[language].mistake(name),
    body: [explanation, ...caveat],
    step: hint,
  };
}

function describeEnding(language: Language, { smallest, neverStarts }: Investigation): Finding[] {
  const t = judgeText[language];
  const { verdict, execution } = smallest;
  if (verdict === "accepted") return [];
  const [title, step] = t.plain[verdict];
  const body = verdict === "crash" ? [t.ended(execution.exit), ...outputBlock(execution.stderr, 15)] : [];
  if (!neverStarts) return [{ title, body, step }];
  return [{ title: t.neverStarts, body, step: execution.stderr.trim() ? t.readTheError : step }];
}

/** The one to lead with comes first: the student's own line, then a known mistake, then what experiments show. */
export function describeFindings(
  language: Language,
  investigation: Investigation,
  source?: string,
): Finding[] {
  const { clues, diagnosis, smallest } = investigation;
  const described = clues.map((clue) => describeClue(language, clue, source));
  if (clues.some(isWholeStory)) return described;
  const named = diagnosis?.matches.slice(0, 2).map(({ id }) => describeMistake(language, id)) ?? [];
  // A fault on another case does not explain the one that is shown.
  const leading = clues.findLastIndex(({ line, isElsewhere }) => line && !isElsewhere) + 1;
  const causes = [...described.slice(0, leading), ...named];
  const explains = clues.some(
    (clue) => !clue.isElsewhere && (smallest.verdict === "wrong-answer" || !("fails" in clue)),
  );
  return [
    ...causes,
    ...(causes.length > 0 || explains ? [] : describeEnding(language, investigation)),
    ...described.slice(leading),
    ...(diagnosis?.alsoAlwaysMiles ? [describeMistake(language, "always-miles")] : []),
  ];
}
