// What is right in Python, Java, pseudocode, Dev-C++ or C++20.

import { ANY, type Cause, rewriting, type Scene, type Suspicion } from "./scene.js";

type Rewrite = [from: RegExp, to: string];

// biome-ignore format: a table
const PYTHON: Rewrite[] = [
  [/\bTrue\b/g, "true"], [/\bFalse\b/g, "false"], [/\belif\b/, "else if"], [/\belseif\b/, "else if"],
  [/\blen\((\w+)\)/g, "$1.size()"], [/\.append\(/, ".push_back("], [/\bfloat\(['"]inf['"]\)/g, "1000000"],
  [/\bfor \(?(\w+) in range\(([^,()]+)\)\)?/, "for (int $1 = 0; $1 < $2; $1++)"],
  [/\bfor \(?(\w+) in range\(([^,()]+), ?([^,()]+)\)\)?/, "for (int $1 = $2; $1 < $3; $1++)"],
  [/\bfor \((?:int |auto )?(\w+) in (\w+)\)/, "for (auto $1 : $2)"],
  [/\bprint\(([^,()]+), ?([^,()]+)\);?/, 'cout << $1 << " " << $2 << endl;'], [/\bprint\(([^,()]+)\);?/, "cout << $1 << endl;"],
];

// biome-ignore format: a table
const JAVA: Rewrite[] = [
  [/\.leng(?:th|ht)\b(\(\))?/g, ".size()"], [/\bboolean\b/g, "bool"], [/\bString\b/g, "string"], [/\bnull\b/g, "nullptr"],
  [/\bMath\.(min|max|abs)\b/g, "$1"], [/\bInteger\.MAX_VALUE\b/g, "INT_MAX"], [/\.add\(/, ".push_back("],
  [/\.isEmpty\(/g, ".empty("], [/\.get\(([^()]+)\)/g, "[$1]"], [/\bfinal\b/, "const"], [/\bpublic (?:static )?([\w<>]+)/, "$1"],
  [/\b(int|long|bool) ?\[\] (\w+) = new \w+\[([^\]]+)\]/, "vector<$1> $2($3)"], [/\b(int|long|bool) ?\[\] /g, "vector<$1> "],
  [/\bSystem\.out\.print(?:ln)?\(([^+]*)\);/, "cout << $1 << endl;"],
];

// biome-ignore format: a table
const WINDOWS: Rewrite[] = [
  [/\b(?:_?getche?|clrscr|Sleep) ?\(\w*\);/, ""], [/\b(scanf|printf)_s\b/g, "$1"], [/\b__int64\b/g, "long long"],
];

// biome-ignore format: a table
const PSEUDOCODE: Rewrite[] = [
  [/\) ?(?:then|entonces|hacer)\b/, ")"], [/\bsi ?\(/i, "if ("], [/\bsino\b/i, "else"], [/\bmientras ?\(/i, "while ("], [/\bpara ?\(/i, "for ("],
  [/(?<=[\w)\]] )(?:y|AND)(?= [\w(!])/g, "&&"], [/(?<=[\w)\]] )(?:o|OR)(?= [\w(!])/g, "||"], [/(?<=[\w)\]] )mod(?= [\w(])/g, "%"],
];

/** The first of the rewrites that fits the line. */
function firstOf(rewrites: Rewrite[]): Cause["find"] {
  return (scene: Scene): Suspicion | undefined =>
    rewrites.map(([from, to]) => rewriting(from, to)(scene)).find(Boolean);
}

const CPP20 =
  /^(contains|ranges|views|erase_if|ssize|span|format|starts_with|ends_with|midpoint|popcount|bit_width|numbers|concept|consteval|print|println)$/;

export const HABITS = {
  python: { pattern: ANY, find: firstOf(PYTHON) },
  java: { pattern: ANY, find: firstOf(JAVA) },
  pseudocode: { pattern: /undeclared identifier|expected '\)'/, find: firstOf(PSEUDOCODE) },
  "python-elsewhere": {
    pattern: ANY,
    find({ row, line }) {
      const word = row.find(
        ({ text }, index) =>
          /^(def|None|range|input)$/.test(text) && (index === 0 || row[index - 1]?.text === "in"),
      );
      const endsInColon =
        row.at(-1)?.text === ":" && /^(if|else|elif|for|while|def)$/.test(row[0]?.text ?? "");
      return word || endsInColon ? { line } : undefined;
    },
  },
  "windows-call": { pattern: /undeclared identifier|unknown type name/, find: firstOf(WINDOWS) },
  cpp20: {
    pattern:
      /no member named|undeclared identifier|no template named|'auto' not allowed in function prototype/,
    find(scene) {
      if (scene.name !== "auto" && !CPP20.test(scene.name)) return undefined;
      const mend =
        scene.name === "contains" && /set|map/.test(scene.message)
          ? rewriting(/\.contains\(/g, ".count(")(scene)?.mend
          : undefined;
      const isOwnUse =
        /^(print|println|format|span|numbers|views)$/.test(scene.name) && scene.before?.text !== "::";
      if (isOwnUse || (scene.name === "contains" && !mend)) return undefined;
      return { line: scene.line, values: [scene.name, mend ? "count" : ""], mend };
    },
  },
} satisfies Record<string, Cause>;
