// The choices in the panel: how the player moves, and what is drawn over the map.
import { type Mover, moverFor } from "./mover.js";
import { element } from "./page.js";

export interface Settings {
  readonly mover: Mover;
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
  const showsRange = ticked("#show-range");
  input("#budget").disabled = !showsRange;
  return {
    mover: moverFor(input("[name=moves]:checked").value, ticked("#large") ? 2 : 1),
    range: showsRange ? input("#budget").valueAsNumber : 0,
    showsSight: ticked("#show-sight"),
    showsDistance: ticked("#show-distance"),
  };
}
