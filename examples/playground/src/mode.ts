import type { Point } from "@scope/matrix";
import type { History } from "./history.js";
import type { Mover } from "./mover.js";
import type { Scene } from "./scene.js";

/** All that the board shows. */
export interface Shot {
  readonly scene: Scene;
  readonly mover: Mover;
  /** The cost up to which the movement range is shown; 0 for none. */
  readonly range: number;
  readonly monsters: readonly Point[];
}

/** A drag that draws. */
export interface Stroke {
  extend(to: Point): void;
  /** Leaves no trace of it, in the history either. */
  takeBack(): void;
}

/** What the page shows, and what the pointers and the keys mean. */
export interface Mode {
  readonly history: History<unknown>;
  readonly shot: Shot;
  /** The cell that the user's attention is on, if there is one. The zoom keys close in on it. */
  readonly focus: Point | undefined;
  /** The pointer is over a cell, or has left the board. */
  aim(cell: Point | undefined): void;
  tap(cell: Point): void;
  /** `undefined` if a drag is to pan. */
  startStroke(cell: Point): Stroke | undefined;
  /** An arrow key; with Shift held, it starts or extends a stroke. */
  arrow(direction: Point, stroke: "start" | "extend" | undefined): void;
  /** Space or Enter. */
  confirm(): void;
}
