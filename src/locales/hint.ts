import { inBothLanguages } from "./wording.js";

export const hintText = inBothLanguages(
  {
    searching: {
      case: "🔎 Buscando un caso chico y la causa…",
      line: "🔎 Buscando la línea del error…",
      reason: "🔎 Buscando el porqué…",
    },
    line: "Línea",
    proven: (cases: string) => `con un cambio acá, pasa ${cases}`,
    chained: (left: number, cases: string) =>
      `cambiando esto y ${left === 1 ? "otro lugar" : `otros ${left} lugares`}, pasa ${cases}`,
    oneWay: (cases: string) => `una forma de que pase ${cases}`,
    where: "Dónde",
    why: "Por qué",
    how: "Cómo",
    swap: (old: string, fresh: string) => `Cambiá ${old} por ${fresh}`,
    drop: (old: string) => `Sacá ${old}`,
    put: (fresh: string) => `Agregá ${fresh}`,
    onLine: (line: number) => ` en la línea ${line}`,
    becomes: (line: number, code: string) => `La línea ${line} queda así: ${code}`,
    add: (line: number, code: string) => `Después de la línea ${line}, agregá ${code}`,
    remove: (line: number) => `Sacá la línea ${line}.`,
    none: "No encontré un cambio chico que lo arregle.",
  },
  {
    searching: {
      case: "🔎 Looking for a small case and the cause…",
      line: "🔎 Looking for the faulty line…",
      reason: "🔎 Looking for the reason…",
    },
    line: "Line",
    proven: (cases) => `with one change here, it passes ${cases}`,
    chained: (left, cases) =>
      `with this and ${left === 1 ? "one more place" : `${left} more places`} changed, it passes ${cases}`,
    oneWay: (cases) => `one way to make it pass ${cases}`,
    where: "Where",
    why: "Why",
    how: "How",
    swap: (old, fresh) => `Change ${old} to ${fresh}`,
    drop: (old) => `Remove ${old}`,
    put: (fresh) => `Add ${fresh}`,
    onLine: (line) => ` on line ${line}`,
    becomes: (line, code) => `Line ${line} becomes: ${code}`,
    add: (line, code) => `After line ${line}, add ${code}`,
    remove: (line) => `Remove line ${line}.`,
    none: "I found no small change that mends it.",
  },
);
