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
const HEADERS = ["algorithm", "cstdio", "iostream", "vector"].map((name) => `#include <${name}>\n`).join("");
const program = (body, top = "") => `${HEADERS}using namespace std;\n${top}\nint main() { ${body} }\n`;

async function withGpp(source) {
  const cwd = scratch({ "a.cpp": source, input: INPUT });
  const run = promisify(execFile);
  const compiles = await run("g++", ["-std=gnu++17", "-w", "a.cpp"], { cwd }).catch(() => undefined);
  if (!compiles) return "refused";
  return run("sh", ["-c", '"$0" < input', join(cwd, "a.out")], { cwd }).then(
    ({ stdout }) => stdout,
    () => "crashed",
  );
}

function inSandbox(source) {
  const { binary, notes } = buildBinary(source);
  return { stdout: runBinary(binary, INPUT, 20).stdout, notes: notes.map(({ kind }) => kind) };
}

const FAST = "ios::sync_with_stdio(false); cin.tie(0);";

describe.runIf(hasGpp && process.platform === "linux")("against g++", () => {
  test.each([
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
      "formats of the wrong width",
      'long long x = 7; int y = -8; vector<int> v(3); printf("%d %d %lld %lld %lu %Ld", x, x + 1, y, v.size(), v.size(), x);',
    ],
    [
      "GNU's own",
      "cout << __gcd(12, 18) << __lg(9) << __builtin_popcountll(1LL << 40) << (int)((__int128)1 << 70 >> 68) << (char)200 / 2;",
    ],
  ])("%s comes out the same", async (_, body) => {
    const expected = withGpp(program(body));
    expect(inSandbox(program(body))).toEqual({ stdout: await expected, notes: [] });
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
    const expected = withGpp(source);
    const { stdout, notes } = inSandbox(source);
    expect(notes).toEqual([note]);
    expect(stdout).not.toBe(await expected);
  });
});

test("a module that is not valid never runs, though the compiler's own is checked lazily", () => {
  const source =
    'void bad() { __asm__ volatile("i64.const 1\\ni32.eqz\\ndrop"); }\nint main(int n, char **) { if (n > 5) bad(); }';
  expect(buildBinary(source)).toEqual({ failure: { kind: "compiler-failed" } });
});
