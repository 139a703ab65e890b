import { readdirSync, readFileSync } from "node:fs";
import { JudgingBot, msUntil, residentMib, seconds, testPath } from "./judging-bot.js";
import { median } from "./measure.js";

const HINT = /^\*\*Línea (\d+):.*\|\|/ms;

/** Each set of wrong programs through Discord. `// here` marks the lines of each cause. */
export async function repairFigures(): Promise<void> {
  const judge = await JudgingBot.start();
  await judge.bot.waitFor("sandbox warmed up");
  const [warm, lines, reasons]: [number[], number[], number[]] = [[], [], []];
  for (const set of readdirSync(testPath("wrong"))) {
    const names = readdirSync(testPath(`wrong/${set}`)).map((name) => `wrong/${set}/${name}`);
    let [repaired, placed] = [0, 0];
    for (const [index, name] of names.entries()) {
      if (index % 5 === 0) warm.push(await judge.time("beginners/right-pairs.cpp"));
      const { exchange } = await judge.submit(name);
      const start = performance.now();
      const untilLine = await msUntil(exchange, HINT);
      await exchange.finished;
      const [, line] = HINT.exec(exchange.message?.content ?? "") ?? [];
      if (!line) continue;
      lines.push(untilLine);
      reasons.push(performance.now() - start);
      repaired++;
      const source = readFileSync(testPath(name), "utf8").split("\n");
      if (source[Number(line) - 1]?.includes("// here")) placed++;
    }
    console.log(`set ${set}: ${repaired} of ${names.length} repaired, ${placed} at a marked line`);
  }
  const verdict = median(warm);
  for (const [name, times] of Object.entries({ line: lines, reason: reasons })) {
    const ratio = (median(times) / verdict).toFixed(1);
    console.log(
      `from verdict to ${name}: median ${seconds(median(times))}, ${ratio} × a warm verdict of ${seconds(verdict)}; slowest ${seconds(Math.max(...times))}`,
    );
  }
  console.log(`afterwards: ${residentMib(judge.bot.child.pid).toFixed(0)} MiB`);
  await judge.stop();
}

/** "Paso a paso" on a verdict that has its hint, and a verdict that is sent just after. */
export async function traceFigures(): Promise<void> {
  const judge = await JudgingBot.start();
  await judge.bot.waitFor("sandbox warmed up");
  const verdict = () => judge.time("beginners/right-pairs.cpp");
  const rounds: Record<"warm" | "trace" | "behind", number>[] = [];
  for (const name of readdirSync(testPath("faults/trace"))) {
    const warm = await verdict();
    const { exchange } = await judge.submit(`faults/trace/${name}`);
    await exchange.finished;
    const [, id = "", user] =
      /"(1:trace:es:(\d+):1)"/.exec(JSON.stringify(exchange.message?.components)) ?? [];
    if (!exchange.message || !user) throw new Error(`${name} got no hint.`);
    const start = performance.now();
    const click = judge.discord.click(exchange.message, id, { user });
    const [trace, behind] = await Promise.all([
      click.settled.then(() => performance.now() - start),
      verdict(),
    ]);
    if (!click.message?.content.includes("👉")) throw new Error(`${name} lost its mark.`);
    rounds.push({ warm, trace, behind });
  }
  const ratio = (what: "trace" | "behind") =>
    (median(rounds.map((one) => one[what])) / median(rounds.map(({ warm }) => warm))).toFixed(2);
  console.log(
    `against a warm verdict: a marked trace ${ratio("trace")} ×, a verdict behind it ${ratio("behind")} ×`,
  );
  await judge.stop();
}
