export { millas } from "./problem/millas.js";
export { MillasError } from "./problem/solver.js";
