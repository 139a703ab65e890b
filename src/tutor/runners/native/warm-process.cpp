// The program's side of warm-process.ts: before any of the student's code has run, it forks once for each case.

#include "runtime.cpp"

#ifndef _WIN32
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void attach(int descriptor, const char *path, int flags) {
  int file = open(path, flags, 0600);
  if (file < 0 || dup2(file, descriptor) < 0) abort();
  if (file != descriptor) close(file);
}

static void becomeOneCase() {
  attach(0, "standard-input", O_RDONLY);
  attach(1, "standard-output", O_WRONLY | O_CREAT);
  attach(2, "standard-error", O_WRONLY | O_CREAT);
  attach(3, "reports", O_WRONLY | O_CREAT);
  // A flood of output ends it, and does not fill the disk.
  rlimit size = {1 << 20, 1 << 20};
  setrlimit(RLIMIT_FSIZE, &size);
}

__attribute__((constructor(101))) static void serve() {
  if (!getenv("MILLAS_WARM")) return;
  unsetenv("MILLAS_WARM");
  for (char request; read(0, &request, 1) == 1;) {
    pid_t child = fork();
    if (child == 0) return becomeOneCase();
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0) break;
    dprintf(1, "%d\n", WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status));
  }
  _Exit(0);
}
#endif
