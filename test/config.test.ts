import { join } from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../src/discord/config.js";
import { errorFields, withoutTokens } from "../src/discord/log.js";
import { scratch } from "./helpers.js";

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
