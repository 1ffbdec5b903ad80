import type { Point } from "@scope/matrix";
import { type Direction, neighborAt } from "@scope/matrix/game";
import { type Game, gameFinder, newGame, takeTurn } from "./game.js";
import { History } from "./history.js";
import type { Mode } from "./mode.js";
import { type Scene, samePoint } from "./scene.js";

/** The pause between the turns of a walk. */
const PACE_MS = 70;

/** The mode in which a level is played. Each turn is a step to undo. */
export class Play implements Mode {
  readonly name = "play";
  readonly history: History<Game>;
  /** How many milliseconds each turn took, without the drawing. */
  readonly times: number[] = [];
  private walk = 0;

  constructor(
    readonly level: Scene,
    private readonly onChange: () => void,
  ) {
    this.history = new History(newGame(level));
  }

  get focus(): Point {
    return this.history.present.scene.player;
  }

  aim(): void {
    // A game has no cursor.
  }

  startStroke(): undefined {
    return undefined;
  }

  /** Walks to the cell, or as near as there is a way. A tap on the player waits. */
  tap(cell: Point): void {
    const found = gameFinder(this.level).findPath(this.focus, cell, { nearest: true });
    this.follow(samePoint(cell, this.focus) ? [cell] : (found?.path.slice(1) ?? []));
  }

  step(direction: Direction): void {
    const { tiles, hexagons } = this.level;
    const next = neighborAt(tiles, this.focus, direction, { hexagons });
    if (next) this.turn([next[0], next[1]]);
  }

  /** On hexagons too, the next cell in the row or the column is a neighbour, so a held key goes straight or zigzags. */
  arrow([dx, dy]: Point): void {
    this.turn([this.focus[0] + dx, this.focus[1] + dy]);
  }

  confirm(): void {
    this.turn(this.focus);
  }

  stopWalking(): void {
    clearTimeout(this.walk);
  }

  /** A turn at a time, until the path ends or the player is bitten. */
  private follow(path: readonly Point[]): void {
    this.stopWalking();
    const before = this.history.present;
    if (path.length > 0) this.turn(path[0]);
    const after = this.history.present;
    if (after === before || after.health < before.health) return;
    // After slaying a monster, the step is still to take.
    const rest = samePoint(this.focus, path[0]) ? path.slice(1) : path;
    this.walk = window.setTimeout(() => this.follow(rest), PACE_MS);
  }

  private turn(to: Point): void {
    this.stopWalking();
    const start = performance.now();
    const next = takeTurn(this.history.present, to);
    if (next === this.history.present) return;
    this.times.push(performance.now() - start);
    this.history.step(next);
    this.onChange();
  }
}
