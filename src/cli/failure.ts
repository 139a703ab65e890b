export const EXIT = { ok: 0, badInput: 1, badUsage: 2 } as const;

export const badUsage = (message: string) => new Failure(message, EXIT.badUsage);

/** Ends the command with a message for the user rather than a stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.badInput,
    /** For `--json`. */
    readonly code = "unreadable",
  ) {
    super(message);
  }
}
