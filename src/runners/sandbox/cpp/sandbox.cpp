// The library has no exceptions, so a throw ends the program. Our main gives way to the student's.

#include "runtime.cpp"

extern "C" void __millas_grader();
__attribute__((weak)) int main(int, char **) { __millas_grader(); }

struct TypeInfo { void *table; const char *name; };
namespace std { void (*set_new_handler(void (*)()) noexcept)(); }
__attribute__((constructor(102))) static void watchMemory() { std::set_new_handler([] { stop("memory"); }); }
extern "C" {
void *__real_sbrk(intptr_t);
void *__wrap_sbrk(intptr_t more) {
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
void __sanitizer_cov_trace_pc() { static int steps; if (++steps > 20000000) stop("endless-loop"); }
int system(const char *) { return -1; }
}
