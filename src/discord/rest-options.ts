import { DefaultRestOptions, type RESTOptions } from "discord.js";
import type { Logger } from "pino";
import type { Config } from "./config.js";
import { sparingly } from "./log.js";

const TIMEOUT_MS = 10_000;
const LONG_WAIT_MS = 5000;

/** An interaction cannot be answered after much longer, so its request fails rather than pile up. */
const HOPELESS_WAIT_MS = 10 * 60_000;

export function restOptions({ apiUrl }: Config, log: Logger): Partial<RESTOptions> {
  const warn = sparingly(log, "warn");
  return {
    api: apiUrl,
    timeout: TIMEOUT_MS,
    retries: 1,
    // That time-out ends with the headers. A body that then stalls would be waited for five minutes.
    makeRequest(url, init) {
      const whole = new AbortController();
      setTimeout(() => whole.abort(), 2 * TIMEOUT_MS).unref();
      init.signal?.addEventListener("abort", () => whole.abort());
      return DefaultRestOptions.makeRequest(url, { ...init, signal: whole.signal });
    },
    // Interaction routes are exempt from the global limit, and the bot uses next to no others.
    globalRequestsPerSecond: Infinity,
    // Each interaction leaves a request queue behind, by default for an hour.
    handlerSweepInterval: 2000,
    // The only hook that hears of every 429. discord.js itself waits in silence.
    rejectOnRateLimit({ retryAfter, scope, method }) {
      if (retryAfter >= LONG_WAIT_MS) {
        warn(
          { seconds: Math.ceil(retryAfter / 1000), scope, method },
          "rate limited by Discord (429), so waiting; on shared hosting, others at this address can cause it",
        );
      }
      return retryAfter > HOPELESS_WAIT_MS;
    },
  };
}
