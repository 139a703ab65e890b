import { distance } from "fastest-levenshtein";
import { macrosIn } from "../../input/program/tokens.js";
import { type Cause, rewriting, type Scene, type Suspicion } from "./scene.js";

const HEADERS =
  `bits/stdc++.h iostream vector algorithm map set queue stack string cstdio cstring cmath climits cstdlib utility
  numeric limits array tuple deque fstream iomanip sstream unordered_map unordered_set functional bitset cassert stdio.h
  stdlib.h string.h math.h limits.h`.split(/\s+/);

const DIRECTIVES = ["define", "include", "pragma", "ifndef", "endif"];
const WINDOWS_ONLY = /^(conio|windows|stdafx|pch|dos|graphics|process|io|tchar)\.h$/i;

function nearestHeader(name: string): string | undefined {
  const plain = name.toLowerCase().replaceAll("\\", "/").trim();
  const gap = (header: string) =>
    Math.min(distance(plain, header), distance(plain.replace(/\.h$/, ""), header));
  const [nearest = ""] = HEADERS.toSorted((a, b) => gap(a) - gap(b));
  if (/^bits?\W*std|stdc\+\+/.test(plain)) return "bits/stdc++.h";
  return gap(nearest) <= (plain.length > 5 ? 2 : 1) ? nearest : undefined;
}

function withLine({ row, line }: Scene, text: string, ...values: string[]): Suspicion {
  return { line, values, mend: [{ start: row[0]?.start ?? 0, end: row.at(-1)?.end ?? 0, text }] };
}

export const HEADERS_AND_DIRECTIVES = {
  "windows-header": {
    pattern: /file not found/,
    find: (scene) =>
      WINDOWS_ONLY.test(scene.name)
        ? { line: scene.line, values: [scene.name], guesses: [withLine(scene, "").mend ?? []] }
        : undefined,
  },
  "header-name": {
    pattern: /file not found/,
    find(scene) {
      const header = nearestHeader(scene.name);
      return header ? withLine(scene, `#include <${header}>`, scene.name, `<${header}>`) : undefined;
    },
  },
  "spare-header": { pattern: /file not found/, find: (scene) => withLine(scene, "", scene.name) },
  "unknown-header": { pattern: /file not found/, find: ({ line, name }) => ({ line, values: [name] }) },
  "include-form": {
    pattern: /./,
    find(scene) {
      const text = scene.source.split("\n")[scene.line - 1] ?? "";
      const [, word = "", name = ""] = /^\s*#?\s*([a-z]{5,9})[\s<"(]+([\w/.+]+)/i.exec(text) ?? [];
      const header =
        distance(word.toLowerCase(), "include") <= 2 || word === "import" ? nearestHeader(name) : undefined;
      return header ? withLine(scene, `#include <${header}>`, `#include <${header}>`) : undefined;
    },
  },
  "hash-comment": {
    pattern: /invalid preprocessing directive|expected expression|expected unqualified-id/,
    find(scene) {
      const word = scene.row[scene.row.findIndex(({ text }) => text === "#") + 1]?.text.toLowerCase() ?? "";
      const isDirective = DIRECTIVES.some((one) => distance(word, one) <= 2);
      return isDirective || /^[<"]/.test(word) ? undefined : rewriting(/#/, "//")(scene);
    },
  },
  "define-form": {
    pattern: /expected/,
    find({ source, row }) {
      const used = macrosIn(source).filter(({ name }) => row.some(({ text }) => text === name));
      const found = used.find(({ parameters, body }) => !parameters && /^=|;$/.test(body));
      if (!found) return undefined;
      const { body, end, line } = found;
      return { line, mend: [{ start: end - body.length, end, text: body.replace(/^=\s*|;$/g, "") }] };
    },
  },
} satisfies Record<string, Cause>;
