// The one queue in front of the sandbox's children. A task takes a turn for each request, so between any two of its
// requests a more urgent task can go first.

import { setTimeout as sleep } from "node:timers/promises";
import type { z } from "zod";
import { MIB } from "../../input/limits.js";
import { Child, ChildEnded, GaveWay } from "./child-process.js";
import type { Request } from "./protocol.js";

const MOST_WAITING = 60;
const MOST_PER_USER = 3;
/** A student who sends a third program has moved on from their first. */
const MOST_HINTS_PER_USER = 2;
const ANNOUNCE_MS = 3000;
/** From its arrival to its end. An interaction can be answered for 15 minutes. */
const PATIENCE_MS = 13 * 60_000;
const HINT_PATIENCE_MS = 3 * 60_000;
/** A verdict that has had this long gives way to those that have not. */
const SHORT_MS = 4000;
/** A long run is stopped for a short verdict, and starts again. After this many times it is left to end. */
const MOST_INTERRUPTIONS = 3;
const LONG_RUN_MS = 700;
const RETIRE_BYTES = 700 * MIB;
/** A child that cannot start must not be started again and again. */
const RESTART_PAUSE_MS = 60_000;

export interface Task {
  user: string;
  /** A hint gives way to verdicts. The study of a package gives way to both, and may take any time. */
  kind?: "verdict" | "hint" | "study";
  /** In place of the usual time from its arrival to its end. */
  patienceMs?: number;
  /** Hears how many programs are ahead: at once if there are any, and then every few seconds if that changes. */
  onPlace?(ahead: number): void;
}

/** The task was not taken, or was taken out of the queue. */
export class Refused extends Error {
  constructor(readonly reason: "user's queue is full" | "queue is full" | "dropped") {
    super(reason);
  }
}

/** The task's builds are gone, because its child ended during another task's request. */
export class StateLost extends Error {}

/** What a task gets. Its builds and its job stay in one child from request to request. */
export interface Turn {
  /** `seconds` is what the child is allowed for that work. */
  ask<T>(request: Request, schema: z.ZodType<T>, seconds: number): Promise<T>;
  /** The milliseconds that the task has spent in a child. Time in the queue does not count. */
  now(): number;
}

/** One of the `JUDGE_WORKERS`. Its child is replaced when it ends. */
interface Worker {
  child?: Child;
  holder?: QueuedTask;
}

interface QueuedTask extends Task {
  id: number;
  /** The worker that has its builds, from its first turn on. */
  assigned?: Worker;
  child?: Child;
  /** Its own request ended its child. */
  ended?: ChildEnded;
  usedMs: number;
  heldSince?: number;
  /** One of its runs was interrupted for a shorter task. */
  isLong?: boolean;
  waiter?: { resolve(worker: Worker): void; reject(error: Error): void };
  refusal?: Refused;
  /** How many tasks of its kind its user had when it came. */
  round: number;
}

const usedBy = ({ usedMs, heldSince }: QueuedTask) =>
  usedMs + (heldSince === undefined ? 0 : performance.now() - heldSince);

/** The lowest goes first. */
function priorityOf({ kind = "verdict", isLong, usedMs }: QueuedTask): number {
  return { verdict: Number(isLong || usedMs > SHORT_MS), hint: 2, study: 3 }[kind];
}

const patienceOf = ({ kind = "verdict", patienceMs }: Task) =>
  patienceMs ?? { verdict: PATIENCE_MS, hint: HINT_PATIENCE_MS, study: Infinity }[kind];

export class Scheduler {
  readonly #workers: Worker[];
  #tasks: QueuedTask[] = [];
  #nextId = 0;
  #isClosed = false;

  constructor(
    workers: number,
    private readonly startChild = () => new Child(),
  ) {
    this.#workers = Array.from({ length: workers }, () => ({}));
  }

  /** `work` starts again if its child is lost, so it must be safe to repeat. */
  async run<T>(task: Task, work: (turn: Turn) => Promise<T>, assigned?: Worker): Promise<T> {
    const round = this.#admit(task);
    const queued: QueuedTask = { ...task, id: this.#nextId++, usedMs: 0, round, assigned };
    this.#tasks.push(queued);
    const giveUp = () => this.#drop(queued, task.kind === "hint" ? "dropped" : "queue is full");
    const patience = patienceOf(task) < Infinity ? setTimeout(giveUp, patienceOf(task)) : undefined;
    const announce = this.#announcer(queued);
    const announcer = setInterval(announce, ANNOUNCE_MS);
    try {
      const working = this.#withRetries(queued, work);
      announce();
      return await working;
    } finally {
      clearTimeout(patience);
      clearInterval(announcer);
      this.#leave(queued);
    }
  }

  /** Has each child do `work`, and so each child that replaces one. Resolves after the first round. */
  async keepWarm(work: (turn: Turn) => Promise<unknown>, onError: (error: unknown) => void): Promise<void> {
    const warm = async (worker: Worker) => {
      const task = { user: `worker ${this.#workers.indexOf(worker)}`, kind: "hint" } as const;
      const hasFailed = await this.run(task, work, worker).then(
        () => false,
        (error: unknown) => {
          if (!this.#isClosed && !(error instanceof Refused)) onError(error);
          return true;
        },
      );
      const ended = hasFailed ? sleep(RESTART_PAUSE_MS, undefined, { ref: false }) : worker.child?.gone;
      ended?.then(() => (this.#isClosed ? undefined : warm(worker)));
    };
    // One after another, so that only the first has to precompile.
    for (const worker of this.#workers) await warm(worker);
  }

  dropHints(): void {
    for (const queued of this.#tasks.filter(({ kind = "verdict" }) => kind !== "verdict"))
      this.#drop(queued, "dropped");
  }

  /** No task is taken afterwards. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const queued of this.#tasks) this.#drop(queued, "dropped");
    for (const { child } of this.#workers) child?.end("died");
    await Promise.all(this.#workers.map(({ child }) => child?.gone));
  }

  /** Throws if there is no room. Returns how many tasks of that kind its user already has. */
  #admit({ user, kind = "verdict" }: Task): number {
    if (this.#isClosed) throw new Refused("dropped");
    const alike = this.#tasks.filter((queued) => (queued.kind ?? "verdict") === kind && !queued.refusal);
    const own = alike.filter((queued) => queued.user === user);
    if (kind === "hint" && own[0] && own.length >= MOST_HINTS_PER_USER) this.#drop(own[0], "dropped");
    if (kind === "verdict" && own.length >= MOST_PER_USER) throw new Refused("user's queue is full");
    if (kind === "verdict" && alike.length > MOST_WAITING) throw new Refused("queue is full");
    return own.length;
  }

  /** A child may die or stall for reasons of the machine. So the program is only blamed if that happens twice. */
  async #withRetries<T>(queued: QueuedTask, work: (turn: Turn) => Promise<T>): Promise<T> {
    const turn: Turn = { ask: (...request) => this.#ask(queued, ...request), now: () => usedBy(queued) };
    for (let hasRetried = false; ; ) {
      try {
        return await work(turn);
      } catch (error) {
        const isFirstEnd: boolean = error instanceof ChildEnded && error.reason !== "memory" && !hasRetried;
        if (!isFirstEnd && !(error instanceof StateLost)) throw error;
        hasRetried ||= isFirstEnd;
        Object.assign(queued, { child: undefined, ended: undefined });
      }
    }
  }

  async #ask<T>(
    queued: QueuedTask,
    request: Request,
    schema: z.ZodType<T>,
    seconds: number,
    interruptions = 0,
  ): Promise<T> {
    if (queued.ended) throw queued.ended;
    const worker = await this.#nextTurn(queued);
    if (queued.child && !queued.child.isAlive) throw new StateLost();
    if (!worker.child?.isAlive) worker.child = this.startChild();
    const { child } = worker;
    await child.ready;
    queued.child = child;
    queued.heldSince = performance.now();
    const living = this.#tasks.map(({ id }) => id);
    const mayGiveWay = request.task === "run" && interruptions < MOST_INTERRUPTIONS;
    const giveWay = () => mayGiveWay && this.#blocksShortVerdict(worker) && child.interrupt();
    const watch = setInterval(giveWay, LONG_RUN_MS);
    try {
      return await child
        .ask({ owner: queued.id, living, request }, schema, seconds)
        .finally(() => clearInterval(watch));
    } catch (error) {
      if (error instanceof ChildEnded) queued.ended = error;
      if (!(error instanceof GaveWay)) throw error;
      // The lost time is not the program's.
      Object.assign(queued, { isLong: true, heldSince: undefined });
      return this.#ask(queued, request, schema, seconds, interruptions + 1);
    }
  }

  #blocksShortVerdict(worker: Worker): boolean {
    const short = this.#tasks.filter((other) => other.waiter && priorityOf(other) === 0);
    return short.some(({ assigned = worker }) => assigned === worker);
  }

  #nextTurn(queued: QueuedTask): Promise<Worker> {
    return new Promise((resolve, reject) => {
      if (queued.refusal) return reject(queued.refusal);
      queued.waiter = { resolve, reject };
      this.#release(queued);
    });
  }

  /** Frees the worker that this task holds, and gives each free worker to the most urgent task that waits for it. */
  #release(queued: QueuedTask): void {
    Object.assign(queued, { usedMs: usedBy(queued), heldSince: undefined });
    for (const worker of this.#workers) if (worker.holder === queued) worker.holder = undefined;
    for (const next of this.#inOrder()) {
      const worker = next.waiter && this.#freeWorkerFor(next);
      if (!worker) continue;
      [worker.holder, next.assigned] = [next, worker];
      next.waiter?.resolve(worker);
      next.waiter = undefined;
    }
  }

  #freeWorkerFor({ assigned }: QueuedTask): Worker | undefined {
    const free = (assigned ? [assigned] : this.#workers).filter(({ holder }) => !holder);
    return free.find((worker) => !this.#tasks.some((queued) => queued.assigned === worker)) ?? free[0];
  }

  /** By priority. Within it, tasks that have started go first, and then each user's first task before anyone's second. */
  #inOrder(): QueuedTask[] {
    return this.#tasks.toSorted(
      (a, b) =>
        priorityOf(a) - priorityOf(b) || Number(!a.assigned) - Number(!b.assigned) || a.round - b.round,
    );
  }

  #announcer(queued: QueuedTask): () => void {
    let announced = 0;
    return () => {
      const ahead = queued.assigned ? 0 : this.#inOrder().indexOf(queued);
      if (ahead !== announced) queued.onPlace?.(ahead);
      announced = ahead;
    };
  }

  #drop(queued: QueuedTask, reason: Refused["reason"]): void {
    queued.refusal = new Refused(reason);
    queued.waiter?.reject(queued.refusal);
    queued.waiter = undefined;
  }

  #leave(queued: QueuedTask): void {
    this.#tasks = this.#tasks.filter((other) => other !== queued);
    const { child, assigned } = queued;
    if (assigned?.holder === queued && child && child.residentBytes > RETIRE_BYTES) child.end("memory");
    this.#release(queued);
  }
}
