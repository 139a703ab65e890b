// libc++ ignores sync_with_stdio(false). With g++ it gives cin and cout buffers of their own, so they are
// fast and no longer keep in step with scanf and printf. This does the same.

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
}  // namespace

// The linker puts this in the place of ios_base::sync_with_stdio. The library itself flushes cout at the end.
extern "C" bool __wrap__ZNSt3__28ios_base15sync_with_stdioEb(bool staysInStep) {
  static bool isInStep = true;
  if (staysInStep || !isInStep) return isInStep;
  isInStep = false;
  std::cin.rdbuf(new Input);
  std::cout.rdbuf(new Output);
  return true;
}
