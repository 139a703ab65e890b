// What a traced program needs: see trace/instrument.ts. Each event is a line of JSON on descriptor 4: [kind, site, number, value].
// A value is a string, or a list of [path, value] that starts with how it is written. trace.cpp has what is no template.

namespace __millas_trace {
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

extern int quiet;
void put(const char *text);
void mark(const void *address, size_t bytes, bool isUnset);
void showInteger(long long value, char kind, const void *address, size_t bytes);
void showDecimal(double value, const void *address, size_t bytes);
void showText(const char *text, size_t most);
void openItem(const char *name);
void openItem(long long index);

template <class T> void show(const T &value, int depth = 0);
inline int fieldDepth;

template <class Path, class T> void item(Path path, const T &value, int depth = fieldDepth) {
  openItem(path), show(value, depth), put("]");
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
  long long shown = 0, most = depth == 0 ? 210 : 12;
  if constexpr (std::is_floating_point_v<T>) {
    showDecimal(value, &value, sizeof value);
  } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
    char kind = std::is_same_v<T, bool> ? 'b' : std::is_same_v<T, char> ? 'c' : std::is_unsigned_v<T> ? 'u' : 'd';
    showInteger((long long)value, kind, &value, sizeof value);
  } else if constexpr (std::is_same_v<T, std::string>) {
    showText(value.data(), value.size());
  } else if constexpr (std::is_same_v<std::remove_extent_t<T>, char>) {
    showText(value, sizeof value);
  } else if constexpr (hasFields<T>) {
    put("[\"{}\""), fieldDepth = depth + 1, value.__millas_fields(), put("]");
  } else if constexpr (isQueue<T>) {
    put("[\"queue\"");
    for (T copy = value; !copy.empty() && shown++ < 12; copy.pop()) {
      if constexpr (hasTop<T>) item("", copy.top(), depth + 1);
      else item("", copy.front(), depth + 1);
    }
    put("]");
  } else if constexpr (isRange<T>) {
    put(isMap<T> ? "[\"map\"" : "[\"[]\"");
    for (const auto &one : value) {
      if (shown++ == most) break;
      if constexpr (!isMap<T>) item(shown - 1, one, depth + 1);
      else if constexpr (!std::is_integral_v<typename T::key_type>) item("", one, depth + 1);
      else item((long long)one.first, one.second, depth + 1);
    }
    put("]");
  } else if constexpr (isTuple<T>) {
    put("[\"{}\"");
    std::apply([&](const auto &...parts) { (item("", parts, depth + 1), ...); }, value);
    put("]");
  } else if constexpr (std::is_convertible_v<T, long long>) {
    show((long long)value);
  } else {
    put("\"…\"");
  }
}

// Shows a value, or a list of variables.
struct Shower {
  const void *thing;
  void (*call)(const void *);
};
template <class T> Shower valueOf(const T &value) { return {&value, [](const void *own) { show(*(const T *)own); }}; }
template <class F> Shower listOf(const F &list) {
  return {&list, [](const void *own) { put("[\"{}\""), (*(const F *)own)(), put("]"); }};
}

void event(const char *kind, int site, int number = 0, Shower value = {});
bool test(int site, bool holds);
void willWrite(int site, Shower value, size_t bytes, bool isRead);
void done(int site, bool flushes);

template <class T> T seen(int site, const T &value) { return event("seen", site, 0, valueOf(value)), value; }
template <class T> T &target(int site, bool isRead, T &place) { return willWrite(site, valueOf(place), sizeof place, isRead), place; }

// A variable is unset from its declaration until it is written.
struct Unset {
  const void *address;
  size_t bytes;
  template <class T> Unset(const T &first, size_t all) : address(&first), bytes(all) {
    mark(address, bytes, std::is_trivially_default_constructible_v<T>);
  }
  ~Unset() { mark(address, bytes, false); }
};

struct Frame {
  int site, outerWrites;
  Frame(int site, Shower parameters);
  ~Frame();
};

// After its first turns a loop goes quiet, and at its end tells what the others changed.
struct Loop {
  int site, turnsShown, turns;
  bool flushes;
  Shower values;
  void turn(Shower counters);
  ~Loop();
};
}  // namespace __millas_trace
