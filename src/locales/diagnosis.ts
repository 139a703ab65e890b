import { type Case, type Cost, formatCase, graderLine } from "../problem/case.js";
import type { Printed } from "../problem/printed.js";
import type { AnswerCheck, Departure, Diagnosis, Example } from "../teaching/diagnose.js";
import { inBothLanguages, type Language } from "./language.js";
import { mistakeText } from "./mistakes.js";
import { describeFare, solutionText } from "./solution.js";
import { quote, type Section, words } from "./wording.js";

const code = (cost: Cost) => `\`${graderLine(cost)}\``;

export function quotePrinted({ numbers, text }: Printed): string {
  return quote(numbers ? `${numbers.pesos} ${numbers.miles}` : text);
}

function describePaid(language: Language, paid: Cost): string {
  if (paid.miles === 0) return words[language].pesos(paid.pesos);
  return paid.pesos === 0 ? words[language].miles(paid.miles) : words[language].cost(paid);
}

const text = inBothLanguages(
  {
    right: (answer: string) => `✅ ¡Tu respuesta ${answer} es correcta!`,
    wrong: (answer: string) => `❌ Tu respuesta ${answer} no es correcta:`,
    off: {
      pesos: "las millas están bien, pero los pesos no.",
      miles: "los pesos están bien, pero las millas no.",
      both: "fallan los pesos y las millas.",
    },
    badFormat:
      "⚠️ Tus números están bien, pero el juez espera solo los dos, en una línea y con un espacio en el medio.",
    unreadable: (answer: string) =>
      `⚠️ No pude comparar tu respuesta ${answer}: tienen que ser dos enteros, pesos y millas.`,
    matches: (name: string) => `Tu respuesta coincide con un error conocido: ${name}`,
    alsoMatches: (name: string) => `También coincide con: ${name}`,
    departure: ({ from, to, flights, paid, best }: Departure, file?: string) => {
      const taken = flights.length === 1 ? `por el vuelo ${flights[0]}` : `por ${flights.length} vuelos`;
      const does =
        flights.length === 0 ? "no toma ningún vuelo" : `paga ${describePaid("es", paid)} ${taken}`;
      return `${file ? `En ${file}, ese` : "Ese"} error se desvía en ${from} → ${to}: ${does}, y el mejor plan paga ${describeFare("es", best)} por el vuelo ${best.flight}.`;
    },
    smallest: "El caso más chico que lo muestra:",
    outputs: (expected: string, got: string) => `Lo correcto es ${expected}; con ese error da ${got}.`,
    separatorTitle: "¿Cuál de estos es? Probá este caso",
    correct: "lo correcto",
    noMatchTitle: "No coincide con ningún error que conozca",
    noMatch:
      "No voy a adivinar. Compará lo que hiciste con la solución tramo por tramo y buscá el primero en el que difieren.",
  },
  {
    right: (answer) => `✅ Your answer ${answer} is right!`,
    wrong: (answer) => `❌ Your answer ${answer} is wrong:`,
    off: {
      pesos: "the miles are right, but the pesos are off.",
      miles: "the pesos are right, but the miles are off.",
      both: "both the pesos and the miles are off.",
    },
    badFormat:
      "⚠️ Your numbers are right, but the judge expects just the two, on one line with a space between.",
    unreadable: (answer) =>
      `⚠️ I couldn't check your answer ${answer}: it must be two integers, pesos and miles.`,
    matches: (name) => `Your answer matches a known mistake: ${name}`,
    alsoMatches: (name) => `It also matches: ${name}`,
    departure: ({ from, to, flights, paid, best }, file) => {
      const taken = flights.length === 1 ? `for flight ${flights[0]}` : `for ${flights.length} flights`;
      const does = flights.length === 0 ? "takes no flight" : `pays ${describePaid("en", paid)} ${taken}`;
      return `${file ? `In ${file}, that` : "That"} mistake goes astray at ${from} → ${to}: it ${does}, and the best plan pays ${describeFare("en", best)} for flight ${best.flight}.`;
    },
    smallest: "The smallest case that shows it:",
    outputs: (expected, got) => `The right output is ${expected}; that mistake gives ${got}.`,
    separatorTitle: "Which one is it? Try this case",
    correct: "the right output",
    noMatchTitle: "It matches no mistake that I know",
    noMatch:
      "I won't guess. Compare what you did with the solution leg by leg, and look for the first one where they differ.",
  },
);

/** Right or wrong, and which number is off. It does not give the right answer away. */
export function describeVerdict(language: Language, { verdict, printed, off }: AnswerCheck): string {
  const t = text[language];
  if (verdict === "accepted") return t.right(quotePrinted(printed));
  if (verdict === "wrong-format") return printed.numbers ? t.badFormat : t.unreadable(quotePrinted(printed));
  return `${t.wrong(quotePrinted(printed))} ${t.off[off.length === 1 && off[0] ? off[0] : "both"]}`;
}

function separatorSection(language: Language, { problem, expected, outputs }: Example): Section {
  const t = text[language];
  const lines = outputs.map(({ id, got }) => `${code(got)}: ${mistakeText[language][id].name}`);
  return {
    title: t.separatorTitle,
    body: [{ code: formatCase(problem) }, `${code(expected)}: ${t.correct}`, ...lines],
  };
}

/**
 * The first matches in full; the case that tells them apart names them all.
 * An example is left out if it is `shown`, the case that the reader already has. `path` names that case.
 */
export function describeDiagnosis(
  language: Language,
  { matches, separator }: Diagnosis,
  { shown, path }: { shown?: Case; path?: string } = {},
): Section[] {
  const t = text[language];
  if (matches.length === 0) return [{ title: t.noMatchTitle, body: [t.noMatch] }];
  const departures = matches.map(({ departure }) => departure && t.departure(departure, path && quote(path)));
  const sections = matches.slice(0, 3).map(({ id, smallest }, index): Section => {
    const { name, explanation } = mistakeText[language][id];
    const departure = departures[index] === departures[index - 1] ? undefined : departures[index];
    const input = formatCase(smallest.problem);
    const outputs = smallest.outputs.map(({ got }) => t.outputs(code(smallest.expected), code(got)));
    return {
      title: index === 0 ? t.matches(name) : t.alsoMatches(name),
      body: [
        explanation,
        ...(departure ? [departure] : []),
        ...(shown && formatCase(shown) === input ? [] : [t.smallest, { code: input }, ...outputs]),
        ...(id === "always-miles" ? [solutionText[language].weFollowTheStatement] : []),
      ],
    };
  });
  return separator ? [...sections, separatorSection(language, separator)] : sections;
}
