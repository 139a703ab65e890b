import type { Command } from "../src/discord/command.js";
import { juzgarCualquiera } from "./any-problem/juzgar.js";
import { probar, probarMensaje } from "./any-problem/probar.js";
import { ayuda } from "./ayuda.js";
import { generar } from "./generar.js";
import { juzgar } from "./juzgar/command.js";
import { millas } from "./millas/command.js";
import { practicar } from "./practicar.js";
import { resolver } from "./resolver.js";

export const COMMANDS: readonly Command[] = [
  millas,
  juzgar,
  practicar,
  generar,
  ayuda,
  resolver,
  probar,
  juzgarCualquiera,
  probarMensaje,
];
