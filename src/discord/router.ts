import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { AutocompleteInteraction, Interaction } from "discord.js";
import type { Logger } from "pino";
import { botText } from "../locales/bot.js";
import { languageOf } from "../locales/wording.js";
import type { Command, Control, Request } from "./command.js";
import { type CustomId, parseCustomId } from "./custom-id.js";
import { ExpectedError } from "./expected-error.js";
import { secondsToWait } from "./limits.js";
import { errorFields } from "./log.js";
import { LANGUAGE_OPTION } from "./options.js";
import { isGone, Reply } from "./reply.js";

/** Past this many, users are told to wait. Past twice as many, even that would pile up. */
const MAX_IN_FLIGHT = 600;

/** Together under the 10 s that Docker gives a container to stop. */
const FINISH_MS = 6000;
const FAREWELL_MS = 2000;

function runControl<Kind>(
  tables: (Record<string, Control<Kind>> | undefined)[],
  interaction: Kind,
  id: CustomId | undefined,
  request: Request,
): Promise<void> {
  const control = id && tables.find((table) => table && Object.hasOwn(table, id.action))?.[id.action];
  if (!control) return request.reply.tell(botText[request.language].unknownControl);
  return control(interaction, request, id.values);
}

/** Takes each interaction to its handler, and sees that it gets some answer. */
export class Router {
  readonly #inFlight = new Set<Request>();
  #stopping = false;
  #hasSaidFarewell = false;

  constructor(
    private readonly commands: readonly Command[],
    private readonly services: Pick<Request, "cdnOrigin" | "judging">,
    private readonly log: Logger,
  ) {}

  receive(interaction: Interaction): void {
    if (interaction.isAutocomplete()) return void this.#suggest(interaction);
    if (!interaction.isRepliable()) return;
    if (this.#inFlight.size >= 2 * MAX_IN_FLIGHT) {
      this.log.warn({ interaction: interaction.id }, "overloaded; interaction dropped");
      return;
    }
    const control = "customId" in interaction ? parseCustomId(interaction.customId) : undefined;
    const chosen = interaction.isChatInputCommand() && interaction.options.get(LANGUAGE_OPTION.name)?.value;
    const language =
      control?.language ?? languageOf(String(chosen)) ?? languageOf(interaction.locale) ?? "es";
    const reply = new Reply(interaction, language, this.log);
    const request = { reply, language, user: interaction.user.id, ...this.services };
    this.#dispatch(interaction, control, request)
      .catch((error: unknown) => this.#recover(interaction, request, error))
      .finally(() => this.#inFlight.delete(request));
    this.#inFlight.add(request);
  }

  /** Finishes the replies in flight. Those that take too long get a word instead of an endless "thinking…". */
  async stop(): Promise<void> {
    this.#stopping = true;
    const deadline = performance.now() + FINISH_MS;
    while (this.#inFlight.size > 0 && performance.now() < deadline) await sleep(20);
    this.#hasSaidFarewell = true;
    const farewells = [...this.#inFlight].map(({ reply, language }) =>
      reply.tell(botText[language].restarting),
    );
    await Promise.race([Promise.allSettled(farewells), sleep(FAREWELL_MS)]);
  }

  /** It comes with every key pressed, so it does not count as an action. If it is lost, the list stays as it was. */
  async #suggest(interaction: AutocompleteInteraction): Promise<void> {
    const command = this.commands.find(({ definition }) => definition.name === interaction.commandName);
    try {
      const suggest = command && "onSlash" in command ? command.suggest : undefined;
      await interaction.respond(
        (await suggest?.(interaction.options.getFocused(), this.services.judging)) ?? [],
      );
    } catch (error) {
      this.log.debug({ error: errorFields(error, interaction.token) }, "suggestions not shown");
    }
  }

  async #dispatch(interaction: Interaction, control: CustomId | undefined, request: Request): Promise<void> {
    const t = botText[request.language];
    if (this.#stopping) return request.reply.tell(t.restarting);
    const wait = secondsToWait(request.user);
    if (wait > 0) return request.reply.tell(t.wait(wait));
    if (this.#inFlight.size >= MAX_IN_FLIGHT) return request.reply.tell(t.busy);

    const buttons = this.commands.map((command) => command.buttons);
    const forms = this.commands.map((command) => command.forms);
    if (interaction.isMessageComponent()) return runControl(buttons, interaction, control, request);
    if (interaction.isModalSubmit()) return runControl(forms, interaction, control, request);
    const command = this.commands.find(({ definition }) => definition.name === interaction.commandName);
    if (command && "onSlash" in command && interaction.isChatInputCommand())
      return command.onSlash(interaction, request);
    if (command && "onMessage" in command && interaction.isMessageContextMenuCommand())
      return command.onMessage(interaction, request);
    return request.reply.tell(t.unknownCommand);
  }

  async #recover({ id, token }: Interaction, { reply, language }: Request, error: unknown): Promise<void> {
    const about = (cause: unknown) => ({ interaction: id, error: errorFields(cause, token) });
    if (this.#hasSaidFarewell) return;
    if (isGone(error)) return this.log.warn(about(error), "interaction gone");
    let message: string;
    if (error instanceof ExpectedError) {
      this.log.info({ interaction: id }, error.message);
      message = error.explain(language);
    } else {
      const reference = randomBytes(4).toString("hex");
      this.log.error({ ...about(error), reference }, "unexpected error");
      message = botText[language].apology(reference);
    }
    await reply
      .tell(message)
      .catch((failure: unknown) => this.log.warn(about(failure), "could not tell the user"));
  }
}
