import { inBothLanguages } from "../wording.js";
import { en } from "./en.js";
import { es } from "./es.js";

export const compileErrorText = inBothLanguages(
  {
    causes: es,
    title: (line: number) => `Error de compilación en la línea ${line}`,
    several: (errors: number) => `${errors} errores de compilación`,
    line: "Línea",
    wouldScore: (points: number, errors: number) =>
      `Con ${errors > 1 ? "esos cambios" : "ese cambio"} compila${points > 0 ? ` y sacaría ${points}/100` : ", pero todavía no da bien: mandalo de nuevo y vemos por qué"}.`,
    again: "Arreglalos y mandalo de nuevo: puede haber más.",
    guess: (line: number, code: string) => `Con la línea ${line} así, ${code}, compila y sacaría 100/100.`,
    compiler: (line: number | undefined, words: string) =>
      `El compilador dice${line ? `, en la línea ${line}` : ""}: ${words}`,
  },
  {
    causes: en,
    title: (line) => `Compile error on line ${line}`,
    several: (errors) => `${errors} compile errors`,
    line: "Line",
    wouldScore: (points, errors) =>
      `With ${errors > 1 ? "those changes" : "that change"} it compiles${points > 0 ? ` and would score ${points}/100` : ", but is not right yet: send it again and we'll see why"}.`,
    again: "Mend them and send it again: there may be more.",
    guess: (line, code) => `With line ${line} like this, ${code}, it compiles and would score 100/100.`,
    compiler: (line, words) => `The compiler says${line ? `, on line ${line}` : ""}: ${words}`,
  },
);
