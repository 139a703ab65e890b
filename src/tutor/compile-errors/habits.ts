// What is right in Python, Java, pseudocode or Dev-C++.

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

export const HABITS = {
  python: { pattern: ANY, find: firstOf(PYTHON) },
  java: { pattern: ANY, find: firstOf(JAVA) },
  pseudocode: { pattern: /undeclared identifier|expected '\)'/, find: firstOf(PSEUDOCODE) },
  "python-elsewhere": {
    pattern: ANY,
    find({ row, line }) {
      const starts = row.filter(({ previous }, index) => index === 0 || previous?.text === "in");
      const word = starts.find(({ text }) => /^(def|None|range|input)$/.test(text));
      const endsInColon =
        row.at(-1)?.text === ":" && /^(if|else|elif|for|while|def)$/.test(row[0]?.text ?? "");
      return word || endsInColon ? { line } : undefined;
    },
  },
  "windows-call": { pattern: /undeclared identifier|unknown type name/, find: firstOf(WINDOWS) },
} satisfies Record<string, Cause>;
