import { describe, expect, test } from "vitest";
import { buildJava } from "../../../src/millas/judging/java.js";
import { buildWithGpp } from "../../../src/tutor/runners/native/gpp.js";
import { hasGpp, hasJava } from "../../support/compilers.js";
import { scratch } from "../../support/helpers.js";

// Each program reads what to do, and prints how many times it has run. Only for a 1 does it tell how it was started.
const CPP = `#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <unistd.h>
int times;
int main() {
  int what;
  scanf("%d", &what);
  printf("%d %s", ++times, what == 1 && getppid() != ${process.pid} ? "warm" : "alone");
  if (what == 2) return fputs("bye", stderr), 3;
  if (what == 3) raise(SIGSEGV);
  while (what == 4) puts("flood");
  if (what == 5) pause();
}`;

const JAVA = `public class Main {
  static int times;
  public static void main(String[] args) throws Exception {
    int what = System.in.read() - '0';
    boolean isWarm = Main.class.getClassLoader() != ClassLoader.getSystemClassLoader();
    System.out.print(++times + (what == 1 && isWarm ? " warm" : " alone"));
    if (what == 2) times /= what - 2;
    if (what == 3) new Thread(() -> {
      java.util.concurrent.locks.LockSupport.parkNanos(200_000_000);
      System.out.print(" late");
    }).start();
  }
}`;

describe.skipIf(process.platform === "win32")("a warm process", () => {
  test.runIf(hasGpp).each([
    ["output-limit", 4, 30],
    ["timeout", 5, 0.2],
  ])(
    "gives each C++ case a fresh program and its own ending, until one passes its %s",
    async (exceeded, what, seconds) => {
      const folder = scratch();
      const { program } = await buildWithGpp(CPP, {}, folder, folder);
      const run = (input) => program.run(String(input), 30);
      await run(0);
      expect(await run(2)).toMatchObject({ stdout: "1 alone", stderr: "bye", exit: 3 });
      expect(await run(3)).toMatchObject({ stderr: "", exit: "SIGSEGV", exceeded: undefined });
      expect(await run(1)).toMatchObject({ stdout: "1 warm", exit: 0 });
      expect(await program.run(String(what), seconds)).toMatchObject({ exceeded });
      expect(await run(1)).toMatchObject({ stdout: "1 alone", exit: 0 });
    },
  );

  test.runIf(hasGpp)("is not trusted if the first case comes out otherwise there", async () => {
    const folder = scratch();
    const { program } = await buildWithGpp(CPP, {}, folder, folder);
    for (const _ of [1, 2]) expect((await program.run("1", 30)).stdout).toBe("1 alone");
  });

  test.runIf(hasJava)(
    "gives each Java case new statics, and leaves a thread to a JVM of its own",
    async () => {
      const { program } = await buildJava(JAVA, scratch());
      const run = (what) => program.run(String(what), 30);
      await run(0);
      expect(await run(2)).toMatchObject({ exit: 1, faults: [{ kind: "division-by-zero", line: 7 }] });
      expect((await run(1)).stdout).toBe("1 warm");
      expect((await run(3)).stdout).toBe("1 alone late");
    },
  );
});
