// Contest idioms on both routes. Either the sandbox prints what g++ does, or the student gets a note.

import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import "../../../dev/clang.js";
import { buildBinary, runBinary } from "../../../src/tutor/runners/wasm/build.js";
import { hasGpp } from "../../support/compilers.js";
import { scratch } from "../../support/helpers.js";

const INPUT = "3 4\n5 6\n";
const HEADERS = ["algorithm", "cstdio", "iostream", "map", "vector"]
  .map((name) => `#include <${name}>\n`)
  .join("");
const program = (body, top = "") => `${HEADERS}using namespace std;\n${top}\nint main() { ${body} }\n`;

/** Returns a way to run it with some arguments. */
async function builtWithGpp(source) {
  const cwd = scratch({ "a.cpp": source, input: INPUT });
  const run = promisify(execFile);
  const compiles = await run("g++", ["-std=gnu++17", "-w", "a.cpp"], { cwd }).catch(() => undefined);
  if (!compiles) return async () => "refused";
  return (...args) =>
    run("sh", ["-c", '"$0" "$@" < input', join(cwd, "a.out"), ...args], { cwd }).then(
      ({ stdout }) => stdout,
      () => "crashed",
    );
}

function builtInSandbox(source) {
  const { binary, notes } = buildBinary(source);
  return {
    run: (...args) => runBinary(binary, INPUT, 20, { args }).stdout,
    notes: notes.map(({ kind }) => kind),
  };
}

const FAST = "ios::sync_with_stdio(false); cin.tie(0);";

const IDIOMS = [
  ["cin and then scanf, out of step", `${FAST} int a, b = 9; cin >> a; scanf("%d", &b); cout << a << b;`],
  ["scanf and then cin, out of step", `${FAST} int a, b = 9; scanf("%d", &a); cin >> b; cout << a << b;`],
  [
    "printf and cout, out of step",
    `${FAST} printf("a"); cout << "b"; printf("c"); cout << "d" << endl << "e";`,
  ],
  ["cin and scanf, in step", 'int a, b; cin >> a; scanf("%d", &b); printf("%d", a); cout << b;'],
  [
    "lines and unget, out of step",
    `${FAST} string s; cin.get(); cin.unget(); while (getline(cin, s)) cout << s << '|';`,
  ],
  [
    "sizes and long",
    `vector<vector<int>> v(2); vector<char> w(100000); long x = 1L << 40; size_t t = 1e10; long long last = v[1].size() - 1;
       cout << last << ' ' << w.size() * w.size() << ' ' << (int)v.size() - 3 << ' ' << x << ' ' << t << ' ' << sizeof(long);`,
  ],
  [
    "a find that fails",
    'string s = "ab"; size_t at = s.find("z"); cout << (at == -1) << (s.find("z") == string::npos);',
  ],
  [
    "a failed find in a variable of any type",
    `string s = "ab", *p = &s; long long wide = s.rfind('z'); int narrow = p->find("z"); auto same = (s + s).find_first_of("z");
     string::size_type own = s.substr(1).find('a'); size_t none = -1; unsigned cut = s.find('z');
     cout << (wide == -1) << (wide < 0) << (narrow == -1) << (narrow == s.npos) << (same == -1) << (own == std::string::npos)
          << (none == string::npos) << (cut == string::npos) << s.substr(s.find('b'), string::npos) << s.find('z') << ' ' << s.find('z') + 1;`,
  ],
  [
    "the finds of other containers",
    `map<string, int> m = {{"a", 1}}; const auto &it = m.find("a"); string s = "xa"; m.find(s.substr(s.find('a')))->second++;
     cout << it->second << (m.find("b") == m.end()) << *std::find(s.begin(), s.end(), 'a');`,
  ],
  [
    "the format of a size",
    'size_t n, m; string s = "abc"; scanf("%zu %zu", &n, &m); printf("%zu %zu %zu %d", n, m * 3000000000, s.size(), s.find("c"));',
  ],
  [
    "the format of a signed size",
    'ssize_t v[2] = {7, 9}; scanf("%zd", &v[0]); printf("%zd %zd %zd", v[0], v[1], -v[1] * 1000000000);',
  ],
  [
    "formats of the wrong width",
    'long long x = 7; int y = -8; vector<int> v(3); printf("%d %d %lld %lld %lu %Ld", x, x + 1, y, v.size(), v.size(), x);',
  ],
  [
    "GNU's own",
    "cout << __gcd(12, 18) << __lg(9) << __builtin_popcountll(1LL << 40) << (int)((__int128)1 << 70 >> 68) << (char)200 / 2;",
  ],
];

describe.runIf(hasGpp && process.platform === "linux")("against g++", () => {
  test("each idiom comes out the same", async () => {
    // One program, whose argument picks the idiom, takes one build on each side.
    const cases = IDIOMS.map(([, body], index) => `case ${index}: { ${body} } break;`);
    const source = program(`switch (atoi(args[1])) {\n${cases.join("\n")}\n}`).replace(
      "main()",
      "main(int, char **args)",
    );
    const [gpp, own] = await Promise.all([builtWithGpp(source), builtInSandbox(source)]);
    expect(own.notes).toEqual([]);
    for (const [index, [name]] of IDIOMS.entries())
      expect.soft(own.run(`${index}`), name).toBe(await gpp(`${index}`));
  });

  test.each([
    ["a size_t cannot be widened", "size_t n = 5; string s; cout << min(n, s.size());", ""],
    ["a macro hides a find", 'string s; cout << (s.busca("a") == string::npos);', "#define busca find"],
  ])("where %s, the rest still comes out the same", async (_, body, top) => {
    const source = program(`${body} long x = 1L << 40; cout << x;`, top);
    const [gpp, own] = await Promise.all([builtWithGpp(source), builtInSandbox(source)]);
    expect(own.run()).toBe(await gpp());
  });

  test.each([
    ["library-name", program("cout << data[0];", "int data[5];")],
    ["library-name", "#include <bits/stdc++.h>\nint link[5];\nint main() { std::cout << link[0]; }"],
    ["windows-format", program('printf("%I64d", 1LL << 40);')],
    [
      "argument-order",
      program(
        "auto p = make_pair(leer(), leer()); cout << p.first;",
        "int leer() { int x; cin >> x; return x; }",
      ),
    ],
    [
      "loose-order",
      program(
        "vector<int> v(200); sort(v.begin(), v.end(), [](int a, int b) { return a <= b; }); cout << 1;",
      ),
    ],
  ])("%s differs, and gets its note", async (note, source) => {
    const [gpp, own] = await Promise.all([builtWithGpp(source), builtInSandbox(source)]);
    expect(own.notes).toEqual([note]);
    expect(own.run()).not.toBe(await gpp());
  });
});

test("a module that is not valid never runs, though the compiler's own is checked lazily", () => {
  const source =
    'void bad() { __asm__ volatile("i64.const 1\\ni32.eqz\\ndrop"); }\nint main(int n, char **) { if (n > 5) bad(); }';
  expect(buildBinary(source)).toEqual({ failure: { kind: "compiler-failed" } });
});
