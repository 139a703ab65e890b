// What the judge says of Canjeando Millas alone.

import { SIGNATURE } from "../millas/cases/kit.js";
import { diagnosisIds } from "../millas/diagnosis/diagnose.js";
import { isSlipId } from "../millas/judging/clues/slips.js";
import type { MillasInvestigation } from "../millas/judging/investigate.js";
import type { MistakeId } from "../millas/mistakes.js";
import { readOutput } from "../millas/reader/read-output.js";
import type { Run } from "../tutor/judge/runner.js";
import { describeMillasClue, millasClueMessage } from "./clues/millas.js";
import { describeClaim } from "./hint.js";
import { inBothLanguages, type Language } from "./language.js";
import { mistakeText } from "./mistakes.js";
import { solutionText } from "./solution.js";
import { describeEnding, describeNotes, judgeText, type Wording } from "./verdict.js";
import { type BuildAdvice, count, type Finding, quote } from "./wording.js";

const text = inBothLanguages(
  {
    mistake: (name: string) => `Coincide con un error conocido: ${name}`,
    withoutFree: (points: number) =>
      `Sin vuelos de 0 pesos sacarías ${points}/100; los casos oficiales probablemente no los tengan.`,
    ourCases: (seed: number) => `Son casos nuestros (semilla ${seed}), no los oficiales.`,
    onlyFreeLeft: "cambiando esto, solo le falta lo de los vuelos gratis",
    allCases: "todos mis casos",
    payingCases: "mis casos sin vuelos gratis",
    endings: {
      "wrong-format": {
        title: "El juez espera dos enteros en una línea",
        step: "Devolvé o imprimí solo los pesos y las millas, con un espacio en el medio. Para depurar, usá la salida de error (`cerr`).",
      },
      "output-limit": { step: "Buscá un ciclo que imprime sin parar. Van solo dos enteros." },
    },
    returns: (type: string) =>
      `Tu función devuelve ${type}, y tiene que devolver los dos números, pesos y millas, en un vector.`,
    parameters: (found: number) =>
      found === 5
        ? "No puedo llamar a tu función: tiene que recibir un entero y cuatro vectores de enteros (en C++, fuera de toda clase)."
        : `Tu función recibe ${count(found, "parámetro")} y tiene que recibir 5: N, a, b, d y m.`,
    noFunction: "No encontré ni `main` ni una función llamada `millas`, en minúsculas.",
    signature: (signature: string) => `Escribila así: \`${signature}\`.`,
    returnType: "`millas` declara `vector<int>` y devuelve `{pesos, millas}`.",
    steps: {
      "out-of-time":
        "Este problema sale con una pasada por los vuelos. Si querés probarlo así, usá `millas judge` en tu compu.",
      "too-big": "Achicalos: hay como mucho 100 ciudades y 200 vuelos.",
      "too-deep":
        "Revisá el caso base: con 100 ciudades no hacen falta millones de llamadas. También podés usar `millas judge` con g++.",
    },
  },
  {
    mistake: (name) => `It matches a known mistake: ${name}`,
    withoutFree: (points) =>
      `Without flights for 0 pesos you would get ${points}/100; the official cases probably have none.`,
    ourCases: (seed) => `These cases are ours (seed ${seed}), not the official ones.`,
    onlyFreeLeft: "with this changed, only free flights are left",
    allCases: "all my cases",
    payingCases: "my cases with no free flight",
    endings: {
      "wrong-format": {
        title: "The judge expects two integers on one line",
        step: "Return or print just the pesos and the miles, with a space between. To debug, use standard error (`cerr`).",
      },
      "output-limit": { step: "Look for a loop that prints without end. It takes just two integers." },
    },
    returns: (type) =>
      `Your function returns ${type}, and it must return the two numbers, pesos and miles, in a vector.`,
    parameters: (found) =>
      found === 5
        ? "I can't call your function: it must take an integer and four vectors of integers (in C++, outside any class)."
        : `Your function takes ${count(found, "parameter")} and must take 5: N, a, b, d and m.`,
    noFunction: "I found neither `main` nor a function called `millas`, in lower case.",
    signature: (signature) => `Write it like this: \`${signature}\`.`,
    returnType: "`millas` declares `vector<int>` and returns `{pesos, miles}`.",
    steps: {
      "out-of-time":
        "One pass over the flights solves this problem. To test it as it is, use `millas judge` on your computer.",
      "too-big": "Make them smaller: there are at most 100 cities and 200 flights.",
      "too-deep":
        "Check the base case: 100 cities do not need millions of calls. You can also use `millas judge` with g++.",
    },
  },
);

const JAVA_SIGNATURE = "public static int[] millas(int N, int[] a, int[] b, int[] d, int[] m)";

export const describeSeed = (language: Language, seed: number) => text[language].ourCases(seed);

function describeMistake(language: Language, id: MistakeId): Finding {
  const { name, explanation, hint } = mistakeText[language][id];
  const caveat = id === "always-miles" ? [solutionText[language].weFollowTheStatement] : [];
  return { title: text[language].mistake(name), body: [explanation, ...caveat], step: hint };
}

/** The student's own line, then a known mistake, then what experiments show. */
function describeFindings(language: Language, found: MillasInvestigation, source: string): Finding[] {
  const { diagnosis, smallest } = found;
  // What was paid is known, so it takes the place of the guesses that experiments give. A rule that fits every output stays.
  const paid = found.clues.filter(({ id }) => id === "what-was-paid");
  const clues =
    paid.length > 0
      ? [
          ...found.clues.filter(({ id }) => isSlipId(id)),
          ...paid,
          ...found.clues.filter(({ isElsewhere }) => isElsewhere),
        ]
      : found.clues;
  const described = clues.map((clue) => describeMillasClue(language, clue, source));
  if (found.isWholeStory) return described;
  const named = diagnosis?.matches.slice(0, 2).map(({ id }) => describeMistake(language, id)) ?? [];
  // A fault on another case does not explain the one that is shown.
  const leading = clues.findLastIndex(({ line, isElsewhere }) => line && !isElsewhere) + 1;
  const causes = [...described.slice(0, leading), ...named];
  const explains = clues.some(
    (clue) => !clue.isElsewhere && (smallest.verdict === "wrong-answer" || !("fails" in clue)),
  );
  const ownEndings: Partial<Record<Run["verdict"], Partial<Finding>>> = text[language].endings;
  const endings = describeEnding(language, found).map((ending) => ({
    ...ending,
    ...ownEndings[smallest.verdict],
  }));
  return [
    ...causes,
    ...(causes.length > 0 || explains ? [] : endings),
    ...described.slice(leading),
    ...(diagnosis?.alsoAlwaysMiles ? [describeMistake(language, "always-miles")] : []),
  ];
}

function bothOutputs(language: Language, { case: { answer }, execution, verdict }: Run): string {
  const t = judgeText[language];
  const printed = readOutput(execution.stdout);
  const isRight =
    verdict === "crash" &&
    printed.wellFormed &&
    `${printed.numbers?.pesos} ${printed.numbers?.miles}` === answer;
  const output = printed.text ? t.got(quote(printed.text)) : t.gotNothing;
  return `${t.expected(answer)} ${isRight ? t.gotRightAnyway : output}`;
}

function buildAdvice(language: Language, isJava: boolean): BuildAdvice {
  const t = text[language];
  const write = t.signature(isJava ? JAVA_SIGNATURE : SIGNATURE);
  return {
    returnType: t.returnType,
    steps: { ...t.steps, "return-type": write, parameters: write, "no-function": write },
    describeMismatch(failure) {
      if (failure.kind === "return-type") return t.returns(quote(failure.type));
      return failure.kind === "parameters" ? t.parameters(failure.count) : t.noFunction;
    },
  };
}

export function millasWording(language: Language, isJava = false): Wording<MillasInvestigation> {
  const t = text[language];
  return {
    findings: (found, source) => describeFindings(language, found, source),
    clues: ({ clues }) =>
      clues.map((clue) => ({
        id: clue.id,
        line: clue.line ?? null,
        message: millasClueMessage(language, clue),
      })),
    // This one is about the statement, and needs its name.
    besideHint: ({ leavesFlaw }, found) =>
      leavesFlaw || diagnosisIds(found?.diagnosis)[0] === "always-miles"
        ? [describeMistake(language, "always-miles")]
        : [],
    claim: (repair) =>
      repair.leavesFlaw && !repair.isOneOfSeveral && repair.placesLeft === 0
        ? t.onlyFreeLeft
        : describeClaim(language, repair, repair.leavesFlaw ? t.payingCases : t.allCases),
    notes: ({ investigation, notes }) => [
      ...(investigation?.withoutFreeFlights === undefined
        ? []
        : [t.withoutFree(investigation.withoutFreeFlights)]),
      ...describeNotes(language, notes),
    ],
    outputs: (run) => bothOutputs(language, run),
    buildAdvice: buildAdvice(language, isJava),
  };
}
