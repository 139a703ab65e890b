import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { type Execution, LIMITS } from "../program.js";

export const COMPILE_SECONDS = 60;

export interface Ending extends Omit<Execution, "faults"> {
  /** What it wrote to descriptor 3. */
  reports: string;
}

interface Setting {
  cwd?: string;
  outputBytes?: number;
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

/** Runs a command with no shell. `stdin` is an open file. Rejects only if the command cannot start. */
export function runProcess(
  [command = "", ...args]: string[],
  seconds: number,
  {
    stdin,
    cwd,
    env,
    outputBytes = LIMITS.outputBytes,
  }: Setting & { stdin?: number; env?: NodeJS.ProcessEnv } = {},
): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      stdio: [stdin ?? "ignore", "pipe", "pipe", "pipe"],
      detached: process.platform !== "win32",
      cwd,
      env,
    });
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
      stream.setEncoding("utf8").on("data", (text: string) => {
        if (ending[name].length <= (name === "stdout" ? outputBytes : LIMITS.outputBytes))
          ending[name] += text;
        if (ending.stdout.length > outputBytes) stop("output-limit");
      });
    });
    child.on("error", reject).on("exit", kill);
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      process.off("exit", kill);
      resolve({ ...ending, exit: signal ?? code ?? 0 });
    });
  });
}

/** Returns its path. The old file goes first, because ext4 waits for the disk when one is overwritten. */
export function writeInput(folder: string, input: string): string {
  const path = join(folder, "standard-input");
  rmSync(path, { force: true });
  writeFileSync(path, input);
  return path;
}

/** Gives the case as a real file in `folder`: programs that open /dev/stdin fail on Node's pipes. */
export function runOnCase(
  command: string[],
  input: string,
  seconds: number,
  folder: string,
  setting: Setting = {},
): Promise<Ending> {
  const stdin = openSync(writeInput(folder, input), "r");
  return runProcess(command, seconds, { ...setting, stdin }).finally(() => closeSync(stdin));
}
