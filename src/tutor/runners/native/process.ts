import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { toBytes, toText } from "../../../input/bytes.js";
import { readFileCapped } from "../../../input/read-capped.js";
import type { Harness } from "../../case.js";
import { type Execution, LIMITS } from "../program.js";

export const COMPILE_SECONDS = 60;

export interface Ending extends Omit<Execution, "faults"> {
  /** What it wrote to descriptor 3. */
  reports: string;
}

interface Setting extends Pick<Harness, "files" | "outputBytes"> {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** An open file. */
  stdin?: number;
}

/** On POSIX the child leads a process group, and whatever it started goes with it. */
export function killTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    process.kill(process.platform === "win32" ? child.pid : -child.pid, "SIGKILL");
  } catch {
    // It has already gone.
  }
}

/** Runs a command with no shell. Rejects only if the command cannot start. */
export function runProcess([command = "", ...args]: string[], seconds: number, setting: Setting = {}) {
  const { stdin = "ignore", cwd, env, outputBytes = LIMITS.outputBytes } = setting;
  return new Promise<Ending>((resolve, reject) => {
    const detached = process.platform !== "win32";
    const child = spawn(command, args, { stdio: [stdin, "pipe", "pipe", "pipe"], detached, cwd, env });
    const ending: Ending = { stdout: "", stderr: "", reports: "", exit: 0 };
    const kill = () => killTree(child);
    const stop = (exceeded: Ending["exceeded"]) => {
      if (child.exitCode === null || exceeded === "output-limit") ending.exceeded ??= exceeded;
      kill();
      // A process that left the group could hold these open for ever.
      for (const stream of child.stdio) stream?.destroy();
    };
    const timer = setTimeout(stop, seconds * 1000, "timeout");
    process.prependListener("exit", kill);

    (["stdout", "stderr", "reports"] as const).forEach((name, index) => {
      const stream = child.stdio[index + 1];
      if (!(stream instanceof Readable)) return;
      stream.setEncoding("latin1").on("data", (text: string) => {
        if (ending[name].length <= (name === "stdout" ? outputBytes : LIMITS.outputBytes))
          ending[name] += text;
        if (ending.stdout.length > outputBytes) stop("output-limit");
      });
    });
    child.on("error", reject).on("exit", kill);
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      process.off("exit", kill);
      const textOf = (bytes: string) => toText(Buffer.from(bytes, "latin1"));
      resolve({
        ...ending,
        stdout: textOf(ending.stdout),
        stderr: textOf(ending.stderr),
        exit: signal ?? code ?? 0,
      });
    });
  });
}

/** Returns its path. The old file goes first, because ext4 waits for the disk when one is overwritten. */
export function writeInput(folder: string, input: string): string {
  const path = join(folder, "standard-input");
  rmSync(path, { force: true });
  writeFileSync(path, toBytes(input));
  return path;
}

/** For a problem that names its files. The program runs in `cwd`, and its output is read from there. */
async function runWithFiles(
  command: string[],
  input: string,
  seconds: number,
  cwd: string,
  setting: Setting,
) {
  const { files = {}, outputBytes = LIMITS.outputBytes } = setting;
  const outputPath = files.output && join(cwd, files.output);
  if (files.input) writeFileSync(join(cwd, files.input), toBytes(input));
  if (outputPath) rmSync(outputPath, { force: true });
  const ending = await runOnCase(command, files.input ? "" : input, seconds, cwd, { cwd, outputBytes });
  const reports = ending.reports.replace(/^uses-files.*/m, "");
  if (!outputPath) return { ...ending, reports };
  const output = await readFileCapped(outputPath, outputBytes).catch(() => Buffer.alloc(0));
  const exceeded = output.length > outputBytes ? "output-limit" : ending.exceeded;
  return { ...ending, reports, exceeded, stdout: toText(output) };
}

/** Gives the case as a real file in `folder`: programs that open /dev/stdin fail on Node's pipes. */
export function runOnCase(
  command: string[],
  input: string,
  seconds: number,
  folder: string,
  setting: Setting = {},
): Promise<Ending> {
  if (setting.files) return runWithFiles(command, input, seconds, folder, setting);
  const stdin = openSync(writeInput(folder, input), "r");
  return runProcess(command, seconds, { ...setting, stdin }).finally(() => closeSync(stdin));
}
