export { millas } from "./millas/millas.js";
export { MillasError } from "./millas/solver.js";
