import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { toBytes } from "../../../input/bytes.js";
import { MIB } from "../../../input/limits.js";
import type { Harness } from "../../case.js";
import { linkFailure, readAddressLine, readCompilerOutput } from "../cpp/compiler-output.js";
import {
  checkSignature,
  HARNESS_FILES,
  harnessFiles,
  mayNeedCpp20,
  parseFault,
  SANITIZERS,
  SOURCE_FILE,
} from "../cpp/harness.js";
import { gppWouldDiffer } from "../cpp/portability.js";
import { shippedFiles } from "../files.js";
import { type Build, compileFailure, type Execution, LIMITS } from "../program.js";
import { COMPILE_SECONDS, type Ending, runProcess } from "./process.js";
import { WarmProcess } from "./warm-process.js";

const STUDENT_FLAGS = ["-DEVAL", "-Wall", "-Wempty-body", "-Wshadow", "-include", "harness.h"];
const RUNTIME_FLAGS = process.platform === "linux" ? ["-O0", "-DWRAPS_FREOPEN"] : ["-O0"];

/** The most checks first: an older g++, or the Clang that macOS calls g++, refuses some options. */
function checkLevels(source: string, { isUnchecked }: Harness, unset: "pattern" | "zero"): string[][] {
  if (isUnchecked) return [[]];
  const checks = [
    `-fsanitize=bounds,${SANITIZERS}`,
    "-g1",
    // The library's own debug mode must be set before any of its headers.
    ...(source.includes("_GLIBCXX") ? [] : ["-DCHECK_LIBRARY"]),
    // Calls that the optimiser merged would all have one line.
    ...["-fno-crossjumping", "-fno-tree-tail-merge", "-fno-ipa-icf", "-fno-optimize-sibling-calls"],
  ];
  return [[...checks, `-ftrivial-auto-var-init=${unset}`], checks, []];
}

/** The script is fixed, and the path is only its argument. A system that refuses a limit runs without it. */
function withContestLimits(executable: string, { memoryMib }: Harness): string[] {
  const kib = (memoryMib ?? LIMITS.memoryMib) * 1024;
  const script = `{ ulimit -s ${kib} || ulimit -s "$(ulimit -Hs)"; ulimit -d ${memoryMib ? kib : kib + 8192}; ulimit -c 0; } 2>/dev/null; exec "$0"`;
  return process.platform === "win32" ? [executable] : ["/bin/sh", "-c", script, executable];
}

function executionOf({ reports, ...ending }: Ending): Execution {
  // Global arrays past the cap stop it before its first instruction.
  const neverStarted = ending.exit === "SIGSEGV" && !reports.startsWith("started");
  const isOutOfMemory = neverStarted || ending.stderr.includes("std::bad_alloc");
  const faults = reports.split("\n").flatMap((report) => parseFault(report) ?? []);
  return { ...ending, exceeded: ending.exceeded ?? (isOutOfMemory ? "memory" : undefined), faults };
}

async function lineAt(executable: string, addresses: number[]): Promise<number | undefined> {
  const command = ["addr2line", "-isCe", executable, ...addresses.map((address) => address.toString(16))];
  const ending = await runProcess(command, 10).catch(() => undefined);
  return ending && readAddressLine(ending.stdout);
}

export async function isGcc(): Promise<boolean> {
  const { exit, stdout } = await runProcess(["g++", "--version"], 10);
  return exit === 0 && !/clang/i.test(stdout);
}

/** Builds and runs in `folder`. `home` is where the student's own headers are. Rejects if there is no g++. */
export async function buildWithGpp(
  source: string,
  harness: Harness,
  folder: string,
  home: string,
  unset: "pattern" | "zero" = "pattern",
): Promise<Build> {
  const setting = { cwd: folder, env: { ...process.env, LC_ALL: "C" } };
  const gpp = (...args: string[]) =>
    runProcess(["g++", "-std=gnu++17", "-O2", ...args], COMPILE_SECONDS, setting);
  const files = {
    [SOURCE_FILE]: source,
    ...harnessFiles(harness),
    "grader.cpp": harness.grader?.source ?? "",
    ...shippedFiles(...HARNESS_FILES, "native/harness.h", "native/main.cpp", "native/warm-process.cpp"),
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), toBytes(text));

  const compile = async ([checks = [], ...fewer]: string[][]) => {
    const result = await gpp(...checks, ...STUDENT_FLAGS, "-iquote", home, "-c", SOURCE_FILE);
    const messages = readCompilerOutput(result.stderr);
    const isOurs = result.exit !== 0 && !result.exceeded && !messages.errors.some(({ line }) => line);
    return { ...result, ...messages, retry: isOurs && fewer.length > 0 ? fewer : undefined };
  };
  const levels = checkLevels(source, harness, unset);
  const graderObjects = harness.grader?.source === undefined ? [] : ["grader.o"];
  let [compiled] = await Promise.all([
    compile(levels),
    gpp(...RUNTIME_FLAGS, "-c", "warm-process.cpp", "main.cpp"),
    graderObjects.length > 0 && gpp("-DEVAL", "-c", "grader.cpp"),
  ]);
  while (compiled.retry) compiled = await compile(compiled.retry);
  const triesCpp20 = compiled.exit !== 0 && mayNeedCpp20(source, compiled.stderr);
  const modern = triesCpp20 ? await compile(levels.map((checks) => [...checks, "-std=gnu++20"])) : undefined;
  if (modern?.exit === 0) compiled = modern;
  // g++ takes an `auto` parameter in C++17 too, with a warning.
  const isCpp20 = modern?.exit === 0 || /only available with .-std=c\+\+2/.test(compiled.stderr);
  const { exceeded, errors, warnings } = compiled;
  if (exceeded) return { failure: { kind: "too-slow" } };
  if (compiled.exit !== 0) return { failure: compileFailure(errors) };

  const executable = join(folder, "program.exe");
  const flags: Partial<Record<NodeJS.Platform, string[]>> = {
    linux: ["-no-pie", "-Wl,--wrap=freopen"],
    win32: [`-Wl,--stack,${LIMITS.memoryMib * MIB}`],
  };
  const link = (...objects: string[]) =>
    gpp("program.o", "warm-process.o", ...objects, ...(flags[process.platform] ?? []), "-o", executable);
  // The linker knows whether there is a main. A search of the text would be fooled by comments and #ifdef.
  const alone = await link(...graderObjects);
  const needsMain = graderObjects.length === 0 && /[`'"_](Win)?[Mm]ain(@16)?['"]/.test(alone.stderr);
  const linked = needsMain ? await link("main.o") : alone;
  if (linked.exit !== 0) return { failure: linkFailure(linked.stderr, harness) };
  const signature = needsMain ? checkSignature(await readFile(executable), source, harness) : { notes: [] };
  if ("failure" in signature) return signature;

  const warm = new WarmProcess(withContestLimits(executable, harness), folder, executionOf, harness);
  async function buildAgain(other: string, otherHarness: Harness, fill: typeof unset) {
    const build = await buildWithGpp(other, otherHarness, await mkdtemp(join(folder, "again-")), home, fill);
    return "program" in build ? build.program : undefined;
  }
  const notes = [
    ...signature.notes,
    ...(isCpp20 ? [{ kind: "cpp20" } as const] : []),
    ...gppWouldDiffer(source),
  ];
  return {
    program: {
      source,
      warnings,
      notes,
      run: (input, seconds) => warm.run(input, seconds),
      lineAt: (addresses) => lineAt(executable, addresses),
      rebuilt: (other, isZeroed) => buildAgain(other, harness, isZeroed ? "zero" : "pattern"),
      unchecked: () => buildAgain(source, { ...harness, isUnchecked: true }, unset),
    },
  };
}
