import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { BOT_TOKEN } from "../../dev/fake-discord/ids.js";
import { answerTo, file, fileNames } from "../support/bot.js";
import { EXAMPLE } from "../support/helpers.js";
import { discord, isServed, launch, timesLogged, useOwnBots, WITH_FAST_CLOCK } from "../support/own-bots.js";

useOwnBots();

test.each([
  ["handshake", "before"],
  ["handshake", "after"],
  ["hello", "after"],
  ["ready", "after"],
  ["heartbeat", "after"],
])("silence at the %s, %s the first login, is ridden out", async (silence, when) => {
  const { gateway } = discord;
  if (when === "before") gateway.silence = silence;
  const bot = launch({}, WITH_FAST_CLOCK);
  if (when === "after") await bot.waitFor();
  gateway.silence = silence;
  if (silence !== "heartbeat") gateway.disconnect();
  const tries = () => gateway.connections.main + gateway.connections.resume;
  // The third try of a stuck handshake is under way when the session is given up, and times out after it.
  await vi.waitFor(() => expect(tries()).toBeGreaterThan(silence === "handshake" ? 4 : 1), 50_000);
  if (silence !== "heartbeat")
    await bot.waitFor(when === "after" ? "logging in afresh" : "could not connect");
  const sessions = () => timesLogged(bot, "ready as") + timesLogged(bot, "gateway resumed");
  const before = silence === "heartbeat" ? 1 : sessions();
  gateway.silence = undefined;
  await vi.waitFor(() => expect(sessions()).toBeGreaterThan(before), 30_000);
  await bot.waitFor();
  await isServed();
});

test.each([
  ["gateway", "headers"],
  ["gateway", "body"],
  ["register", "body"],
])("silence from the API on %s, before the %s, is ridden out", async (on, stalls) => {
  discord.rest.faults.push({ on, status: 200, stalls, times: 2 });
  await launch({}, WITH_FAST_CLOCK).waitFor();
  await isServed();
});

test("a download that stalls midway names the cause, and the next one is served", async () => {
  const bot = await launch({}, WITH_FAST_CLOCK).waitFor();
  const upload = () => answerTo(discord.slash("millas", { archivo: file(EXAMPLE) }));
  discord.cdn.faults.push((response, bytes) => response.write(bytes.subarray(0, 9)));
  expect(await upload()).toMatchObject({
    content: expect.stringContaining("tardó demasiado"),
    canPing: false,
  });
  expect(fileNames(await upload())).toEqual(["caso.in", "ruta.png"]);
  expect(discord.rest.violations).toEqual([]);
  expect(bot.output).not.toMatch(new RegExp(`${BOT_TOKEN}|interaction-token|Warning:`));
});

test("a resume host that stays down leads to a fresh login, a quiet log and no stray retries", async () => {
  const bot = await launch({}, WITH_FAST_CLOCK).waitFor();
  const { gateway, rest } = discord;
  gateway.outages.resume = Infinity;
  gateway.disconnect();
  await vi.waitFor(() => expect(timesLogged(bot, "ready as")).toBe(2), 30_000);
  const { resume } = gateway.connections;
  await isServed();
  await sleep(1500);
  expect(resume).toBeGreaterThan(2);
  expect([gateway.connections, timesLogged(bot, "gateway error"), rest.registrations.length]).toEqual([
    { main: 2, resume },
    1,
    1,
  ]);
});

test.each([
  ["the gateway", () => Object.assign(discord.gateway.outages, { main: 2 })],
  ["the API", () => discord.rest.faults.push({ on: "gateway", status: 503, times: 4 })],
])("503 from %s at start-up is retried, and an unused proxy is named", async (_, breakIt) => {
  breakIt();
  const bot = await launch({ https_proxy: "http://user:a-secret@127.0.0.1:1" }, WITH_FAST_CLOCK).waitFor();
  await isServed();
  await sleep(1000);
  expect([timesLogged(bot, "https_proxy is set, but"), discord.gateway.identifies.length]).toEqual([1, 1]);
  expect(bot.output).not.toContain("a-secret");
});

test("sessions that keep being refused go back through the paced login", async () => {
  discord.gateway.invalidates = true;
  const bot = await launch().waitFor("Discord keeps ending the session");
  discord.gateway.sessionsLeft = 3;
  await bot.waitFor("few of today's logins");
  expect(discord.gateway.identifies).toHaveLength(1);
});

test("with no logins left it waits for the reset, and does not identify before", async () => {
  Object.assign(discord.gateway, { sessionsLeft: 0, resetAfterMs: 1500 });
  const bot = await launch().waitFor("few of today's logins");
  expect(discord.gateway.connections.main).toBe(0);
  discord.gateway.sessionsLeft = 1000;
  await bot.waitFor();
});

test.each([
  ["gateway", 30],
  ["gateway", 3600],
  ["register", 3600],
  ["edit", 30],
  ["edit", 3600],
])("a 429 on %s for %i s is logged with its cause, and not asked again", async (on, retryAfter) => {
  const fault = { on, status: 429, retryAfter, times: 9 };
  discord.rest.faults.push(fault);
  const bot = launch();
  if (on === "edit") await bot.waitFor().then(() => discord.slash("millas", { texto: EXAMPLE }));
  await bot.waitFor("rate limited by Discord");
  await sleep(1200);
  expect(bot.output).toMatch(new RegExp(`connecting to Discord.*"seconds":${retryAfter + 1}`, "s"));
  expect([fault.times, bot.child.exitCode]).toEqual([8, null]);
});
