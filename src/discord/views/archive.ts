import { type ArchiveReport, isClean } from "../../judge/check-archive.js";
import {
  archiveText,
  describeCases,
  describeHeadline,
  describeLeftovers,
  describeMarks,
  describeReport,
} from "../../locales/archive.js";
import { botText } from "../../locales/bot.js";
import type { Language } from "../../locales/language.js";
import { plainText } from "../../locales/wording.js";
import { COLOURS, field, fitLines, type View } from "./view.js";

/** Few enough that Discord's clients, which cut off Markdown-heavy embeds, show them all. */
const CASES_SHOWN = 8;

export function archiveView(language: Language, report: ArchiveReport): View {
  const t = botText[language];
  const color = isClean(report) ? COLOURS.good : COLOURS.bad;
  const lines = describeCases(language, report, "\n↳ ");
  const fields = [
    ...describeMarks(language, report).map((section) => field(language, section)),
    ...describeLeftovers(language, report).map((section) => field(language, section, 300)),
  ];
  // The mark keeps Discord's preview from garbling accents.
  const attachment = Buffer.from(`\ufeff${plainText(describeReport(language, report))}`);
  return {
    content: `**${describeHeadline(language, report)}**`,
    embeds: [
      {
        color,
        title: archiveText[language].casesTitle,
        description: fitLines(language, lines.slice(0, CASES_SHOWN), 1800, lines.length),
        footer: { text: t.fullReport },
      },
      ...(fields.length > 0 ? [{ color, fields }] : []),
    ],
    files: [{ name: t.reportName, attachment }],
  };
}
