// The keys that act on the board. Those of the buttons are bound in toolbar.ts.
import type { Point } from "@scope/matrix";
import type { Mode } from "./mode.js";
import { board } from "./page.js";

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function listenToKeys(mode: () => Mode): void {
  let drawing = false;
  document.addEventListener("keyup", (event) => (drawing &&= event.shiftKey));
  document.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    // These have their own use for the arrows.
    const isTaken = (event.target as Element).matches(
      "dialog, dialog *, aside, pre, #side, [type=range], [type=radio]",
    );
    if (isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
    if (arrow) {
      board.focus({ preventScroll: true });
      mode().arrow(arrow, event.shiftKey ? (drawing ? "extend" : "start") : undefined);
      drawing = event.shiftKey;
    } else if (event.target === board && (event.key === " " || event.key === "Enter")) mode().confirm();
    else return;
    event.preventDefault();
  });
}
