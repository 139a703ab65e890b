// Makes a process fail on any import from src/tutor.
import { register } from "node:module";

export function resolve(specifier, context, next) {
  if (specifier.includes("/tutor/")) throw new Error(`${context.parentURL} loads ${specifier}`);
  return next(specifier, context);
}

if (!import.meta.url.endsWith("?hook")) register(`${import.meta.url}?hook`);
