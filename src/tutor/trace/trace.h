// What a traced program needs: see instrument.ts. Each event is a line of JSON on descriptor 4: [kind, site, values].

namespace __millas_trace {
const int MOST_EVENTS = 3000, TURNS_SHOWN = 8, MOST_HIDDEN_TURNS = 3000000;
inline int events, hiddenTurns, quiet;

inline FILE *out() {
  static FILE *file = fdopen(4, "w");
  return file;
}

template <class T, class = void> constexpr bool isRange = false;
template <class T> constexpr bool isRange<T, std::void_t<decltype(std::begin(std::declval<const T &>()))>> = true;
template <class T, class = void> constexpr bool isMap = false;
template <class T> constexpr bool isMap<T, std::void_t<typename T::mapped_type>> = true;
template <class T, class = void> constexpr bool isQueue = false;
template <class T> constexpr bool isQueue<T, std::void_t<typename T::container_type>> = true;
template <class T, class = void> constexpr bool hasTop = false;
template <class T> constexpr bool hasTop<T, std::void_t<decltype(&T::pop), decltype(std::declval<T &>().top())>> = true;
template <class T, class = void> constexpr bool isTuple = false;
template <class T> constexpr bool isTuple<T, std::void_t<decltype(std::tuple_size<T>::value)>> = true;
template <class T, class = void> constexpr bool hasFields = false;
template <class T> constexpr bool hasFields<T, std::void_t<decltype(&T::__millas_fields)>> = true;

// A value is a string, or a list of [path, value] that starts with how it is written.
template <class T> void show(const T &value, int depth = 0);
inline int fieldDepth;

template <class T> void item(const char *path, const T &value, int depth = fieldDepth) {
  fprintf(out(), ",[\"%s\",", path);
  show(value, depth);
  fputs("]", out());
}

template <class T> struct Items {
  const T *first;
  size_t count;
  const T *begin() const { return first; }
  const T *end() const { return first + count; }
};
// A template cannot take an array of variable length.
template <class T> Items<T> items(const T *first, size_t count) { return {first, count}; }

template <class T> void show(const T &value, int depth) {
  char path[40];
  int shown = 0, most = depth == 0 ? 210 : 12;
  if constexpr (std::is_same_v<T, bool>) {
    fputs(value ? "\"true\"" : "\"false\"", out());
  } else if constexpr (std::is_floating_point_v<T>) {
    fprintf(out(), "\"%g\"", (double)value);
  } else if constexpr (std::is_convertible_v<T, long long>) {
    fprintf(out(), "\"%lld\"", (long long)value);
  } else if constexpr (hasFields<T>) {
    fputs("[\"{}\"", out());
    fieldDepth = depth + 1;
    value.__millas_fields();
    fputs("]", out());
  } else if constexpr (isQueue<T>) {
    fputs("[\"queue\"", out());
    for (T copy = value; !copy.empty() && shown++ < 12; copy.pop()) {
      if constexpr (hasTop<T>) item("", copy.top(), depth + 1);
      else item("", copy.front(), depth + 1);
    }
    fputs("]", out());
  } else if constexpr (isRange<T>) {
    fputs(isMap<T> ? "[\"map\"" : "[\"[]\"", out());
    for (const auto &one : value) {
      if (shown == most) break;
      snprintf(path, sizeof path, "[%d]", shown++);
      if constexpr (!isMap<T>) item(path, one, depth + 1);
      else if constexpr (!std::is_integral_v<typename T::key_type>) item("", one, depth + 1);
      else snprintf(path, sizeof path, "[%lld]", (long long)one.first), item(path, one.second, depth + 1);
    }
    fputs("]", out());
  } else if constexpr (isTuple<T>) {
    fputs("[\"{}\"", out());
    std::apply([&](const auto &...parts) { (item("", parts, depth + 1), ...); }, value);
    fputs("]", out());
  } else {
    fputs("\"…\"", out());
  }
}

struct Values {
  void *closure;
  void (*call)(void *);
  template <class F> Values(const F &f) : closure((void *)&f), call([](void *f) { (*(F *)f)(); }) {}
};

[[noreturn]] inline void cut() {
  fputs("cut\n", out());
  fflush(out());
  _Exit(0);
}

inline void event(const char *kind, int site, int number, Values values) {
  if (quiet) return;
  if (++events > MOST_EVENTS) cut();
  fprintf(out(), "[\"%s\",%d,%d,[\"{}\"", kind, site, number);
  values.call(values.closure);
  fputs("]]\n", out());
  fflush(out());
}

inline bool branch(int site, bool isTaken) {
  event("branch", site, isTaken, [] {});
  return isTaken;
}

// After its first turns a loop goes quiet, and at its end tells what the others changed.
struct Loop {
  int site, turns;
  Values values;
  void turn(Values counters) {
    if (++turns == TURNS_SHOWN + 1) event("begin", site, 0, values), quiet++;
    if (quiet && ++hiddenTurns > MOST_HIDDEN_TURNS) cut();
    event("turn", site, 0, counters);
  }
  ~Loop() {
    if (turns > TURNS_SHOWN) quiet--, event("end", site, turns - TURNS_SHOWN, values);
  }
};
}  // namespace __millas_trace
