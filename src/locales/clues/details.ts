import { inBothLanguages } from "../language.js";
import { quote, words } from "../wording.js";

export const clueText = inBothLanguages(
  {
    atLine: (line: number, title: string) =>
      `Línea ${line}: ${title.charAt(0).toLowerCase()}${title.slice(1)}`,
    index(index: string, size?: number): string {
      if (size === undefined) return `Usa la posición ${index}, que no existe.`;
      if (size === 0) return `Usa la posición ${index} de algo que está vacío.`;
      if (size === 1) return `Usa la posición ${index}, y solo existe la 0.`;
      return `Usa la posición ${index}, y las que existen van de 0 a ${size - 1}.`;
    },
    overflow: (value: string) => `${value} no entra en el tipo que usás.`,
    unset: (names: string[]) =>
      `Mirá ${names.length === 1 ? "la variable" : "las variables"} ${words.es.list(names)}.`,
    uses: (uses: { name: string; line: number }[]) =>
      `Usás ${words.es.list(uses.map(({ name, line }) => `${quote(name)} en la línea ${line}`))}.`,
    mayPass: "Un juez sin estos controles podría dejarlo pasar, pero sería por suerte.",
    onlineJudge: "El juez de la OIA define `EVAL`, no `ONLINE_JUDGE`, así que esa línea se ejecuta.",
  },
  {
    atLine: (line, title) => `Line ${line}: ${title.charAt(0).toLowerCase()}${title.slice(1)}`,
    index(index, size) {
      if (size === undefined) return `It uses position ${index}, which does not exist.`;
      if (size === 0) return `It uses position ${index} of something that is empty.`;
      if (size === 1) return `It uses position ${index}, and only 0 exists.`;
      return `It uses position ${index}, and the valid ones go from 0 to ${size - 1}.`;
    },
    overflow: (value) => `${value} does not fit in the type that you use.`,
    unset: (names) => `Look at the ${names.length === 1 ? "variable" : "variables"} ${words.en.list(names)}.`,
    uses: (uses) =>
      `You use ${words.en.list(uses.map(({ name, line }) => `${quote(name)} on line ${line}`))}.`,
    mayPass: "A judge without these checks might let it pass, but only by luck.",
    onlineJudge: "OIA's judge defines `EVAL`, not `ONLINE_JUDGE`, so that line runs.",
  },
);
