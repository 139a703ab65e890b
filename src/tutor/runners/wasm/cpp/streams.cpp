// libc++ ignores sync_with_stdio(false). With g++ it gives cin and cout buffers of their own, so they are
// fast and no longer keep in step with scanf and printf. This does the same.

#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <unistd.h>

namespace {
const int BUFFER_BYTES = 8191;

struct Input : std::streambuf {
  char bytes[1 + BUFFER_BYTES];
  int underflow() override {
    // One character stays, for unget.
    if (gptr()) bytes[0] = gptr()[-1];
    ssize_t count = read(0, bytes + 1, BUFFER_BYTES);
    setg(bytes, bytes + 1, bytes + 1 + (count > 0 ? count : 0));
    return count > 0 ? (unsigned char)bytes[1] : EOF;
  }
};

struct Output : std::streambuf {
  char bytes[BUFFER_BYTES];
  int sync() override {
    if (pptr() > pbase()) write(1, pbase(), pptr() - pbase());
    setp(bytes, bytes + BUFFER_BYTES);
    return 0;
  }
  int overflow(int next) override {
    sync();
    return next == EOF ? 0 : sputc(next);
  }
};
// In step with scanf, as g++'s is. libc++'s own converts each character, and takes several times as long.
struct InputInStep : std::streambuf {
  int last = EOF;
  int underflow() override { return ungetc(getc_unlocked(stdin), stdin); }
  int uflow() override { return last = getc_unlocked(stdin); }
  int pbackfail(int given) override { return ungetc(given == EOF ? last : given, stdin); }
};
} // namespace

extern "C" int __millas_quick_cin() {
  std::cin.rdbuf(new InputInStep);
  return 0;
}

// The linker puts this in the place of ios_base::sync_with_stdio. The library itself flushes cout at the end.
extern "C" bool __wrap__ZNSt3__28ios_base15sync_with_stdioEb(bool staysInStep) {
  static bool isInStep = true;
  if (staysInStep || !isInStep) return isInStep;
  isInStep = false;
  std::cin.rdbuf(new Input);
  if (!getenv("MILLAS_UNBUFFERED")) std::cout.rdbuf(new Output);
  return true;
}

// Every read that fails sets the stream's state through ios_base::clear.
extern "C" void __millas_failed_read(long unread);
extern "C" void __real__ZNSt3__28ios_base5clearEj(std::ios_base *, unsigned);
extern "C" void __wrap__ZNSt3__28ios_base5clearEj(std::ios_base *stream, unsigned state) {
  if (state & std::ios_base::failbit && stream == &std::cin) __millas_failed_read(std::cin.rdbuf()->in_avail());
  __real__ZNSt3__28ios_base5clearEj(stream, state);
}

// libc++ takes twenty times as long as g++'s library over an integer. The optimised build is linked with these.
template <class T> static std::istream &readInteger(std::istream &in, T &value, std::istream &(*slowly)(std::istream &, T &)) {
  if (!in.good() || in.flags() != (in.skipws | in.dec)) return slowly(in, value);
  if (in.tie()) in.tie()->flush();
  std::streambuf &from = *in.rdbuf();
  int next = from.sgetc();
  while (isspace(next)) next = from.snextc();
  bool isNegative = next == '-';
  if (isNegative || next == '+') next = from.snextc();
  else if (!isdigit(next)) return slowly(in, value);
  bool hasFailed = !isdigit(next), isTooBig = false;
  for (value = 0; isdigit(next); next = from.snextc())
    isTooBig |= __builtin_mul_overflow(value, 10, &value) || __builtin_add_overflow(value, isNegative ? '0' - next : next - '0', &value);
  if (isTooBig) value = isNegative ? std::numeric_limits<T>::min() : std::numeric_limits<T>::max();
  in.setstate((hasFailed || isTooBig ? in.failbit : 0) | (next == EOF ? in.eofbit : 0));
  return in;
}

template <class T> static std::ostream &writeInteger(std::ostream &out, T value, std::ostream &(*slowly)(std::ostream &, T)) {
  if (out.width() || (out.flags() & (out.basefield | out.showpos)) != out.dec) return slowly(out, value);
  char digits[24];
  return out.write(digits, std::to_chars(digits, digits + sizeof digits, value).ptr - digits);
}

#define QUICK(name, Stream, Value, quickly) \
  extern "C" Stream &__real_##name(Stream &, Value); \
  extern "C" Stream &__wrap_##name(Stream &stream, Value value) { return quickly(stream, value, __real_##name); }
QUICK(_ZNSt3__213basic_istreamIcNS_11char_traitsIcEEErsERi, std::istream, int &, readInteger)
QUICK(_ZNSt3__213basic_istreamIcNS_11char_traitsIcEEErsERx, std::istream, long long &, readInteger)
QUICK(_ZNSt3__213basic_ostreamIcNS_11char_traitsIcEEElsEi, std::ostream, int, writeInteger)
QUICK(_ZNSt3__213basic_ostreamIcNS_11char_traitsIcEEElsEx, std::ostream, long long, writeInteger)
