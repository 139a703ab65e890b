// Preloaded into the bot, so that its waits pass ten times as fast.
import { syncBuiltinESMExports } from "node:module";
import { Socket } from "node:net";
import timers from "node:timers";
import promises from "node:timers/promises";

const SPEED = 10;

function hasten(owner, name, position) {
  const real = owner[name];
  owner[name] = function (...args) {
    if (args[position]) args[position] = Math.ceil(args[position] / SPEED);
    return real.apply(this, args);
  };
}

for (const owner of [globalThis, timers])
  for (const name of ["setTimeout", "setInterval"]) hasten(owner, name, 1);
hasten(promises, "setTimeout", 0);
hasten(Socket.prototype, "setTimeout", 0);

syncBuiltinESMExports();

const now = performance.now.bind(performance);
performance.now = () => SPEED * now();
