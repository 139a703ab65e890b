import { errorCode } from "../input/error-code.js";
import { readCapped, readFileCapped } from "../input/read-capped.js";
import { cliText } from "../locales/cli.js";
import { type Language, quote } from "../locales/wording.js";
import { Failure } from "./failure.js";

export function readFailure(language: Language, path: string, error: unknown): Failure {
  const t = cliText[language];
  const [code, name] = [errorCode(error), quote(path, 200)];
  if (code === "EISDIR") return new Failure(t.isFolder(name));
  return new Failure(code === "ENOENT" ? t.notFound(name) : t.cannotRead(name, code));
}

/** The file, or standard input if there is none or it is `-`. */
export async function readSource(language: Language, path: string | undefined, cap: number): Promise<Buffer> {
  const isStandardInput = path === undefined || path === "-";
  if (isStandardInput && process.stdin.isTTY) console.error(cliText[language].waiting);
  try {
    return await (isStandardInput ? readCapped(process.stdin, cap) : readFileCapped(path, cap));
  } catch (error) {
    throw readFailure(language, path ?? "-", error);
  }
}
