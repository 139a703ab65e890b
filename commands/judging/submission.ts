// Finds the program in what a student sent, or says why it cannot be judged.

import type { Attachment } from "discord.js";
import type { Request } from "../../src/discord/command.js";
import { bytesIn, nameOf } from "../../src/discord/download.js";
import { ExpectedError } from "../../src/discord/expected-error.js";
import { fileField, textField } from "../../src/discord/form.js";
import { binaryKind, documentKind } from "../../src/input/file-kind.js";
import { MIB } from "../../src/input/limits.js";
import type { ProgramText } from "../../src/input/program/program-text.js";
import { cleanSource, decodeProgram, findProgram } from "../../src/input/program/program-text.js";
import type { JudgingThread } from "../../src/judging-thread/client.js";
import { botText } from "../../src/locales/bot.js";
import { judgeBotText } from "../../src/locales/judge-bot.js";
import type { Language } from "../../src/locales/wording.js";
import { readCaseText } from "../../src/millas/reader/read-case.js";

export interface Sent {
  text?: string;
  file?: Attachment;
  ownCase?: string;
}

type Refusal = keyof (typeof judgeBotText)["es"]["refusals"];

/** Canjeando Millas has other ways to help, and its refusals name them. */
function describeRefusal(language: Language, why: Refusal, isMillas: boolean): string {
  const { refusals, millasInstead } = judgeBotText[language];
  const instead: Partial<Record<Refusal, string>> = isMillas ? millasInstead : {};
  return [refusals[why], instead[why]].filter(Boolean).join(" ");
}

export const refusal = (why: Refusal, isMillas = false) =>
  new ExpectedError(why, (language) => describeRefusal(language, why, isMillas));

export function judgingOf({ judging }: Request, isMillas = false): JudgingThread {
  if (!judging) throw refusal("off", isMillas);
  return judging;
}

/** What is known without compiling it. */
export function whyNotJudged(
  { judging }: Request,
  { language, isFlattened }: ProgramText,
): Refusal | undefined {
  if (language !== "cpp") return language;
  if (!judging) return "off";
  return isFlattened ? "flattened" : undefined;
}

/** Beside a case, a program is the question. Where it cannot be judged, the case still gets its answer. */
export function canBeJudged(request: Request, program: ProgramText | undefined): program is ProgramText {
  return program !== undefined && !whyNotJudged(request, program) && program.source.includes("{");
}

export function refuseBoth({ text, file }: Sent): void {
  if (file && text?.trim()) throw new ExpectedError("both", (language) => botText[language].chooseOne);
}

export async function bytesOf(request: Request, file: Attachment): Promise<Buffer> {
  const bytes = await bytesIn(request, file);
  if (binaryKind(bytes)) throw refusal("notText");
  return bytes;
}

/** Defers the reply, unless the refusal is plain at once. */
export async function programIn(request: Request, sent: Sent, isPrivate: boolean, isMillas = false) {
  const { text = "", file } = sent;
  judgingOf(request, isMillas);
  refuseBoth(sent);
  if (!file && !text.trim()) throw refusal("empty");
  await request.reply.defer(isPrivate);
  // Far past the limit of a source, the start is enough to be told so.
  const code = file ? decodeProgram((await bytesOf(request, file)).subarray(0, MIB)) : text;
  if (documentKind(code)) throw refusal("notText");
  if (!code.trim()) throw refusal("empty");
  const program = findProgram(code, file && nameOf(file));
  if (program) return program;
  if (isMillas && readCaseText(code).ok) throw refusal("isACase");
  // A function for a grader may show no sign of its language. It gets the compiler's own word on it.
  if (!isMillas && !code.includes("{")) throw refusal("notAProgram");
  return { language: "cpp", source: cleanSource(code), cleanings: [], outside: "" } satisfies ProgramText;
}

export function programFields(language: Language, isMillas = false) {
  const { text, file } = judgeBotText[language].form;
  const start = isMillas
    ? "#include <vector>\nusing namespace std;\n\nvector<int> millas(…"
    : "#include <iostream>\nusing namespace std;";
  return [textField(isMillas ? text : { label: text.label }, start), fileField(file)];
}
