import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { snowflake } from "../fake-discord/ids.js";
import { JudgingBot, seconds, testPath } from "./judging-bot.js";
import { nextCase } from "./measure.js";
import { writePackage } from "./packages.js";

const PAUSE_MS = 50;

/** A package with large cases and answers, a refused folder of 50,000 files, and one with a link to itself. */
function writeHeavyProblems(folder: string, cases: number): void {
  writePackage(join(folder, "large"), cases, 200_000);
  for (const name of ["crowded", "loop"]) mkdirSync(join(folder, name));
  for (let index = 0; index < 50_000; index++) writeFileSync(join(folder, "crowded", `${index}.in`), "");
  symlinkSync(".", join(folder, "loop", "again"));
}

/** The slowest of the `/millas` that are sent, one after another, until `work` is over. */
async function slowestMeanwhile({ discord }: JudgingBot, work: Promise<unknown>): Promise<number> {
  let [slowest, isOver] = [0, false];
  work.finally(() => {
    isOver = true;
  });
  while (!isOver) {
    const [{ bytes, line }, start] = [nextCase(), performance.now()];
    const exchange = discord.slash("millas", { archivo: { name: "a.in", bytes } }, { user: snowflake() });
    await exchange.settled;
    if (!exchange.message?.content.includes(line)) throw new Error(exchange.message?.content);
    slowest = Math.max(slowest, performance.now() - start);
    await sleep(PAUSE_MS);
  }
  return slowest;
}

/** What the heaviest programs and folders cost everyone else. It reads /proc, so it needs Linux. */
export async function bystanderFigures(): Promise<void> {
  // Thirty cases are near the limit of a package's size.
  for (const cases of [5, 30]) await withLargePackage(cases);
}

async function withLargePackage(cases: number): Promise<void> {
  console.log(`with ${cases} cases of 200,000 lines each way:`);
  const folder = mkdtempSync(join(tmpdir(), "millas-bench-"));
  writeHeavyProblems(folder, cases);
  const judge = await JudgingBot.start({ PROBLEMS_DIR: folder });
  const { discord, bot } = judge;
  const send = (command: string, name: string, options: Record<string, string>) => {
    const archivo = { name: "a.cpp", bytes: readFileSync(testPath(`faults/any-problem/${name}.cpp`)) };
    return discord.slash(command, { archivo, ...options }, { user: snowflake() }).finished;
  };
  const loads: Record<string, () => Promise<unknown>> = {
    "reading the folder and studying the large package": () => bot.waitFor("problem studied"),
    "50 keys typed in /juzgar": async () => {
      for (let keys = 0; keys < 50; keys++) await discord.suggestions("juzgar", "problema", "l");
    },
    "an endless word on /probar": () => send("probar", "endless-nul", { entrada: "3", esperado: "1" }),
    "an endless word on the large package": () => send("juzgar", "endless-nul", { problema: "large" }),
    "numbers with no spaces on the large package": () => send("juzgar", "no-spaces", { problema: "large" }),
  };
  for (const [name, load] of Object.entries(loads)) {
    const slowest = await slowestMeanwhile(judge, load());
    const peakKib = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${bot.child.pid}/status`, "utf8"))?.[1]);
    console.log(
      `${name}: slowest /millas ${seconds(slowest)}, the bot's own peak so far ${Math.round(peakKib / 1024)} MiB`,
    );
  }
  await judge.stop();
  rmSync(folder, { recursive: true });
}
