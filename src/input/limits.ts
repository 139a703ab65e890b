export const MIB = 1024 * 1024;

export type ByteLimits = Readonly<Record<"case" | "zip" | "unpacked", number>>;

export const BYTE_LIMITS: ByteLimits = { case: MIB, zip: 8 * MIB, unpacked: 32 * MIB };
export const MAX_ENTRIES = 2000;

/** Links, and the files that links to folders repeat. */
export const MAX_LINKS = 20_000;
