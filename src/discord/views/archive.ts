import { botText } from "../../locales/bot.js";
import type { Language } from "../../locales/wording.js";
import { type ArchiveReport, isClean } from "../../millas/check-archive.js";
import {
  describeCases,
  describeHeadline,
  describeLeftovers,
  describeMarks,
  describeReport,
} from "../../report/archive.js";
import { plainText } from "../../report/section.js";
import { COLOURS, field, fitLines, layOutParagraphs, type View } from "./view.js";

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
  const shown = fitLines(language, lines.slice(0, CASES_SHOWN), 1800, lines.length).split(/\n(?!↳)/);
  const { content, description } = layOutParagraphs(`**${describeHeadline(language, report)}**`, shown, "\n");
  return {
    content,
    embeds: [{ color, description, fields, footer: { text: t.fullReport } }],
    files: [{ name: t.reportName, attachment }],
  };
}
