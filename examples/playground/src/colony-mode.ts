import type { Point } from "@scope/matrix";
import { type Colonist, createColony, tick } from "../../colony/colony.js";
import type { Camera } from "./camera.js";
import { ColonyView } from "./colony-view.js";
import type { Mode } from "./mode.js";
import { writeTicks } from "./panel.js";

const TICK_MS = 250;
/** The panel's times are for this many of the latest ticks. */
const RECENT = 100;
/** The width of a cell at the start, in pixels, and the cell in the middle: on the surface, and near the mine. */
const START = { pixels: 4, cell: [200, 256] } as const;
/** How far an arrow key moves the map, in pixels. */
const PAN = 60;

/** The mode in which the colony example runs. It ticks a few times a second, and is drawn on every frame. */
export class ColonyMode implements Mode {
  readonly name = "colony";
  readonly focus = undefined;
  readonly view: ColonyView;
  isPaused = false;
  private readonly colony = createColony();
  private chosen: Colonist = this.colony.colonists[0];
  private ticks = 0;
  private times: number[] = [];
  /** How much of the last tick has been shown, from 0 to 1. */
  private share = 1;
  private frame = 0;

  constructor(
    private readonly camera: Camera,
    private readonly onChange: () => void,
  ) {
    this.view = new ColonyView(this.colony, camera);
    writeTicks(this.ticks, this.times);
    this.animate();
  }

  /** Shows a busy part of the map. */
  closeIn(): void {
    this.camera.closeIn(START.cell, START.pixels);
    this.tap(START.cell);
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
  }

  aim(): void {
    // The colony has no cursor.
  }

  startStroke(): undefined {
    return undefined;
  }

  /** Shows the path of the nearest colonist. */
  tap([x, y]: Point): void {
    const away = ({ at }: Colonist): number => Math.hypot(at[0] - x, at[1] - y);
    this.chosen = this.colony.colonists.reduce((a, b) => (away(b) < away(a) ? b : a));
    this.view.drawColonists(this.share, this.chosen);
  }

  arrow([dx, dy]: Point): void {
    this.camera.grab([0, 0])([-dx * PAN, -dy * PAN], 1);
  }

  /** Pauses, or goes on. */
  confirm(): void {
    this.isPaused = !this.isPaused;
    if (this.isPaused) this.stop();
    else this.animate();
    this.onChange();
  }

  /** A frame runs at most one tick, so a slow device, or a tab that was hidden, never has to catch up. */
  private animate(before?: number): void {
    this.frame = requestAnimationFrame((now) => {
      this.share += (now - (before ?? now)) / TICK_MS;
      if (this.share >= 1) this.step();
      this.view.drawColonists(this.share, this.chosen);
      this.animate(now);
    });
  }

  private step(): void {
    const start = performance.now();
    tick(this.colony);
    this.times = [...this.times, performance.now() - start].slice(-RECENT);
    this.share %= 1;
    writeTicks(++this.ticks, this.times);
    this.view.drawMap();
  }
}
