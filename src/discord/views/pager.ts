import { ComponentType } from "discord.js";
import { botText } from "../../locales/bot.js";
import type { Language } from "../../locales/language.js";
import { customId } from "../custom-id.js";
import { button, type Row, row } from "./view.js";

export const LEGS_PER_PAGE = 10;

const MENU_LIMIT = 25;

export interface Position {
  language: Language;
  /** Whose clicks turn the page; anyone else's make a private copy. */
  owner: string;
  /** From 1. */
  page: number;
  /** The student's two numbers, or nothing. */
  answer: string;
}

export function positionId(action: string, { language, owner, page, answer }: Position): string {
  return customId(action, language, owner, page, answer.replace(" ", ","));
}

/** Every page if the menu holds them; otherwise both ends, and ever longer strides from this one. */
function jumpTargets(page: number, pages: number): number[] {
  if (pages <= MENU_LIMIT) return Array.from({ length: pages }, (_, index) => index + 1);
  const around = [0, 1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 500].flatMap((stride) => [
    page - stride,
    page + stride,
  ]);
  return [...new Set([1, ...around, pages])]
    .filter((target) => target >= 1 && target <= pages)
    .sort((a, b) => a - b);
}

export function pagerRows(position: Position, pages: number, cities: number): Row[] {
  if (pages === 1) return [];
  const { language, page } = position;
  const t = botText[language];
  const options = jumpTargets(page, pages).map((target) => ({
    label: t.jumpOption((target - 1) * LEGS_PER_PAGE + 1, Math.min(target * LEGS_PER_PAGE + 1, cities)),
    value: String(target),
  }));
  return [
    row(
      button(t.previous, positionId("previous", { ...position, page: page - 1 }), { disabled: page === 1 }),
      button(t.next, positionId("next", { ...position, page: page + 1 }), {
        disabled: page === pages,
        primary: true,
      }),
    ),
    row({
      type: ComponentType.StringSelect,
      custom_id: positionId("jump", position),
      placeholder: t.jump,
      options,
    }),
  ];
}
