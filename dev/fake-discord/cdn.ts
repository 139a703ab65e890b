import type { ServerResponse } from "node:http";
import { snowflake } from "./ids.js";

export interface UserFile {
  name: string;
  bytes: Buffer;
  /** Overrides what Discord says of the file, such as its `size` or `url`. */
  declared?: object;
}

export interface StoredFile extends UserFile {
  id: string;
  description?: string;
}

export type CdnFault = (response: ServerResponse, bytes: Buffer) => void;

const LINK_LIFE_MS = 24 * 3600 * 1000;

/** Serves files under links that expire. */
export class Cdn {
  /** Each takes over one download. */
  readonly faults: CdnFault[] = [];
  /** When each download was asked for. */
  readonly requests: number[] = [];
  readonly files = new Map<string, StoredFile>();

  constructor(
    private readonly origin: string,
    private readonly now: () => number,
  ) {}

  store(file: UserFile, description?: string): StoredFile {
    const stored = { ...file, id: snowflake(), description };
    this.files.set(stored.id, stored);
    return stored;
  }

  /** The attachment object, with a freshly signed link. */
  describe({ id, name, bytes, description, declared }: StoredFile) {
    const expiry = Math.floor((this.now() + LINK_LIFE_MS) / 1000).toString(16);
    const url = `${this.origin}/attachments/${id}/${encodeURIComponent(name)}?ex=${expiry}&hm=${id}`;
    return { id, filename: name, size: bytes.length, url, proxy_url: url, description, ...declared };
  }

  serve(url: URL, response: ServerResponse): void {
    this.requests.push(this.now());
    const file = this.files.get(url.pathname.split("/")[2] ?? "");
    const expiry = Number.parseInt(url.searchParams.get("ex") ?? "0", 16) * 1000;
    if (!file || url.searchParams.get("hm") !== file.id || expiry < this.now()) {
      response.writeHead(404).end("This content is no longer available.");
      return;
    }
    const fault = this.faults.shift();
    const type = file.name.endsWith(".png") ? "image/png" : "application/octet-stream";
    if (fault) fault(response, file.bytes);
    else
      response.writeHead(200, { "content-type": type, "content-disposition": "attachment" }).end(file.bytes);
  }
}
