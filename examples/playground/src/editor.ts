import * as M from "@scope/matrix";
import type { Camera } from "./camera.js";
import { History } from "./history.js";
import type { Mode, Stroke } from "./mode.js";
import { drawCursor } from "./overlay.js";
import { setText } from "./page.js";
import { type Marker, type Paint, type Scene, type Tool, footprint, samePoint, useTool } from "./scene.js";
import type { Settings } from "./settings.js";

/** The mode in which a level is drawn, with one cursor for the pointer and the keys. */
export class Editor implements Mode {
  readonly name = "edit";
  readonly history: History<Scene>;
  tool: Tool | "pan" = "wall";
  /** The terrain chosen last, which is what Fill pours. */
  paint: Paint = "wall";
  private cursor: M.Point;
  private isAiming = false;

  constructor(
    scene: Scene,
    private readonly camera: Camera,
    private readonly settings: () => Settings,
    private readonly onChange: () => void,
  ) {
    this.history = new History(scene);
    this.cursor = scene.player;
  }

  get scene(): Scene {
    return this.history.present;
  }

  get focus(): M.Point | undefined {
    return this.isAiming ? this.onMap(this.cursor) : undefined;
  }

  choose(tool: Tool | "pan"): void {
    this.tool = tool;
    if (tool === "wall" || tool === "water" || tool === "swamp" || tool === "floor") this.paint = tool;
  }

  aim(cell: M.Point | undefined): void {
    this.isAiming = cell !== undefined;
    this.cursor = this.onMap(cell ?? this.cursor);
    this.showCursor();
  }

  showCursor(): void {
    const cell = this.focus;
    drawCursor(cell, this.camera.layout);
    setText("#position", cell ? `${cell.join()} ${M.get(this.scene.tiles, ...cell) ?? ""}` : "–");
  }

  /** A click on a marker is most often a drag that did not start, so it draws nothing there. */
  tap(cell: M.Point, marker?: Marker): void {
    if (!marker || ["floor", "player", "goal"].includes(this.tool)) this.startStroke(cell);
  }

  startStroke(cell: M.Point, marker?: Marker): Stroke | undefined {
    if (marker) return this.startMoving(marker, cell);
    if (this.tool === "pan") return undefined;
    const takeBack = this.mark();
    this.aim(cell);
    this.history.step(this.used(this.tool, this.cursor));
    this.onChange();
    let last = this.cursor;
    const extend = (to: M.Point): void => {
      this.extendStroke(last, to);
      last = to;
    };
    return { extend, takeBack };
  }

  arrow([dx, dy]: M.Point, stroke: "start" | "extend" | undefined): void {
    const [x, y] = this.onMap(this.cursor);
    if (stroke === "start") this.startStroke([x, y]);
    if (stroke) this.extendStroke([x, y], this.onMap([x + dx, y + dy]));
    else this.aim([x + dx, y + dy]);
    this.camera.reveal(this.cursor, 0.1);
  }

  confirm(): void {
    this.tap(this.cursor);
    this.camera.reveal(this.cursor, 0.1);
  }

  /** A large marker is held by the cell that was grabbed, so that it does not jump. */
  private startMoving(marker: Marker, grabbed: M.Point): Stroke {
    const takeBack = this.mark();
    const [x, y] = this.scene[marker];
    const isHeld = footprint([x, y], this.settings().mover.size).some((cell) => samePoint(cell, grabbed));
    const [dx, dy] = isHeld ? [x - grabbed[0], y - grabbed[1]] : [0, 0];
    // This changes nothing, but the move that follows is then a step of its own.
    this.history.step(this.scene);
    const extend = (to: M.Point): void => {
      const position = this.onMap([to[0] + dx, to[1] + dy]);
      this.aim(to);
      this.history.extend(this.used(marker, position));
      this.onChange();
    };
    return { extend, takeBack };
  }

  private used(tool: Tool, from: M.Point, to = from): Scene {
    return useTool(this.scene, tool, this.paint, from, to, this.settings().mover.size);
  }

  /** Gives a function that takes back all that happens from now on. */
  private mark(): () => void {
    const restore = this.history.mark();
    return () => {
      restore();
      this.onChange();
    };
  }

  /** Off the map, a stroke draws nothing, and a marker stops at the edge. */
  private extendStroke(from: M.Point, to: M.Point): void {
    const { tool } = this;
    this.aim(M.inBounds(this.scene.tiles, ...to) ? to : undefined);
    if (tool === "pan" || tool === "fill" || samePoint(from, to)) return;
    this.history.extend(this.used(tool, from, tool === "player" || tool === "goal" ? this.onMap(to) : to));
    this.onChange();
  }

  private onMap([x, y]: M.Point): M.Point {
    const [width, height] = M.size(this.scene.tiles);
    return [Math.max(0, Math.min(x, width - 1)), Math.max(0, Math.min(y, height - 1))];
  }
}
