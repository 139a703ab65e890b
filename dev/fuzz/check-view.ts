import { hasContents, type View } from "../../src/discord/views/view.js";
import { embedText, MESSAGE, parseBody } from "../fake-discord/rules.js";

/** Discord's clients are reported to cut an embed off somewhere from 40 to 100 Markdown elements. */
const MOST_SPANS = 60;

/** Throws if Discord would refuse the view, or show it broken. */
export function checkView({ content, embeds, fileControls = [], components = [], picture }: View): void {
  const attachments = [{ id: "0", description: picture?.description }];
  const message = parseBody(MESSAGE, {
    content,
    embeds: embeds?.filter(hasContents),
    components: [...fileControls, ...components],
    attachments,
  });
  for (const text of [content, ...(message.embeds ?? []).map(embedText)]) {
    const outsideCode = text.replace(/```\n[^`]*```|`[^`\n]+`/g, "");
    if (/[`@]|[^\P{C}\n]/u.test(outsideCode))
      throw new Error(`Text left its code span: ${JSON.stringify(text)}`);
    const spans = text.match(/```\n[^`]*```|`[^`]+`|\*\*.+?\*\*|\p{Emoji_Presentation}/gu)?.length ?? 0;
    if (spans > MOST_SPANS) throw new Error(`${spans} Markdown elements: ${text}`);
  }
}
