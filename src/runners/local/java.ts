import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { codeOnly, findFunction } from "../../input/program/source.js";
import { type Build, type Execution, type Fault, LIMITS } from "../program.js";
import { COMPILE_SECONDS, runOnCase, runProcess } from "./process.js";

/** Given `probe` and the classes, it says what there is to run. Given `run`, it runs that. */
const GRADER = `
import java.lang.reflect.*;
import java.util.*;

public class MillasGrader {
  static Class<?> integer(Type type) {
    if (type instanceof ParameterizedType) {
      ParameterizedType list = (ParameterizedType) type;
      Type item = list.getActualTypeArguments()[0];
      boolean isList = ((Class<?>) list.getRawType()).isAssignableFrom(ArrayList.class);
      return isList && (item == Integer.class || item == Long.class) ? (Class<?>) item : null;
    }
    return type == int[].class ? Integer.class : type == long[].class ? Long.class : null;
  }

  static Object column(Type type, int[] values) {
    if (type == int[].class) return values;
    if (type == long[].class) return Arrays.stream(values).asLongStream().toArray();
    ArrayList<Object> list = new ArrayList<>();
    for (int value : values) list.add(integer(type) == Long.class ? (Object) (long) value : (Object) value);
    return list;
  }

  static String describe(Method method) {
    if (method == null) return "parameters";
    if (method.getName().equals("main")) return "ok";
    Type[] types = method.getGenericParameterTypes();
    if (types.length != 5 || types[0] != int.class && types[0] != long.class) return "parameters";
    for (int i = 1; i < 5; i++) if (integer(types[i]) == null) return "parameters";
    Type result = method.getGenericReturnType();
    return integer(result) == null ? "returns " + result.getTypeName() : "ok";
  }

  static void run(Method method) throws Throwable {
    method.setAccessible(true);
    if (method.getName().equals("main")) {
      method.invoke(null, (Object) new String[0]);
      return;
    }
    java.io.StreamTokenizer input = new java.io.StreamTokenizer(new java.io.InputStreamReader(System.in));
    input.nextToken();
    Object[] arguments = {(int) input.nval, null, null, null, null};
    input.nextToken();
    int[][] columns = new int[4][(int) input.nval];
    for (int i = 0; input.nextToken() != java.io.StreamTokenizer.TT_EOF; i++) columns[i % 4][i / 4] = (int) input.nval;
    for (int i = 1; i < 5; i++) arguments[i] = column(method.getGenericParameterTypes()[i], columns[i - 1]);
    Object owner = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      owner = constructor.newInstance();
    }
    Object result = method.invoke(owner, arguments);
    StringJoiner line = new StringJoiner(" ");
    if (result instanceof Iterable) for (Object value : (Iterable<?>) result) line.add(String.valueOf(value));
    else if (result != null) for (int i = 0; i < Array.getLength(result); i++) line.add(String.valueOf(Array.get(result, i)));
    System.out.println(line);
  }

  public static void main(String[] args) throws Throwable {
    Method main = null, function = null;
    for (int i = 1; i < args.length; i++) {
      try {
        for (Method method : Class.forName(args[i], false, MillasGrader.class.getClassLoader()).getDeclaredMethods()) {
          if (method.getName().equals("main") && Modifier.isStatic(method.getModifiers())) main = method;
          if (method.getName().equals("millas") && !describe(function).equals("ok")) function = method;
        }
      } catch (ClassNotFoundException nested) {
      }
    }
    try {
      if (args[0].equals("probe")) System.out.print(describe(main != null ? main : function));
      else run(main != null ? main : function);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }
}
`;

const EXCEPTIONS: [RegExp, Fault["kind"]][] = [
  [/IndexOutOfBounds/, "bad-index"],
  [/ArithmeticException/, "division-by-zero"],
  [/StackOverflowError/, "endless-recursion"],
  [/NegativeArraySize/, "bad-size"],
  [/./, "exception"],
];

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
  await Promise.all([
    writeFile(join(folder, file), source),
    writeFile(join(folder, "MillasGrader.java"), GRADER),
  ]);

  const javac = [
    "javac",
    "-J-Duser.language=en",
    "-encoding",
    "UTF-8",
    "-nowarn",
    "-d",
    ".",
    file,
    "MillasGrader.java",
  ];
  const compiled = await runProcess(javac, COMPILE_SECONDS, { cwd: folder });
  if (compiled.exceeded) return { failure: { kind: "too-slow" } };
  if (compiled.exit !== 0) {
    const errors = [...compiled.stderr.matchAll(/^(.*):(\d+): error: (.*)/gm)]
      .filter(([, name]) => name === file)
      .map(([, , line, text = ""]) => ({ line: Number(line), text }));
    return { failure: errors.length > 0 ? { kind: "errors", errors } : { kind: "compiler-failed" } };
  }

  const memory = [`-Xmx${LIMITS.memoryMib}m`, "-Xss64m"];
  const quickStart = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"];
  const java = (mode: string) => [
    "java",
    ...memory,
    ...quickStart,
    "-cp",
    ".",
    "MillasGrader",
    mode,
    ...classes,
  ];
  const { stdout: found } = await runProcess(java("probe"), COMPILE_SECONDS, { cwd: folder });
  const defined = findFunction(source);
  if (found.startsWith("returns "))
    return { failure: { kind: "return-type", type: found.slice(8), line: defined?.line } };
  if (found === "parameters")
    return { failure: defined ? { kind: "parameters", ...defined } : { kind: "no-function" } };
  if (found !== "ok") return { failure: { kind: "compiler-failed" } };

  const run = async (input: string, seconds: number): Promise<Execution> => {
    const ending = await runOnCase(java("run"), input, seconds, folder, folder);
    return ending.stderr.includes("java.lang.OutOfMemoryError")
      ? { ...ending, exceeded: "memory", faults: [] }
      : { ...ending, ...readTrace(ending.stderr, file) };
  };
  return { program: { source, run } };
}
