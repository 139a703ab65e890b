import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { errorCode } from "../input/error-code.js";
import { cliText } from "../locales/cli.js";
import { type Language, quote, visible } from "../locales/wording.js";
import { caseZip } from "../millas/cases/case-zip.js";
import { EXIT, Failure } from "./failure.js";

export async function generateCommand(
  language: Language,
  options: { seed?: number; subtask?: number; out?: string },
): Promise<number> {
  const t = cliText[language];
  const { out = "." } = options;
  const { name, bytes, cases, seed } = caseZip(options.seed, options.subtask);
  const path = (await stat(out).catch(() => undefined))?.isDirectory() ? join(out, name) : out;
  try {
    await writeFile(path, bytes, { flag: "wx" });
  } catch (error) {
    const code = errorCode(error);
    if (code !== "EEXIST") throw new Failure(t.cannotWrite(quote(path, 200), code));
    // Running the same command twice is fine. Anything else there may be someone's work.
    const existing = await readFile(path).catch(() => undefined);
    if (!existing?.equals(bytes)) throw new Failure(t.alreadyExists(quote(path, 200)));
  }
  console.log(t.generated(visible(path), cases, seed));
  return EXIT.ok;
}
