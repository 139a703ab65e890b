import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { Interrupted } from "../runners/program.js";
import { loadPrebuilt, savePrebuilt } from "./prebuilt.js";
import type { Message } from "./protocol.js";

const START_SECONDS = 120;
/** The child stops its own work at each limit. This much later, it is stuck and we stop it. */
const GRACE_SECONDS = 5;
/** With the bot's 512, under the 1.5 GiB of compose.yaml. */
const MEMORY_CAP_MIB = 1000;

const ENVELOPE = z.object({
  result: z.unknown().optional(),
  bug: z.string().optional(),
  gaveWay: z.boolean().optional(),
  residentBytes: z.number(),
});

/** The child is gone: we stopped it, or it died. */
export class ChildEnded extends Interrupted {
  constructor(
    readonly reason: "deadline" | "memory" | "died",
    lastWords: string,
  ) {
    super(`The sandbox's process ended (${reason}). ${lastWords}`);
  }
}

/** The request was stopped half-way, and must be made again. */
export class GaveWay extends Error {}

const PACKAGES = [
  "@yowasp/clang",
  "@bjorn3/browser_wasi_shim",
  "nanotar",
  "diff",
  "zod",
  "fastest-levenshtein",
];

const withAncestors = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...withAncestors(dirname(folder))];

/** A second line of defence: the child may read its own code and the compiler, and may write and start nothing. */
export function permissionFlags(): string[] {
  const known = process.allowedNodeEnvironmentFlags;
  const flag = ["--permission", "--experimental-permission"].find((one) => known.has(one));
  const built = fileURLToPath(new URL("../../..", import.meta.url));
  // Older versions of Node also refuse the places where they only look for a package.
  const folders = PACKAGES.flatMap((name) => [
    withAncestors(fileURLToPath(import.meta.resolve(name))).find((folder) => folder.endsWith(join(name))) ??
      built,
    ...withAncestors(dirname(built)).map((folder) => join(folder, "node_modules", name)),
  ]);
  const readable = [built, ...new Set(folders)].map((folder) => join(folder, "*"));
  readable.push(join(built, "../package.json"));
  return flag ? [flag, ...readable.map((path) => `--allow-fs-read=${path}`)] : [];
}

function start(): ChildProcess {
  const args = [
    ...permissionFlags(),
    // Under the permission model, early versions of Node 22 do not find the "type" in package.json.
    ...(process.versions.node.startsWith("22.") ? ["--experimental-default-type=module"] : []),
    "--no-warnings",
    "--max-old-space-size=256",
    "--wasm-max-mem-pages=16384",
    // A program with a large memory causes a collection on each run. The heap is small, so more threads only add work.
    "--single-threaded-gc",
    fileURLToPath(new URL("child.js", import.meta.url)),
  ];
  // WebAssembly calls use the process's own stack, so deep recursion needs more of it than Node has.
  const withStack = (kib: number) =>
    `ulimit -s ${kib} 2>/dev/null && exec "$0" --stack-size=${kib - 5000} "$@"`;
  const script = `ulimit -c 0; unset PWD OLDPWD SHLVL; ${withStack(262144)}; ${withStack(65500)}; exec "$0" "$@"`;
  const [command, ...rest] =
    process.platform === "win32"
      ? [process.execPath, "--allow-worker", ...args]
      : ["/bin/sh", "-c", script, process.execPath, ...args];
  // JSON would take six bytes for each control character that a program prints.
  const stdio: StdioOptions = ["pipe", "ignore", "pipe", "ipc"];
  return spawn(command ?? "", rest, { env: {}, serialization: "advanced", stdio });
}

/** Only Linux tells while the child is busy. Elsewhere the limits in its flags have to do. */
function residentMib(pid: number | undefined): number {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1]) / 1024;
  } catch {
    return 0;
  }
}

/** The sandbox's process, from its start to its end. It starts with an empty environment, so it never holds the token. */
export class Child {
  readonly #process = start();
  #stderr = "";
  #ended: ChildEnded | undefined;
  #pending: { resolve(message: unknown): void; reject(error: ChildEnded): void } | undefined;
  readonly gone = new Promise((resolve) => this.#process.on("close", resolve));
  /** The child's memory, as of its last answer. */
  residentBytes = 0;
  readonly ready = this.#prepare();
  readonly #kill = () => this.end("died");

  constructor() {
    this.#process.on("message", (message) => this.#pending?.resolve(message));
    this.#process.stderr?.setEncoding("utf8").on("data", (text: string) => {
      this.#stderr = (this.#stderr + text).slice(-1000);
    });
    this.#process.on("error", this.#kill).on("close", this.#kill);
    process.on("exit", this.#kill);
  }

  get isAlive(): boolean {
    return this.#ended === undefined;
  }

  /** One at a time. `seconds` is what the child is allowed for that work. */
  async ask<T>(message: Message, schema: z.ZodType<T>, seconds: number): Promise<T> {
    if (this.#ended) throw this.#ended;
    this.#process.send(message);
    return schema.parse(await this.#nextAnswer(seconds + GRACE_SECONDS));
  }

  /** Stops a long run. On Windows any signal would end the process. */
  interrupt(): void {
    if (process.platform !== "win32") this.#process.kill("SIGINT");
  }

  end(reason: ChildEnded["reason"]): void {
    this.#ended ??= new ChildEnded(reason, this.#stderr);
    process.off("exit", this.#kill);
    this.#process.kill("SIGKILL");
    this.#pending?.reject(this.#ended);
  }

  async #prepare(): Promise<void> {
    // As a message, its 50 MB would take a third of the start.
    this.#process.stdin?.on("error", () => undefined).end(await loadPrebuilt());
    const message: Message = { owner: -1, living: [], request: { task: "prepare" } };
    const rebuilt = await this.ask(message, z.instanceof(Uint8Array).optional(), START_SECONDS);
    if (rebuilt) await savePrebuilt(Buffer.from(rebuilt));
  }

  async #nextAnswer(seconds: number): Promise<unknown> {
    const deadline = setTimeout(() => this.end("deadline"), seconds * 1000);
    const isTooLarge = () => residentMib(this.#process.pid) > MEMORY_CAP_MIB;
    const watch = setInterval(() => isTooLarge() && this.end("memory"), 50);
    try {
      const message = await new Promise((resolve, reject) => {
        this.#pending = { resolve, reject };
      });
      const { result, bug, gaveWay, residentBytes } = ENVELOPE.parse(message);
      this.residentBytes = residentBytes;
      if (gaveWay) throw new GaveWay();
      if (bug) throw new Error(`In the sandbox's child: ${bug}`);
      return result;
    } finally {
      this.#pending = undefined;
      clearTimeout(deadline);
      clearInterval(watch);
    }
  }
}
