// What the sandbox's child measures of a program. It is checked like any other input, hence the schemas.

import { z } from "zod";

/** Turns of the student's loops, calls of their functions, and the library's work for one of their lines. */
export const STEP_KINDS = ["loop", "call", "library"] as const;

const STEP_COUNTS = z.object({
  hasEnded: z.boolean(),
  places: z.array(z.object({ line: z.number(), kind: z.enum(STEP_KINDS), steps: z.number() })),
});

export const COUNTED = z.object({ onGrowing: z.array(STEP_COUNTS), onSlow: STEP_COUNTS });

export type StepCounts = z.output<typeof STEP_COUNTS>;
export type Counted = z.output<typeof COUNTED>;
