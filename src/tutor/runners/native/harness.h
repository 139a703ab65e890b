#include "checks.h"
#include "millas-grader.h"

// libstdc++ has a hook in every `[]`, `front` and `back`.
#if defined(CHECK_LIBRARY) && __has_include(<debug/assertions.h>)
#include <bits/c++config.h>
#include <debug/assertions.h>
#undef __glibcxx_requires_subscript
#undef __glibcxx_requires_nonempty
#define __glibcxx_requires_subscript(i) do { if ((i) >= this->size()) __millas_bad_index(i, this->size()); } while (0)
#define __glibcxx_requires_nonempty() do { if (this->empty()) __millas_empty(); } while (0)
#endif
