import { EventEmitter } from "node:events";
import { type Client, Events, type SimpleShardingStrategy } from "discord.js";

type Socket = EventEmitter & { terminate(): void };

function isSocket(value: unknown): value is Socket {
  return value instanceof EventEmitter && "terminate" in value && typeof value.terminate === "function";
}

/**
 * discord.js abandons a socket that is still opening, and takes its error listener off. When that handshake
 * then times out, the error is uncaught. It offers no way to its sockets, so this reads its private fields.
 */
export class GatewaySockets {
  readonly #latest = new Map<number, Socket>();

  follow(client: Client, strategy: SimpleShardingStrategy): void {
    // A shard says something as soon as it has made a socket.
    client.on(Events.Debug, () => {
      const shards: unknown = Reflect.get(strategy, "shards");
      for (const [id, { connection }] of shards instanceof Map ? shards : []) {
        if (!isSocket(connection) || connection === this.#latest.get(id)) continue;
        connection.on("error", () => undefined);
        this.#latest.set(id, connection);
      }
    });
  }

  terminate(): void {
    for (const socket of this.#latest.values()) socket.terminate();
  }
}
