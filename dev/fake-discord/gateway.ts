import type { Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";
import { z } from "zod";
import { APPLICATION_ID, BOT_TOKEN, BOT_USER, GUILD_ID, snowflake } from "./ids.js";

const IDENTIFY = z.object({
  token: z.string(),
  intents: z.number(),
  shard: z.tuple([z.number(), z.number()]),
});
const RESUME = z.object({ session_id: z.string(), seq: z.number() });
const PACKET = z.object({ op: z.number(), d: z.unknown() });

const REPLAY_LIMIT = 100;

interface Session {
  id: string;
  shard: [id: number, count: number];
  socket: WebSocket;
  sequence: number;
  /** The latest events, for a resume to replay. */
  recent: { op: 0; t: string; s: number; d: object }[];
}

export class Gateway {
  readonly identifies: z.infer<typeof IDENTIFY>[] = [];
  resumes = 0;
  /** What `GET /gateway/bot` recommends. */
  shards = 1;
  sessionsLeft = 1000;
  resetAfterMs = 3_600_000;
  /** Answers an identify by closing with this code. */
  refusal?: number;
  /** Answers an identify with "invalid session". */
  invalidates = false;
  /** Keeps each connection open, and says nothing on it from this point on. */
  silence?: "handshake" | "hello" | "ready" | "heartbeat";
  /** How many more connections each of the two hosts turns away with a 503, and how many it has seen. */
  readonly outages = { main: 0, resume: 0 };
  readonly connections = { main: 0, resume: 0 };
  readonly #sessions: Session[] = [];
  readonly #server: WebSocketServer;

  constructor(
    http: Server,
    readonly url: string,
  ) {
    this.#server = new WebSocketServer({
      server: http,
      verifyClient: ({ req }, admit) => {
        const host = req.url?.startsWith("/resume") ? "resume" : "main";
        this.connections[host]++;
        if (this.silence === "handshake") return void req.socket.on("error", () => undefined).unref();
        admit(this.outages[host] === 0, 503);
        this.outages[host] = Math.max(0, this.outages[host] - 1);
      },
    }).on("connection", (socket) => {
      socket.on("error", () => socket.terminate());
      if (this.silence === "hello") return;
      socket.on("message", (data) => this.#receive(socket, PACKET.parse(JSON.parse(String(data)))));
      socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    });
  }

  /** Sends an event to the newest session of the shard that holds the guild. Direct messages go to shard 0. */
  dispatch(event: string, data: object, guild = "0"): void {
    const session = this.#sessions.findLast(
      ({ shard }) => Number((BigInt(guild) >> 22n) % BigInt(shard[1])) === shard[0],
    );
    if (!session) throw new Error("No bot is connected for that guild's shard.");
    this.#send(session, event, data);
  }

  /** With no code, the connection just drops. */
  disconnect(code?: number): void {
    for (const socket of this.#server.clients) {
      if (code) socket.close(code);
      else socket.terminate();
    }
  }

  #send(session: Session, t: string, d: object): void {
    const packet = { op: 0, t, s: ++session.sequence, d } as const;
    session.recent = [...session.recent.slice(1 - REPLAY_LIMIT), packet];
    if (session.socket.readyState === session.socket.OPEN) session.socket.send(JSON.stringify(packet));
  }

  #receive(socket: WebSocket, { op, d }: z.infer<typeof PACKET>): void {
    if (this.silence && (op === 1 || this.silence !== "heartbeat")) return;
    if (op === 1) socket.send(JSON.stringify({ op: 11 }));
    if (op === 2) this.#identify(socket, IDENTIFY.parse(d));
    if (op === 6) this.#resume(socket, RESUME.parse(d));
  }

  #identify(socket: WebSocket, identify: z.infer<typeof IDENTIFY>): void {
    this.identifies.push(identify);
    const refusal = identify.token === BOT_TOKEN ? this.refusal : 4004;
    if (refusal) {
      socket.close(refusal);
      return;
    }
    if (this.invalidates) {
      socket.send(JSON.stringify({ op: 9, d: false }));
      return;
    }
    const session = { id: snowflake(), shard: identify.shard, socket, sequence: 0, recent: [] };
    this.#sessions.push(session);
    this.#send(session, "READY", {
      v: 10,
      user: BOT_USER,
      application: { id: APPLICATION_ID, flags: 0 },
      guilds: [{ id: GUILD_ID, unavailable: true }],
      session_id: session.id,
      resume_gateway_url: `${this.url}/resume`,
      shard: identify.shard,
    });
  }

  #resume(socket: WebSocket, { session_id, seq }: z.infer<typeof RESUME>): void {
    const session = this.#sessions.find(({ id }) => id === session_id);
    if (!session) {
      socket.send(JSON.stringify({ op: 9, d: false }));
      return;
    }
    this.resumes++;
    session.socket = socket;
    for (const packet of session.recent.filter(({ s }) => s > seq)) socket.send(JSON.stringify(packet));
    this.#send(session, "RESUMED", {});
  }
}
