// Jump-point search, after Harabor and Grastien, for ground with one price.
//
// Of all shortest paths it considers only those that *sweep* first and then go *straight*, and that turn otherwise only
// around a wall. A sweep is diagonal, or vertical on a four-way grid. Each step of a sweep sends out straight jumps,
// and only the cells where those may turn go on the heap. So from a node's parent to the node is one sweep and one
// straight run, either of which may be empty.
import type { Frontier } from "./frontier.js";
import type { Terrain } from "./terrain.js";

/** Coordinates in this class are the terrain's, which count its ring of walls. */
export class JumpSearch {
  private goalX = 0;
  private goalY = 0;
  /** The longest jump. Stopping early is harmless, and keeps a short query on a vast open map short. */
  private reach = 0;
  /** The node being expanded. */
  private node = 0;
  private x = 0;
  private y = 0;

  constructor(
    private readonly terrain: Terrain,
    private readonly frontier: Frontier,
  ) {}

  /** Tells whether the goal was reached; the way is then in the frontier's parents. */
  search(start: number, goal: number): boolean {
    const { frontier } = this;
    const { stride } = this.terrain;
    this.goalY = (goal / stride) | 0;
    this.goalX = goal - this.goalY * stride;
    this.reach =
      2 + Math.max(Math.abs((start % stride) - this.goalX), Math.abs(((start / stride) | 0) - this.goalY));
    frontier.reset();
    frontier.push(start, start, 0, 0);
    for (let node; (node = frontier.settle()) >= 0;) {
      if (node === goal) return true;
      const parent = frontier.parents[node];
      const parentY = (parent / stride) | 0;
      this.node = node;
      this.y = (node / stride) | 0;
      this.x = node - this.y * stride;
      const dx = this.x - (parent - parentY * stride);
      const dy = this.y - parentY;
      if (this.terrain.diagonal === "never") this.expandFourWay(Math.sign(dx), Math.sign(dy));
      else {
        // The last step was along the longer side, or diagonal if they are equal.
        const longer = Math.abs(dx) - Math.abs(dy);
        this.expandEightWay(longer >= 0 ? Math.sign(dx) : 0, longer <= 0 ? Math.sign(dy) : 0);
      }
    }
    return false;
  }

  private expandFourWay(dx: number, dy: number): void {
    const { node, x, y } = this;
    const { walls, stride } = this.terrain;
    for (let side = -1; side <= 1; side += 2) {
      if (dx === 0 || dx === side) this.jumpAlongRow(x, y, side);
      if (dx === 0 ? dy !== -side : walls[node - dx + side * stride] === 1) this.sweepColumn(side);
    }
  }

  private expandEightWay(dx: number, dy: number): void {
    const { node, x, y } = this;
    const { walls, stride } = this.terrain;
    const cutsCorners = this.terrain.diagonal === "always";
    if (dx !== 0) this.jumpAlongRow(x, y, dx);
    if (dy !== 0) this.jumpAlongColumn(x, y, dy);
    if (dx !== 0 && dy !== 0) {
      this.sweepDiagonal(dx, dy);
      if (cutsCorners && walls[node - dx] === 1) this.sweepDiagonal(-dx, dy);
      if (cutsCorners && walls[node - dy * stride] === 1) this.sweepDiagonal(dx, -dy);
      return;
    }
    for (let side = -1; side <= 1; side += 2) {
      if (dx === 0 && dy === 0) {
        this.jumpAlongRow(x, y, side);
        this.jumpAlongColumn(x, y, side);
        this.sweepDiagonal(side, -1);
        this.sweepDiagonal(side, 1);
        continue;
      }
      // A turn to this side is needed only where a wall kept the way here from taking it sooner.
      const beside = node + (dx === 0 ? side : side * stride);
      if (cutsCorners) {
        if (walls[beside] === 0) continue;
      } else {
        if (walls[beside] === 1 || walls[beside - dx - dy * stride] === 0) continue;
        if (dx === 0) this.jumpAlongRow(x, y, side);
        else this.jumpAlongColumn(x, y, side);
      }
      this.sweepDiagonal(dx || side, dy || side);
    }
  }

  private sweepColumn(dy: number): void {
    const { x } = this;
    const { walls, stride } = this.terrain;
    for (let y = this.y + dy, left = this.reach; walls[y * stride + x] === 0; y += dy) {
      if (--left === 0 || (x === this.goalX && y === this.goalY)) {
        this.offer(x, y);
        return;
      }
      this.jumpAlongRow(x, y, -1);
      this.jumpAlongRow(x, y, 1);
    }
  }

  private sweepDiagonal(dx: number, dy: number): void {
    const { terrain } = this;
    const { walls } = terrain;
    const down = dy * terrain.stride;
    const cutsCorners = terrain.diagonal === "always";
    let { node, x, y } = this;
    for (let left = this.reach; terrain.allowsDiagonal(node, dx, down);) {
      node += dx + down;
      x += dx;
      y += dy;
      const turns =
        cutsCorners &&
        (walls[node - dx] > walls[node - dx + down] || walls[node - down] > walls[node - down + dx]);
      if (turns || --left === 0 || (x === this.goalX && y === this.goalY)) {
        this.offer(x, y);
        return;
      }
      this.jumpAlongRow(x, y, dx);
      this.jumpAlongColumn(x, y, dy);
    }
  }

  private jumpAlongRow(x: number, y: number, dx: number): void {
    const { walls, stride, rows } = this.terrain;
    if (walls[y * stride + x + dx] === 1) return;
    const goalAhead = y === this.goalY && (this.goalX - x) * dx > 0;
    const end = rows.jump(y, x, dx, goalAhead ? this.goalX : x + dx * this.reach);
    if (walls[y * stride + end] === 0) this.offer(end, y);
  }

  private jumpAlongColumn(x: number, y: number, dy: number): void {
    const { walls, stride, columns } = this.terrain;
    if (walls[(y + dy) * stride + x] === 1) return;
    const goalAhead = x === this.goalX && (this.goalY - y) * dy > 0;
    const end = columns.jump(x, y, dy, goalAhead ? this.goalY : y + dy * this.reach);
    if (walls[end * stride + x] === 0) this.offer(x, end);
  }

  private offer(x: number, y: number): void {
    const { terrain, frontier } = this;
    const node = y * terrain.stride + x;
    const cost = frontier.costs[this.node] + terrain.distance(x - this.x, y - this.y);
    if (frontier.improves(node, cost)) {
      frontier.push(node, this.node, cost, cost + terrain.distance(this.goalX - x, this.goalY - y));
    }
  }
}
