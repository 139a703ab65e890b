// The values that trace.h prints, as the student would write them.

import { z } from "zod";

export type Value = string | [shape: string, ...parts: [path: string, value: Value][]];

export const VALUE: z.ZodType<Value> = z.lazy(() =>
  z.union([z.string(), z.tuple([z.string()], z.tuple([z.string(), VALUE]))]),
);

const MOST_ITEMS = 6;
const MOST_CHANGES = 4;

export function written(value: Value): string {
  if (typeof value === "string") return value;
  const [shape, ...parts] = value;
  const items = parts.map(([path, one]) =>
    shape === "map" && path ? `${path.slice(1, -1)}: ${written(one)}` : written(one),
  );
  const isFilled = shape === "[]" && items.length > 3 && new Set(items).size === 1;
  const shown = items.slice(0, isFilled ? 2 : MOST_ITEMS);
  const text = [...shown, ...(shown.length < items.length ? ["…"] : [])].join(", ");
  return shape === "{}" || shape === "map" ? `{${text}}` : `[${text}]`;
}

/** Such as `best[2] = 5` for one item, or the whole value where it is new or most of it changed. */
export function changesOf(name: string, before: Value | undefined, after: Value): string[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const whole = [`${name} = ${written(after)}`];
  if (before === undefined || typeof before === "string" || typeof after === "string") return whole;
  const [[, ...old], [shape, ...parts]] = [before, after];
  const isResized = shape === "map" ? parts.length < old.length : parts.length !== old.length;
  if (isResized || parts.some(([path]) => !path)) return whole;
  const earlier = new Map(old);
  const changes = parts.flatMap(([path, one]) =>
    changesOf(path.startsWith("[") ? name + path : `${name}.${path}`, earlier.get(path), one),
  );
  if (changes.length <= MOST_CHANGES) return changes;
  const values = new Set(changes.map((change) => change.split(" = ")[1]));
  return values.size === 1 ? [`${changes[0]?.split(" = ")[0]} … ${changes.at(-1)}`] : whole;
}

/** Both are lists of variables. */
export function changedVariables(before: Value | undefined, after: Value): string {
  const variables = (list: Value | undefined) =>
    Array.isArray(list) ? list.slice(1).filter((one) => typeof one !== "string") : [];
  const earlier = new Map(variables(before));
  return variables(after)
    .flatMap(([name, value]) => changesOf(name, earlier.get(name), value))
    .join(", ");
}
