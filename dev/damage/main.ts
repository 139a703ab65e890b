// Damages right programs one token at a time, and counts how many of the compile errors are explained at that line.

import { readdirSync, readFileSync } from "node:fs";
import { spliced } from "../../src/input/program/splice.js";
import { type Token, tokenize } from "../../src/input/program/tokens.js";
import { Random } from "../../src/random.js";
import { explainErrors } from "../../src/tutor/compile-errors/find-causes.js";
import { readCompilerOutput } from "../../src/tutor/runners/cpp/compiler-output.js";
import { compileMended } from "../../src/tutor/runners/wasm/build.js";
import { finish } from "../clang.js";

const [count = 100, seed = 1] = process.argv.slice(2).map(Number);
const random = new Random(seed);
const programs = ["beginners", "wrong/a", "wrong/b"].flatMap((folder) =>
  readdirSync(`test/fixtures/${folder}`).map((name) =>
    readFileSync(`test/fixtures/${folder}/${name}`, "utf8"),
  ),
);

// biome-ignore format: a table
const SLIPS: Record<string, string> = { ";": ",", ",": ";", "<<": ">>", ">>": "<<", "(": "[", ")": "]", "[": "(", "]": ")", "==": "=", "<=": "=<", ".": "," };

function damaged({ kind, text }: Token): string {
  if (kind !== "word") return random.oneIn(2) ? "" : (random.oneIn(2) && SLIPS[text]) || text + text;
  const at = random.int(0, text.length - 1);
  const slips = [
    "",
    text.slice(0, at) + text.slice(at + 1),
    text.charAt(0).toUpperCase() + text.slice(1),
    text.slice(0, at) +
      text
        .slice(at, at + 2)
        .split("")
        .reverse()
        .join("") +
      text.slice(at + 2),
  ];
  return slips[random.int(0, slips.length - 1)] ?? "";
}

const byMessage = new Map<string, { errors: number; explained: number; atTheLine: number }>();
for (let done = 0; done < count; ) {
  const program = programs[random.int(0, programs.length - 1)] ?? "";
  const [token] = random.shuffled(tokenize(program).filter(({ kind }) => kind !== "comment"));
  if (!token) continue;
  const source = spliced(program, [{ ...token, text: damaged(token) }]);
  const [error] = readCompilerOutput(compileMended(source, ["-fsyntax-only"]).messages).errors;
  if (!error) continue;
  done++;
  const explanation = finish(explainErrors(source))?.causes[0];
  // A `}` that had a line to itself goes after the line above.
  const isAtLine =
    explanation?.line === token.line || (token.text === "}" && explanation?.line === token.line - 1);
  const message = error.text.replace(/'[^']{2,}'|'\w'|[;(] ?did you.*/g, "_").slice(0, 50);
  const tally = byMessage.get(message) ?? { errors: 0, explained: 0, atTheLine: 0 };
  byMessage.set(message, {
    errors: tally.errors + 1,
    explained: tally.explained + Number(Boolean(explanation)),
    atTheLine: tally.atTheLine + Number(isAtLine),
  });
  const text = source.split("\n")[token.line - 1]?.trim().slice(0, 90);
  console.log(
    `${isAtLine ? "ok" : "NO"} ${explanation?.id ?? error.text}(${explanation?.values ?? ""}) ${explanation?.line} | ${token.line} «${token.text}» ${text}`,
  );
}
const rows = [...byMessage].sort(([, a], [, b]) => b.errors - a.errors);
console.table(Object.fromEntries(rows.slice(0, 12)));
const sum = (key: "explained" | "atTheLine") => rows.reduce((total, [, tally]) => total + tally[key], 0);
console.log(`${count} errors: ${sum("explained")} explained, ${sum("atTheLine")} at the damaged line`);
