// The choices in the panel: how the player moves, and what is drawn over the map.
import type { Hexagons } from "@scope/matrix/game";
import { type Mover, moverFor } from "./mover.js";
import { element } from "./page.js";

export interface Settings {
  readonly mover: Mover;
  readonly smooth: boolean;
  /** The query option that chooses among equally cheap paths, if there is one. */
  readonly shape: { readonly direct?: true; readonly fewestTurns?: true };
  /** The cost up to which the reachable cells are shown; 0 for none. */
  readonly range: number;
  readonly showsSight: boolean;
  readonly showsDistance: boolean;
}

const input = (selector: string): HTMLInputElement => element(selector, HTMLInputElement);

/** Whether a box is ticked. A box that does not apply now is greyed out, and remembers its tick for later. */
function ticked(selector: string, applies = true): boolean {
  input(selector).disabled = !applies;
  return applies && input(selector).checked;
}

const chosen = (group: string): string => input(`[name=${group}]:checked`).value;

/** The grid belongs to the level. This is the one that the user has just asked for. */
export const asksForHexagons = (): boolean => chosen("grid") === "hexagons";

/** The settings for a level on this grid, which the panel then shows. */
export function readSettings(hexagons: Hexagons | undefined): Settings {
  const onSquares = !hexagons;
  input(`[name=grid][value=${onSquares ? "squares" : "hexagons"}]`).checked = true;
  element("#on-hexagons", HTMLElement).hidden = onSquares;
  input("[value=four]").disabled = !onSquares;
  const shape = chosen("shape");
  const showsRange = ticked("#show-range");
  input("#budget").disabled = !showsRange;
  return {
    mover: moverFor(hexagons, ticked("[value=eight]", onSquares), ticked("#large", onSquares) ? 2 : 1),
    smooth: ticked("#smooth", onSquares),
    shape: shape === "default" ? {} : { [shape]: true },
    range: showsRange ? input("#budget").valueAsNumber : 0,
    showsSight: ticked("#show-sight"),
    showsDistance: ticked("#show-distance"),
  };
}
