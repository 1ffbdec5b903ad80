import { type Ord, ordBy, ordMaybe, ordNumber, ordThen } from "@scope/constraint";
import type { Matrix } from "@scope/matrix";

/** What a character of a map stands for. */
export type Terrain = "floor" | "water" | "wall";

export const COST: Readonly<Record<Terrain, number>> = { floor: 1, water: 4, wall: Infinity };

/** What the characters of one kind of file mean. */
export interface Format {
  readonly name: string;
  readonly terrain: (tile: string) => Terrain;
  readonly wall: string;
  readonly player?: string;
  readonly goal?: string;
}

export const TEXT: Format = {
  name: "text map",
  terrain: (tile) => (tile === "#" ? "wall" : tile === "~" ? "water" : "floor"),
  wall: "#",
  player: "@",
  goal: ">",
};

export const MOVING_AI: Format = {
  name: "Moving AI map",
  terrain: (tile) => (tile === "." || tile === "G" || tile === "S" ? "floor" : "wall"),
  wall: "@",
};

export interface Level {
  readonly format: Format;
  readonly tiles: Matrix<string>;
}

export interface Problem {
  readonly severity: "error" | "warning";
  /** Counted from 0, like `y`. Absent for a problem of the whole level. */
  readonly row?: number;
  readonly message: string;
}

/** Errors first; then the whole level's problems, and the rest from the top down. */
export const ordProblem: Ord<Problem> = ordThen(
  ordBy((problem: Problem) => Number(problem.severity === "warning"), ordNumber),
  ordBy((problem: Problem) => problem.row, ordMaybe(ordNumber)),
);

export function showProblem({ severity, row, message }: Problem): string {
  return `${severity}: ${row === undefined ? "" : `row ${row} `}${message}`;
}
