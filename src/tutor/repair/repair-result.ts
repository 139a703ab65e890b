// What leaves the sandbox's child. It is checked like any other input, hence the schemas.

import { z } from "zod";
import { TRACE } from "../trace/trace-result.js";

// biome-ignore format: a list
const EDIT_KINDS = [
  "comparison", "assignment", "minimum", "sign", "off-by-one", "extra-part", "missing-part", "negation", "and-or",
  "extra-condition", "missing-condition", "condition", "constant", "variable", "order", "loop-range", "jump",
  "extra-statement", "place", "semicolon", "extra-else", "missing-else", "missing-step", "missing-assignment",
  "missing-jump", "missing-return",
  "reset", "first-value", "fill", "redeclared", "reference", "type", "size", "output", "reserve", "exit-code", "absent-key", "scanf",
  "real-division", "end-of-input",
] as const;

export type EditKind = (typeof EDIT_KINDS)[number];

const HINT = z.object({
  kind: z.enum(EDIT_KINDS),
  line: z.number(),
  /** The part of that line that is at fault. */
  part: z.string(),
  /** The lines that change. One that is added has no `before`, and goes before `line`; one that goes has no `after`. */
  changes: z.array(
    z.object({ line: z.number(), before: z.string().optional(), after: z.string().optional() }),
  ),
});

export const REPAIR = z.object({
  /** The first bug. */
  hint: HINT,
  /** How many other lines have one. */
  placesLeft: z.number(),
  /** The program with that first bug alone mended. */
  withHint: z.string(),
  /** The index of a showable case that fails because of that bug. Absent if the verdict's own case does. */
  witness: z.number().optional(),
  /** The steps on that case, which give the reason. They are added later. */
  trace: TRACE.optional(),
  /** In the original. */
  lines: z.array(z.number()),
  /** The whole mended program. */
  source: z.string(),
  /** An edit as good lies on another line. */
  isOneOfSeveral: z.boolean(),
  /** It passes except where the problem's tolerated flaw shows. */
  leavesFlaw: z.boolean(),
  /** It passes too few cases for its change to be shown. */
  isTentative: z.boolean().optional(),
});

export type Hint = z.output<typeof HINT>;
export type Repair = z.output<typeof REPAIR>;
