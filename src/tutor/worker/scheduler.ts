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
/** An interaction can be answered for 15 minutes. */
const PATIENCE_MS = 10 * 60_000;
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
  /** It gives way to all that someone is waiting for. */
  isHint?: boolean;
  /** Hears how many programs are ahead: at once if there are any, and then every few seconds if that changes. */
  onPlace?(ahead: number): void;
}

/** The task was not taken, or was taken out of the queue. */
export class Refused extends Error {
  constructor(readonly reason: "user's queue is full" | "queue is full" | "dropped") {
    super(reason);
  }
}

/** What the task had in its child is gone, through no doing of its own. */
export class StateLost extends Error {}

/** What a task gets. Its builds and its job stay in one child from request to request. */
export interface Turn {
  /** `seconds` is what the child is allowed for that work. */
  ask<T>(request: Request, schema: z.ZodType<T>, seconds: number): Promise<T>;
  /** The milliseconds for which it has had a child. */
  now(): number;
}

/** The place of one child, which is replaced when it ends. */
interface Seat {
  child?: Child;
  holder?: Ticket;
}

interface Ticket extends Task {
  id: number;
  /** From its first turn on. */
  home?: Seat;
  child?: Child;
  /** Its own request ended its child. */
  ended?: ChildEnded;
  usedMs: number;
  heldSince?: number;
  /** A run of its has had to give way. */
  isLong?: boolean;
  waiter?: { resolve(seat: Seat): void; reject(error: Error): void };
  refusal?: Refused;
  /** How many tasks of its kind its user had when it came. */
  round: number;
}

const usedBy = ({ usedMs, heldSince }: Ticket) =>
  usedMs + (heldSince === undefined ? 0 : performance.now() - heldSince);

const priorityOf = ({ isHint, isLong, usedMs }: Ticket) => (isHint ? 2 : Number(isLong || usedMs > SHORT_MS));

export class Scheduler {
  readonly #seats: Seat[];
  #tickets: Ticket[] = [];
  #nextId = 0;
  #isClosed = false;

  constructor(
    workers: number,
    private readonly startChild = () => new Child(),
  ) {
    this.#seats = Array.from({ length: workers }, () => ({}));
  }

  /** `work` starts again if its child is lost, so it must be safe to repeat. */
  async run<T>(task: Task, work: (turn: Turn) => Promise<T>, home?: Seat): Promise<T> {
    const round = this.#admit(task);
    const ticket: Ticket = { ...task, id: this.#nextId++, usedMs: 0, round, home };
    this.#tickets.push(ticket);
    const giveUp = () =>
      (task.isHint || !ticket.home) && this.#drop(ticket, task.isHint ? "dropped" : "queue is full");
    const patience = setTimeout(giveUp, task.isHint ? HINT_PATIENCE_MS : PATIENCE_MS);
    const announce = this.#announcer(ticket);
    const announcer = setInterval(announce, ANNOUNCE_MS);
    try {
      const working = this.#withRetries(ticket, work);
      announce();
      return await working;
    } finally {
      clearTimeout(patience);
      clearInterval(announcer);
      this.#leave(ticket);
    }
  }

  /** Has each child do `work`, and so each child that replaces one. Resolves after the first round. */
  async keepWarm(work: (turn: Turn) => Promise<unknown>, onError: (error: unknown) => void): Promise<void> {
    const warm = async (seat: Seat) => {
      const task = { user: `seat ${this.#seats.indexOf(seat)}`, isHint: true };
      const hasFailed = await this.run(task, work, seat).then(
        () => false,
        (error: unknown) => {
          if (!this.#isClosed && !(error instanceof Refused)) onError(error);
          return true;
        },
      );
      const ended = hasFailed ? sleep(RESTART_PAUSE_MS, undefined, { ref: false }) : seat.child?.gone;
      ended?.then(() => (this.#isClosed ? undefined : warm(seat)));
    };
    // One after another, so that only the first has to precompile.
    for (const seat of this.#seats) await warm(seat);
  }

  dropHints(): void {
    for (const ticket of this.#tickets.filter(({ isHint }) => isHint)) this.#drop(ticket, "dropped");
  }

  /** For good. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const ticket of this.#tickets) this.#drop(ticket, "dropped");
    for (const { child } of this.#seats) child?.end("died");
    await Promise.all(this.#seats.map(({ child }) => child?.gone));
  }

  /** Gives the task's round. */
  #admit({ user, isHint = false }: Task): number {
    if (this.#isClosed) throw new Refused("dropped");
    const alike = this.#tickets.filter((ticket) => !!ticket.isHint === isHint && !ticket.refusal);
    const own = alike.filter((ticket) => ticket.user === user);
    if (isHint && own[0] && own.length >= MOST_HINTS_PER_USER) this.#drop(own[0], "dropped");
    if (!isHint && own.length >= MOST_PER_USER) throw new Refused("user's queue is full");
    if (!isHint && alike.length > MOST_WAITING) throw new Refused("queue is full");
    return own.length;
  }

  /** A child that dies or stalls on a request may have been stopped from outside, so that is believed the second time. */
  async #withRetries<T>(ticket: Ticket, work: (turn: Turn) => Promise<T>): Promise<T> {
    const turn: Turn = { ask: (...request) => this.#ask(ticket, ...request), now: () => usedBy(ticket) };
    for (let hasRetried = false; ; ) {
      try {
        return await work(turn);
      } catch (error) {
        const isFirstEnd: boolean = error instanceof ChildEnded && error.reason !== "memory" && !hasRetried;
        if (!isFirstEnd && !(error instanceof StateLost)) throw error;
        hasRetried ||= isFirstEnd;
        Object.assign(ticket, { child: undefined, ended: undefined });
      }
    }
  }

  async #ask<T>(
    ticket: Ticket,
    request: Request,
    schema: z.ZodType<T>,
    seconds: number,
    interruptions = 0,
  ): Promise<T> {
    if (ticket.ended) throw ticket.ended;
    const seat = await this.#nextTurn(ticket);
    if (ticket.child && !ticket.child.isAlive) throw new StateLost();
    if (!seat.child?.isAlive) seat.child = this.startChild();
    const { child } = seat;
    await child.ready;
    ticket.child = child;
    ticket.heldSince = performance.now();
    const living = this.#tickets.map(({ id }) => id);
    const mayGiveWay = request.task === "run" && interruptions < MOST_INTERRUPTIONS;
    const watch = setInterval(
      () => mayGiveWay && this.#holdsUpShortOne(seat) && child.interrupt(),
      LONG_RUN_MS,
    );
    try {
      return await child
        .ask({ owner: ticket.id, living, request }, schema, seconds)
        .finally(() => clearInterval(watch));
    } catch (error) {
      if (error instanceof ChildEnded) ticket.ended = error;
      if (!(error instanceof GaveWay)) throw error;
      // The lost time is not the program's.
      Object.assign(ticket, { isLong: true, heldSince: undefined });
      return this.#ask(ticket, request, schema, seconds, interruptions + 1);
    }
  }

  #holdsUpShortOne(seat: Seat): boolean {
    return this.#tickets.some(
      (other) => other.waiter && priorityOf(other) === 0 && (other.home ?? seat) === seat,
    );
  }

  #nextTurn(ticket: Ticket): Promise<Seat> {
    return new Promise((resolve, reject) => {
      if (ticket.refusal) return reject(ticket.refusal);
      ticket.waiter = { resolve, reject };
      this.#standUp(ticket);
    });
  }

  #standUp(ticket: Ticket): void {
    Object.assign(ticket, { usedMs: usedBy(ticket), heldSince: undefined });
    for (const seat of this.#seats) if (seat.holder === ticket) seat.holder = undefined;
    for (const next of this.#inOrder()) {
      const seat = next.waiter && this.#freeSeatFor(next);
      if (!seat) continue;
      [seat.holder, next.home] = [next, seat];
      next.waiter?.resolve(seat);
      next.waiter = undefined;
    }
  }

  #freeSeatFor({ home }: Ticket): Seat | undefined {
    const free = (home ? [home] : this.#seats).filter(({ holder }) => !holder);
    return free.find((seat) => !this.#tickets.some((ticket) => ticket.home === seat)) ?? free[0];
  }

  /** Short verdicts, long ones, hints. In each: those that have started, and everyone's first before anyone's second. */
  #inOrder(): Ticket[] {
    return this.#tickets.toSorted(
      (a, b) => priorityOf(a) - priorityOf(b) || Number(!a.home) - Number(!b.home) || a.round - b.round,
    );
  }

  #announcer(ticket: Ticket): () => void {
    let announced = 0;
    return () => {
      const ahead = ticket.home ? 0 : this.#inOrder().indexOf(ticket);
      if (ahead !== announced) ticket.onPlace?.(ahead);
      announced = ahead;
    };
  }

  #drop(ticket: Ticket, reason: Refused["reason"]): void {
    ticket.refusal = new Refused(reason);
    ticket.waiter?.reject(ticket.refusal);
    ticket.waiter = undefined;
  }

  #leave(ticket: Ticket): void {
    this.#tickets = this.#tickets.filter((other) => other !== ticket);
    const { child, home } = ticket;
    if (home?.holder === ticket && child && child.residentBytes > RETIRE_BYTES) child.end("memory");
    this.#standUp(ticket);
  }
}
