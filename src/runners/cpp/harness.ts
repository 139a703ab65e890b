// The C++ that goes around a student's program, under g++ and in the sandbox alike.

import { findFunction } from "../../input/program/source.js";
import { type BuildFailure, FAULT_KINDS, type Fault, type Note } from "../program.js";

export const SOURCE_FILE = "millas.cpp";

/**
 * Goes before the source, so that neither its macros nor an unclosed brace can reach the grader. It includes
 * nothing. Argument-dependent lookup finds `millas` at the end of the file, with its real type.
 */
export const GRADER_HEADER = `
extern "C" {
int __millas_read();
void __millas_print(long long, bool first);
void __millas_bad_index(__SIZE_TYPE__ index, __SIZE_TYPE__ size);
void __millas_empty();
}
template <class V> using __millas_if_integers =
    decltype(V().capacity(), (char (*)[typename V::value_type(1) / 2 == 0 && sizeof(typename V::value_type) > 1 ? 1 : -1])0);
struct __millas_column {
  int *values, count;
  template <class V, __millas_if_integers<V> = nullptr> operator V &() const { return *new V(values, values + count); }
};
// Leaves the type in the binary, where the judge reads it.
template <int usable, class R> void __millas_signature() { const char *volatile kept = __PRETTY_FUNCTION__; (void)kept; }
template <class R, class Call, __millas_if_integers<R> = nullptr> void __millas_show(Call call, int) {
  __millas_signature<1, R>();
  bool first = true;
  for (auto value : call()) __millas_print(value, first), first = false;
}
template <class R, class Call> void __millas_show(Call, long) { __millas_signature<0, R>(); }
template <class C> auto __millas_call(int N, C *c, int) -> decltype(void(millas(N, c[0], c[1], c[2], c[3]))) {
  auto call = [&] { return millas(N, c[0], c[1], c[2], c[3]); };
  __millas_show<decltype(call())>(call, 0);
}
template <class C> void __millas_call(int, C *, long) { __millas_signature<0, C>(); }
template <class C> void __millas_grade() {
  int N = __millas_read(), M = __millas_read();
  C columns[4];
  for (C &column : columns) column = {new int[M], M};
  for (int i = 0; i < 4 * M; i++) columns[i % 4].values[i / 4] = __millas_read();
  __millas_call(N, columns, 0);
}
`;

/** Apart from the header, because precompiling that would look `millas` up before it exists. */
export const GRADER_ENTRY = `extern "C" void __millas_grader() { __millas_grade<__millas_column>(); }\n`;

export const GRADER_MAIN = `
extern "C" void __millas_grader();
int main(int, char **) { __millas_grader(); }
`;

/** Checks that both compilers have. No sanitizer library is needed: `RUNTIME` has the handlers. */
export const SANITIZERS = [
  "signed-integer-overflow",
  "integer-divide-by-zero",
  "float-cast-overflow",
  "return",
];

/**
 * Reports each kind of fault once, as a line on descriptor 3: kind, line, address, value, size.
 * A bad index lets the program go on, to see what a judge without checks might have got.
 */
export const RUNTIME = String.raw`
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct Place { const char *file; uint32_t line, column; };
struct Type { uint16_t kind, info; char name[1]; };
struct Site { Place place; Type *first, *second; };

static FILE *channel;
static char seen[200];
static void report(const char *kind, unsigned line = 0, void *address = 0, const char *value = "", const char *size = "") {
  if (!channel || strstr(seen, kind)) return;
  strcat(seen, kind);
  fprintf(channel, "%s\t%u\t%llu\t%s\t%s\n", kind, line, (unsigned long long)(uintptr_t)address, value, size);
  fflush(channel);
}
__attribute__((constructor(101))) static void start() { channel = fdopen(3, "w"); report("started"); }
[[noreturn]] static void stop(const char *kind, unsigned line = 0) { report(kind, line); _Exit(1); }

static unsigned line(Site *site) { return site->place.file && strstr(site->place.file, "${SOURCE_FILE}") ? site->place.line : 0; }
static long long number(Type *type, uintptr_t value) {
  unsigned bits = 1u << (type->info >> 1);
  if (bits > 8 * sizeof value) return *(long long *)value;
  return type->info & 1 ? (long long)((unsigned long long)value << (64 - bits)) >> (64 - bits) : (long long)value;
}
static void badIndex(unsigned line, void *address, long long index, long long size) {
  static int times;
  char value[24], count[24] = "";
  if (++times > 10000) _Exit(1);
  snprintf(value, sizeof value, "%lld", index);
  if (size >= 0) snprintf(count, sizeof count, "%lld", size);
  report("bad-index", line, address, value, count);
}
static void overflow(Site *site, uintptr_t left, char sign, uintptr_t right) {
  char text[60];
  if (!line(site)) return;
  snprintf(text, sizeof text, "%lld %c %lld", number(site->first, left), sign, number(site->first, right));
  report("overflow", line(site), 0, text);
}

#ifdef __wasm__
#define CALLER 0
#else
#define CALLER (char *)__builtin_return_address(0) - 1
#endif

extern "C" {
int __millas_read() { int value = 0; return scanf("%d", &value) == 1 ? value : 0; }
void __millas_print(long long value, bool first) { printf(first ? "%lld" : " %lld", value); }
void __millas_bad_index(size_t index, size_t size) { badIndex(0, CALLER, (intptr_t)index, size); }
void __millas_empty() { report("empty-container", 0, CALLER); _Exit(1); }
void __ubsan_handle_out_of_bounds(Site *site, uintptr_t index) {
  const char *size = strchr(site->first->name, '[');
  badIndex(line(site), 0, number(site->second, index), size && atoll(size + 1) > 0 ? atoll(size + 1) : -1);
}
void __ubsan_handle_add_overflow(Site *site, uintptr_t a, uintptr_t b) { overflow(site, a, '+', b); }
void __ubsan_handle_sub_overflow(Site *site, uintptr_t a, uintptr_t b) { overflow(site, a, '-', b); }
void __ubsan_handle_mul_overflow(Site *site, uintptr_t a, uintptr_t b) { overflow(site, a, '*', b); }
void __ubsan_handle_negate_overflow(Site *site, uintptr_t a) { overflow(site, 0, '-', a); }
void __ubsan_handle_float_cast_overflow(Site *site, uintptr_t) { if (line(site)) report("overflow", line(site)); }
void __ubsan_handle_implicit_conversion(Site *site, uintptr_t from, uintptr_t) {
  char text[24];
  snprintf(text, sizeof text, "%lld", number(site->first, from));
  if (line(site)) report("overflow", line(site), 0, text);
}
void __ubsan_handle_divrem_overflow(Site *site, uintptr_t a, uintptr_t b) {
  if (number(site->first, b) == 0) stop("division-by-zero", line(site));
  overflow(site, a, '/', b);
}
void __ubsan_handle_missing_return(Site *site) { stop("missing-return", line(site)); }
}
`;

/** One line of the runtime's reports. Undefined for one that is no fault. */
export function parseFault(report: string): Fault | undefined {
  const [name, line, address, value, size] = report.trimEnd().split("\t");
  const kind = FAULT_KINDS.find((known) => known === name);
  return (
    kind && {
      kind,
      line: Number(line) || undefined,
      addresses: Number(address) ? [Number(address)] : undefined,
      value: value || undefined,
      size: size || undefined,
    }
  );
}

/** What the grader found `millas` to be. A binary without our grader has nothing to say. */
export function checkSignature(
  binary: Buffer,
  source: string,
): { failure: BuildFailure } | { notes: Note[] } {
  const marker = /__millas_signature\(\) \[(?:with int )?usable = (\d)[,;] R = ([^\0]{1,300})\]\0/;
  const [, usable, spelled = ""] = marker.exec(binary.toString("latin1")) ?? [];
  const type = spelled.replace(/std::(__\w+::)?/g, "");
  if (usable !== "0") return { notes: type.includes("long") ? [{ kind: "higher-level-signature" }] : [] };
  const found = findFunction(source);
  if (type !== "__millas_column") return { failure: { kind: "return-type", type, line: found?.line } };
  return { failure: found ? { kind: "parameters", ...found } : { kind: "no-function" } };
}
