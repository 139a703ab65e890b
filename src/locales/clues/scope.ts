import { inBothLanguages } from "../language.js";
import { words } from "../wording.js";

/** For programs that solve a part of the problem, or another one. */
export const scopeText = inBothLanguages(
  {
    partial: "Resolvés una parte del problema, y eso ya suma",
    earned: (points: number, ids: number[]) =>
      `Tenés ${points} puntos por ${ids.length === 1 ? "la subtarea" : "las subtareas"} ${words.es.list(ids)}. Tu programa todavía no intenta el caso general.`,
    next: (id: number, rule: string, needs: string) => `Sigue la subtarea ${id} (\`${rule}\`): ${needs}`,
    needs: [
      "hay un solo vuelo y se paga en pesos.",
      "el único vuelo acepta millas; usalas, salvo que cueste 0 pesos.",
      "hay varios vuelos; descartá los que van de 2 a 1 y quedate con el mejor.",
      "hay dos tramos con un vuelo cada uno; decidí cómo pagar cada uno y sumá.",
      "hay dos tramos con varios vuelos; elegí el mejor de cada tramo por separado, y descartá los demás.",
      "hay un vuelo por tramo; recorrelos todos con un ciclo y sumá.",
      "nadie acepta millas; guardá el precio más bajo de cada tramo.",
      "juntá las dos ideas: elegí el mejor vuelo de cada tramo, en pesos o en millas.",
    ],
    other: "Estás resolviendo otro «Canjeando Millas»",
    anyRoute:
      "Tus salidas son las del problema de nivel 3, donde vale cualquier ruta y hay como mucho 1000 millas en total.",
    capped:
      "Tus salidas son las que da tener como mucho 1000 millas en total, como en el problema de nivel 3.",
    ours: "En este nivel se pasa por todas las ciudades en orden y las millas no se acaban: elegí lo mejor de cada tramo.",
  },
  {
    partial: "You solve a part of the problem, and that already scores",
    earned: (points, ids) =>
      `You have ${points} points for ${ids.length === 1 ? "subtask" : "subtasks"} ${words.en.list(ids)}. Your program does not try the general case yet.`,
    next: (id, rule, needs) => `Next is subtask ${id} (\`${rule}\`): ${needs}`,
    needs: [
      "there is one flight, and it is paid in pesos.",
      "the only flight takes miles; use them, unless it costs 0 pesos.",
      "there are several flights; leave out those from 2 to 1, and keep the best.",
      "there are two legs with a flight each; decide how to pay for each, and add up.",
      "there are two legs with several flights; pick each leg's best on its own, and leave out the rest.",
      "there is one flight for each leg; go through them all with a loop, and add up.",
      "no flight takes miles; keep the lowest price of each leg.",
      "join the two ideas: pick each leg's best flight, in pesos or in miles.",
    ],
    other: 'You are solving another "Canjeando Millas"',
    anyRoute:
      "Your outputs are those of the level 3 problem, where any route is allowed and there are at most 1000 miles in all.",
    capped: "Your outputs are those of having at most 1000 miles in all, as in the level 3 problem.",
    ours: "At this level he passes every city in order and his miles never run out: pick the best of each leg.",
  },
);
