import { decodeText } from "../../input/decode.js";
import { binaryKind, documentKind } from "../../input/file-kind.js";
import { BYTE_LIMITS } from "../../input/limits.js";
import { programLanguage } from "../../input/program/program-text.js";
import { ACCEPTED } from "../bounds.js";
import { graderLine, type Trip } from "../case.js";
import { solve } from "../solver.js";
import { blankMarkup, takeLabelledOutput } from "./chatter.js";
import { checkCase, readHeader } from "./check.js";
import { Findings, type InputWarning, type Refusal, refuse } from "./input-errors.js";
import { arrange, ignored, type Locate, textOf } from "./layout.js";
import { dropTitles, namesColumnsOutOfOrder } from "./titles.js";
import { firstCells, type Row, tokenize } from "./tokens.js";
import { SMALLEST_CASE, unifyLineEnds, unwrap } from "./unwrap.js";

export type Reading = { ok: true; trip: Trip; warnings: InputWarning[] } | Refusal;

/** `millas(4, [1, 3], …)` or `a = [1, 3]`: columns, which must not be read as rows. */
const FUNCTION_ARGUMENTS = /\bmillas ?\( ?\d|\b[abdm]"? ?[=:] ?[[{(]/;

/** Room for the largest case with its flights numbered. A megabyte of "1 1 1" would take seconds to read. */
const MAX_CELLS = 6 * ACCEPTED.M.max;

/** A header past the hard limits is the whole story: what follows it cannot be complete. */
function refuseHeader([first]: Row[]): Refusal | undefined {
  const header = first?.length === 4 ? [] : (first?.slice(0, 2) ?? []);
  if ((header[0]?.value ?? 0) <= ACCEPTED.N.max && (header[1]?.value ?? 0) <= ACCEPTED.M.max)
    return undefined;
  const findings = new Findings();
  readHeader(header, findings, ({ line, column }) => ({ line, column }));
  return findings.refusal();
}

function readRows(rows: Row[], chatter: InputWarning[]): Reading {
  const findings = new Findings();
  const locate: Locate = ({ line, column }, flight) =>
    rows.length === 1 && flight ? { flight } : { line, column, flight };
  const layout = arrange(rows, findings, locate);
  const trip = layout && checkCase(layout, findings, locate);
  return trip ? { ok: true, trip, warnings: [...chatter, ...findings.warnings] } : findings.refusal();
}

function readPlainText(whole: string): Reading {
  const unwrapped = unwrap(whole);
  if (unwrapped === undefined) return refuse({ code: "several-cases" });
  const { text, ignored: markup } = blankMarkup(unwrapped);
  if (programLanguage(text)) return refuse({ code: "not-a-case", kind: "source" });
  if (FUNCTION_ARGUMENTS.test(text)) return refuse({ code: "function-arguments" });
  if (firstCells(text, MAX_CELLS) !== text) {
    const { rows } = dropTitles(tokenize(firstCells(text, 1000)));
    return refuseHeader(rows) ?? refuse({ code: "too-many-values" });
  }

  const lines = tokenize(text);
  if (!lines[0]) return refuse(markup[0] ? { code: "no-numbers", text: markup[0].text } : { code: "empty" });
  const misnamed = lines.find(namesColumnsOutOfOrder);
  if (misnamed) {
    const { line, column } = misnamed[0];
    return refuse({ code: "column-order", line, column, text: textOf(misnamed) });
  }
  const { rows, chatter } = dropTitles(lines);
  if (rows.length === 0) return refuse({ code: "no-numbers", text: textOf(lines[0]) });
  return refuseHeader(rows) ?? readRows(rows, [...markup, ...chatter.map(ignored)]);
}

export function readCaseText(raw: string): Reading {
  if (raw.length > BYTE_LIMITS.case) return refuse({ code: "too-large" });
  const whole = unifyLineEnds(raw);
  const kind = documentKind(whole);
  if (kind) return refuse({ code: "not-a-case", kind });
  const labelled = takeLabelledOutput(whole);
  if (!labelled || (programLanguage(whole) && !whole.includes("```"))) return readPlainText(whole);

  const reading = readPlainText(labelled.rest);
  if (!reading.ok) {
    // In "la respuesta de 4 5 …", those were N and M.
    const plain = readPlainText(whole);
    return plain.ok || labelled.numbersBefore < SMALLEST_CASE ? plain : reading;
  }
  const expected = graderLine(solve(reading.trip));
  const pasted = { code: "pasted-output", ...labelled.place, text: labelled.output, expected } as const;
  return { ...reading, warnings: [pasted, ...reading.warnings] };
}

/** The output that came with the case. */
export function pastedOutput(warnings: InputWarning[]) {
  return warnings.find((warning) => warning.code === "pasted-output");
}

/** The one reader behind every entrance. Any bytes give a case or errors, never an exception. */
export function readCase(bytes: Buffer): Reading {
  const kind = binaryKind(bytes);
  if (kind) return refuse({ code: "not-a-case", kind });
  return bytes.length > BYTE_LIMITS.case ? refuse({ code: "too-large" }) : readCaseText(decodeText(bytes));
}
