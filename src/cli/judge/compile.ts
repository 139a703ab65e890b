import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { GRADER } from "../../teaching/cpp.js";
import { type Ending, runProcess } from "./process.js";

const COMPILE_SECONDS = 60;

export type Compilation = { executable: string } | { failed: "compile" | "link"; ending: Ending };

const gpp = (...args: string[]) => runProcess(["g++", "-std=gnu++17", "-O2", ...args], COMPILE_SECONDS);

export async function compile(source: string, folder: string): Promise<Compilation> {
  const [object, grader, executable] = [
    join(folder, "millas.o"),
    join(folder, "grader.cpp"),
    join(folder, "millas.exe"),
  ];
  // g++ would take a name that starts with - or @ for an option.
  const compiled = await gpp(
    "-c",
    "-x",
    "c++",
    /^[-@]/.test(source) ? resolve(source) : source,
    "-o",
    object,
  );
  if (compiled.code !== 0) return { failed: "compile", ending: compiled };

  // The linker knows whether there is a main. A search of the text would be fooled by comments and #ifdef.
  const alone = await gpp(object, "-o", executable);
  if (alone.code === 0) return { executable };
  await writeFile(grader, GRADER);
  const withGrader = await gpp(object, grader, "-o", executable);
  if (withGrader.code === 0) return { executable };
  return {
    failed: "link",
    ending: /multiple definition|duplicate symbol/.test(withGrader.stderr) ? alone : withGrader,
  };
}
