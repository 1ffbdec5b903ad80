import * as M from "@scope/matrix";
import type { Camera } from "./camera.js";
import type { Shot } from "./mode.js";
import { drawDetail, drawRange, drawRoute } from "./overlay.js";
import { board, element, setText } from "./page.js";
import { Painter } from "./painter.js";
import { counted, writeScene } from "./panel.js";
import { samePoint } from "./scene.js";
import { CUT_OFF, bands, range, route, sight } from "./survey.js";

// On a larger map the distance field waits for a pause, so that drawing stays smooth.
const INSTANT_CELLS = 128 * 128;
const PAUSE_MS = 150;

/** Shows a shot on the page, at most once a frame. */
export class View {
  private readonly painter = new Painter(element("canvas", HTMLCanvasElement));
  private field: { readonly of?: Shot; readonly bands: M.Matrix<number> } = { bands: M.empty() };
  /** Nothing lit. Each frame's light is written onto it, so two frames share all their dark chunks. */
  private dark: M.Matrix<boolean> = M.empty();
  private drawn: Shot | undefined;
  private frame = 0;
  private pause = 0;

  constructor(
    private shot: Shot,
    private readonly camera: Camera,
  ) {
    camera.onMove = () => this.schedule();
    this.startAfresh();
  }

  show(shot: Shot): void {
    const { name, tiles } = shot.scene;
    const isAnotherLevel = name !== this.shot.scene.name || !samePoint(M.size(tiles), M.size(this.dark));
    this.shot = shot;
    if (isAnotherLevel) this.startAfresh();
    this.schedule();
  }

  private startAfresh(): void {
    const [width, height] = M.size(this.shot.scene.tiles);
    this.dark = M.repeat(width, height, false);
    this.field = { bands: M.repeat(width, height, CUT_OFF) };
    this.drawn = undefined;
    this.painter.forget();
    element("svg", SVGElement).setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.camera.fit([width, height]);
  }

  private schedule(): void {
    board.ariaBusy = "true";
    cancelAnimationFrame(this.frame);
    clearTimeout(this.pause);
    this.frame = requestAnimationFrame(() => this.render());
  }

  private render(): void {
    const { shot, drawn } = this;
    const { scene, mover } = shot;
    if (scene !== drawn?.scene || mover !== drawn.mover || shot.range !== drawn.range) {
      // A first picture without its field would show every cell as unreachable.
      if (!drawn || M.width(scene.tiles) * M.height(scene.tiles) <= INSTANT_CELLS) this.updateField();
      const way = route(scene, mover);
      const inRange = shot.range > 0 ? range(scene, mover, shot.range) : [];
      drawRoute(shot, way);
      drawRange(inRange);
      writeScene(shot, way, inRange.length);
      this.paint();
      this.drawn = shot;
    }
    drawDetail(shot, this.camera);
    if (this.fieldIsCurrent()) board.ariaBusy = "false";
    else {
      this.pause = window.setTimeout(() => {
        this.updateField();
        this.paint();
        board.ariaBusy = "false";
      }, PAUSE_MS);
    }
  }

  private fieldIsCurrent(): boolean {
    const [was, { scene, mover }] = [this.field.of, this.shot];
    return was?.mover === mover && was.scene.tiles === scene.tiles && was.scene.goal === scene.goal;
  }

  private updateField(): void {
    if (!this.fieldIsCurrent())
      this.field = { of: this.shot, bands: bands(this.shot.scene, this.shot.mover) };
  }

  private paint(): void {
    const { scene } = this.shot;
    const seen = sight(scene);
    const count = this.painter.draw({
      tiles: scene.tiles,
      bands: this.field.bands,
      lit: M.updateMany(this.dark, seen, () => true),
    });
    setText("#seen", counted(seen.length, "cell"));
    if (count > 0 || scene !== this.drawn?.scene) setText("#redrawn", counted(count, "cell"));
  }
}
