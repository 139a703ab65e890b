/** What prelude.h leaves out of bits/stdc++.h is slow to read, so each header comes only if the source names something of it. */
const RARE: Record<string, RegExp> = {
  any: /\bany(_cast)?\b/,
  cinttypes: /\b(PRI|SCN)[diux]\d/,
  cstdarg: /\bva_list\b/,
  forward_list: /\bforward_list\b/,
  regex: /\bregex\b/,
  valarray: /\bvalarray\b/,
  variant: /\bvariant\b/,
};

const includeAll = (headers: string[]) => headers.map((header) => `#include <${header}>\n`).join("");

export function bitsHeader(source: string): string {
  return `#pragma once\n${includeAll(Object.keys(RARE).filter((header) => RARE[header]?.test(source)))}`;
}
