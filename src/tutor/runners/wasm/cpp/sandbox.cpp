// The library has no exceptions, so a throw ends the program. Our main gives way to the student's.

#include <stdarg.h>

#include "runtime.cpp"

extern "C" void __millas_grader();
__attribute__((weak)) int main(int, char **) { __millas_grader(); }

struct TypeInfo { void *table; const char *name; };
namespace std { void (*set_new_handler(void (*)()) noexcept)(); }
__attribute__((constructor(103))) static void watchMemory() { std::set_new_handler([] { stop("memory"); }); }
// Each statement's output then leaves at once, which shows who printed it: see printer.ts.
__attribute__((constructor(103))) static void unbuffer() { if (getenv("MILLAS_UNBUFFERED")) setvbuf(stdout, 0, _IONBF, 0); }
extern "C" {
void *__real_sbrk(intptr_t);

// Large globals lie just past the memory that the module starts with: see large-globals.ts.
extern const size_t __millas_large_size __attribute__((weak));
__attribute__((constructor(103))) static void reserveLargeGlobals() {
  static bool isReserved;
  if (isReserved || !&__millas_large_size) return;
  isReserved = true;
  if (__real_sbrk((__millas_large_size + 0xffff) & ~0xffff) == (void *)-1) stop("memory");
}

void *__wrap_sbrk(intptr_t more) {
  reserveLargeGlobals();
  void *start = __real_sbrk(more);
  if (start == (void *)-1) stop("memory");
  return start;
}
void *__cxa_allocate_exception(size_t size) { return malloc(size); }
void __cxa_free_exception(void *) {}
void __cxa_throw(void *, TypeInfo *type, void *(*)(void *)) {
  report("thrown");
  stop(strstr(type->name, "out_of_range") ? "bad-index" : strstr(type->name, "length") ? "bad-size" : "exception");
}
void __assert_fail(const char *, const char *, int, const char *) { stop("assertion"); }
void __millas_report(const char *kind) { report(kind); }
[[noreturn]] void __millas_stop(const char *kind, unsigned line) { stop(kind, line); }

bool __millas_has_failed_read;
// `unread` is how much of the input waits in cin's own buffer.
void __millas_failed_read(long unread) {
  if (__millas_has_failed_read) return;
  __millas_has_failed_read = true;
  char offset[24];
  snprintf(offset, sizeof offset, "%ld", ftell(stdin) - unread);
  report("failed-read", 0, 0, offset);
}
int __wrap_scanf(const char *format, ...) {
  va_list places;
  va_start(places, format);
  int stored = vscanf(format, places), wanted = 0;
  va_end(places);
  for (const char *at = format; *at; at++)
    if (*at == '%' && at[1]) wanted += !strchr("%*n", *++at);
  if (stored < wanted && wanted > 0) __millas_failed_read(0);
  return stored;
}
int system(const char *) { return -1; }
}
