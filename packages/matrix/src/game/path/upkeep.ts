import type { Grid } from "../../internal/storage/grid.js";
import type { Board } from "./board.js";
import { Dijkstra } from "./dijkstra/dijkstra.js";
import { placeLandmarks } from "./landmarks/precompute.js";
import { Synchronizer } from "./rules/sync.js";
import { REBUILD_SHARE } from "./tuning.js";

/** The parts that only a pathfinder that is kept has. They are apart from the board, so that a bundle with the plain `findPath` can leave them out. */
export class Upkeep {
  readonly dijkstra: Dijkstra;
  private readonly synchronizer: Synchronizer;

  constructor(readonly board: Board) {
    this.dijkstra = new Dijkstra(board.graph, board.search.open.costs);
    this.synchronizer = new Synchronizer(board.rules);
  }

  /** Follows the map to a new version of the same size. */
  sync(next: Grid<unknown>): void {
    const { board } = this;
    const changes = this.synchronizer.sync(next);
    board.components.follow(changes);
    if (board.landmarks?.repair.follow(changes) === false) board.landmarks = undefined;
  }

  precompute(): void {
    const { board } = this;
    const repair = board.landmarks?.repair;
    if (repair !== undefined && repair.changed <= REBUILD_SHARE * board.layout.nodes)
      repair.advance(Infinity);
    else {
      // The old table can be collected before the new one is made.
      board.landmarks = undefined;
      board.landmarks = placeLandmarks(board.graph, board.components, this.dijkstra);
    }
  }
}
