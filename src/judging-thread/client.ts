// The bot's side of the judging thread. Sources, outputs and packages are handled there, so that none can hold the bot up.

import { on } from "node:events";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Job, LogLine, Settings, Update } from "./protocol.js";

/** An interaction can be answered for 15 minutes. The thread gives up before this, unless it is stuck. */
const PATIENCE_MS = 14 * 60_000;
const CLOSE_MS = 2000;
const HEAP_MIB = 420;
const RESTART_PAUSE_MS = 1000;

export class JudgingThread {
  #worker: Worker;
  #isClosed = false;

  constructor(
    readonly settings: Settings,
    private readonly onLog: (line: LogLine) => void,
  ) {
    this.#worker = this.#start();
  }

  /** It ends with no last word if the time runs out, or the thread does. */
  async *ask(job: Job, patienceMs = PATIENCE_MS): AsyncGenerator<Update> {
    const { port1, port2 } = new MessageChannel();
    const timer = setTimeout(() => port1.close(), patienceMs);
    try {
      const updates: AsyncIterable<Update[]> = on(port1, "message", { close: ["close"] });
      this.#worker.postMessage({ job, port: port2 }, [port2]);
      for await (const some of updates) if (!this.#isClosed) yield* some;
      if (this.#isClosed && job.kind !== "close") throw new Error("The bot is stopping.");
    } finally {
      clearTimeout(timer);
      port1.close();
    }
  }

  async stopHints(): Promise<void> {
    await this.ask({ kind: "stop-hints" }, CLOSE_MS).next();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.ask({ kind: "close" }, CLOSE_MS).next();
    await this.#worker.terminate();
  }

  #start(): Worker {
    // It has no use for the token.
    const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    const worker = new Worker(new URL("thread.js", import.meta.url), {
      workerData: this.settings,
      env: { XDG_CACHE_HOME: XDG_CACHE_HOME ?? "", LOCALAPPDATA: LOCALAPPDATA ?? "" },
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB, maxYoungGenerationSizeMb: 12 },
    });
    const restart = () => {
      if (!this.#isClosed) this.#worker = this.#start();
    };
    return worker
      .on("message", this.onLog)
      .on("error", ({ stack }: Error) =>
        this.onLog({ level: "error", message: "the judging thread ended", fields: { stack } }),
      )
      .on("exit", () => setTimeout(restart, RESTART_PAUSE_MS).unref());
  }
}
