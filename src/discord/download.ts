import { get as getHttp, type IncomingMessage } from "node:http";
import { get as getHttps } from "node:https";
import { type Attachment, DefaultUserAgent } from "discord.js";
import { binaryKind } from "../input/file-kind.js";
import { BYTE_LIMITS } from "../input/limits.js";
import { readCapped } from "../input/read-capped.js";
import { botText, type DownloadFault } from "../locales/bot.js";
import type { Click, Request } from "./command.js";
import { ExpectedError } from "./expected-error.js";
import { bigJob } from "./limits.js";
import { errorFields } from "./log.js";

const IS_SPOILER = 1 << 3;
const TIMEOUT_MS = 10_000;

/** Far above any contest case. Files up to this size need not wait for their turn. */
const SMALL_FILE = 128 * 1024;

function downloadError(fault: DownloadFault, detail?: unknown): ExpectedError {
  const reason = `download: ${fault}${detail ? ` (${detail})` : ""}`;
  return new ExpectedError(reason, (language) => botText[language].download[fault]);
}

function faultOf(status = 0): DownloadFault {
  if (status >= 300 && status < 400) return "foreign";
  if (status === 403) return "refused";
  return [404, 410].includes(status) ? "gone" : "network";
}

/** Follows no redirect, and counts the bytes itself. */
async function download(link: string, cdnOrigin: string, cap: number): Promise<Buffer> {
  const url = URL.parse(link);
  if (url?.origin !== cdnOrigin) throw downloadError("foreign");

  const headers = { "user-agent": `${DefaultUserAgent} canjeando-millas` };
  const request = (url.protocol === "https:" ? getHttps : getHttp)(url, { headers });
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    request.destroy();
  }, TIMEOUT_MS);
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request.on("response", resolve).on("error", reject);
    });
    if (response.statusCode !== 200)
      throw downloadError(faultOf(response.statusCode), `status ${response.statusCode}`);
    const bytes = await readCapped(response, cap);
    if (timedOut) throw downloadError("timeout"); // a body with no declared length just ends early
    if (bytes.length > cap) throw downloadError("oversized");
    return bytes;
  } catch (error) {
    request.destroy();
    if (error instanceof ExpectedError) throw error;
    throw downloadError(timedOut ? "timeout" : "network", errorFields(error).code);
  } finally {
    clearTimeout(timer);
  }
}

/** A file of the clicked message. Copied at once: a later click on that message changes what discord.js holds. */
export function attached({ message }: Click, name: string) {
  const file = message.attachments.find((one) => one.name === name || one.name === `SPOILER_${name}`);
  return file && { id: file.id, url: file.url, size: file.size };
}

/** Discord marks a covered file by its name or by a flag. */
export function nameOf({ name, flags }: Attachment): string {
  return flags.bitfield & IS_SPOILER ? `SPOILER_${name}` : name;
}

/** The declared size only picks the queue. The download is capped whatever it says. */
export async function withFile<T>(
  { user, cdnOrigin }: Request,
  { url, size }: Pick<Attachment, "url" | "size">,
  use: (bytes: Buffer) => Promise<T>,
): Promise<T> {
  if (size > BYTE_LIMITS.zip) throw downloadError("oversized");
  if (size > SMALL_FILE)
    return bigJob(user, async () => use(await download(url, cdnOrigin, BYTE_LIMITS.zip)));
  const bytes = await download(url, cdnOrigin, SMALL_FILE);
  return binaryKind(bytes) === "zip" ? bigJob(user, () => use(bytes)) : use(bytes);
}

export const bytesIn = (request: Request, file: Pick<Attachment, "url" | "size">) =>
  withFile(request, file, async (bytes) => bytes);
