// A coach's packages, in the terminal.

import { basename, relative } from "node:path";
import type { Language } from "../locales/wording.js";
import { nameOfPackage, packagesAt } from "../packages/discover.js";
import { judgeLabelled } from "../packages/labels.js";
import { type Loaded, openAndLoad } from "../packages/load.js";
import { Unusable } from "../packages/package.js";
import { Study } from "../packages/study.js";
import { describeFlaw, describePackage, packageFacts } from "../report/packages.js";
import { plainText } from "../report/section.js";
import { EXIT, Failure } from "./failure.js";
import { printJson } from "./json.js";
import { terminalSandbox } from "./judge-run.js";
import { readFailure } from "./source.js";

/** Loads it, and does that much of its study. Throws a `Failure` for a package that is left out. */
export async function openPackage(
  language: Language,
  path: string,
  study: (loaded: Loaded) => Promise<void>,
  name = nameOfPackage(path),
): Promise<Loaded> {
  try {
    const loaded = await openAndLoad(path);
    await study(loaded);
    return loaded;
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    throw new Failure(describeFlaw(language, name, error), EXIT.badInput, error.flaw);
  }
}

export async function problemsCommand(language: Language, folder: string, { all = false, json = false }) {
  const paths = await packagesAt(folder).catch((error: unknown) =>
    Promise.reject(readFailure(language, folder, error)),
  );
  const sandbox = terminalSandbox();
  const problems = [];
  for (const path of paths.length > 0 ? paths : [folder]) {
    const place = relative(folder, path);
    const name = place && place !== basename(path) ? place : nameOfPackage(path);
    try {
      const study = new Study(sandbox);
      const loaded = await openPackage(language, path, study.learnInputs, name);
      const facts = packageFacts(loaded, study, all ? await judgeLabelled(loaded, study) : undefined);
      const ok = facts.solution?.passes !== false && (facts.labelled ?? []).every(({ agrees }) => agrees);
      problems.push({ name, ok, leftOut: null, ...facts });
      if (!json) console.log(plainText([describePackage(language, name, facts)]));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problems.push({ name, ok: false, leftOut: { code: error.code, message: error.message } });
      if (!json) console.log(`${error.message}\n`);
    }
  }
  await sandbox.close();
  const ok = problems.every((problem) => problem.ok);
  if (json) printJson({ ok, problems });
  return ok ? EXIT.ok : EXIT.badInput;
}
