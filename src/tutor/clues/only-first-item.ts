import { lineMatching } from "../../input/program/source.js";
import type { Detector } from "./clue.js";

const TYPE = String.raw`\b(?:int|long|ll|bool|short)\s[^;(){}=]{0,200}`;
const ARRAY = String.raw`\w ?(?:\[(?! ?1 ?\])[^\]\n]{1,40}\]){1,3}`;
const ONE_VALUE = String.raw`[\s=]{0,20}\{{1,3}\s{0,20}(?!0\b|false\b)[^\s{},;][^{},;\n]{0,40}\}{1,3}\s{0,20}[;,]`;

/** `int best[101] = {INF};`, a common way to try to fill an array. */
export const onlyFirstItem: Detector = ({ source }) => {
  const line = lineMatching(source, new RegExp(TYPE + ARRAY + ONE_VALUE));
  return line ? [{ id: "only-first-item", line }] : [];
};
