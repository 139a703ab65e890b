// The process in which students' code is compiled and run. It answers one request at a time.

import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { Message } from "./protocol.js";

const THREAD_STACK_MIB = 250;

const readStandardInput = (): Promise<Buffer[]> => process.stdin.toArray();

async function serve(): Promise<void> {
  // A terminal and systemd signal the whole group. When to stop is for the parent to say.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
  process.on("disconnect", () => process.exit());
  if (process.platform === "win32") {
    // There a process's own stack is fixed in node.exe, and only a thread can be given more.
    const resourceLimits = { stackSizeMb: THREAD_STACK_MIB };
    const thread = new Worker(new URL(import.meta.url), {
      workerData: await readStandardInput(),
      resourceLimits,
    });
    thread.on("message", (reply) => process.send?.(reply));
    process.on("message", (request) => thread.postMessage(request));
    return;
  }
  const [saved, { answer }] = await Promise.all([readStandardInput(), import("./child-requests.js")]);
  process.on("message", (message: Message) => process.send?.(answer(message, saved)));
}

if (isMainThread) {
  await serve();
} else {
  const { answer } = await import("./child-requests.js");
  parentPort?.on("message", (message: Message) => parentPort?.postMessage(answer(message, workerData)));
}
