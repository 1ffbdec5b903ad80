import type { Point } from "@scope/matrix";
import type { History } from "./history.js";
import type { Marker, Scene } from "./scene.js";
import type { Settings } from "./settings.js";

/** All that the board shows of a level. */
export interface Shot {
  readonly scene: Scene;
  readonly settings: Settings;
  readonly monsters: readonly Point[];
}

/** A drag that draws, or that moves a marker. */
export interface Stroke {
  extend(to: Point): void;
  /** Leaves no trace of it, in the history either. */
  takeBack(): void;
}

/** What the pointers and the keys mean. */
export interface Mode {
  readonly name: "edit" | "play" | "colony";
  /** Absent where there is nothing to undo. */
  readonly history?: History<unknown>;
  /** The cell that the user's attention is on, if there is one. The zoom keys close in on it. */
  readonly focus: Point | undefined;
  /** The pointer is over a cell, or has left the board. */
  aim(cell: Point | undefined): void;
  tap(cell: Point, marker?: Marker): void;
  /** A drag starts on a cell, and perhaps on a marker. It gives `undefined` if the drag is to pan. */
  startStroke(cell: Point, marker?: Marker): Stroke | undefined;
  /** An arrow key; with Shift held, it starts or extends a stroke. */
  arrow(direction: Point, stroke: "start" | "extend" | undefined): void;
  /** Space or Enter. */
  confirm(): void;
}
