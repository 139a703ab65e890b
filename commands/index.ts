import type { Command } from "../src/discord/command.js";
import { juzgar } from "./juzgar.js";
import { millas } from "./millas/command.js";
import { ayuda } from "./millas-ayuda.js";
import { generar } from "./millas-generar.js";
import { millasJuzgar } from "./millas-juzgar.js";
import { practicar } from "./millas-practicar.js";
import { probar, probarMensaje } from "./probar.js";
import { resolver } from "./resolver-con-millas.js";

export const COMMANDS: readonly Command[] = [
  millas,
  millasJuzgar,
  practicar,
  generar,
  ayuda,
  resolver,
  probar,
  juzgar,
  probarMensaje,
];
