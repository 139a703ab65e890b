import { readdirSync, readFileSync } from "node:fs";
import { JudgingBot, residentMib, seconds, testPath } from "./judging-bot.js";
import { median } from "./measure.js";

/** Each set of wrong programs through Discord. `// here` marks the lines of each cause. */
export async function repairFigures(): Promise<void> {
  const judge = await JudgingBot.start();
  await judge.bot.waitFor("sandbox warmed up");
  const [warm, hints]: [number[], number[]] = [[], []];
  for (const set of readdirSync(testPath("wrong"))) {
    const names = readdirSync(testPath(`wrong/${set}`)).map((name) => `wrong/${set}/${name}`);
    let [repaired, placed] = [0, 0];
    for (const [index, name] of names.entries()) {
      if (index % 5 === 0) warm.push(await judge.time("beginners/right-pairs.cpp"));
      const { exchange } = await judge.submit(name);
      const start = performance.now();
      await exchange.finished;
      const [, line] = /^\*\*Línea (\d+):.*\|\|/ms.exec(exchange.message?.content ?? "") ?? [];
      if (!line) continue;
      hints.push(performance.now() - start);
      repaired++;
      const source = readFileSync(testPath(name), "utf8").split("\n");
      if (source[Number(line) - 1]?.includes("// here")) placed++;
    }
    console.log(`set ${set}: ${repaired} of ${names.length} repaired, ${placed} at a marked line`);
  }
  const [hint, verdict] = [median(hints), median(warm)];
  console.log(
    `from verdict to hint: median ${seconds(hint)}, ${(hint / verdict).toFixed(1)} × a warm verdict of ${seconds(verdict)}; slowest ${seconds(Math.max(...hints))}`,
  );
  console.log(`afterwards: ${residentMib(judge.bot.child.pid).toFixed(0)} MiB`);
  await judge.stop();
}
