export type FileFault =
  | "too-large"
  | "encrypted"
  | "damaged"
  | "too-deep"
  | "outside"
  | "deflate64"
  | "bzip2"
  | "lzma"
  | "other-method";

/** Read on demand, so that only one file of an archive is in memory at a time. */
export interface ArchiveFile {
  path: string;
  size: number;
  /** For a link, the path of the file that it leads to. */
  origin?: string;
  read(cap?: number): Promise<Buffer | FileFault>;
}

export class ArchiveError extends Error {
  constructor(
    readonly code: "zip-too-large" | "too-many-entries" | "unpacked-too-large" | "damaged" | "no-cases",
  ) {
    super(code);
  }
}

export const unreadable = (path: string, fault: FileFault): ArchiveFile => ({
  path,
  size: 0,
  read: async () => fault,
});
