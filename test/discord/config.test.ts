import { join } from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../../src/discord/config.js";
import { loginDelay } from "../../src/discord/connection.js";
import { errorFields, withoutTokens } from "../../src/discord/log.js";
import { scratch } from "../support/helpers.js";

const load = (contents, environment = {}) =>
  loadConfig(environment, join(scratch({ ".env": contents }), ".env"));

test("only the token is required, and empty values count as unset", () => {
  expect(load("DISCORD_TOKEN=abc.def\nDISCORD_GUILD_ID=\n")).toEqual({
    token: "abc.def",
    apiUrl: "https://discord.com/api",
    cdnOrigin: "https://cdn.discordapp.com",
    logLevel: "info",
  });
});

test.each([
  "\ufeffDISCORD_TOKEN=abc\r\n",
  Buffer.from("\ufeffDISCORD_TOKEN=abc\r\n", "utf16le"),
  Buffer.from("# configuraci\xf3n\nDISCORD_TOKEN=abc", "latin1"),
  'export DISCORD_TOKEN = "Bot abc" ',
])("reads .env as editors and shells save it: %#", (contents) => {
  expect(load(contents).token).toBe("abc");
});

test("the environment wins over the file", () => {
  const environment = {
    DISCORD_TOKEN: "xyz",
    DISCORD_API_URL: "http://127.0.0.1:1/api/v10/",
    LOG_LEVEL: "WARN",
  };
  expect(load("DISCORD_TOKEN=abc", environment)).toMatchObject({
    token: "xyz",
    apiUrl: "http://127.0.0.1:1/api",
    logLevel: "warn",
  });
});

test("the judge's workers and hints are read, and a bad value says what is allowed", () => {
  const load = (more) => loadConfig({ DISCORD_TOKEN: "a", ...more }, join(scratch(), ".env"));
  expect(load({ JUDGE_WORKERS: "2", JUDGE_HINTS: "Line" })).toMatchObject({ judgeWorkers: 2, hints: "line" });
  expect(() => load({ JUDGE_WORKERS: "0", JUDGE_HINTS: "on" })).toThrow(/change, line or off.*from 1 to 16/s);
});

test("every bad variable is named", () => {
  const contents = "DISCORD_TOKEN=“abc”\nDISCORD_CDN_URL=cdn\nDISCORD_SHARD_COUNT=0\nLOG_LEVEL=loud";
  expect(() => load(contents)).toThrow(
    /DISCORD_TOKEN.*\nDISCORD_CDN_URL.*\nDISCORD_SHARD_COUNT.*\nLOG_LEVEL/,
  );
});

test("an error is logged without tokens or uploads", () => {
  const error = Object.assign(new Error("at /webhooks/1/other.token-1/messages as bot-secret with mine"), {
    url: "u",
    requestBody: "b",
  });
  expect(withoutTokens(JSON.stringify(errorFields(error, "mine")), "bot-secret")).not.toMatch(
    /other\.token|bot-secret|mine|requestBody/,
  );
});

test("quotes that docker's --env-file keeps are stripped", () => {
  const environment = { DISCORD_TOKEN: '"abc"', JUDGE_CODE: "'ON'", PORT: '"8080"', DISCORD_GUILD_ID: '""' };
  expect(load("", environment)).toMatchObject({
    token: "abc",
    judgesCode: true,
    port: 8080,
    guildId: undefined,
  });
});

test.each([
  [{ ".env.txt": "DISCORD_TOKEN=a-secret" }, "a file called .env.txt"],
  [{ ".env.example": "DISCORD_TOKEN=a-secret", "env/python": "" }, "a file called .env.example"],
  [
    { ".env": "TOKEN=a-secret\nGITHUB_TOKEN=a-secret", ".env.example": "DISCORD_TOKEN=" },
    "a variable called TOKEN",
  ],
  [{ ".env": "discord_token=a-secret" }, "a variable called discord_token"],
])("a missing token's near miss is named, and only that: %#", (files, expected) => {
  const load = () => loadConfig({}, join(scratch(files), ".env"));
  expect(load).toThrow(new RegExp(`checkout.\\nThere is ${expected}: [^\\n]*$`));
  expect(load).not.toThrow(/a-secret/);
});

test.each([1, 4])(
  "a process with %i shards that restarts at once all day never uses up its logins",
  (shards) => {
    let [remaining, left] = [1000, 86_400_000];
    expect(loginDelay({ total: 1000, remaining, reset_after: left }, shards)).toBe(0);
    for (;;) {
      left -= 100 + loginDelay({ total: 1000, remaining, reset_after: left }, shards);
      if (left <= 0) break;
      remaining -= shards;
      expect(remaining).toBeGreaterThan(0);
    }
  },
);
