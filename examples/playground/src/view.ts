import * as M from "@scope/matrix";
import { Camera } from "./camera.js";
import { drawCursor, drawDetail, drawRoute } from "./overlay.js";
import { board, element, setText } from "./page.js";
import { Painter } from "./painter.js";
import { counted, writeScene } from "./panel.js";
import { type Scene, samePoint } from "./scene.js";
import { CUT_OFF, bands, route, sight } from "./survey.js";

// On a larger map the distance field waits for a pause, so that drawing stays smooth.
const INSTANT_CELLS = 128 * 128;
const PAUSE_MS = 150;

/** Shows a scene on the page, at most once a frame. */
export class View {
  readonly camera = new Camera(() => this.schedule());
  private readonly painter = new Painter(element("canvas", HTMLCanvasElement));
  private field: { readonly of?: Scene; readonly bands: M.Matrix<number> } = { bands: M.empty() };
  /** Nothing lit. Each frame's light is written onto it, so two frames share all their dark chunks. */
  private dark: M.Matrix<boolean> = M.empty();
  private drawn: Scene | undefined;
  private frame = 0;
  private pause = 0;

  constructor(private scene: Scene) {
    this.startAfresh();
  }

  show(scene: Scene): void {
    const isAnotherLevel =
      scene.name !== this.scene.name || !samePoint(M.size(scene.tiles), M.size(this.dark));
    this.scene = scene;
    if (isAnotherLevel) this.startAfresh();
    this.schedule();
  }

  showCursor(cell: M.Point | undefined): void {
    drawCursor(cell);
    setText("#position", cell ? `${cell.join()} ${M.get(this.scene.tiles, ...cell) ?? ""}` : "–");
  }

  private startAfresh(): void {
    const [width, height] = M.size(this.scene.tiles);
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
    const { scene } = this;
    if (scene !== this.drawn) {
      // A first picture without its field would show every cell as unreachable.
      if (!this.drawn || M.width(scene.tiles) * M.height(scene.tiles) <= INSTANT_CELLS) this.updateField();
      const path = route(scene);
      drawRoute(path);
      writeScene(scene, path);
      this.paint();
      this.drawn = scene;
    }
    drawDetail(scene, this.camera);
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
    return this.field.of?.tiles === this.scene.tiles && this.field.of.goal === this.scene.goal;
  }

  private updateField(): void {
    if (!this.fieldIsCurrent()) this.field = { of: this.scene, bands: bands(this.scene) };
  }

  private paint(): void {
    const seen = sight(this.scene);
    const count = this.painter.draw({
      tiles: this.scene.tiles,
      bands: this.field.bands,
      lit: M.updateMany(this.dark, seen, () => true),
    });
    setText("#seen", counted(seen.length, "cell"));
    if (count > 0 || this.scene !== this.drawn) setText("#redrawn", counted(count, "cell"));
  }
}
