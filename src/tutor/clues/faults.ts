import { type Fault, fatalFault } from "../runners/program.js";
import { type Clue, type Detector, type Evidence, hasFound } from "./clue.js";

async function clueOf(
  { kind, line, value, size, addresses }: Fault,
  { runner, runs }: Evidence,
): Promise<Clue> {
  const affected = runs.filter(({ execution }) => fatalFault(execution)?.kind === kind);
  return {
    id: kind,
    line: line ?? (addresses && (await runner.program.lineAt?.(addresses))),
    value,
    size,
    mayPass:
      kind === "bad-index" &&
      affected.length > 0 &&
      affected.every((run) => run.execution.exit === 0 && runner.printedTheAnswer(run)),
  };
}

export const fatalFaultHere: Detector = async (evidence) => {
  const fault = fatalFault(evidence.smallest.execution);
  return fault ? [await clueOf(fault, evidence)] : [];
};

/** An overflow may be harmless, so it is only shown beside a wrong answer that has no name. */
export const overflow: Detector = async (evidence) => {
  const { verdict, execution } = evidence.smallest;
  if (verdict !== "wrong-answer" || evidence.isExplained) return [];
  const fault = execution.faults.find(({ kind }) => kind === "overflow");
  return fault ? [await clueOf(fault, evidence)] : [];
};

export const faultElsewhere: Detector = async (evidence) => {
  if (fatalFault(evidence.smallest.execution) || hasFound(evidence, "uninitialized")) return [];
  const fault = evidence.runs.map(({ execution }) => fatalFault(execution)).find(Boolean);
  return fault ? [{ ...(await clueOf(fault, evidence)), isElsewhere: true }] : [];
};
