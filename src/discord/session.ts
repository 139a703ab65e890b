import { setTimeout as sleep } from "node:timers/promises";
import {
  Client,
  Events,
  GatewayCloseCodes,
  Options,
  type RESTOptions,
  SimpleIdentifyThrottler,
  SimpleShardingStrategy,
  WebSocketShardStatus,
} from "discord.js";
import { type Config, FatalError } from "./config.js";
import { GatewaySockets } from "./gateway-sockets.js";

export const BAD_TOKEN =
  "Discord rejected DISCORD_TOKEN. Get a new one (Discord Developer Portal → your application → Bot → Reset Token) and put it in .env.";
const OUTDATED = "Update canjeando-millas, and check any proxy in DISCORD_API_URL.";

const WHAT_TO_MEND: Record<number, string> = {
  [GatewayCloseCodes.AuthenticationFailed]: BAD_TOKEN,
  [GatewayCloseCodes.InvalidShard]:
    "Discord rejected the shard. Check DISCORD_SHARD_IDS and DISCORD_SHARD_COUNT.",
  [GatewayCloseCodes.ShardingRequired]:
    "Discord requires more shards. Raise DISCORD_SHARD_COUNT, or leave it unset.",
  [GatewayCloseCodes.InvalidAPIVersion]: `Discord rejected the API version. ${OUTDATED}`,
  [GatewayCloseCodes.InvalidIntents]: `Discord rejected the intents, although this bot asks for none. ${OUTDATED}`,
  [GatewayCloseCodes.DisallowedIntents]: `Discord disallowed the intents, although this bot asks for none. ${OUTDATED}`,
};

const MOST_DOWN_MS = 60_000;
/** Discord admits one shard in this time. */
const IDENTIFY_MS = 5500;
/** discord.js would identify every 5 s, which uses up a day's logins in an hour and a half. */
const BETWEEN_IDENTIFIES_MS = 10 * 60_000;

type Gateway = ConstructorParameters<typeof SimpleShardingStrategy>[0];

const forEver = () => new Promise<never>(() => undefined);

/** One login. discord.js resumes it after a drop, but never gives up on it, so this does. */
export class Session {
  readonly client: Client;
  readonly #lastIdentify = new Map<number, number>();
  readonly #sockets = new GatewaySockets();
  #gateway: Gateway | undefined;
  #watch: NodeJS.Timeout | undefined;
  #end: (reason: string) => void = () => undefined;

  constructor(
    private readonly config: Config,
    rest: Partial<RESTOptions>,
  ) {
    const { shardCount, shardIds } = config;
    this.client = new Client({
      intents: [],
      allowedMentions: { parse: [] },
      ...(shardCount
        ? { shardCount, shards: shardIds ?? [...Array(shardCount).keys()] }
        : { shards: "auto" }),
      makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 0, GuildMemberManager: 0 }),
      rest,
      ws: {
        buildStrategy: (gateway) => {
          this.#gateway = gateway;
          const strategy = new SimpleShardingStrategy(gateway);
          this.#sockets.follow(this.client, strategy);
          return strategy;
        },
        buildIdentifyThrottler: (gateway) => this.#throttler(gateway),
      },
    });
  }

  /** Asked of the gateway itself: the client's own flags stay "ready" through some outages. */
  async isConnected(): Promise<boolean> {
    const shards = await this.#gateway?.fetchStatus();
    return !!shards?.size && shards.every((status) => status === WebSocketShardStatus.Ready);
  }

  /** Resolves, with the reason, when it is time to log in afresh. Rejects if the login fails. */
  run(): Promise<string> {
    return new Promise<string>((resolve, reject) => {
      this.#end = resolve;
      // This event is the only sign of a close that discord.js will not recover from.
      this.client.on(Events.ShardDisconnect, ({ code }) =>
        reject(new FatalError(`${WHAT_TO_MEND[code] ?? OUTDATED} (Gateway close code ${code}.)`)),
      );
      let lastUp = performance.now();
      this.#watch = setInterval(async () => {
        const patience = MOST_DOWN_MS + IDENTIFY_MS * Math.max(0, this.client.ws.shards.size - 1);
        if (await this.isConnected()) lastUp = performance.now();
        else if (performance.now() - lastUp > patience) resolve("a shard has been down for a minute");
      }, 1000);
      this.client.login(this.config.token).catch(reject);
    }).finally(() => this.close());
  }

  async close(): Promise<void> {
    clearInterval(this.#watch);
    // `destroy` misses a shard that is between two tries. Each try starts by asking for this, and stops there.
    if (this.#gateway) this.#gateway.options.retrieveSessionInfo = forEver;
    await Promise.race([this.client.destroy().catch(() => undefined), sleep(1000)]);
    this.#sockets.terminate();
  }

  async #throttler(gateway: Gateway) {
    const { session_start_limit: limit } = await gateway.fetchGatewayInformation();
    const usual = new SimpleIdentifyThrottler(limit.max_concurrency);
    return {
      waitForIdentify: async (shard: number, signal: AbortSignal) => {
        if (performance.now() - (this.#lastIdentify.get(shard) ?? -Infinity) < BETWEEN_IDENTIFIES_MS) {
          this.#end("Discord keeps ending the session");
          await forEver();
        }
        await usual.waitForIdentify(shard, signal);
        this.#lastIdentify.set(shard, performance.now());
      },
    };
  }
}
