import { ComponentType } from "discord.js";
import { botText } from "../../locales/bot.js";
import type { Language } from "../../locales/wording.js";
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
  const strides = [0, 1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 500];
  const around = strides.flatMap((stride) => [page - stride, page + stride]);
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
  const idOf = (action: string, to: number) => positionId(action, { ...position, page: to });
  const previous = button(t.previous, idOf("previous", page - 1), { disabled: page === 1 });
  const next = button(t.next, idOf("next", page + 1), { disabled: page === pages, primary: true });
  const menu = { custom_id: idOf("jump", page), placeholder: t.jump, options };
  return [row(previous, next), row({ type: ComponentType.StringSelect, ...menu })];
}
