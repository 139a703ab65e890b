// What /probar and /juzgar are sent, as text or as a file.

import type { Attachment } from "discord.js";
import type { JudgingRequest, Request } from "../../src/discord/command.js";
import { nameOf, withFile } from "../../src/discord/download.js";
import { ExpectedError } from "../../src/discord/expected-error.js";
import { fileField, textField } from "../../src/discord/form.js";
import { decodeText } from "../../src/input/decode.js";
import { binaryKind, documentKind } from "../../src/input/file-kind.js";
import { findProgram, type ProgramText } from "../../src/input/program/program-text.js";
import { botText } from "../../src/locales/bot.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Language } from "../../src/locales/language.js";

type Refusal = keyof (typeof judgeBotText)["es"]["anyProblem"];

const refusal = (why: Refusal) =>
  new ExpectedError(why, (language) => judgeBotText[language].anyProblem[why]);

export function judging(request: Request): JudgingRequest {
  if (!request.sandbox) throw refusal("off");
  return { ...request, sandbox: request.sandbox };
}

export async function fileText(request: Request, file: Pick<Attachment, "url" | "size">): Promise<string> {
  const text = await withFile(request, file, async (bytes) =>
    binaryKind(bytes) ? undefined : decodeText(bytes),
  );
  if (text === undefined) throw refusal("notText");
  return text.replaceAll("\r\n", "\n");
}

export function textOrFile(request: Request, text = "", file?: Attachment): Promise<string> | string {
  if (file && text.trim()) throw new ExpectedError("both", (language) => botText[language].chooseOne);
  return file ? fileText(request, file) : text;
}

export function cppIn(code: string, file?: Attachment): ProgramText {
  if (!code.trim()) throw refusal("empty");
  if (documentKind(code)) throw refusal("notText");
  // A function for a grader may show no sign of its language.
  const program =
    findProgram(code, file && nameOf(file)) ?? (code.includes("{") ? findProgram(code, "a.cpp") : undefined);
  if (!program) throw refusal("notAProgram");
  if (program.language !== "cpp") throw refusal("onlyCpp");
  if (program.isFlattened) throw refusal("flattened");
  return program;
}

export function programFields(language: Language) {
  const { form } = judgeBotText[language];
  return [
    textField({ label: form.text.label }, "#include <iostream>\nusing namespace std;"),
    fileField(form.file),
  ];
}
