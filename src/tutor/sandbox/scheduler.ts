import { ExpectedError } from "../../discord/expected-error.js";
import { judgeBotText } from "../../locales/judge-bot.js";

const MOST_WAITING = 60;
const MOST_PER_USER = 3;
const ANNOUNCE_MS = 3000;

/** An interaction can be answered for 15 minutes. */
const PATIENCE_MS = 10 * 60_000;

interface Ticket {
  user: string;
  hasStarted: boolean;
  start(): void;
}

/** One program for each worker at a time. Users take turns, so that nobody waits behind all of someone else's. */
export class Queue {
  /** Those that are being judged come first. */
  #tickets: Ticket[] = [];

  constructor(private readonly workers = 1) {}

  /** `onPlace` hears, at once and then every few seconds if it changes, how many programs are ahead. */
  async run<T>(user: string, onPlace: (ahead: number) => void, work: () => Promise<T>): Promise<T> {
    if (this.#tickets.filter((ticket) => ticket.user === user).length >= MOST_PER_USER) {
      throw new ExpectedError(
        "user's programs are waiting",
        (language) => judgeBotText[language].ownQueueFull,
      );
    }
    const full = new ExpectedError("judge's queue is full", (language) => judgeBotText[language].queueFull);
    if (this.#tickets.length > MOST_WAITING) throw full;

    const ticket: Ticket = { user, hasStarted: false, start: () => undefined };
    let announced = 0;
    const announce = () => {
      const ahead = ticket.hasStarted ? 0 : this.#tickets.indexOf(ticket);
      if (ahead !== announced) onPlace(ahead);
      announced = ahead;
    };
    const announcer = setInterval(announce, ANNOUNCE_MS);
    let patience: NodeJS.Timeout | undefined;
    try {
      await new Promise<void>((resolve, reject) => {
        ticket.start = resolve;
        patience = setTimeout(reject, PATIENCE_MS, full);
        this.#takeTurns([...this.#tickets, ticket]);
        announce();
      });
      return await work();
    } finally {
      clearInterval(announcer);
      clearTimeout(patience);
      this.#takeTurns(this.#tickets.filter((other) => other !== ticket));
    }
  }

  /** Everyone's first program goes before anyone's second. */
  #takeTurns(tickets: Ticket[]): void {
    const round = (ticket: Ticket) => tickets.filter(({ user }) => user === ticket.user).indexOf(ticket);
    this.#tickets = tickets.toSorted(
      (a, b) => Number(b.hasStarted) - Number(a.hasStarted) || round(a) - round(b),
    );
    for (const ticket of this.#tickets.slice(0, this.workers)) {
      ticket.hasStarted = true;
      ticket.start();
    }
  }
}
