// What leaves the sandbox's child. It is checked like any other input, hence the schemas.

import { z } from "zod";

const OF_PROGRAM = [
  "change",
  "no-change",
  "print",
  "test",
  "turn",
  "jump",
  "call",
  "return",
  "fault",
] as const;

const STEP = z.object({
  /** `no-change` left everything as it was. `missing` did not happen, and does in the mended program. */
  kind: z.enum([...OF_PROGRAM, "repeat", "missing"]),
  line: z.number(),
  /** Code and values, which need no translation. */
  text: z.string(),
  /** The same with its values put in. */
  values: z.string().optional(),
  /** What it read, such as `d[i] = 5`. */
  given: z.array(z.string()),
  holds: z.boolean().optional(),
  /** How many more turns of a loop made this change, or how often the steps above came again. */
  times: z.number().optional(),
});

export const TRACE = z.object({
  steps: z.array(STEP),
  /** The step that makes the difference, and what the mended program does in its place, if anything. */
  parting: z
    .object({ index: z.number(), mended: STEP.optional(), skippedBy: z.number().optional() })
    .optional(),
  /** `cut`: it was still going when it was stopped. */
  ending: z.enum(["done", "fault", "cut"]),
  output: z.string(),
});

export type Step = z.output<typeof STEP>;
export type Trace = z.output<typeof TRACE>;
