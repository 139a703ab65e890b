import { spawnSync } from "node:child_process";

// CI installs both, so there a missing compiler fails its tests rather than skipping them.
const has = (...command) => Boolean(process.env.CI) || spawnSync(command[0], command.slice(1)).status === 0;

export const hasGpp = has("g++", "--version");
export const hasJava = has("javac", "-version");
