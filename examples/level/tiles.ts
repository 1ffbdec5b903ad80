// What a tile may be: one character, or a number.
import { CHARACTER, type Terrain } from "./level.js";

const segmenter = new Intl.Segmenter();

/** Whether text is at most one character, as a person sees it. */
export const fitsCell = (text: string): boolean =>
  text.length < 2 || segmenter.segment(text).containing(0)?.segment === text;

/** A comma before three digits may mark thousands or decimals, so that is not taken for a number. */
export const isNumber = (text: string): boolean =>
  /^[-+]?\d+(\.\d*|,(?!\d{3}$)\d+)?(e[-+]?\d+)?$/i.test(text);

export const isBlank = (tile: string): boolean => tile.trim() === "";

export const isTile = (text: string): boolean => fitsCell(text) || isNumber(text);

/** A field in its plain spelling: `1.0` and `TRUE` are `1`, `wall` is `#`, and an empty one is a space. */
export function toTile(field: string): string {
  const word = field.trim();
  if (word.length < 2) return word || " ";
  if (Object.hasOwn(CHARACTER, word)) return CHARACTER[word as Terrain];
  if (/^(true|false)$/i.test(word)) return /^t/i.test(word) ? "1" : "0";
  return isNumber(word) ? String(Number(word.replace(",", "."))) : word;
}

/** A tile in quotes, or its code point if there is nothing to see. */
export function showTile(tile: string): string {
  const code = (tile.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return /^(?! )[\p{C}\p{Z}]/u.test(tile) ? `U+${code}` : `"${tile}"`;
}
