// What a woven program needs: see loom.ts. The judge writes the table between runs, and all zeros mean no edit.

typedef int __millas_int;
typedef long long __millas_long;

extern "C" {
int __millas_edit[16384];
}

// The first entry is fuel, so that an edit that never ends costs microseconds.
inline void __millas_tick() {
  if (--__millas_edit[0] < 0) __builtin_trap();
}

// Reads a term by its number. Each scope has those that become valid there, and asks the outer one for the rest.
struct __millas_terms {
  void *scope = nullptr;
  bool (*read)(void *, int, long long &) = nullptr;
  const __millas_terms *outer = nullptr;

  constexpr __millas_terms() {}
  template <class Scope> __millas_terms(Scope &own, const __millas_terms &outer) : scope(&own), outer(&outer) {
    read = [](void *scope, int term, long long &value) { return (*(Scope *)scope)(term, value); };
  }
  long long operator()(int term) const {
    long long value = 0;
    for (const __millas_terms *at = this; term && at->read && !at->read(at->scope, term, value);) at = at->outer;
    return value;
  }
};

const __millas_terms __millas_no_terms;

// Entries: whether the value is dropped, a term to add, a constant to add.
template <class T> T __millas_value(int slot, T value, const __millas_terms &terms) {
  const int *edit = __millas_edit + slot;
  return (T)((edit[0] ? 0 : value) + (edit[1] ? terms(edit[1]) : 0) + edit[2]);
}

// Entries: the mode, then a comparison of two terms with a constant added to the second.
inline bool __millas_test(int slot, bool value, const __millas_terms &terms) {
  enum { KEEP, AND, OR, REPLACE, NEGATE };
  const int *edit = __millas_edit + slot;
  if (edit[0] == NEGATE) return !value;
  if (edit[0] == KEEP || (edit[0] == AND && !value) || (edit[0] == OR && value)) return value;
  long long left = terms(edit[1]), right = terms(edit[3]) + edit[4];
  const bool outcomes[] = {left == right, left != right, left < right, left <= right, left > right, left >= right};
  return outcomes[edit[2]];
}

// The entry is a position among the addresses that follow.
inline void *__millas_pick(int slot, ...) {
  __builtin_va_list addresses;
  __builtin_va_start(addresses, slot);
  for (int skipped = 0; skipped < __millas_edit[slot]; skipped++) (void)__builtin_va_arg(addresses, void *);
  void *picked = __builtin_va_arg(addresses, void *);
  __builtin_va_end(addresses);
  return picked;
}
