import { readFileSync } from "node:fs";
import { parse } from "dotenv";
import { z } from "zod";
import { decodeText } from "../input/decode.js";

/** Stops the bot with a message for whoever runs it. */
export class FatalError extends Error {}

const NO_TOKEN = `is not set.
Copy .env.example to .env and paste your bot's token there (Discord Developer Portal → your application → Bot → Reset Token).
To try the bot with no token, run "npm run demo" in a checkout.`;

const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http or https URL." });

// No message repeats a value: a token pasted into the wrong variable must not reach a log.
const ENVIRONMENT = z
  .object({
    DISCORD_TOKEN: z
      .string(NO_TOKEN)
      .overwrite((token) => token.replace(/^Bot\s+/i, ""))
      .regex(/^[\w.-]+$/, "has a space, a quote or another character that no token has. Paste it again."),
    DISCORD_GUILD_ID: z
      .string()
      .regex(
        /^\d{17,20}$/,
        "must be a server's id, 17 to 20 digits (right-click the server → Copy Server ID).",
      )
      .optional(),
    DISCORD_API_URL: httpUrl.default("https://discord.com/api"),
    DISCORD_CDN_URL: httpUrl.default("https://cdn.discordapp.com"),
    DISCORD_SHARD_COUNT: z
      .string()
      .regex(/^[1-9]\d{0,3}$/, "must be a whole number from 1.")
      .transform(Number)
      .optional(),
    DISCORD_SHARD_IDS: z
      .string()
      .regex(/^\d+( *, *\d+)*$/, "must be shard numbers separated by commas, such as 0,1.")
      .transform((ids) => ids.split(",").map(Number))
      .optional(),
    JUDGE_CODE: z.stringbool("must be on or off.").optional(),
    LOG_LEVEL: z
      .string()
      .toLowerCase()
      .pipe(
        z.enum(
          ["trace", "debug", "info", "warn", "error", "fatal", "silent"],
          "must be trace, debug, info, warn, error, fatal or silent.",
        ),
      )
      .default("info"),
  })
  .refine(
    ({ DISCORD_SHARD_IDS: ids, DISCORD_SHARD_COUNT: count }) =>
      !Array.isArray(ids) || ids.every((id) => id < (count ?? 0)),
    {
      path: ["DISCORD_SHARD_IDS"],
      error: "needs DISCORD_SHARD_COUNT, and every id must be below it.",
    },
  )
  .transform((variables) => ({
    token: variables.DISCORD_TOKEN,
    guildId: variables.DISCORD_GUILD_ID,
    apiUrl: variables.DISCORD_API_URL.replace(/(\/v10)?\/?$/, ""),
    cdnOrigin: new URL(variables.DISCORD_CDN_URL).origin,
    shardCount: variables.DISCORD_SHARD_COUNT,
    shardIds: variables.DISCORD_SHARD_IDS,
    judgesCode: variables.JUDGE_CODE,
    logLevel: variables.LOG_LEVEL,
  }));

export type Config = z.output<typeof ENVIRONMENT>;

function readEnvFile(path: string): Record<string, string> {
  try {
    // PowerShell and Notepad save .env in encodings that dotenv does not read.
    return parse(decodeText(readFileSync(path)));
  } catch (error) {
    const code = error instanceof Error && "code" in error ? error.code : "unknown error";
    if (code === "ENOENT") return {};
    throw new FatalError(
      `Could not read ${path} (${code}). Check that it is a file that this user may read.`,
    );
  }
}

/** The environment wins over the file. An empty value counts as not set. */
export function loadConfig(environment: NodeJS.ProcessEnv, envFile = ".env"): Config {
  const variables = [...Object.entries(readEnvFile(envFile)), ...Object.entries(environment)]
    .map(([name, value]) => [name, value?.trim()])
    .filter(([, value]) => value);
  const result = ENVIRONMENT.safeParse(Object.fromEntries(variables));
  if (result.success) return result.data;
  throw new FatalError(
    result.error.issues.map(({ path, message }) => `${path.join(".")} ${message}`).join("\n"),
  );
}
