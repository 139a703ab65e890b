// What makes Clang and libc++ look like the g++ that students know.

import { GRADER_HEADER, GRADER_MAIN, RUNTIME } from "../cpp/harness.js";

/** Enough for nearly every program, and precompiled. */
const COMMON = `algorithm array bitset cassert cctype cfloat climits cmath cstdint cstdio cstdlib cstring ctime deque
  fstream functional iomanip iostream iterator limits list map memory numeric optional queue set sstream stack string
  tuple unordered_map unordered_set utility vector chrono complex random`;

/** The rest of bits/stdc++.h is slow to read, so each header comes only if the source names something of it. */
const RARE: Record<string, RegExp> = {
  any: /\bany(_cast)?\b/,
  cinttypes: /\b(PRI|SCN)[diux]\d/,
  cstdarg: /\bva_list\b/,
  forward_list: /\bforward_list\b/,
  regex: /\bregex\b/,
  valarray: /\bvalarray\b/,
  variant: /\bvariant\b/,
};

const includeAll = (headers: string[]) => headers.map((header) => `#include <${header}>\n`).join("");

export const COMMON_HEADERS = includeAll(COMMON.split(/\s+/));

export function bitsHeader(source: string): string {
  return `#pragma once\n${includeAll(Object.keys(RARE).filter((header) => RARE[header]?.test(source)))}`;
}

/**
 * libc++ checks an index with `assert(n < size())`. `<<` binds tighter than `<`, so putting it in front
 * captures both numbers, and leaves every other condition as it was.
 */
const LIBRARY_CHECKS = `
#include <__assert>
struct __millas_index {
  __SIZE_TYPE__ value;
  constexpr operator __SIZE_TYPE__() const { return value; }
  template <class T> constexpr bool operator<(T size) const {
    if (value >= size) __millas_bad_index(value, size);
    return true;
  }
};
struct __millas_capture {
  constexpr __millas_index operator<<(__SIZE_TYPE__ value) const { return {value}; }
  template <class T> constexpr T operator<<(T other) const { return other; }
};
#undef _LIBCPP_ASSERT_VALID_ELEMENT_ACCESS
#define _LIBCPP_ASSERT_VALID_ELEMENT_ACCESS(condition, message) (__millas_capture() << condition ? (void)0 : __millas_empty())
`;

const GNU_EXTRAS = `
template <class T> T *__millas_clear(T *items, __SIZE_TYPE__ bytes) {
  for (__SIZE_TYPE__ i = 0; i < bytes / sizeof(T); i++) items[i] = T();
  return items;
}
namespace std { inline namespace __2 {
template <class T> constexpr T __gcd(T a, T b) { return b == 0 ? a : __gcd(b, T(a % b)); }
template <class T> constexpr T __lg(T n) { return 63 - __builtin_clzll(n); }
} }
`;

export const PRELUDE = `${GRADER_HEADER}${LIBRARY_CHECKS}${GNU_EXTRAS}`;

/** The library has no exceptions, so a throw ends the program. Our main gives way to the student's. */
export const SANDBOX_RUNTIME = `${RUNTIME}
${GRADER_MAIN.replace("int main", "__attribute__((weak)) int main")}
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
`;
