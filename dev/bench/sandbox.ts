import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { MILLAS } from "../fake-discord/bot-process.js";
import { snowflake } from "../fake-discord/ids.js";
import { JudgingBot, residentMib, seconds, testPath } from "./judging-bot.js";
import { median, milliseconds, nextCase } from "./measure.js";

const RIGHT = "beginners/right-pairs.cpp";
const ENDLESS = "faults/limits/endless-loop.cpp";
const CLASS = readdirSync(testPath("wrong/a")).map((name) => `wrong/a/${name}`);

const ratio = (ms: number, base: number) => `${seconds(ms)}, ${(ms / base).toFixed(2)} ×`;

async function medianOf(rounds: number, measure: () => Promise<number>): Promise<number> {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await measure());
  return median(times);
}

/** All at once. Hints are off, so that the next figure finds the bot idle. */
async function sendClass(judge: JudgingBot, names: string[]) {
  let [isBusy, bystander, peak] = [true, 0, 0];
  const verdicts = Promise.all(names.map((name) => judge.submit(name))).finally(() => {
    isBusy = false;
  });
  while (isBusy) {
    const start = performance.now();
    await judge.discord.slash(
      "millas",
      { archivo: { name: "caso.in", bytes: nextCase().bytes } },
      { user: snowflake() },
    ).answered;
    bystander = Math.max(bystander, performance.now() - start);
    peak = Math.max(peak, residentMib(judge.bot.child.pid));
    await sleep(100);
  }
  const last = Math.max(...(await verdicts).map(({ ms }) => ms));
  return { last, rest: `slowest bystander ${seconds(bystander)}, peak ${peak.toFixed(0)} MiB` };
}

/** BASELINE is the main.js of another build, which takes turns with this one. */
async function againstBaseline(judge: JudgingBot, main: string): Promise<void> {
  const baseline = await JudgingBot.start({}, main);
  const rounds: { ours: number; theirs: number }[] = [];
  for (let round = 0; round < 12; round++)
    rounds.push({ ours: await judge.time(RIGHT), theirs: await baseline.time(RIGHT) });
  const [ours, theirs] = (["ours", "theirs"] as const).map((who) =>
    median(rounds.slice(3).map((one) => one[who])),
  );
  console.log(`a right program, against the baseline: ${ratio(ours ?? 0, theirs ?? 0)}`);
  await baseline.stop();
}

function commandLine(): void {
  const time = (...flags: string[]) =>
    milliseconds(() => spawnSync(process.execPath, [MILLAS, "judge", testPath(RIGHT), ...flags]));
  const rounds = Array.from({ length: 3 }, () => ({ sandbox: time("--sandbox"), gpp: time() }));
  console.log(
    `judge --sandbox, against g++: ${ratio(median(rounds.map((one) => one.sandbox)), median(rounds.map((one) => one.gpp)))}`,
  );
}

export async function sandboxFigures(): Promise<void> {
  const judge = await JudgingBot.start({ JUDGE_HINTS: "off" });
  await sleep(20_000);
  console.log(`idle and warm: ${residentMib(judge.bot.child.pid).toFixed(0)} MiB`);
  const first = await judge.time(RIGHT);
  const warm = await medianOf(9, () => judge.time(RIGHT));
  console.log(`warm verdict: ${seconds(warm)}; first, 20 s after the start: ${ratio(first, warm)}`);
  console.log(`an endless loop: ${ratio(await medianOf(5, () => judge.time(ENDLESS)), warm)}`);
  if (process.env.BASELINE) await againstBaseline(judge, process.env.BASELINE);

  const plain = await sendClass(judge, CLASS);
  console.log(`30 wrong programs, 1 worker: ${seconds(plain.last)}, ${plain.rest}`);
  const looping = await sendClass(
    judge,
    CLASS.map((name, index) => (index % 5 === 0 ? ENDLESS : name)),
  );
  console.log(`with six endless loops among them: ${ratio(looping.last, plain.last)}`);
  await judge.stop();

  const two = await JudgingBot.start({ JUDGE_HINTS: "off", JUDGE_WORKERS: "2" });
  await two.bot.waitFor("sandbox warmed up");
  const shared = await sendClass(two, CLASS);
  console.log(`30 wrong programs, 2 workers: ${seconds(shared.last)}, ${shared.rest}`);
  await two.stop();
  commandLine();
}
