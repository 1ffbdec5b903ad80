import * as M from "@scope/matrix";
import type { Camera } from "./camera.js";
import { History } from "./history.js";
import type { Mode, Shot, Stroke } from "./mode.js";
import { LARGE, SMALL } from "./mover.js";
import { drawCursor } from "./overlay.js";
import { element, setText } from "./page.js";
import { type Paint, type Scene, type Tool, samePoint, useTool } from "./scene.js";

/** The mode in which a level is drawn, with one cursor for the pointer and the keys. */
export class Editor implements Mode {
  readonly history: History<Scene>;
  tool: Tool | "pan" = "wall";
  /** The terrain chosen last, which is what Fill pours. */
  paint: Paint = "wall";
  private readonly large = element("#large", HTMLInputElement);
  private readonly budget = element("#budget", HTMLInputElement);
  private cursor: M.Point;
  private isAiming = false;

  constructor(
    scene: Scene,
    private readonly camera: Camera,
    private readonly onChange: () => void,
  ) {
    this.history = new History(scene);
    this.cursor = scene.player;
    for (const input of [this.large, this.budget]) input.addEventListener("input", onChange);
  }

  get scene(): Scene {
    return this.history.present;
  }

  get shot(): Shot {
    const mover = this.large.checked ? LARGE : SMALL;
    return { scene: this.scene, mover, range: this.budget.valueAsNumber, monsters: [] };
  }

  get focus(): M.Point | undefined {
    return this.isAiming ? this.onMap(this.cursor) : undefined;
  }

  choose(tool: Tool | "pan"): void {
    this.tool = tool;
    if (tool === "wall" || tool === "water" || tool === "floor") this.paint = tool;
  }

  aim(cell: M.Point | undefined): void {
    this.isAiming = cell !== undefined;
    this.cursor = this.onMap(cell ?? this.cursor);
    this.showCursor();
  }

  showCursor(): void {
    const cell = this.focus;
    drawCursor(cell);
    setText("#position", cell ? `${cell.join()} ${M.get(this.scene.tiles, ...cell) ?? ""}` : "–");
  }

  tap(cell: M.Point): void {
    this.startStroke(cell);
  }

  startStroke(cell: M.Point): Stroke | undefined {
    if (this.tool === "pan") return undefined;
    const restore = this.history.mark();
    this.aim(cell);
    this.history.step(useTool(this.scene, this.tool, this.paint, this.cursor, this.cursor));
    this.onChange();
    return {
      extend: (to) => this.extendStroke(to),
      takeBack: () => {
        restore();
        this.onChange();
      },
    };
  }

  arrow([dx, dy]: M.Point, stroke: "start" | "extend" | undefined): void {
    const [x, y] = this.onMap(this.cursor);
    if (stroke === "start") this.startStroke([x, y]);
    if (stroke) this.extendStroke([x + dx, y + dy]);
    else this.aim([x + dx, y + dy]);
    this.camera.reveal(this.cursor, 0.1);
  }

  confirm(): void {
    this.tap(this.cursor);
    this.camera.reveal(this.cursor, 0.1);
  }

  private extendStroke(to: M.Point): void {
    const from = this.onMap(this.cursor);
    this.aim(to);
    if (this.tool === "pan" || this.tool === "fill" || samePoint(from, this.cursor)) return;
    this.history.extend(useTool(this.scene, this.tool, this.paint, from, this.cursor));
    this.onChange();
  }

  private onMap([x, y]: M.Point): M.Point {
    const [width, height] = M.size(this.scene.tiles);
    return [Math.max(0, Math.min(x, width - 1)), Math.max(0, Math.min(y, height - 1))];
  }
}
