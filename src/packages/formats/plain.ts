// Pairs of files, with no settings. A folder is read this way only if nothing in it says otherwise.

import type { ArchiveFile } from "../../input/archive/archive-file.js";
import { type FileName, readFileName } from "../../input/archive/file-names.js";
import { pairFiles } from "../../input/archive/pairing.js";
import type { Contents, Group, StoredCase } from "../package.js";
import { isSample, isSource, matching, Unusable } from "../package.js";
import { refuse } from "../reading.js";
import { checkerAmong, graderAmong, labelledByName } from "./shared.js";

export const CHECKER_NAME =
  /(^|\/)(\w*_)?(check(er)?|chk|corrector|correttore|compar(e|ator|ador)|spj|scorer|verifi(er|cador)|output_?validator)(\.(cpp|cc|cxx|c|py|java|pas|exe|sh|jar|rb|rs))?$/i;
const INTERACTOR = /(^|\/)(interact(or|er)|manager)(\.(cpp|cc|c|py|java|exe))?$|\.idl$/i;
/** Those of DMOJ, TPS, Hydro, UOJ and the like. */
export const OTHER_MANIFEST =
  /^((init|task|problem|config|data)\.(ya?ml|toml|conf|cfg|ini)|(problem|task)\.json|(subta(sk|rea)s|scores?|points|punt(os|ajes?))\.\w+)$/i;
const SCORING_WORDS =
  /\b(scor|point|punt[oa]|weight|subta(sk|rea)|batch|checker|validator|interact|toleran|precision|infile|input_?file)/i;
/** What only a checker has, whatever it is called. */
const CHECKER_CODE = /registerTestlibCmd|registerInteraction|"data\.out"|argv\[3\]/;

async function refuseOtherRules(files: ArchiveFile[]): Promise<void> {
  refuse(files, OTHER_MANIFEST, "other-judge");
  refuse(files, INTERACTOR, "interactive");
  const mentions = async (file: ArchiveFile, words: RegExp) => words.test(String(await file.read()));
  for (const file of matching(files, /^[^/]*\.(ya?ml|toml|ini|conf|cfg|json|xml)$/i))
    if (await mentions(file, SCORING_WORDS)) throw new Unusable("other-judge", file.path);
  // Only OIA's name for a checker tells how it is called.
  if (matching(files, /^corrector\.cpp$/).length > 0) return;
  refuse(files, CHECKER_NAME, "own-checker");
  for (const file of files.filter((one) => isSource(one) && !/gen[^/]*(\/[^/]*)?$/i.test(one.path)))
    if (await mentions(file, CHECKER_CODE)) throw new Unusable("own-checker", file.path);
  // BOCA's usual comparison is a script around diff.
  for (const file of matching(files, /^compare\/(cpp|cc)$/))
    if (!(await mentions(file, /^#!.*\bdiff\b/s))) throw new Unusable("own-checker", file.path);
}

async function pairsIn(files: ArchiveFile[]): Promise<StoredCase[]> {
  // `suma.in.4a` is paired as `suma.4a.in` would be.
  const renamed = (path: string) => path.replace(/\.(in|out|ans|sol|dat)\.(\d\w{0,5})$/i, ".$2.$1");
  const byName = new Map(files.map((file) => [renamed(file.path), file]));
  const own = ({ path }: { path: string }) => byName.get(path);
  const candidates = [...byName].filter(([path]) => path !== "a.out" || byName.has("a.in"));
  const { cases, unpaired, unread, skipped } = await pairFiles(
    candidates.map(([path, file]) => ({ ...file, path })),
  );
  if (unread[0]) throw new Unusable("unreadable", unread[0].path);
  const pairs = cases.map(({ input, reference, output }) => {
    const answer = reference ?? output;
    if (!answer) throw new Unusable("no-answer", own(input)?.path);
    return { input: own(input) ?? input, answer: own(answer) ?? answer };
  });
  const orphan = unpaired.find(({ path }) => readFileName(path).role);
  if (orphan) throw new Unusable("no-input", own(orphan)?.path);
  const isOwn = ({ isSupport, isForeign }: FileName) => !isSupport && !isForeign;
  const stray = skipped.find((path) => /\.(in|inp)\.\w+$/i.test(path) && isOwn(readFileName(path)));
  if (stray) throw new Unusable("stray-case", stray);
  return pairs;
}

/** Folders such as `subtarea 1`. Nothing says what each is worth, so they are worth the same. */
function subtasksByFolder(cases: StoredCase[]): Group[] | undefined {
  const idOf = ({ input }: StoredCase) =>
    Number(/(?:^|\/)sub-?(?:tarea|task)[ _-]*(\d+)[^/]*\//i.exec(input.path)?.[1]);
  const scored = cases.filter((one) => idOf(one) >= 0 || !isSample(one));
  const ids = [...new Set(scored.map(idOf))].sort((a, b) => a - b);
  if (ids.length < 2 || ids.some(Number.isNaN)) return undefined;
  return ids.map((id) => ({ id, points: 1, cases: cases.filter((one) => idOf(one) === id) }));
}

export async function readPlain(files: ArchiveFile[]): Promise<Contents> {
  await refuseOtherRules(files);
  const cases = await pairsIn(files);
  if (cases.length > 0 && cases.every(({ input }) => readFileName(input.path).isSupport))
    throw new Unusable("only-samples", cases[0]?.input.path);
  return {
    format: "plain",
    cases,
    groups: subtasksByFolder(cases),
    comparison: { by: "lines", ignoresEncoding: true },
    checker: checkerAmong(matching(files, /^corrector\.cpp$/), "cms"),
    grader: graderAmong(matching(files, /^(graders\/)?grader\.\w+$/)),
    solutions: labelledByName(matching(files, /^(?!kits\/)/)),
  };
}
