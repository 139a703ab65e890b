import { SOURCE_FILE } from "../cpp/harness.js";

/** Reads the debug information of LLVM's text. Each function takes a name such as `!12`, and gives the student's line or 0. */
export function debugLines(ir: string) {
  const nodes = new Map([...ir.matchAll(/^(!\d+) = (.*)/gm)].map(([, name, text]) => [name, text]));
  const follow = (text = "", link: RegExp) => nodes.get(link.exec(text)?.[1]) ?? "";
  function lineOf(place = ""): number {
    const file = follow(place.includes("file: ") ? place : follow(place, /scope: (!\d+)/), /file: (!\d+)/);
    return file.includes(`"${SOURCE_FILE}"`) ? Number(/line: (\d+)/.exec(place)?.[1] ?? 0) : 0;
  }
  return {
    lineOfLoop: (loop: string) => lineOf(follow(nodes.get(loop), /, (!\d+)/)),
    /** Of an instruction or a function. */
    lineOfCode: (place: string | undefined) => lineOf(nodes.get(place)),
  };
}
