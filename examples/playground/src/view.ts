import * as M from "@scope/matrix";
import type { Camera } from "./camera.js";
import { drawHexagons } from "./hexagons.js";
import { layoutOf } from "./layout.js";
import type { Shot } from "./mode.js";
import { sameMover } from "./mover.js";
import { drawDetail, drawGrid, drawRange, drawRoute, drawSight } from "./overlay.js";
import { board, element, setText } from "./page.js";
import { Painter, type Picture } from "./painter.js";
import { levelLegend, levelPicture } from "./palette.js";
import { counted, writeLegend, writeScene } from "./panel.js";
import { samePoint } from "./scene.js";
import { NOT_MEASURED, bands, covered, range, route, sight } from "./survey.js";

// On a larger map the distance field waits for a pause, so that drawing stays smooth.
const INSTANT_CELLS = 128 * 128;
const PAUSE_MS = 150;

/** Shows a level on the page, at most once a frame. */
export class View {
  private readonly painter = new Painter(element("canvas", HTMLCanvasElement));
  private field: { readonly of?: Shot; readonly bands: M.Matrix<number> } = { bands: M.empty() };
  /** `undefined` while the board shows something else. */
  private shot: Shot | undefined;
  private drawn: Shot | undefined;
  private frame = 0;
  private pause = 0;

  constructor(private readonly camera: Camera) {}

  show(shot: Shot): void {
    const [was, { name, tiles }] = [this.shot?.scene, shot.scene];
    this.shot = shot;
    const layout = layoutOf(shot.scene.hexagons);
    if (name !== was?.name || layout !== this.camera.layout || !samePoint(M.size(tiles), M.size(was.tiles))) {
      this.camera.onMove = () => this.schedule();
      this.camera.frame(M.size(tiles), layout);
      this.redraw();
    } else this.schedule();
  }

  /** Leaves the board to something else, until the next `show`. */
  hide(): void {
    this.shot = undefined;
    this.schedule();
    board.ariaBusy = "false";
  }

  /** Draws everything again, as another level or a new theme needs. */
  redraw(): void {
    this.drawn = undefined;
    this.painter.forget();
    writeLegend(levelLegend());
    this.schedule();
  }

  private schedule(): void {
    const { shot } = this;
    cancelAnimationFrame(this.frame);
    clearTimeout(this.pause);
    if (!shot) return;
    board.ariaBusy = "true";
    this.frame = requestAnimationFrame(() => this.render(shot));
  }

  private render(shot: Shot): void {
    const { drawn, camera } = this;
    const { scene, settings } = shot;
    if (scene !== drawn?.scene || settings !== drawn.settings) {
      // A first picture without its field would show every cell as unreachable.
      if (!drawn || M.width(scene.tiles) * M.height(scene.tiles) <= INSTANT_CELLS) this.updateField(shot);
      const way = route(scene, settings);
      const inRange = settings.range > 0 ? range(scene, settings.mover, settings.range) : [];
      const seen = settings.showsSight ? sight(scene) : [];
      drawRoute(shot, way, camera.layout);
      drawRange(covered(inRange, settings.mover), camera.layout);
      drawSight(seen, camera.layout);
      writeScene(shot, way, inRange.length, seen.length);
      this.paint(shot);
      this.drawn = shot;
    }
    drawGrid(M.size(scene.tiles), camera);
    drawHexagons(this.picture(shot), camera);
    drawDetail(shot, camera);
    if (this.fieldSuits(shot)) board.ariaBusy = "false";
    else {
      this.pause = window.setTimeout(() => {
        this.updateField(shot);
        this.paint(shot);
        drawHexagons(this.picture(shot), camera);
        board.ariaBusy = "false";
      }, PAUSE_MS);
    }
  }

  private fieldSuits({ scene, settings }: Shot): boolean {
    const was = this.field.of;
    if (was?.settings.showsDistance !== settings.showsDistance) return false;
    if (!settings.showsDistance) return samePoint(M.size(was.scene.tiles), M.size(scene.tiles));
    return (
      sameMover(was.settings.mover, settings.mover) &&
      was.scene.tiles === scene.tiles &&
      was.scene.goal === scene.goal
    );
  }

  private updateField(shot: Shot): void {
    if (this.fieldSuits(shot)) return;
    const { scene, settings } = shot;
    this.field = {
      of: shot,
      bands: settings.showsDistance
        ? bands(scene, settings.mover)
        : M.repeat(...M.size(scene.tiles), NOT_MEASURED),
    };
  }

  private picture({ scene }: Shot): Picture {
    return levelPicture(scene.tiles, this.field.bands);
  }

  private paint(shot: Shot): void {
    const count = this.painter.draw(this.picture(shot));
    if (count > 0 || shot.scene !== this.drawn?.scene) setText("#redrawn", counted(count, "cell"));
  }
}
