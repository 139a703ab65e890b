import type { ArchiveFile } from "./archive-file.js";
import { type Known, sortFiles, type Unread } from "./file-roles.js";

export interface PairedCase {
  input: ArchiveFile;
  reference?: ArchiveFile;
  output?: ArchiveFile;
}

export interface Unpaired {
  path: string;
  /** The cases that it fits, if those are several or already have their answers. */
  fits: string[];
}

export interface Pairing {
  cases: PairedCase[];
  unpaired: Unpaired[];
  unread: Unread[];
  /** Files that are neither: source code, statements, tools. */
  skipped: string[];
}

/** How well an answer's place fits a case's: exactly, or by the folders that both paths end in. */
function affinity(answer: Known, input: Known): number {
  const [own, other] = [answer.looseFolders, input.looseFolders];
  const differs = own.findIndex((folder, index) => folder !== other[index]);
  const sameFolders = answer.folders.join("/") === input.folders.join("/");
  const shared = own.filter((folder) => folder !== "" && other.includes(folder)).length;
  return (
    (sameFolders ? 1e6 : 0) +
    (answer.stem === input.stem ? 1e4 : 0) +
    100 * (differs < 0 ? own.length : differs) +
    shared -
    (input.isSupport ? 0.5 : 0)
  );
}

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

/** The cases that an answer fits best. */
function bestFits(answer: Known, candidates: Known[] = []): Known[] {
  const exact = candidates.filter((one) => one.directory === answer.directory && one.stem === answer.stem);
  if (exact.length > 0) return exact;
  const scores = candidates.map((input) => affinity(answer, input));
  const best = Math.max(...scores);
  return candidates.filter((_, index) => scores[index] === best);
}

/** Pairs cases with their answers, wherever people put them. An answer that cannot be placed is never dropped. */
export async function pairFiles(files: ArchiveFile[]): Promise<Pairing> {
  const { known, unread, skipped } = await sortFiles(files);
  const pairing: Pairing = { cases: [], unpaired: [], unread, skipped };
  const inputs = known.filter(({ role }) => role === "input");
  const byStem = groupBy(inputs, ({ looseStem }) => looseStem);
  const hasOwnCases = inputs.some(({ isSupport }) => !isSupport);
  const isAside = ({ isSupport }: Known) => isSupport && hasOwnCases;
  const pathOf = ({ file }: Known) => file.path;
  const placed: { answer: Known; input: Known }[] = [];
  for (const answer of known.filter(({ role }) => role !== "input")) {
    const fits = bestFits(answer, byStem.get(answer.looseStem));
    const [input] = fits;
    const isToolsOwn =
      isAside(answer) &&
      (fits.every(isAside) || /-tests|invalid_|stresses|_validator|statement/.test(answer.directory));
    if (isToolsOwn) pairing.skipped.push(answer.file.path);
    else if (input && fits.length === 1 && !isAside(input)) placed.push({ answer, input });
    else pairing.unpaired.push({ path: answer.file.path, fits: fits.length > 1 ? fits.map(pathOf) : [] });
  }

  // Of two answers to one case, the setter's is the one named as such, or else the one nearer to the case.
  const setterLikeness = ({ answer, input }: (typeof placed)[number]) =>
    (answer.role === "reference" ? 4e6 : 0) +
    (answer.directory === input.directory ? 2e6 : 0) +
    affinity(answer, input);
  placed.sort((a, b) => setterLikeness(b) - setterLikeness(a));
  const answersOf = groupBy(placed, ({ input }) => input);
  // Where the setter's are `.out` too, one that stands alone in that same place is no student's.
  const kindOf = ({ answer, input }: (typeof placed)[number]) =>
    `${answer.directory === input.directory ? "" : answer.directory} ${answer.file.path.replace(/.*\./, "")}`;
  const setterKinds = new Set(
    [...answersOf.values()].flatMap(([first, second]) => (first && second ? [kindOf(first)] : [])),
  );

  for (const input of inputs) {
    if (isAside(input)) {
      pairing.skipped.push(input.file.path);
      continue;
    }
    const [first, second, ...surplus] = answersOf.get(input) ?? [];
    const isSetters = first && (first.answer.role === "reference" || setterKinds.has(kindOf(first)));
    const [reference, output] = isSetters ? [first, second] : [undefined, first];
    pairing.cases.push({ input: input.file, reference: reference?.answer.file, output: output?.answer.file });
    for (const { answer } of surplus) pairing.unpaired.push({ path: pathOf(answer), fits: [pathOf(input)] });
  }
  return pairing;
}
