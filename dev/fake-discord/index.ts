import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { Cdn, type UserFile } from "./cdn.js";
import { Exchange, INTERACTION } from "./exchange.js";
import { Gateway } from "./gateway.js";
import { APPLICATION_ID, BOT_TOKEN, CHANNEL_ID, GUILD_ID, STUDENT_ID, snowflake } from "./ids.js";
import type { Message } from "./message.js";
import { Rest } from "./rest.js";
import type { Command, Modal } from "./rules.js";

export interface Who {
  user?: string;
  locale?: string;
  /** Null for a direct message. */
  guild?: string | null;
}

export type Values = Record<string, string | number | boolean | UserFile>;

export interface Post {
  content?: string;
  files?: UserFile[];
  forwarded?: boolean;
  /** More fields of the message, such as its `poll`. */
  extra?: object;
}

export async function listenOnLoopback(server: Server, port = 0): Promise<string> {
  await once(server.listen({ port, host: "127.0.0.1", backlog: 2048 }), "listening");
  const address = server.address();
  return `http://127.0.0.1:${typeof address === "object" ? address?.port : port}`;
}

const userJson = (id: string) => ({ id, username: `student-${id.slice(-4)}`, discriminator: "0" });

/** Discord's REST API, gateway and CDN on one loopback port, and the users who act through them. */
export class FakeDiscord {
  readonly cdn: Cdn;
  readonly gateway: Gateway;
  readonly rest: Rest;
  /** Added to the clock, to age tokens and links. */
  skippedMs = 0;
  readonly now = () => performance.timeOrigin + performance.now() + this.skippedMs;

  static async start(): Promise<FakeDiscord> {
    const server = createServer();
    return new FakeDiscord(server, await listenOnLoopback(server));
  }

  private constructor(
    private readonly server: Server,
    readonly origin: string,
  ) {
    this.cdn = new Cdn(origin, this.now);
    this.gateway = new Gateway(server, origin.replace("http", "ws"));
    this.rest = new Rest(this.gateway, this.now);
    server.on("request", (request, response) => {
      const url = new URL(request.url ?? "/", origin);
      // Cloudflare, in front of Discord, may block a request that does not say who it is.
      if (!request.headers["user-agent"]) return void response.writeHead(403).end();
      if (!url.pathname.startsWith("/api/")) return this.cdn.serve(url, response);
      this.rest.serve(url, request, response).catch((error: unknown) => {
        if (request.complete) throw error; // otherwise the bot just hung up
      });
    });
  }

  /** What points a bot here. */
  get environment(): Record<string, string> {
    return { DISCORD_TOKEN: BOT_TOKEN, DISCORD_API_URL: `${this.origin}/api`, DISCORD_CDN_URL: this.origin };
  }

  get commands(): Command[] {
    return this.rest.registrations.at(-1)?.commands ?? [];
  }

  slash(name: string, values: Values = {}, who?: Who): Exchange {
    const command = this.commands.find((candidate) => candidate.name === name);
    if (command?.type !== 1) throw new Error(`/${name} is not registered.`);
    const { plain, attachments } = this.#upload(values);
    const options = Object.entries(plain).map(([option, value]) => {
      const type = command.options.find((candidate) => candidate.name === option)?.type;
      if (!type) throw new Error(`/${name} has no option ${option}.`);
      return { name: option, type, value };
    });
    return this.#send(
      INTERACTION.command,
      { id: snowflake(), type: 1, name, options, resolved: { attachments } },
      who,
    );
  }

  /** What the bot suggests for an option, with that much of it typed. */
  async suggestions(name: string, option: string, typed: string, who?: Who) {
    const options = [{ name: option, type: 3, value: typed, focused: true }];
    const exchange = this.#send(INTERACTION.autocomplete, { id: snowflake(), type: 1, name, options }, who);
    await exchange.answered;
    return exchange.choices ?? [];
  }

  /** Runs a message command on someone's message. */
  onMessage(name: string, { content = "", files = [], forwarded, extra }: Post, who?: Who): Exchange {
    const id = snowflake();
    const body = {
      type: 0,
      content,
      embeds: [],
      attachments: files.map((file) => this.cdn.describe(this.cdn.store(file))),
      ...extra,
    };
    const forward = forwarded && {
      content: "",
      attachments: [],
      message_reference: { type: 1, channel_id: CHANNEL_ID, message_id: snowflake() },
      message_snapshots: [{ message: body }],
    };
    const message = { id, channel_id: CHANNEL_ID, author: userJson(STUDENT_ID), ...body, ...forward };
    return this.#send(
      INTERACTION.command,
      { id: snowflake(), type: 3, name, target_id: id, resolved: { messages: { [id]: message } } },
      who,
    );
  }

  /** Presses a button or, with `values`, picks from a menu. */
  click(message: Message, customId: string, who?: Who, values?: string[]): Exchange {
    return this.#send(
      INTERACTION.click,
      { custom_id: customId, component_type: values ? 3 : 2, values },
      who,
      message,
    );
  }

  /** A client may send `empty` text as null. */
  submit(modal: Modal, values: Values, who?: Who, empty: "" | null = ""): Exchange {
    const { plain, attachments } = this.#upload(values);
    const components = modal.components.map(({ component: { type, custom_id } }, index) => {
      const value = plain[custom_id];
      const filled = type === 19 ? { values: value ? [value] : [] } : { value: value ?? empty };
      return { type: 18, id: index + 1, component: { type, custom_id, ...filled } };
    });
    return this.#send(
      INTERACTION.submit,
      { custom_id: modal.custom_id, components, resolved: { attachments } },
      who,
    );
  }

  close(): void {
    this.gateway.disconnect();
    this.server.close().closeAllConnections();
  }

  /** Puts each file on the CDN, and its id in its place. */
  #upload(values: Values) {
    const attachments: Record<string, object> = {};
    const entries = Object.entries(values).map(([name, value]) => {
      if (typeof value !== "object") return [name, value] as const;
      const file = this.cdn.store(value);
      attachments[file.id] = this.cdn.describe(file);
      return [name, file.id] as const;
    });
    return { plain: Object.fromEntries(entries), attachments };
  }

  #send(
    type: number,
    data: object,
    { user = STUDENT_ID, locale = "es-419", guild = GUILD_ID }: Who = {},
    clicked?: Message,
  ): Exchange {
    const exchange = new Exchange(type, this.cdn, this.now, clicked);
    this.rest.exchanges.set(exchange.token, exchange);
    const place = guild
      ? { guild_id: guild, context: 0, member: { user: userJson(user), roles: [], permissions: "0" } }
      : { context: 1, user: userJson(user) };
    const interaction = {
      id: exchange.id,
      token: exchange.token,
      application_id: APPLICATION_ID,
      version: 1,
      type,
      data,
      locale,
      ...place,
      channel_id: CHANNEL_ID,
      channel: guild
        ? { id: CHANNEL_ID, type: 0, guild_id: guild }
        : { id: CHANNEL_ID, type: 1, recipients: [userJson(user)] },
      message: clicked?.toJSON(),
      app_permissions: "0",
      entitlements: [],
      authorizing_integration_owners: { 0: guild ?? "0" },
      attachment_size_limit: 10 * 1024 * 1024,
    };
    this.gateway.dispatch("INTERACTION_CREATE", interaction, guild ?? undefined);
    return exchange;
  }
}
