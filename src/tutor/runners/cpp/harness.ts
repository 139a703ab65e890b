// Reads what the C++ of this folder says of a student's program, under g++ and in the sandbox alike.

import { codeOnly, findFunction, lineMatching } from "../../../input/program/source.js";
import type { Harness } from "../../case.js";
import { type BuildFailure, FAULT_KINDS, type Fault, type Note } from "../program.js";

export const SOURCE_FILE = "program.cpp";

export const HARNESS_FILES = ["cpp/checks.h", "cpp/runtime.cpp"];

/** Checks that both compilers have. No sanitizer library is needed: runtime.cpp has the handlers. */
export const SANITIZERS = [
  "signed-integer-overflow",
  "integer-divide-by-zero",
  "float-cast-overflow",
  "return",
];

/** One line of the runtime's reports. Undefined for one that is no fault. */
export function parseFault(report: string): Fault | undefined {
  const [name, line, address, value, size] = report.trimEnd().split("\t");
  const kind = FAULT_KINDS.find((known) => known === name);
  // The program can write here too, so only what the runtime would write is taken.
  const numbers = (text = "") => (/^-?\d{1,20}( [-+*/] -?\d{1,20})?$/.test(text) ? text : undefined);
  const ownLine = /^[1-9]\d{0,4}$/.test(line ?? "") ? Number(line) : undefined;
  const addresses = Number(address) ? [Number(address)] : undefined;
  return kind && { kind, line: ownLine, addresses, value: numbers(value), size: numbers(size) };
}

const CPP20 =
  /\b(ranges|views|numbers) ?::|<=>|\b(concept|requires|consteval|span|ssize|erase_if|midpoint|popcount|bit_width|bit_ceil|count[lr]_zero)\b|\.(contains|starts_with|ends_with)\b|[(,] ?(const )?auto\b(?![^(){};]*[:=])/;

/** What each compiler says of `Point(x, y)` for a struct with no constructor, which C++20 allows. */
const AGGREGATE_CALL = /no matching (constructor|function for call to .(\w+::\w+\(|.*construct))/;

/** For a source that did not compile as C++17: whether C++20 is worth a try. */
export const mayNeedCpp20 = (source: string, errors: string) =>
  CPP20.test(codeOnly(source)) || AGGREGATE_CALL.test(errors);

/** What goes beside the student's source. The last is forced on it. */
export const harnessFiles = ({ grader, headers }: Harness) => ({
  ...headers,
  "millas-grader.h": grader?.header ?? "",
});

/** A `main` that `#ifndef EVAL` hides does not clash with the grader's. */
export const hasSecondMain = (source: string, { grader }: Harness) =>
  grader?.source !== undefined && lineMatching(source, /\bmain\s{0,9}\(/) !== undefined;

/** What the grader found the student's function to be. A binary without a grader has nothing to say. */
export function checkSignature(
  binary: Buffer,
  source: string,
  { grader }: Harness,
): { failure: BuildFailure } | { notes: Note[] } {
  const marker = /__millas_signature\(\) \[(?:with int )?usable = (\d)[,;] R = ([^\0]{1,300})\]\0/;
  const [, usable, spelled = ""] = marker.exec(binary.toString("latin1")) ?? [];
  const type = spelled.replace(/std::(__\w+::)?/g, "");
  if (usable !== "0") return { notes: type.includes("long") ? [{ kind: "returns-long" }] : [] };
  const found = grader && findFunction(source, grader.functionName);
  // The grader's own type stands there if it could not make the call.
  if (!type.startsWith("__millas")) return { failure: { kind: "return-type", type, line: found?.line } };
  return { failure: found ? { kind: "parameters", ...found } : { kind: "no-function" } };
}
