// The browser's storage, for what is not worth a notice if the browser refuses it.
import { attempt } from "../../level/read.js";

/** Each tab has its own `sessionStorage`, which lasts through a reload. All tabs share `localStorage`. */
type Place = "sessionStorage" | "localStorage";

export const recall = (place: Place, key: string): string | null =>
  attempt(() => window[place].getItem(key)).right ?? null;

/** The old text goes first, so that it cannot come back if the new one does not fit. */
export function remember(place: Place, key: string, text: string): void {
  attempt(() => {
    window[place].removeItem(key);
    window[place].setItem(key, text);
  });
}
