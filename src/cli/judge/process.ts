import { type ChildProcess, spawn } from "node:child_process";

export interface Ending {
  stdout: string;
  stderr: string;
  code: number | null;
  signal: NodeJS.Signals | null;
  /** Set if we stopped it. */
  exceeded?: "timeout" | "output-limit";
}

const OUTPUT_LIMIT = 64 * 1024;

/** On POSIX the child leads a process group, and whatever it started goes with it. */
function killTree(child: ChildProcess): void {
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
  stdin?: number,
): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      stdio: [stdin ?? "ignore", "pipe", "pipe"],
      detached: process.platform !== "win32",
    });
    const ending: Ending = { stdout: "", stderr: "", code: null, signal: null };
    const kill = () => killTree(child);
    const stop = (exceeded: Ending["exceeded"]) => {
      if (child.exitCode === null || exceeded === "output-limit") ending.exceeded ??= exceeded;
      kill();
      // A process that left the group could hold these open for ever.
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const timer = setTimeout(stop, seconds * 1000, "timeout");
    process.prependListener("exit", kill);

    child.stdout?.setEncoding("utf8").on("data", (text: string) => {
      ending.stdout += text;
      if (ending.stdout.length > OUTPUT_LIMIT) stop("output-limit");
    });
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      if (ending.stderr.length < OUTPUT_LIMIT) ending.stderr += text;
    });
    child.on("error", reject).on("exit", kill);
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      process.off("exit", kill);
      resolve({ ...ending, code, signal });
    });
  });
}
