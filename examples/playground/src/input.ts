// The pointer and the keyboard on the board, as moves of one cursor.
import type { Point } from "@scope/matrix";
import { board } from "./page.js";

export interface BoardControls {
  readonly size: () => readonly [number, number];
  readonly cursor: () => Point;
  /** Uses the tool at the cursor, as the start of a stroke. */
  readonly press: () => void;
  /** Moves the cursor, which stops at the edges; while `drawing`, the stroke goes on. */
  readonly move: (to: Point, drawing: boolean) => void;
  readonly reveal: () => void;
}

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function listenToBoard({ size, cursor, press, move, reveal }: BoardControls): void {
  const cellUnder = ({ clientX, clientY }: PointerEvent): Point => {
    const box = board.getBoundingClientRect();
    const [width, height] = size();
    return [
      Math.floor(((clientX - box.left) / box.width) * width),
      Math.floor(((clientY - box.top) / box.height) * height),
    ];
  };
  board.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    board.setPointerCapture(event.pointerId);
    move(cellUnder(event), false);
    press();
  });
  board.addEventListener("pointermove", (event) =>
    move(cellUnder(event), board.hasPointerCapture(event.pointerId)),
  );

  let stroking = false;
  board.addEventListener("keyup", (event) => (stroking &&= event.shiftKey));
  board.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow && event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    if (!arrow || (event.shiftKey && !stroking)) press();
    stroking = event.shiftKey;
    if (arrow) move([cursor()[0] + arrow[0], cursor()[1] + arrow[1]], stroking);
    reveal();
  });
}
