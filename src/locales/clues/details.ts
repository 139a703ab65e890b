import { inBothLanguages, quote, words } from "../wording.js";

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
    belowZero: "El índice bajó de 0. Mirá con qué valor arranca y qué le restás.",
    looksAt: (names: string[]) =>
      `La condición mira solo ${words.es.list(names)}, y adentro del ciclo eso no cambia.`,
    files: (input?: string, output?: string) =>
      `La entrada va por ${input ?? "`cin`"} y la salida por ${output ?? "`cout`"}.`,
    stuckAt: (word: string, line: number) =>
      `Se trabó en ${word}, en la línea ${line} de la entrada: eso no entra en la variable que estabas leyendo.`,
    inputEnded: "La entrada ya se había terminado.",
    countReads: "Contá cuántos datos trae la entrada y cuántos lee tu programa.",
    slow: {
      does: {
        loop: (line: number, formula: string) =>
          `La línea ${line} da unas ${formula} vueltas, si N es el tamaño del caso.`,
        call: (line: number, formula: string) =>
          `La función de la línea ${line} se llama unas ${formula} veces, si N es el tamaño del caso.`,
        library: (line: number, formula: string) =>
          `Lo que llama la línea ${line} hace en total unos ${formula} pasos, si N es el tamaño del caso.`,
      },
      units: { loop: "vueltas", call: "llamadas", library: "pasos de lo que llama" },
      atFullSize: (size: string, total: string, perSecond: string) =>
        `Con N = ${size} son ${total}, y en un segundo entran unos ${perSecond}.`,
      counted: (units: string, points: string) => `Conté ${units} según el tamaño N del caso: ${points}.`,
      point: (size: string, steps: string) => `${steps} con N = ${size}`,
      soFar: (units: string, steps: string) =>
        `Es la línea que más trabaja con este caso. Conté ${units}, e iban ${steps} cuando lo corté.`,
      millions: (amount: string) => `${amount} millones`,
    },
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
    belowZero: "The index went below 0. See what it starts at, and what you take from it.",
    looksAt: (names) =>
      `The condition looks only at ${words.en.list(names)}, and inside the loop that does not change.`,
    files: (input, output) =>
      `The input comes through ${input ?? "`cin`"} and the output goes to ${output ?? "`cout`"}.`,
    stuckAt: (word, line) =>
      `It got stuck at ${word}, on line ${line} of the input: that does not fit the variable that you were reading.`,
    inputEnded: "The input had already ended.",
    countReads: "Count how many values the input has, and how many your program reads.",
    slow: {
      does: {
        loop: (line, formula) =>
          `Line ${line} goes round about ${formula} times, where N is the size of the case.`,
        call: (line, formula) =>
          `The function on line ${line} is called about ${formula} times, where N is the size of the case.`,
        library: (line, formula) =>
          `What line ${line} calls takes about ${formula} steps in all, where N is the size of the case.`,
      },
      units: { loop: "rounds", call: "calls", library: "the steps of what it calls" },
      atFullSize: (size, total, perSecond) =>
        `With N = ${size} that is ${total}, and about ${perSecond} fit in a second.`,
      counted: (units, points) => `I counted ${units} by the size N of the case: ${points}.`,
      point: (size, steps) => `${steps} with N = ${size}`,
      soFar: (units, steps) =>
        `This line works the hardest on this case. I counted ${units}: ${steps} when I stopped it.`,
      millions: (amount) => `${amount} million`,
    },
    mayPass: "A judge without these checks might let it pass, but only by luck.",
    onlineJudge: "OIA's judge defines `EVAL`, not `ONLINE_JUDGE`, so that line runs.",
  },
);
