import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { MILLAS } from "../../dev/fake-discord/bot-process.js";
import { GUILD_ID } from "../../dev/fake-discord/ids.js";
import { listenOnLoopback } from "../../dev/fake-discord/index.js";
import { answerTo, control, file, fileNames, legsOf } from "../support/bot.js";
import { chain, EXAMPLE } from "../support/helpers.js";
import { discord, isServed, launch, useOwnBots, WITH_FAST_CLOCK } from "../support/own-bots.js";

useOwnBots();

test.each([
  [{ DISCORD_TOKEN: "" }, /DISCORD_TOKEN is not set.*npm run demo/s],
  [{ DISCORD_TOKEN: "a-secret-that-was-reset" }, /rejected DISCORD_TOKEN/],
  [{ DISCORD_GUILD_ID: "a-secret" }, /DISCORD_GUILD_ID must be/],
  [{ DISCORD_SHARD_IDS: "2", DISCORD_SHARD_COUNT: "2" }, /DISCORD_SHARD_IDS/],
])("bad configuration %j causes no identify", async (environment, message) => {
  const bot = launch(environment);
  expect(await bot.exited).toBe(1);
  expect(bot.output).toMatch(message);
  expect(bot.output).not.toMatch(/a-secret|\n\s+at /);
  expect(discord.gateway.identifies).toEqual([]);
});

describe("hosting", () => {
  test("/healthz follows the connection, and nothing else is served", async () => {
    const probe = createServer();
    const origin = await listenOnLoopback(probe);
    const PORT = new URL(origin).port;
    const clash = launch({ PORT });
    expect([await clash.exited, clash.output]).toEqual([
      1,
      expect.stringContaining("Could not listen on PORT"),
    ]);
    probe.close();

    const status = async (path = "/healthz") => (await fetch(origin + path)).status;
    discord.gateway.outages.main = Infinity;
    const bot = await launch({ PORT }).waitFor("could not connect");
    expect(await status()).toBe(503);
    discord.gateway.outages.main = 0;
    await bot.waitFor();
    expect([await status(), await status("/")]).toEqual([200, 404]);
    discord.gateway.outages.resume = Infinity;
    discord.gateway.disconnect();
    await vi.waitFor(async () => expect(await status()).toBe(503), 5000);
    discord.gateway.outages.resume = 0;
    await vi.waitFor(async () => expect(await status()).toBe(200), 5000);
  });

  test.runIf(process.platform !== "win32")("SIGUSR1 opens no inspector", async () => {
    const bot = await launch({}, ["--inspect-port=0", MILLAS, "bot"]).waitFor();
    bot.child.kill("SIGUSR1");
    await isServed();
    await sleep(300);
    expect(bot.output).not.toContain("Debugger listening");
  });

  test("bot.js starts it with no arguments", async () => {
    await launch({}, [fileURLToPath(new URL("../../bot.js", import.meta.url))]).waitFor();
    await isServed();
  });

  test.each([
    ["global", undefined],
    [GUILD_ID, GUILD_ID],
  ])("--unregister %s empties that scope without logging in", async (scope, guild) => {
    expect(await launch({}, [MILLAS, "bot", "--unregister", scope]).exited).toBe(0);
    expect([discord.rest.registrations, discord.gateway.identifies]).toEqual([[{ guild, commands: [] }], []]);
  });
});

test.each([
  [4004, "before", "DISCORD_TOKEN"],
  [4014, "before", "intents"],
  [4010, "before", "DISCORD_SHARD_IDS"],
  [4004, "after", "DISCORD_TOKEN"],
  [4011, "after", "DISCORD_SHARD_COUNT"],
  [4012, "after", "API version"],
  [4013, "after", "intents"],
])("close code %i %s login ends the process and names %s", async (code, when, mend) => {
  if (when === "before") discord.gateway.refusal = code;
  const bot = launch();
  if (when === "after") {
    await bot.waitFor();
    discord.gateway.disconnect(code);
  }
  expect(await bot.exited).toBe(1);
  expect(bot.output).toMatch(new RegExp(`${mend}.*close code ${code}`));
  expect(discord.gateway.identifies).toHaveLength(1);
});

test("DISCORD_GUILD_ID registers in that server only", async () => {
  await launch({ DISCORD_GUILD_ID: GUILD_ID }).waitFor();
  expect(discord.rest.registrations).toMatchObject([{ guild: GUILD_ID }]);
});

test("not yet invited to that server, it gives the link and stays up", async () => {
  discord.rest.faults.push({ on: "register", status: 403, code: 50001 });
  const bot = await launch({ DISCORD_GUILD_ID: GUILD_ID }).waitFor("or invite it: https://");
  expect(await bot.stop()).toBe(0);
});

test.each(["SIGTERM", "SIGINT"])(
  "%s finishes the reply in flight, turns new ones away and exits 0",
  async (signal) => {
    const bot = await launch().waitFor();
    const held = [];
    discord.cdn.faults.push((response, bytes) => held.push(() => response.end(bytes)));
    const exchange = discord.slash("millas", { archivo: file(EXAMPLE) });
    await vi.waitFor(() => expect(held).toHaveLength(1), 5000);
    bot.child.kill(signal);
    await bot.waitFor("stopping");
    expect((await answerTo(discord.slash("millas", { texto: EXAMPLE }))).content).toContain("reiniciando");
    held[0]();
    expect(await bot.exited).toBe(0);
    expect(exchange.message.content).toContain("`17 5`");
  },
);

test("a reply that cannot finish before the stop gets a word, not an endless wait", async () => {
  const bot = await launch({}, WITH_FAST_CLOCK).waitFor();
  discord.cdn.faults.push(() => bot.child.kill("SIGTERM"));
  const exchange = discord.slash("millas", { archivo: file(EXAMPLE) });
  expect(await bot.exited).toBe(0);
  expect(exchange.message.content).toContain("reiniciando");
});

test("where the drawing library cannot load, the text still goes out", async () => {
  await launch({}, ["--no-addons", MILLAS, "bot"]).waitFor();
  const message = await answerTo(discord.slash("millas", { texto: EXAMPLE }));
  expect([legsOf(message), fileNames(message)]).toEqual([[1, 2, 3], ["caso.in"]]);
});

const guildOnShard = (shard) => String((BigInt(1e11) + BigInt(shard)) << 22n);

test("by default it opens as many shards as Discord recommends", async () => {
  discord.gateway.shards = 2;
  await launch().waitFor();
  expect(discord.gateway.identifies.map(({ shard }) => shard.join("/")).sort()).toEqual(["0/2", "1/2"]);
});

test("two processes on two shards: one registers, and each answers the other's buttons", async () => {
  const [first] = await Promise.all(
    ["0", "1"].map((id) =>
      launch({ DISCORD_SHARD_COUNT: "2", DISCORD_SHARD_IDS: id }).waitFor(
        id === "0" ? undefined : "ready as",
      ),
    ),
  );
  const message = await answerTo(discord.slash("millas", { texto: chain(30) }, { guild: guildOnShard(0) }));
  await first.stop();
  await answerTo(discord.click(message, control(message, "Siguiente").custom_id, { guild: guildOnShard(1) }));
  expect([legsOf(message)[0], discord.rest.registrations.length]).toEqual([11, 1]);
});
