#include <iostream>
#include <tuple>

#include "trace.h"

extern "C" bool __millas_has_failed_read;

namespace __millas_trace {
const int MOST_EVENTS = 8000, MOST_HIDDEN_TURNS = 3000000, MOST_WRITES = 4096, MOST_LETTERS = 60;
// Local variables lie below this, but in the largest stack.
const uintptr_t WATCHED_BYTES = 1 << 25;

int quiet;
static int events, hiddenTurns, lastSite, writeCount, firstWrite;
static struct { int site; Shower value; size_t bytes; bool isRead; } writes[MOST_WRITES];

static FILE *out() {
  static FILE *file = fdopen(4, "w");
  return file;
}
void put(const char *text) { fputs(text, out()); }
void openItem(const char *name) { fprintf(out(), ",[\"%s\",", name); }
void openItem(long long index) { fprintf(out(), ",[\"[%lld]\",", index); }

// A bit for each byte.
static unsigned char *unsetBits() {
  static auto *bits = (unsigned char *)__builtin_malloc(WATCHED_BYTES / 8);
  return bits;
}
void mark(const void *address, size_t bytes, bool isUnset) {
  for (uintptr_t at = (uintptr_t)address, end = std::min(at + bytes, WATCHED_BYTES); at < end; at++)
    unsetBits()[at / 8] = (unsetBits()[at / 8] & ~(1 << at % 8)) | isUnset << at % 8;
}
// The compiler fills a local variable with ones, which is -1. A write that we did not see shows by changing them.
static bool showUnset(const void *address, size_t bytes) {
  uintptr_t at = (uintptr_t)address;
  if (at >= WATCHED_BYTES || !(unsetBits()[at / 8] >> at % 8 & 1)) return false;
  while (bytes--) if (((const unsigned char *)address)[bytes] != 0xff) return false;
  return put("\"???\""), true;
}

static void putLetter(unsigned char letter) {
  if (letter == '\n') put("\\\\n");
  else fprintf(out(), letter < ' ' || letter == '"' || letter == '\\' ? "\\u%04x" : "%c", letter);
}
void showInteger(long long value, char kind, const void *address, size_t bytes) {
  if (showUnset(address, bytes)) return;
  if (kind == 'b') put(value ? "\"true\"" : "\"false\"");
  else if (kind == 'c' && ((value >= ' ' && value < 127) || value == '\n')) put("\"'"), putLetter(value), put("'\"");
  else fprintf(out(), kind == 'u' ? "\"%llu\"" : "\"%lld\"", value);
}
void showDecimal(double value, const void *address, size_t bytes) {
  if (!showUnset(address, bytes)) fprintf(out(), "\"%.*g\"", bytes == sizeof(float) ? 7 : 15, value);
}
void showText(const char *text, size_t most) {
  if (most > 0 && showUnset(text, 1)) return;
  put("\"\\\"");
  size_t at = 0;
  for (; at < most && at < MOST_LETTERS && text[at] && text[at] != '\xff'; at++) putLetter(text[at]);
  put(at == MOST_LETTERS ? "…\\\"\"" : "\\\"\"");
}

[[noreturn]] static void cut() { put("cut\n"), fflush(out()), _Exit(0); }

void event(const char *kind, int site, int number, Shower value) {
  lastSite = site;
  if (quiet) return;
  if (++events > MOST_EVENTS) cut();
  fprintf(out(), "[\"%s\",%d,%d,", kind, site, number);
  value.call ? value.call(value.thing) : put("\"\"");
  put("]\n"), fflush(out());
}

void willWrite(int site, Shower value, size_t bytes, bool isRead) {
  event("old", site, 0, value);
  bytes = std::min(bytes, size_t(64));
  if (!quiet && writeCount < MOST_WRITES) writes[writeCount++] = {site, value, bytes, isRead};
  else mark(value.thing, bytes, false);
}
static void tellWrites() {
  for (int at = firstWrite; at < writeCount; at++) {
    // A read that fails leaves its variable as it was, which may be unset.
    if (!__millas_has_failed_read || !writes[at].isRead) mark(writes[at].value.thing, writes[at].bytes, false);
    event("new", writes[at].site, 0, writes[at].value);
  }
  writeCount = firstWrite;
}
static void flushOutput() { std::cout.flush(), fflush(stdout); }

bool test(int site, bool holds) { return tellWrites(), event("test", site, holds), holds; }
void done(int site, bool flushes) {
  if (flushes && !quiet) flushOutput();
  tellWrites(), event("done", site);
}

Frame::Frame(int site, Shower parameters) : site(site), outerWrites(firstWrite) {
  firstWrite = writeCount, event("call", site, 0, parameters);
}
Frame::~Frame() { tellWrites(), event("leave", site), firstWrite = outerWrites; }

void Loop::turn(Shower counters) {
  if (turns++ == turnsShown) event("begin", site, 0, values), quiet++;
  if (quiet && ++hiddenTurns > MOST_HIDDEN_TURNS) cut();
  event("turn", site, 0, counters);
}
Loop::~Loop() {
  if (turns <= turnsShown) return;
  if (!--quiet && flushes) flushOutput();
  event("end", site, turnsShown ? turns - turnsShown : 0, values);
}

// A fault in a quiet loop still has its place.
extern "C" void __millas_before_report() {
  if (quiet) fprintf(out(), "[\"at\",%d,0,\"\"]\n", lastSite), fflush(out());
}
}  // namespace __millas_trace
