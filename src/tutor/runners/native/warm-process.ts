// Starting a process costs several times what a case does, and a JVM a hundred times. So the program is started
// once, with MILLAS_WARM set. For each byte that it reads, it runs a fresh copy of itself on the files of its
// folder, and answers with a line: the exit code, minus the number of a signal, or `alone` if that case needs a
// process of its own.

import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, statSync } from "node:fs";
import { Socket } from "node:net";
import { constants } from "node:os";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import { toText } from "../../../input/bytes.js";
import type { Harness } from "../../case.js";
import { type Execution, LIMITS } from "../program.js";
import { type Ending, killTree, runOnCase, writeInput } from "./process.js";

const OUTPUT_FILES = ["standard-output", "standard-error", "reports"];

type Server = ChildProcessByStdio<Writable, Readable, null>;

/** Undefined for anything but an answer. */
function exitOf(answer: string): Ending["exit"] | undefined {
  if (/^\d+\n$/.test(answer)) return Number(answer);
  return Object.entries(constants.signals).find(([, number]) => answer === `-${number}\n`)?.[0];
}

/** Runs a program of `folder` on cases. Whatever is out of the ordinary is left to a process of its own. */
export class WarmProcess {
  #server: Server | undefined;
  #state: "untried" | "trusted" | "given-up" = process.platform === "win32" ? "given-up" : "untried";
  readonly #giveUp = () => {
    this.#state = "given-up";
    process.off("exit", this.#giveUp);
    if (this.#server) killTree(this.#server);
  };

  constructor(
    private readonly command: string[],
    private readonly folder: string,
    private readonly read: (ending: Ending) => Execution,
    private readonly harness: Harness = {},
  ) {
    if (harness.files) this.#state = "given-up";
  }

  async run(input: string, seconds: number): Promise<Execution> {
    const warm = this.#state === "trusted" ? await this.#runWarm(input, seconds) : undefined;
    if (warm) return warm;
    const setting = { ...this.harness, cwd: this.folder };
    const alone = this.read(await runOnCase(this.command, input, seconds, this.folder, setting));
    // A program may depend on how it was started, so it must first do the same both ways.
    if (this.#state === "untried" && !alone.exceeded) {
      if (isDeepStrictEqual(await this.#runWarm(input, seconds), alone)) this.#state = "trusted";
      else this.#giveUp();
    }
    return alone;
  }

  #start(): Server {
    const [command = "", ...args] = this.command;
    const server = spawn(command, args, {
      stdio: ["pipe", "pipe", "ignore"],
      detached: true,
      cwd: this.folder,
      env: { ...process.env, MILLAS_WARM: "1" },
    });
    process.prependListener("exit", this.#giveUp);
    server.on("error", this.#giveUp).on("exit", this.#giveUp);
    server.stdin.on("error", this.#giveUp);
    // Nothing waits for it between two cases.
    server.unref();
    for (const pipe of [server.stdin, server.stdout]) if (pipe instanceof Socket) pipe.unref();
    return server;
  }

  async #ask(seconds: number): Promise<string> {
    this.#server ??= this.#start();
    const { stdin, stdout } = this.#server;
    const done = new AbortController();
    const timer = setTimeout(() => done.abort(), seconds * 1000);
    stdin.write("\n");
    const events = ["data", "close"].map((event) => once(stdout, event, { signal: done.signal }));
    const [answer] = await Promise.race(events).catch(() => []);
    clearTimeout(timer);
    done.abort();
    return String(answer);
  }

  async #runWarm(input: string, seconds: number): Promise<Execution | undefined> {
    const paths = OUTPUT_FILES.map((name) => join(this.folder, name));
    for (const path of paths) rmSync(path, { force: true });
    writeInput(this.folder, input);
    const answer = await this.#ask(seconds);
    if (answer === "alone\n") return undefined;
    const exit = exitOf(answer);
    if (exit === undefined) return void this.#giveUp();
    const sizes = paths.map((path) => statSync(path, { throwIfNoEntry: false })?.size ?? Infinity);
    if (Math.max(...sizes) > LIMITS.outputBytes) return void this.#giveUp();
    const [stdout = "", stderr = "", reports = ""] = paths.map((path) => toText(readFileSync(path)));
    return this.read({ stdout, stderr, reports, exit });
  }
}
