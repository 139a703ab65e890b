// The judging thread: it owns the sandbox and the coach's packages, and studies each package as it appears.

import { setTimeout as sleep } from "node:timers/promises";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { millasProblem, WARM_UP } from "../millas/judging/problem.js";
import { Catalog, CatalogBusy, type Entry } from "../packages/catalog.js";
import { Unusable } from "../packages/package.js";
import { Study } from "../packages/study.js";
import { describeFlaw } from "../report/packages.js";
import { Sandbox } from "../tutor/worker/sandbox.js";
import { Refused } from "../tutor/worker/scheduler.js";
import type { Job, LogLine, Settings, Update } from "./protocol.js";
import { Tutor } from "./tutor.js";

const LOOK_EVERY_MS = 30_000;
/** Looking through a large folder takes at most a fiftieth of the time. */
const REST_FACTOR = 50;

const settings: Settings = workerData;
const log = (level: LogLine["level"], message: string, fields?: object) =>
  parentPort?.postMessage({ level, message, fields });
const stackOf = (error: unknown) => (error instanceof Error && error.stack) || String(error);
const onBug = (error: unknown) => log("error", "unexpected error in the tutor", { stack: stackOf(error) });

const sandbox = new Sandbox({ workers: settings.workers, onBug });
const newStudy = () => new Study(sandbox, { user: "", kind: "study" });
const onFlaw = (path: string, flaw: Unusable) => log("warn", describeFlaw("en", path, flaw));
const catalog = settings.problemsFolder ? new Catalog(settings.problemsFolder, newStudy, onFlaw) : undefined;
const tutor = new Tutor(sandbox, catalog, settings.hints, (message) => log("warn", message));

const studied = new WeakSet<Entry>();
let studying = Promise.resolve();

/** One at a time. A student who asks for a package sooner starts its study themselves. */
function studyNew(entries: Entry[]): Entry[] {
  for (const entry of entries.filter((one) => !one.flaw && !studied.has(one))) {
    studied.add(entry);
    studying = studying
      .then(() => catalog?.use(entry, entry.study.learnInputs))
      .then(() => log("info", "problem studied", { problem: entry.name }))
      .catch((error: unknown) => {
        if (error instanceof CatalogBusy) studied.delete(entry);
        else if (!(error instanceof Unusable || error instanceof Refused)) onBug(error);
      });
  }
  return entries;
}

async function watch(packages: Catalog): Promise<never> {
  const usable = studyNew(await packages.list()).filter(({ flaw }) => !flaw);
  log("info", "problems read", { problems: usable.length });
  for (let took = 0; ; ) {
    await sleep(Math.max(LOOK_EVERY_MS, REST_FACTOR * took));
    const start = performance.now();
    studyNew(await packages.readAgain());
    took = performance.now() - start;
  }
}

async function answer(job: Job, send: (update: Update) => void): Promise<void> {
  if (job.kind === "judge" || job.kind === "trace") return tutor.answer(job, send);
  if (job.kind === "stop-hints") return sandbox.stopHints();
  if (job.kind === "close") return sandbox.close();
  const entries = studyNew((await catalog?.list()) ?? []);
  send({ problems: entries.map(({ key, name, title, flaw }) => ({ key, name, title, isUsable: !flaw })) });
}

parentPort?.on("message", ({ job, port }: { job: Job; port: MessagePort }) =>
  answer(job, (update) => port.postMessage(update))
    .catch((error: unknown) => port.postMessage({ bug: stackOf(error) }))
    .finally(() => port.close()),
);
const onColdStart = (error: unknown) => log("warn", "the sandbox could not start", { stack: stackOf(error) });
sandbox.keepWarm(WARM_UP, millasProblem(1), onColdStart).then(() => log("info", "sandbox warmed up"));
if (catalog) watch(catalog).catch(onBug);
