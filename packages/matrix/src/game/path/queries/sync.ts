import type { Grid } from "../../../internal/storage/grid.js";
import type { Synchronizer } from "../rules/sync.js";
import type { Board } from "./board.js";

/** Follows the map to a new version of the same size, and keeps what has been learnt about it true. */
export function sync(board: Board, synchronizer: Synchronizer, next: Grid<unknown>): void {
  const changes = synchronizer.sync(next);
  board.components?.follow(changes);
  if (board.landmarks?.repair.follow(changes) === false) board.landmarks = undefined;
}
