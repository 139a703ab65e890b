import { type Logger, pino } from "pino";
import type { Config } from "./config.js";

/** REST errors also hold the interaction's token and the uploaded files, so only these fields are logged. */
export function errorFields(error: unknown, interactionToken?: string): Record<string, unknown> {
  if (!(error instanceof Error)) return { message: typeof error };
  const scrub = (text = "") => (interactionToken ? text.replaceAll(interactionToken, "[token]") : text);
  return {
    name: error.name,
    code: "code" in error ? error.code : undefined,
    status: "status" in error ? error.status : undefined,
    message: scrub(error.message),
    stack: scrub(error.stack),
  };
}

export function withoutTokens(text: string, botToken: string): string {
  return text
    .replaceAll(botToken, "[token]")
    .replace(/(\/(?:webhooks|interactions)\/\d+\/)[\w.-]+/g, "$1[token]");
}

export function createLogger({ logLevel, token }: Config): Logger {
  return pino(
    { level: logLevel, base: null, hooks: { streamWrite: (line) => withoutTokens(line, token) } },
    pino.destination({ sync: true }),
  );
}

const REPEAT_MS = 5 * 60_000;

/** Logs each message at most every five minutes, with a count of the times that it was left out. */
export function sparingly(log: Logger, level: "info" | "warn"): (fields: object, message: string) => void {
  const last = new Map<string, { at: number; repeats: number }>();
  return (fields, message) => {
    const previous = last.get(message);
    if (previous && performance.now() - previous.at < REPEAT_MS) {
      previous.repeats++;
      return;
    }
    log[level]({ ...fields, repeats: previous?.repeats || undefined }, message);
    last.set(message, { at: performance.now(), repeats: 0 });
  };
}
