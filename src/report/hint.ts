import { codeTokens, sharedEnds, type Token } from "../input/program/tokens.js";
import { editFacts, editQuestions } from "../locales/edit-kinds.js";
import { hintText } from "../locales/hint.js";
import { type Language, quote, words } from "../locales/wording.js";
import type { Hint, Repair } from "../tutor/repair/repair-result.js";
import { type Finding, type Part, type Section, sourceLine } from "./section.js";
import { describeParting } from "./trace.js";

const MOST_CHANGES = 3;

const WIDTH = 160;

/** What differs between two lines. Where that is more than a token or two, the whole faulty `part` reads better. */
function changedStretch(before: string, after: string, part: string) {
  const [was, is] = [codeTokens(before), codeTokens(after)];
  let [head, tail] = sharedEnds(was, is);
  // Before `(a + b)`, an added `(double)` would otherwise be found as `double)(`.
  if (head + tail === was.length && is[head - 1]?.text === "(" && is.at(-1 - tail)?.text === "(")
    [head, tail] = [head - 1, tail + 1];
  const [old, fresh] = [was.slice(head, was.length - tail), is.slice(head, is.length - tail)];
  const textOf = (line: string, tokens: Token[]) =>
    tokens[0] ? line.slice(tokens[0].start, tokens.at(-1)?.end) : "";
  if (Math.min(old.length, fresh.length) <= 1)
    return { old: textOf(before, old), fresh: textOf(after, fresh) };
  const [start = "", ...rest] = before.split(part);
  const end = rest.join(part);
  const isInPart = rest.length > 0 && after.startsWith(start) && after.endsWith(end) && start + end !== "";
  if (!isInPart || after.includes(part)) return undefined;
  return { old: part, fresh: after.slice(start.length, after.length - end.length) };
}

function describeChange(language: Language, { line, before, after }: Hint["changes"][number], hint: Hint) {
  const t = hintText[language];
  if (after === undefined) return t.remove(line);
  const code = quote(after.slice(0, codeTokens(after).at(-1)?.end), WIDTH);
  if (before === undefined) return t.add(line - 1, code);
  const stretch = changedStretch(before, after, hint.part);
  if (!stretch) return t.becomes(line, code);
  const [old, fresh] = [quote(stretch.old, WIDTH), quote(stretch.fresh, WIDTH)];
  const oneSided = stretch.old ? t.drop(old) : t.put(fresh);
  return `${stretch.old && stretch.fresh ? t.swap(old, fresh) : oneSided}${line === hint.line ? "" : t.onLine(line)}: ${code}`;
}

export function describeClaim(language: Language, { isOneOfSeveral, placesLeft }: Repair, cases: string) {
  const t = hintText[language];
  if (placesLeft > 0) return t.chained(placesLeft, cases);
  return isOneOfSeveral ? t.oneWay(cases) : t.proven(cases);
}

function secretsOf(language: Language, { hint, trace }: Repair, source: string): Part[] {
  const t = hintText[language];
  const changes = hint.changes.slice(0, MOST_CHANGES).map((change) => describeChange(language, change, hint));
  if (hint.changes.length > MOST_CHANGES)
    changes.push(words[language].andMore(hint.changes.length - MOST_CHANGES));
  const reasons = [trace && describeParting(language, trace), editFacts[language][hint.kind]];
  const why = reasons.filter(Boolean).join(" ");
  const line = source.split("\n")[hint.line - 1]?.trim() ?? "";
  const narrowsItDown = line.length > 50 && hint.part.length < line.length / 3;
  return [
    ...(narrowsItDown ? [{ label: t.where, secret: quote(hint.part, WIDTH) }] : []),
    ...(why ? [{ label: t.why, secret: why }] : []),
    { label: t.how, secret: changes.join(" ") },
  ];
}

/** The line, the problem's own `finding` and a question. With `showsChange`, also the reason and the change. */
export function describeRepair(
  language: Language,
  repair: Repair,
  source: string,
  { claim, finding, showsChange }: { claim: string; finding?: Finding; showsChange: boolean },
): Section {
  const { line, kind } = repair.hint;
  const thought = finding ? [`💭 ${finding.gist ?? `${finding.title}.`}`] : [];
  return {
    title: `${hintText[language].line} ${line}: ${claim}`,
    body: [
      ...sourceLine(source, line),
      ...thought,
      `👉 ${editQuestions[language][kind]}`,
      ...(showsChange && !repair.isTentative ? secretsOf(language, repair, source) : []),
    ],
  };
}
