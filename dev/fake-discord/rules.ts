import { z } from "zod";

// What Discord's documentation requires of a request body. discord.js checks little of it.

const text = (max: number, min = 1) => z.string().min(min).max(max);
const id = text(100);

const button = z.object({
  type: z.literal(2),
  style: z.number(),
  label: text(80),
  custom_id: id,
  disabled: z.boolean().optional(),
});

const select = z.object({
  type: z.literal(3),
  custom_id: id,
  placeholder: text(150).optional(),
  options: z
    .array(z.object({ label: text(100), value: text(100) }))
    .min(1)
    .max(25),
});

const row = z.object({
  type: z.literal(1),
  components: z.union([z.array(button).min(1).max(5), z.tuple([select])]),
});

const embed = z.object({
  color: z.number().optional(),
  title: text(256).optional(),
  description: text(4096).optional(),
  fields: z
    .array(z.object({ name: text(256), value: text(1024) }))
    .max(25)
    .optional(),
  footer: z.object({ text: text(2048) }).optional(),
  image: z.object({ url: z.string() }).optional(),
});

export type Embed = z.infer<typeof embed>;
export type Row = z.infer<typeof row>;

export function embedText({ title, description, fields = [], footer }: Embed): string {
  return [title, description, footer?.text, ...fields.flatMap(({ name, value }) => [name, value])].join("");
}

const isUnique = (values: string[]) => new Set(values).size === values.length;

export const MESSAGE = z.object({
  content: text(2000, 0).optional(),
  embeds: z
    .array(embed.refine((one) => embedText(one) !== "" || one.image, "an embed is empty"))
    .max(10)
    .refine((embeds) => embeds.map(embedText).join("").length <= 6000, "embeds hold over 6000 characters")
    .optional(),
  components: z
    .array(row)
    .max(5)
    .refine(
      (rows) => isUnique(rows.flatMap(({ components }) => components.map((c) => c.custom_id))),
      "custom_id repeats",
    )
    .optional(),
  attachments: z
    .array(z.object({ id: z.string(), description: text(1024).optional() }))
    .max(10)
    .optional(),
  allowed_mentions: z.object({ parse: z.array(z.string()) }).optional(),
  flags: z.number().optional(),
});

export type MessageBody = z.infer<typeof MESSAGE>;

const textInput = z.object({
  type: z.literal(4),
  custom_id: id,
  style: z.number(),
  placeholder: text(100).optional(),
  value: text(4000).optional(),
  max_length: z.number().max(4000).optional(),
  required: z.boolean().optional(),
});

const fileUpload = z.object({
  type: z.literal(19),
  custom_id: id,
  max_values: z.number().max(10).optional(),
  required: z.boolean().optional(),
});

const label = z.object({
  type: z.literal(18),
  label: text(45),
  description: text(100).optional(),
  component: z.union([textInput, fileUpload]),
});

const MODAL = z.object({ custom_id: id, title: text(45), components: z.array(label).min(1).max(5) });

export type Modal = z.infer<typeof MODAL>;

export const EPHEMERAL = 64;

export const CALLBACK = z.discriminatedUnion("type", [
  z.object({ type: z.literal([4, 7]), data: MESSAGE }),
  z.object({
    type: z.literal(5),
    data: z.object({ flags: z.literal([0, EPHEMERAL]).optional() }).optional(),
  }),
  z.object({ type: z.literal(6) }),
  z.object({
    type: z.literal(8),
    data: z.object({ choices: z.array(z.object({ name: text(100), value: text(100) })).max(25) }),
  }),
  z.object({ type: z.literal(9), data: MODAL }),
]);

const localised = (value: z.ZodString) =>
  z.partialRecord(z.enum(["en-US", "en-GB", "es-ES", "es-419"]), value).optional();
const slashName = z.string().regex(/^[-_'\p{Ll}\p{N}]{1,32}$/u);
const naming = {
  name: slashName,
  name_localizations: localised(slashName),
  description: text(100),
  description_localizations: localised(text(100)),
};

const option = z.object({
  ...naming,
  type: z.literal([3, 4, 5, 11]),
  required: z.boolean().optional(),
  autocomplete: z.boolean().optional(),
  max_length: z.number().max(6000).optional(),
  min_value: z.number().optional(),
  max_value: z.number().optional(),
  choices: z
    .array(z.object({ name: text(100), value: z.union([z.string(), z.number()]) }))
    .max(25)
    .optional(),
});

const command = z.union([
  z.object({ ...naming, type: z.literal(1).default(1), options: z.array(option).max(25).default([]) }),
  z.object({
    type: z.literal(3),
    name: text(32),
    name_localizations: localised(text(32)),
    description: z.undefined().optional(),
  }),
]);

export const COMMANDS = z
  .array(command)
  .refine((commands) => isUnique(commands.map(({ name }) => name)), "name repeats");

export type Command = z.infer<typeof command>;

/** An error as Discord's REST API gives it. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export function parseBody<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  throw new ApiError(400, 50035, `Invalid Form Body: ${z.prettifyError(result.error)}`);
}
