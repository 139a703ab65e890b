// Precompiled, and forced on every program: it makes Clang and libc++ look like the g++ that students know.

#include "grader.h"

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
