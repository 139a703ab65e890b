import { randomUUID } from "node:crypto";
import type { Cdn, UserFile } from "./cdn.js";
import { snowflake } from "./ids.js";
import { Message } from "./message.js";
import { ApiError, CALLBACK, EPHEMERAL, MESSAGE, type Modal, parseBody } from "./rules.js";

const ACKNOWLEDGE_MS = 3000;
const TOKEN_LIFE_MS = 15 * 60 * 1000;

export const INTERACTION = { command: 2, click: 3, autocomplete: 4, submit: 5 } as const;

/** One interaction, and all that the bot does about it. */
export class Exchange {
  readonly id = snowflake();
  readonly token = `interaction-token-${randomUUID()}`;
  readonly sentAt: number;
  acknowledgedAt?: number;
  answeredAt?: number;
  /** The reply, or for an update the message that was clicked. */
  original?: Message;
  modal?: Modal;
  choices?: { name: string; value: string }[];
  readonly followUps: Message[] = [];
  /** Resolves once the user has more than "thinking…" to look at. */
  readonly answered: Promise<void>;
  /** Resolves once that is more than a place in a queue. */
  readonly settled: Promise<void>;
  /** Resolves once no hint is being looked for either. */
  readonly finished: Promise<void>;
  #finish = () => {};
  #resolve = () => {};
  #settle = () => {};

  constructor(
    readonly type: number,
    private readonly cdn: Cdn,
    private readonly now: () => number,
    readonly clicked?: Message,
  ) {
    this.sentAt = now();
    this.answered = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    this.finished = new Promise((resolve) => {
      this.#finish = resolve;
    });
    this.settled = new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  /** The latest thing that the user was shown. */
  get message(): Message | undefined {
    return this.followUps.at(-1) ?? this.original;
  }

  callback(body: unknown, uploads: UserFile[], at: number): void {
    if (this.acknowledgedAt !== undefined)
      throw new ApiError(400, 40060, "Interaction has already been acknowledged.");
    if (at - this.sentAt > ACKNOWLEDGE_MS) throw new ApiError(404, 10062, "Unknown interaction");
    const callback = parseBody(CALLBACK, body);
    const isUpdate = callback.type === 6 || callback.type === 7;
    const isSuggestion = callback.type === 8;
    if (
      isSuggestion !== (this.type === INTERACTION.autocomplete) ||
      (isUpdate && !this.clicked) ||
      (callback.type === 9 && this.type === INTERACTION.submit)
    ) {
      throw new ApiError(400, 50035, "Invalid Form Body: this interaction takes no such response");
    }
    if (callback.type === 8) {
      this.choices = callback.data.choices;
    } else if (callback.type === 9) {
      this.modal = callback.data;
    } else {
      const flags = callback.type === 6 ? 0 : (callback.data?.flags ?? 0);
      const message = isUpdate ? this.clicked : new Message(this.cdn, (flags & EPHEMERAL) !== 0);
      if (callback.type === 4 || callback.type === 7) message?.apply(callback.data, uploads);
      this.original = message;
    }
    this.acknowledgedAt = at;
    if (callback.type !== 5 && callback.type !== 6) this.#answer(at);
  }

  edit(body: unknown, uploads: UserFile[], at: number, id = "@original"): Message {
    this.#checkToken();
    const message = id === "@original" ? this.original : this.followUps.find((one) => one.id === id);
    if (!message) throw new ApiError(404, 10008, "Unknown Message");
    message.apply(parseBody(MESSAGE, body), uploads);
    this.#answer(at);
    return message;
  }

  followUp(body: unknown, uploads: UserFile[], at: number): Message {
    // Straight after a defer it fills the placeholder, whose visibility is already fixed.
    if (this.original?.loading) return this.edit(body, uploads, at);
    this.#checkToken();
    const parsed = parseBody(MESSAGE, body);
    const message = new Message(this.cdn, ((parsed.flags ?? 0) & EPHEMERAL) !== 0);
    message.apply(parsed, uploads);
    this.followUps.push(message);
    this.#answer(at);
    return message;
  }

  #checkToken(): void {
    if (this.acknowledgedAt === undefined) throw new ApiError(404, 10015, "Unknown Webhook");
    if (this.now() - this.sentAt > TOKEN_LIFE_MS) throw new ApiError(401, 50027, "Invalid Webhook Token");
  }

  #answer(at: number): void {
    this.answeredAt ??= at;
    this.#resolve();
    if (!this.message?.content.startsWith("⏳")) this.#settle();
    if (!/⏳|🔎/.test(this.message?.content ?? "")) this.#finish();
  }
}
