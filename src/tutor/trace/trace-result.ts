// What leaves the sandbox's child. It is checked like any other input, hence the schemas.

import { z } from "zod";

const STEP = z.object({
  /** `no-change` is a statement that left everything as it was. */
  kind: z.enum(["change", "no-change", "branch", "turn", "call", "return"]),
  line: z.number(),
  /** Code and values, which need no translation. */
  text: z.string(),
  isTaken: z.boolean().optional(),
  /** How many more turns of a loop made this change. */
  turns: z.number().optional(),
});

export const TRACE = z.object({
  steps: z.array(STEP),
  /** The index of the first step that the repaired program does not share. */
  parting: z.number().optional(),
  /** `cut`: it was still going when it was stopped. */
  ending: z.enum(["done", "fault", "cut"]),
  faultLine: z.number().optional(),
  output: z.string(),
});

export type Step = z.output<typeof STEP>;
export type Trace = z.output<typeof TRACE>;
