// A coach's packages, in the terminal.

import { anyProblemText } from "../locales/any-problem.js";
import type { Language } from "../locales/language.js";
import { quote } from "../locales/wording.js";
import { asUnusable } from "../packages/catalog.js";
import {
  type Loaded,
  loadPackage,
  type PackageFindings,
  packageProblem,
  studyPackage,
  trialOf,
} from "../packages/problem.js";
import { nameOfPackage, packagesAt, readPackage } from "../packages/read.js";
import { describePackageCase, hasSubtasks, packageWording } from "../report/any-problem.js";
import { describeScore } from "../report/archive.js";
import { describeFlaw, describePackage } from "../report/packages.js";
import { plainText } from "../report/section.js";
import { EXIT, Failure } from "./failure.js";
import type { Subject } from "./judge-report.js";
import { terminalSandbox } from "./judge-run.js";
import { readFailure } from "./source.js";

type Judge = Parameters<typeof studyPackage>[1];

/** Throws a `Failure` for a package that is left out. */
async function load(language: Language, path: string): Promise<Loaded> {
  return readPackage(path)
    .then(loadPackage)
    .catch((error: unknown) => {
      const flaw = asUnusable(error);
      throw new Failure(describeFlaw(language, nameOfPackage(path), flaw), EXIT.badInput, flaw.flaw);
    });
}

export async function packageSubject(
  language: Language,
  path: string,
  judge: Judge,
  seconds?: number,
): Promise<Subject<PackageFindings>> {
  const loaded = await load(language, path);
  const study = await studyPackage(loaded, judge);
  const timeLimit = seconds ?? trialOf(loaded, study).timeLimit;
  return {
    problem: packageProblem(loaded, study),
    wording: packageWording(language, loaded, study),
    timeLimit,
    footnote: anyProblemText[language].footnote(quote(loaded.title, 100), timeLimit),
    scoreTable: (score) => ({ ...describeScore(language, score), ...(!hasSubtasks(score) && { body: [] }) }),
    describeCase: (found) => [describePackageCase(language, found)],
    diagnoses: () => [],
  };
}

export async function problemsCommand(language: Language, folder: string): Promise<number> {
  const paths = await packagesAt(folder).catch((error: unknown) =>
    Promise.reject(readFailure(language, folder, error)),
  );
  const sandbox = terminalSandbox();
  let exitCode: number = EXIT.ok;
  for (const path of paths.length > 0 ? paths : [folder]) {
    try {
      const loaded = await load(language, path);
      const study = await studyPackage(loaded, (...trial) => sandbox.judge(...trial));
      console.log(
        plainText([
          describePackage(language, nameOfPackage(path), loaded, study, trialOf(loaded, study).timeLimit),
        ]),
      );
      if (study.solution?.passes === false) exitCode = EXIT.badInput;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      console.log(`${error.message}\n`);
      exitCode = EXIT.badInput;
    }
  }
  await sandbox.close();
  return exitCode;
}
