import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "dotenv";
import { z } from "zod";
import { decodeText } from "../input/decode.js";
import { errorCode } from "../input/error-code.js";

/** Stops the bot with a message for whoever runs it. */
export class FatalError extends Error {}

const NO_TOKEN = `is not set.
Copy .env.example to .env and paste your bot's token there (Discord Developer Portal → your application → Bot → Reset Token).
To try the bot with no token, run "npm run demo" in a checkout.`;

const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http or https URL." });

const wholeNumber = (pattern: RegExp, message: string) =>
  z.string().regex(pattern, message).transform(Number);
const serverId = "must be a server's id, 17 to 20 digits (right-click the server → Copy Server ID).";

function oneOf<const Word extends string>(...words: Word[]) {
  const message = `must be ${words.slice(0, -1).join(", ")} or ${words.at(-1)}.`;
  return z.string().toLowerCase().pipe(z.enum(words, message));
}

// No message repeats a value: a token pasted into the wrong variable must not reach a log.
const ENVIRONMENT = z
  .object({
    DISCORD_TOKEN: z
      .string(NO_TOKEN)
      .overwrite((token) => token.replace(/^Bot\s+/i, ""))
      .regex(/^[\w.-]+$/, "has a space, a quote or another character that no token has. Paste it again."),
    DISCORD_GUILD_ID: z
      .string()
      .regex(/^\d{17,20}$/, serverId)
      .optional(),
    DISCORD_API_URL: httpUrl.default("https://discord.com/api"),
    DISCORD_CDN_URL: httpUrl.default("https://cdn.discordapp.com"),
    DISCORD_SHARD_COUNT: wholeNumber(/^[1-9]\d{0,3}$/, "must be a whole number from 1.").optional(),
    DISCORD_SHARD_IDS: z
      .string()
      .regex(/^\d+( *, *\d+)*$/, "must be shard numbers separated by commas, such as 0,1.")
      .transform((ids) => ids.split(",").map(Number))
      .optional(),
    PORT: z
      .string()
      .refine((port) => /^[1-9]\d*$/.test(port) && Number(port) <= 65535, "must be a port, from 1 to 65535.")
      .transform(Number)
      .optional(),
    JUDGE_CODE: z.stringbool("must be on or off.").optional(),
    JUDGE_HINTS: oneOf("change", "line", "off").optional(),
    PROBLEMS_DIR: z.string().optional(),
    JUDGE_WORKERS: wholeNumber(/^([1-9]|1[0-6])$/, "must be a whole number from 1 to 16.").optional(),
    LOG_LEVEL: oneOf("trace", "debug", "info", "warn", "error", "fatal", "silent").default("info"),
  })
  .refine(
    ({ DISCORD_SHARD_IDS: ids, DISCORD_SHARD_COUNT: count }) =>
      !Array.isArray(ids) || ids.every((id) => id < (count ?? 0)),
    { path: ["DISCORD_SHARD_IDS"], error: "needs DISCORD_SHARD_COUNT, and every id must be below it." },
  )
  .transform((variables) => ({
    token: variables.DISCORD_TOKEN,
    guildId: variables.DISCORD_GUILD_ID,
    apiUrl: variables.DISCORD_API_URL.replace(/(\/v10)?\/?$/, ""),
    cdnOrigin: new URL(variables.DISCORD_CDN_URL).origin,
    shardCount: variables.DISCORD_SHARD_COUNT,
    shardIds: variables.DISCORD_SHARD_IDS,
    port: variables.PORT,
    judgesCode: variables.JUDGE_CODE,
    hints: variables.JUDGE_HINTS,
    judgeWorkers: variables.JUDGE_WORKERS,
    problemsFolder: variables.PROBLEMS_DIR,
    logLevel: variables.LOG_LEVEL,
  }));

export type Config = z.output<typeof ENVIRONMENT> & {
  /** The name of one that is set, to say that it is of no use. */
  proxyVariable?: string;
};

function readEnvFile(path: string): Record<string, string> {
  try {
    // PowerShell and Notepad save .env in encodings that dotenv does not read.
    return parse(decodeText(readFileSync(path)));
  } catch (error) {
    const code = errorCode(error);
    if (code === "ENOENT") return {};
    throw new FatalError(
      `Could not read ${path} (${code}). Check that it is a file that this user may read.`,
    );
  }
}

/** Where a missing token probably went. */
function nearMisses(names: string[], envFile: string): string[] {
  const beside = (name: string) => join(dirname(envFile), name);
  const variables = names.filter((name) =>
    /^(discord[_-]?)?(bot[_-]?)?token$|^disco\w{0,4}_(tok\w{0,4}|key|secret)$/i.test(name),
  );
  const files = [".env.txt", "env", "env.txt", ".env.env", ".env.local", ".env.example"].filter((name) => {
    try {
      return existsSync(beside(name)) && (name === ".env.txt" || readEnvFile(beside(name)).DISCORD_TOKEN);
    } catch {
      return false; // such as a folder called env
    }
  });
  return [
    ...variables.map((name) => `There is a variable called ${name}: rename it to DISCORD_TOKEN.`),
    ...files.map((name) => `There is a file called ${name}: the bot only reads one called .env.`),
  ];
}

/** `docker run --env-file` keeps the quotes around a value. */
const unquoted = (value: string) => value.replace(/^(["'])(.*)\1$/s, "$2").trim();

/** The environment wins over the file. An empty value counts as not set. */
export function loadConfig(environment: NodeJS.ProcessEnv, envFile = ".env"): Config {
  const variables = [...Object.entries(readEnvFile(envFile)), ...Object.entries(environment)]
    .map(([name, value = ""]) => [name, unquoted(value.trim())] as const)
    .filter(([, value]) => value);
  const names = variables.map(([name]) => name);
  const result = ENVIRONMENT.safeParse(Object.fromEntries(variables));
  if (result.success)
    return { ...result.data, proxyVariable: names.find((name) => /^(https?|all)_proxy$/i.test(name)) };
  const faults = result.error.issues.map(({ path, message }) => `${path.join(".")} ${message}`);
  const advice = names.includes("DISCORD_TOKEN") ? [] : nearMisses(names, envFile);
  throw new FatalError([...faults, ...advice].join("\n"));
}
