export const MIB = 1024 * 1024;

export const BYTE_LIMITS = { case: MIB, zip: 8 * MIB, unpacked: 32 * MIB } as const;
export const MAX_ENTRIES = 2000;
