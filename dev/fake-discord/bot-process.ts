import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const MILLAS = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));

/** The built bot as a real process. It inherits no variable and sees no `.env`, so no real token can reach it. */
export class BotProcess {
  readonly child: ChildProcess;
  readonly exited: Promise<number | null>;
  /** Standard output and standard error. */
  output = "";

  constructor(environment: Record<string, string>, nodeArguments = [MILLAS, "bot"]) {
    const cwd = mkdtempSync(join(tmpdir(), "millas-bot-"));
    const env = { SystemRoot: process.env.SystemRoot, ...environment }; // Windows has no sockets without it
    this.child = spawn(process.execPath, nodeArguments, {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        this.output += text;
      });
    }
    this.exited = once(this.child, "close").then(() => {
      rmSync(cwd, { recursive: true, force: true });
      return this.child.exitCode;
    });
  }

  async waitFor(logged = "commands registered"): Promise<this> {
    const deadline = performance.now() + 90_000;
    while (!this.output.includes(logged)) {
      if (this.child.exitCode !== null || performance.now() > deadline) {
        throw new Error(`The bot never logged "${logged}". It said:\n${this.output}`);
      }
      await sleep(10);
    }
    return this;
  }

  stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}
