import { copyFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { codeOnly, findFunction } from "../../input/program/source.js";
import { COMPILE_SECONDS, runProcess } from "../../tutor/runners/native/process.js";
import { WarmProcess } from "../../tutor/runners/native/warm-process.js";
import type { Build, Execution, Fault } from "../../tutor/runners/program.js";
import { compileFailure, LIMITS } from "../../tutor/runners/program.js";

const EXCEPTIONS: [RegExp, Fault["kind"]][] = [
  [/IndexOutOfBounds/, "bad-index"],
  [/ArithmeticException/, "division-by-zero"],
  [/StackOverflowError/, "endless-recursion"],
  [/NegativeArraySize/, "bad-size"],
  [/./, "exception"],
];

const QUICK_START = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"];

const JAVAC_JVM = ["-Duser.language=en", ...QUICK_START].map((option) => `-J${option}`);
const JAVAC = ["javac", ...JAVAC_JVM, "-encoding", "UTF-8", "-nowarn"];
const JAVA = ["java", `-Xmx${LIMITS.memoryMib}m`, "-Xss64m", ...QUICK_START];

/** From the stack trace, which then loses the frames of our grader. */
function readTrace(stderr: string, file: string): Pick<Execution, "stderr" | "faults"> {
  const [, thrown = "", frames = ""] = /Exception in thread "main" (.*)([\s\S]*)/.exec(stderr) ?? [];
  const kind = EXCEPTIONS.find(([pattern]) => pattern.test(thrown))?.[1];
  const [, value, size] = /Index (-?\d+) out of bounds for length (\d+)/.exec(thrown) ?? [];
  const line = Number.parseInt(frames.split(`(${file}:`)[1] ?? "", 10) || undefined;
  return {
    stderr: stderr.replace(/^\tat (.*\breflect\.|MillasGrader).*\n?/gm, ""),
    faults: kind ? [{ kind, line, value, size }] : [],
  };
}

/** Compiles once, in `folder`, where it also runs. Rejects if there is no JDK. */
export async function buildJava(source: string, folder: string): Promise<Build> {
  const code = codeOnly(source);
  const prefix = /^\s*package\s+([\w.]+)/m.exec(code)?.[1]?.concat(".") ?? "";
  const classes = [...code.matchAll(/\bclass\s+([\p{L}\d_]+)/gu)].map(([, name]) => prefix + name);
  // javac wants the file named as its public class, whatever the student called it.
  const file = `${/\bpublic\s+(?:final\s+)?class\s+([\p{L}\d_]+)/u.exec(code)?.[1] ?? "millas"}.java`;
  await copyFile(new URL("MillasGrader.java", import.meta.url), join(folder, "MillasGrader.java"));
  await writeFile(join(folder, file), source);
  const javac = [...JAVAC, "-d", ".", file, "MillasGrader.java"];
  const compiled = await runProcess(javac, COMPILE_SECONDS, { cwd: folder });
  if (compiled.exceeded) return { failure: { kind: "too-slow" } };
  if (compiled.exit !== 0) {
    const errors = [...compiled.stderr.matchAll(/^(.*):(\d+): error: (.*)/gm)]
      .filter(([, name]) => name === file)
      .map(([, , line, text = ""]) => ({ line: Number(line), text }));
    return { failure: compileFailure(errors) };
  }

  const java = (mode: string) => [...JAVA, "-cp", ".", "MillasGrader", mode, ...classes];
  const { stdout: found } = await runProcess(java("probe"), COMPILE_SECONDS, { cwd: folder });
  const defined = findFunction(source, "millas");
  if (found.startsWith("returns "))
    return { failure: { kind: "return-type", type: found.slice(8), line: defined?.line } };
  if (found === "parameters")
    return { failure: defined ? { kind: "parameters", ...defined } : { kind: "no-function" } };
  if (found !== "ok") return { failure: { kind: "compiler-failed" } };

  const warm = new WarmProcess(java("run"), folder, (ending) =>
    ending.stderr.includes("java.lang.OutOfMemoryError")
      ? { ...ending, exceeded: "memory", faults: [] }
      : { ...ending, ...readTrace(ending.stderr, file) },
  );
  return { program: { source, run: (input, seconds) => warm.run(input, seconds) } };
}
