// Reports each kind of fault once, as a line on descriptor 3: kind, line, address, value, size.
// A bad index lets the program go on, to see what a judge without checks might have got.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct Place { const char *file; uint32_t line, column; };
struct Type { uint16_t kind, info; char name[1]; };
struct Site { Place place; Type *first, *second; };

#ifdef __wasm__
extern "C" __attribute__((weak)) void __millas_before_report() {}
#else
static void __millas_before_report() {}
#endif

// wasm/cpp/unchecked.h sets it.
extern "C" { __attribute__((weak)) int __millas_is_unchecked; }

static FILE *channel;
static char seen[300];
static void report(const char *kind, unsigned line = 0, void *address = 0, const char *value = "", const char *size = "") {
  if (!channel || strstr(seen, kind)) return;
  strcat(seen, kind);
  __millas_before_report();
  fprintf(channel, "%s\t%u\t%llu\t%s\t%s\n", kind, line, (unsigned long long)(uintptr_t)address, value, size);
  fflush(channel);
}
__attribute__((constructor(102))) static void start() { channel = fdopen(3, "w"); report("started"); }
[[noreturn]] static void stop(const char *kind, unsigned line = 0) { report(kind, line); _Exit(1); }

static unsigned line(Site *site) { return site->place.file && strstr(site->place.file, "program.cpp") ? site->place.line : 0; }
static long long number(Type *type, uintptr_t value) {
  unsigned bits = 1u << (type->info >> 1);
  if (bits > 8 * sizeof value) return *(long long *)value;
  return type->info & 1 ? (long long)((unsigned long long)value << (64 - bits)) >> (64 - bits) : (long long)value;
}
static void badIndex(unsigned line, void *address, long long index, long long size) {
  static int times;
  char value[24], count[24] = "";
  if (__millas_is_unchecked) return;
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
#ifdef WRAPS_FREOPEN
FILE *__real_freopen(const char *, const char *, FILE *);
FILE *__wrap_freopen(const char *path, const char *mode, FILE *stream) {
  if (path && (stream == stdin || stream == stdout)) report("uses-files", 0, CALLER);
  return __real_freopen(path, mode, stream);
}
#endif
int __millas_read() { int value = 0; return scanf("%d", &value) == 1 ? value : 0; }
void __millas_print(long long value, bool first) { printf(first ? "%lld" : " %lld", value); }
void __millas_bad_index(size_t index, size_t size) { badIndex(0, CALLER, (intptr_t)index, size); }
void __millas_empty() { if (__millas_is_unchecked) return; report("empty-container", 0, CALLER); _Exit(1); }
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
