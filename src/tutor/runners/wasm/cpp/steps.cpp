// Counts a program's steps by line and kind: see step-counts.ts, which has the same two sizes.

const unsigned LINES = 4096, KINDS = 3;

extern "C" {
double __millas_steps[LINES][KINDS];
// The student's line that made the latest call. What the library does is counted there.
unsigned __millas_calling_line;

void __millas_count(unsigned line, unsigned kind, double steps) {
  if (line == 0) line = __millas_calling_line;
  if (line < LINES) __millas_steps[line][kind] += steps;
}
}
