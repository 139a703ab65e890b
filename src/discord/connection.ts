import { setTimeout as sleep } from "node:timers/promises";
import { DiscordAPIError, HTTPError, RateLimitError, type REST, Routes } from "discord.js";
import type { Logger } from "pino";
import { z } from "zod";
import { type Config, FatalError } from "./config.js";
import { errorFields, sparingly } from "./log.js";
import { BAD_TOKEN, type Session } from "./session.js";

const MOST_PAUSE_MS = 60_000;

/** After this long online, the next failure is a new one and is retried at once. */
const STABLE_MS = 5 * 60_000;

const GATEWAY = z.object({
  shards: z.number(),
  session_start_limit: z.object({ total: z.number(), remaining: z.number(), reset_after: z.number() }),
});

/**
 * Discord resets the token of a bot that uses up its daily logins. Once half are gone, the rest are spread
 * over the time that is left. The count is Discord's, so this holds however often the process is restarted.
 */
export function loginDelay(limit: z.output<typeof GATEWAY>["session_start_limit"], shards: number): number {
  const { total, remaining, reset_after } = limit;
  const logins = Math.floor(remaining / shards);
  return logins > 0 && remaining > total / 2 ? 0 : Math.ceil(reset_after / Math.max(1, logins));
}

async function waitForAllowance(rest: REST, config: Config, log: Logger): Promise<void> {
  const answer = await rest.get(Routes.gatewayBot()).catch((error: unknown) => {
    const status = error instanceof DiscordAPIError || error instanceof HTTPError ? error.status : undefined;
    if (status === 401) throw new FatalError(BAD_TOKEN);
    if (status !== 404) throw error;
    throw new FatalError("DISCORD_API_URL does not lead to Discord's API (404). Leave it unset.");
  });
  const { shards, session_start_limit: limit } = GATEWAY.parse(answer);
  const delay = loginDelay(limit, config.shardIds?.length ?? config.shardCount ?? shards);
  if (delay === 0) return;
  log.warn(
    { remaining: limit.remaining, seconds: Math.ceil(delay / 1000) },
    "few of today's logins are left, so this one waits; find out what keeps restarting the bot",
  );
  await sleep(delay);
}

/** Logs in, and again whenever a session ends. Returns on `stop`, and throws only a FatalError. */
export async function stayConnected(
  rest: REST,
  config: Config,
  log: Logger,
  open: () => Session,
  stop: AbortSignal,
): Promise<void> {
  const [inform, warn] = [sparingly(log, "info"), sparingly(log, "warn")];
  const advice = config.proxyVariable
    ? ` (${config.proxyVariable} is set, but the bot does not use a proxy)`
    : "";
  for (let failures = 0; !stop.aborted; failures++) {
    let pause = 0;
    try {
      inform({}, "connecting to Discord");
      await waitForAllowance(rest, config, log);
      if (stop.aborted) return;
      const started = performance.now();
      const reason = await open().run();
      if (performance.now() - started > STABLE_MS) failures = 0;
      if (!stop.aborted) warn({ reason }, `logging in afresh${advice}`);
    } catch (error) {
      if (error instanceof FatalError) throw error;
      if (error instanceof RateLimitError) pause = error.retryAfter;
      warn({ error: errorFields(error) }, `could not connect to Discord; will keep trying${advice}`);
    }
    await sleep(Math.max(pause, Math.min(1000 * 2 ** failures, MOST_PAUSE_MS)));
  }
}
