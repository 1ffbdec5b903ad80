// The choices in the panel: how the player moves, and what is drawn over the map.
import { type Mover, moverFor } from "./mover.js";
import { element } from "./page.js";

export interface Settings {
  readonly mover: Mover;
  readonly smooth: boolean;
  readonly fewestTurns: boolean;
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

export function readSettings(): Settings {
  const moves = input("[name=moves]:checked").value;
  const onSquares = moves !== "hexagons";
  element("#squares-only", HTMLElement).hidden = onSquares;
  const showsRange = ticked("#show-range");
  input("#budget").disabled = !showsRange;
  return {
    mover: moverFor(moves, ticked("#large", onSquares) ? 2 : 1),
    smooth: ticked("#smooth", onSquares),
    fewestTurns: ticked("#fewest-turns"),
    range: showsRange ? input("#budget").valueAsNumber : 0,
    showsSight: ticked("#show-sight"),
    showsDistance: ticked("#show-distance"),
  };
}
