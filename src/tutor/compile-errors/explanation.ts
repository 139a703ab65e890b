// What leaves the sandbox's child. It is checked like any other input, hence the schema.

import { z } from "zod";
import { type CauseId, isCauseId } from "./causes.js";

export const EXPLANATION = z.object({
  /** The first errors. Each but the last had a certain mend. Lines are those of the original. */
  causes: z
    .array(
      z.object({
        id: z.custom<CauseId>(isCauseId),
        line: z.number(),
        values: z.array(z.union([z.string(), z.number()])),
      }),
    )
    .min(1),
  /** Whole programs that compile, each with a mend for every one of those. */
  mended: z.array(z.string()),
  /** Otherwise they are guesses, and only count if they score 100. */
  isCertain: z.boolean(),
});

export type Explanation = z.output<typeof EXPLANATION>;
