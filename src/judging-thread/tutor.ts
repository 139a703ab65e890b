// The one path of a submission from Discord, whatever its problem.

import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { dataOfFile } from "../input/bytes.js";
import { judgeBotText } from "../locales/judge-bot.js";
import { packageText } from "../locales/packages.js";
import { traceText } from "../locales/trace.js";
import { judgeText } from "../locales/verdict.js";
import { quote } from "../locales/wording.js";
import { type Catalog, CatalogBusy } from "../packages/catalog.js";
import { Unusable } from "../packages/package.js";
import { millasSubject } from "../report/millas-subject.js";
import { packageSubject } from "../report/package-subject.js";
import { describeFlaw } from "../report/packages.js";
import { failureReport, judgementReport, runReport } from "../report/reports.js";
import { describeRun } from "../report/run.js";
import type { Subject } from "../report/subject.js";
import { traceLines } from "../report/trace.js";
import { followUp } from "../tutor/follow-up.js";
import type { Judgement, Outcome, Trial } from "../tutor/judge/judge.js";
import { oneRun } from "../tutor/one-run.js";
import type { Investigation, Problem } from "../tutor/problem.js";
import type { Trace } from "../tutor/trace/trace-result.js";
import type { Sandbox } from "../tutor/worker/sandbox.js";
import { Refused, type Task } from "../tutor/worker/scheduler.js";
import type { Job, Settings, Submission, Update } from "./protocol.js";

const PROGRESS_MS = 3000;

type Work = Extract<Job, Submission>;
type Tracing = Extract<Job, { kind: "trace" }>;
type Send = (update: Update) => void;

const dataOf = (bytes: Uint8Array) => dataOfFile(Buffer.from(bytes));
const keyOf = (source: string, input: string) => hash("sha256", JSON.stringify([source, input.trimEnd()]));

const taskOf = ({ user, language }: Work, send: Send): Task => ({
  user,
  onPlace: (ahead) => send({ progress: judgeBotText[language].waiting(ahead) }),
});

export class Tutor {
  /** The marked traces of recent hints. It only saves time: whatever is not here is found again. */
  readonly #traces = new LRUCache<string, Trace>({ max: 100 });

  constructor(
    private readonly sandbox: Sandbox,
    private readonly catalog: Catalog | undefined,
    private readonly hints: Settings["hints"],
    private readonly tellCoach: (message: string) => void,
  ) {}

  async answer(job: Work, send: Send): Promise<void> {
    const { target, language } = job;
    const t = judgeBotText[language];
    try {
      if (target.kind === "run")
        await this.#runOnce(job, dataOf(target.input), target.expected && dataOf(target.expected), send);
      else if (target.kind === "millas") await this.#tutor(job, millasSubject(language, target), send);
      else await this.#onPackage(job, target.key, send);
    } catch (error) {
      if (!(error instanceof Refused || error instanceof CatalogBusy)) throw error;
      send({ refusal: error.message === "user's queue is full" ? t.ownQueueFull : t.queueFull });
    }
  }

  async #runOnce(job: Work, input: string, expected: string | undefined, send: Send): Promise<void> {
    const { problem, trial } = oneRun(input, expected);
    if (job.kind === "trace") return this.#sendSteps(job, problem, send);
    const outcome = await this.#judge(job, problem, trial, send);
    const { language, source } = job;
    const report =
      "failure" in outcome
        ? failureReport(language, outcome, job)
        : runReport(
            language,
            describeRun(language, outcome.judgement, source, expected !== undefined),
            source,
          );
    send({ reports: [report] });
  }

  async #onPackage(job: Work, key: string, send: Send): Promise<void> {
    const { language } = job;
    const entry = await this.catalog?.find(key);
    if (!entry) return send({ refusal: judgeBotText[language].unknownProblem });
    const { study, name } = entry;
    try {
      await this.catalog?.use(entry, async (loaded) => {
        await study.buildChecker(loaded);
        const subject = () => packageSubject(language, loaded, study, { hidesSecrets: this.hints === "off" });
        let outcome: Outcome | undefined;
        if (job.kind === "judge") {
          const { problem, trial } = subject();
          outcome = await this.#judge(job, problem, trial, send);
          // The study may not be over, and a slow solution of the package's gives everyone more time.
          const hasTimedOut = "judgement" in outcome && outcome.judgement.verdicts.includes("timeout");
          if (hasTimedOut) await study.trySolutions(loaded);
          if (hasTimedOut && subject().trial.timeLimit > trial.timeLimit) outcome = undefined;
        }
        if (outcome && "failure" in outcome && outcome.failure.kind === "checker-failed")
          this.tellCoach(packageText.en.checkerFailed(quote(name, 100)));
        await this.#tutor(job, subject(), send, outcome);
      });
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      send({ refusal: describeFlaw(language, name, { flaw: error.flaw, detail: "" }) });
    }
  }

  /** A judgement that takes long also shows how far it has got. */
  async #judge<Found extends Investigation>(job: Work, problem: Problem<Found>, trial: Trial, send: Send) {
    let [latest, shown] = ["", ""];
    const onCase = (done: number, cases: number) => {
      latest = judgeBotText[job.language].running(done, cases);
    };
    const timer = setInterval(() => {
      if (latest !== shown) send({ progress: latest });
      shown = latest;
    }, PROGRESS_MS);
    const outcome = await this.sandbox
      .judge(job.source, problem, { ...trial, onCase }, taskOf(job, send))
      .finally(() => clearInterval(timer));
    if ("judgement" in outcome) outcome.judgement.notes.push(...job.cleanings.map((kind) => ({ kind })));
    return outcome;
  }

  #followUp({ source, user, kind }: Work, { problem, trial }: Subject, judgement: Judgement) {
    const withRunner = this.sandbox.withRunner(source, problem, trial.timeLimit, { user });
    const wanted = kind === "judge" ? "reason" : "line";
    const wants = this.hints === "off" ? "case" : wanted;
    return followUp(this.sandbox, { source, problem, judgement, withRunner, wants }, { user });
  }

  async #tutor(job: Work, subject: Subject, send: Send, known?: Outcome): Promise<void> {
    if (job.kind === "trace")
      return this.#sendSteps(job, subject.problem, send, await this.#repairAgain(job, subject, send));
    const { language, source } = job;
    const { problem, trial, buildAdvice } = subject;
    const outcome = known ?? (await this.#judge(job, problem, trial, send));
    if ("failure" in outcome) {
      const [t, report] = [judgeText[language], failureReport(language, outcome, job, buildAdvice)];
      if (trial.ownCase) report.smallPrint.push(`${t.ownCase} ${t.expected(trial.ownCase.answer)}`);
      return send({ reports: [report] });
    }
    const first = outcome.judgement.investigation;
    for await (const progress of this.#followUp(job, subject, outcome.judgement)) {
      const { hint } = progress;
      if (hint?.repair.trace)
        this.#traces.set(keyOf(source, hint.shown.smallest.case.input), hint.repair.trace);
      const versions =
        hint && first ? [progress, { ...progress, hint: { ...hint, shown: first } }] : [progress];
      send({
        reports: versions.map((one) => judgementReport(subject, one, source, this.hints === "change")),
      });
    }
  }

  /** For the steps of a hint that has been forgotten: the program with that hint's change. */
  async #repairAgain(job: Tracing, subject: Subject, send: Send): Promise<string | undefined> {
    if (!job.hasRepair || this.hints === "off" || this.#traces.has(keyOf(job.source, dataOf(job.input))))
      return undefined;
    const outcome = await this.#judge(job, subject.problem, subject.trial, send);
    if ("failure" in outcome) return undefined;
    for await (const { hint } of this.#followUp(job, subject, outcome.judgement))
      if (hint && !hint.repair.isTentative) return hint.repair.withHint;
    return undefined;
  }

  async #sendSteps(job: Tracing, problem: Problem, send: Send, repaired?: string): Promise<void> {
    const { source, language, hasRepair } = job;
    const shown = { input: dataOf(job.input), answer: dataOf(job.answer) };
    const known = hasRepair ? this.#traces.get(keyOf(source, shown.input)) : undefined;
    const trace =
      known ?? (await this.sandbox.trace(source, problem, shown.input, repaired, taskOf(job, send)));
    if (trace?.parting) this.#traces.set(keyOf(source, shown.input), trace);
    if (!trace) return send({ refusal: traceText[language].cannotFollow });
    send({ steps: traceLines(language, trace, shown, problem.checker !== undefined) });
  }
}
