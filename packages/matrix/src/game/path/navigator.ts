import { type Size, indexAt } from "../../internal/position.js";
import { generate } from "../../internal/storage/build.js";
import type { Matrix, Point } from "../../types.js";
import type { Diagonal, Path } from "../pathfinder.js";
import { Frontier } from "./frontier.js";
import { JumpSearch } from "./jump.js";
import { Terrain } from "./terrain.js";
import { searchAll, searchWeighted } from "./weighted.js";

/** Answers queries on a terrain of one size, choosing the search for each. */
export class Navigator {
  readonly terrain: Terrain;
  private readonly frontier: Frontier;
  private readonly jumps: JumpSearch;

  constructor(
    private readonly size: Size,
    diagonal: Diagonal,
  ) {
    this.terrain = new Terrain(size, diagonal);
    this.frontier = new Frontier(this.terrain.walls.length);
    this.jumps = new JumpSearch(this.terrain, this.frontier);
  }

  findPath(from: Point, to: Point): Path | undefined {
    const { terrain } = this;
    const start = this.nodeAt(from);
    const goal = this.nodeAt(to);
    if (start < 0 || !this.isOpen(goal)) return undefined;
    const found = terrain.isUniform()
      ? this.jumps.search(start, goal)
      : searchWeighted(terrain, this.frontier, start, goal);
    return found ? this.trace(start, goal) : undefined;
  }

  distanceField(goals: Iterable<Point>): Matrix<number> {
    const { terrain, frontier } = this;
    // Read in full first, since a generator of goals could itself make a query.
    const nodes = Array.from(goals, (goal) => this.nodeAt(goal)).filter((node) => this.isOpen(node));
    searchAll(terrain, frontier, nodes);
    return generate(this.size.width, this.size.height, (x, y) => frontier.costOf(terrain.node(x, y)));
  }

  private nodeAt([x, y]: Point): number {
    return indexAt(this.size, x, y) < 0 ? -1 : this.terrain.node(x, y);
  }

  private isOpen(node: number): boolean {
    return node >= 0 && this.terrain.walls[node] === 0;
  }

  /** Fills in every cell between the nodes of the search just made, and adds up their prices. */
  private trace(start: number, goal: number): Path {
    const { stride, prices, diagonal } = this.terrain;
    const turns: number[] = [];
    for (let node = goal; node !== start; node = this.frontier.parents[node]) turns.push(node);
    let x = start % stride;
    let y = (start / stride) | 0;
    const path: Point[] = [[x - 1, y - 1]];
    let cost = 0;
    for (const turn of turns.reverse()) {
      const toX = turn % stride;
      const toY = (turn / stride) | 0;
      while (x !== toX || y !== toY) {
        // As jumps go: diagonally first, or on a four-way grid vertically first.
        const dy = Math.sign(toY - y);
        const dx = diagonal === "never" && dy !== 0 ? 0 : Math.sign(toX - x);
        x += dx;
        y += dy;
        cost += prices[y * stride + x] * (dx !== 0 && dy !== 0 ? Math.SQRT2 : 1);
        path.push([x - 1, y - 1]);
      }
    }
    return { path, cost };
  }
}
