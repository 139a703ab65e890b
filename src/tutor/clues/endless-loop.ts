import type { Detector } from "./clue.js";
export const endlessLoop: Detector = ({ smallest: { verdict, execution } }) =>
  verdict === "timeout" && execution.loopLine ? [{ id: "endless-loop", line: execution.loopLine }] : [];
