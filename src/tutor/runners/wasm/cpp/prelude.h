// Precompiled, and forced on every program: it makes Clang and libc++ look like the g++ that students know.

#include "checks.h"

// libc++ checks an index with `assert(n < size())`. `<<` binds tighter than `<`, so putting it in front
// captures both numbers, and leaves every other condition as it was.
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

template <class T> T *__millas_clear(T *items, __SIZE_TYPE__ bytes) {
  for (__SIZE_TYPE__ i = 0; i < bytes / sizeof(T); i++) items[i] = T();
  return items;
}
namespace std { inline namespace __2 {
template <class T> constexpr T __gcd(T a, T b) { return b == 0 ? a : __gcd(b, T(a % b)); }
template <class T> constexpr T __lg(T n) { return 63 - __builtin_clzll(n); }
} }

// Enough for nearly every program.
#include <algorithm>
#include <array>
#include <bitset>
#include <cassert>
#include <cctype>
#include <cfloat>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <deque>
#include <fstream>
#include <functional>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <string>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>
#include <chrono>
#include <complex>
#include <random>

#if __cplusplus > 201703L
#include <bit>
#include <numbers>
#include <ranges>
#include <span>
#endif

// Stands for g++'s `_Find_next`, and with -1 for its `_Find_first`: see dialect.ts.
template <size_t N> size_t __millas_find_next(const std::bitset<N> &bits, long long after = -1) {
  const size_t *words = (const size_t *)&bits, WORD = 8 * sizeof(size_t);
  for (size_t at = after + 1; at < N; at += WORD - at % WORD)
    if (size_t rest = words[at / WORD] >> at % WORD) return at + __builtin_ctzl(rest);
  return N;
}

// Goes around each `find` and `npos`: see dialect.ts. What is no position passes through.
template <class T> constexpr T __millas_position(T &&other) { return static_cast<T &&>(other); }
constexpr unsigned long long __millas_position(size_t at) { return at == size_t(-1) ? -1ULL : at; }

#include "trace.h"

// Never called. What it uses is instantiated once, here, and not again in every student's build.
template <class T> void __millas_usual_vector(T item) {
  std::vector<T> none, sized(1), filled(1, item), listed = {item}, copied = sized;
  none.push_back(item), none.push_back(T()), none.resize(1), none.assign(1, item), none.clear();
  none = copied, none = std::vector<T>(), none = {item};
  none[0] = none.front() = none.back();
  for (T &each : none) each = item;
}
inline void __millas_usual(int *values) {
  __millas_usual_vector(0);
  __millas_usual_vector(0LL);
  __millas_usual_vector(std::make_pair(0, 0));
  __millas_usual_vector(std::vector<int>(values, values));
  __millas_usual_vector(std::vector<std::pair<int, int>>());
}

// Only the GNU C library has it.
inline int fcloseall() { return fflush(nullptr); }
