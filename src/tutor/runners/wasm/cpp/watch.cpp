// Tells a program that will never end from one that is only slow, by its comparisons: see watch.ts.
// It is stuck if they repeat in a cycle, with the same outcomes, and none comes any nearer to changing.

#include <stdint.h>
#include <unistd.h>

extern "C" void __millas_report(const char *kind);
extern "C" [[noreturn]] void __millas_stop(const char *kind, unsigned line);

const int WINDOW = 1 << 15, MOST_WINDOWS = 60, LEAST_CYCLES = 8;
// No stack of 256 MiB holds this many calls.
const double HOPELESS_DEPTH = 2e7;

static uint32_t outcomes[WINDOW];
static double gaps[WINDOW];
static int border[WINDOW], steps, windows;
static uintptr_t firstFrame, loopFrame;
static unsigned loopLine;

// The shortest period of the outcomes, by the prefix function.
static int period() {
  for (int i = 1, length = 0; i < WINDOW; i++) {
    while (length && outcomes[i] != outcomes[length]) length = border[length - 1];
    border[i] = length += outcomes[i] == outcomes[length];
  }
  return WINDOW - border[WINDOW - 1];
}

static bool isStuck(bool isRecursion) {
  int cycle = period();
  if (cycle * LEAST_CYCLES > WINDOW) return false;
  for (int i = cycle; i < WINDOW; i++) {
    double closing = gaps[i - cycle] - gaps[i];
    if (closing > 0 && !(isRecursion && gaps[i] / closing > HOPELESS_DEPTH)) return false;
  }
  return true;
}

// With a long input, the first loops only read it and get ready.
static int mostWindows() {
  off_t at = lseek(0, 0, SEEK_CUR), size = lseek(0, 0, SEEK_END);
  lseek(0, at, SEEK_SET);
  return size > 10000 ? 15 * MOST_WINDOWS : MOST_WINDOWS;
}

static void step(uint32_t outcome, double gap, uintptr_t frame) {
  if (steps == 0) firstFrame = frame, loopFrame = loopLine = 0;
  outcomes[steps] = outcome;
  gaps[steps] = gap;
  if (++steps < WINDOW) return;
  steps = 0;
  bool isRecursion = frame + 4096 < firstFrame;
  if (isStuck(isRecursion)) {
    __millas_report("stuck");
    __millas_stop(isRecursion ? "endless-recursion" : "endless-loop", isRecursion ? 0 : loopLine);
  }
  if (++windows == mostWindows()) __millas_stop("endless-loop", loopLine);
}

#define FRAME (uintptr_t)__builtin_frame_address(0)

extern "C" {
void __millas_compared(uint32_t site, double left, double right) {
  step(3 * site + (left > right) + 2 * (left < right), __builtin_fabs(left - right), FRAME);
}

// For a number that may advance unseen, as `i` does in `i / 1000000 < 3`. It must not change at all.
void __millas_rounded(double value) {
  uint64_t bits = __builtin_bit_cast(uint64_t, value);
  step(bits ^ bits >> 32, 0, FRAME);
}

// Of the loops that go round, the outermost is the one that does not end.
void __millas_turned(unsigned line) {
  if (line && (FRAME > loopFrame || (FRAME == loopFrame && line < loopLine))) loopFrame = FRAME, loopLine = line;
  step(line, 0, FRAME);
}
}
