import { type Fault, fatalFault } from "../runners/program.js";
import { type Clue, type Detector, type Evidence, hasFound } from "./clue.js";

async function clueOf(fault: Fault, { runner, runs, source }: Evidence): Promise<Clue> {
  const { kind, value, size, addresses } = fault;
  const affected = runs.filter(({ execution }) => fatalFault(execution)?.kind === kind);
  const isInSource = fault.line !== undefined && source.split("\n", fault.line).length === fault.line;
  const line = isInSource ? fault.line : addresses && (await runner.program.lineAt?.(addresses));
  const isHarmless =
    affected.length > 0 && affected.every((run) => run.execution.exit === 0 && run.isOutputRight);
  return { id: kind, line, value, size, mayPass: kind === "bad-index" && isHarmless };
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

export const endlessLoop: Detector = ({ smallest: { verdict, execution } }) =>
  verdict === "timeout" && execution.loopLine ? [{ id: "endless-loop", line: execution.loopLine }] : [];
