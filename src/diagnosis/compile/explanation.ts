// What leaves the sandbox's child. It is checked like any other input, hence the schema.

import { z } from "zod";
import { type CauseId, isCauseId } from "./causes.js";

export const EXPLANATION = z.object({
  id: z.custom<CauseId>(isCauseId),
  line: z.number(),
  values: z.array(z.string()),
  /** Whole programs that compile, each with one mend made. */
  mended: z.array(z.string()),
  /** Otherwise they are guesses, and only count if they score 100. */
  isCertain: z.boolean(),
});

export type Explanation = z.output<typeof EXPLANATION>;
