import * as M from "@scope/matrix";
import { showProblem } from "../../level/level.js";
import { board, element, setText, textElement, viewport } from "./page.js";
import { Painter } from "./painter.js";
import type { Scene } from "./scene.js";
import { CUT_OFF, bands, problems, route, sight } from "./survey.js";

// On a larger map the distance field waits for a pause, so that drawing stays smooth.
const INSTANT_CELLS = 128 * 128;
const PAUSE_MS = 150;
const LISTED = 50;
const MAX_CELL = 48;

const cells = (count: number): string => `${count.toLocaleString("en")} ${count === 1 ? "cell" : "cells"}`;

/** Shows a scene on the page, at most once a frame. */
export class View {
  private readonly painter = new Painter(element("canvas", HTMLCanvasElement));
  private field: { readonly of: Scene | undefined; readonly bands: M.Matrix<number> } = {
    of: undefined,
    bands: M.empty(),
  };
  /** Nothing lit. Each frame's light is written onto it, so two frames share all their dark chunks. */
  private dark: M.Matrix<boolean> = M.empty();
  private drawn: Scene | undefined;
  private frame = 0;
  private pause = 0;
  private zoom = 1;

  constructor(private scene: Scene) {
    new ResizeObserver(() => this.show(this.scene)).observe(viewport, { box: "border-box" });
  }

  show(scene: Scene): void {
    this.scene = scene;
    board.ariaBusy = "true";
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.render());
  }

  zoomBy(factor: number): void {
    this.zoom = Math.max(1, Math.min(this.zoom * factor, MAX_CELL / this.fittingCell()));
    this.layOut();
    this.revealCursor("center");
  }

  showCursor([x, y]: M.Point): void {
    element("#cursor", SVGElement).setAttribute("transform", `translate(${x} ${y})`);
    setText("#position", `${x},${y} ${M.get(this.scene.tiles, x, y) ?? ""}`);
  }

  revealCursor(where: ScrollLogicalPosition): void {
    element("#cursor", SVGElement).scrollIntoView({ block: where, inline: where });
  }

  private render(): void {
    const { scene } = this;
    const [width, height] = M.size(scene.tiles);
    if (M.width(this.dark) !== width || M.height(this.dark) !== height) {
      this.dark = M.repeat(width, height, false);
      this.field = { of: undefined, bands: M.repeat(width, height, CUT_OFF) };
      this.zoom = 1;
    }
    clearTimeout(this.pause);
    if (width * height <= INSTANT_CELLS) this.updateField();
    if (!this.fieldIsCurrent()) {
      this.pause = window.setTimeout(() => {
        this.updateField();
        this.render();
      }, PAUSE_MS);
    }
    this.layOut();
    this.paint();
    if (scene !== this.drawn) this.showRoute();
    this.drawn = scene;
    board.ariaBusy = String(!this.fieldIsCurrent());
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
    setText("#seen", cells(seen.length));
    if (count > 0 || this.scene !== this.drawn) setText("#redrawn", cells(count));
  }

  private showRoute(): void {
    const { scene } = this;
    const path = route(scene);
    element("#route", SVGElement).setAttribute(
      "points",
      path?.path.map(([x, y]) => `${x + 0.5},${y + 0.5}`).join(" ") ?? "",
    );
    setText("#name", scene.name);
    setText("#size", M.size(scene.tiles).join(" × "));
    setText("#cost", path ? `${path.path.length - 1} steps, cost ${path.cost.toFixed(1)}` : "none");

    const found = problems(scene, path);
    const items = found
      .slice(0, LISTED)
      .map((problem) => textElement("li", problem.severity, showProblem(problem)));
    if (found.length > LISTED)
      items.push(textElement("li", "warning", `… and ${found.length - LISTED} more`));
    element("#problems", HTMLElement).replaceChildren(
      ...(found.length > 0 ? items : [textElement("li", "", "None")]),
    );
  }

  /** The size of a cell in pixels, when the whole map fits inside the viewport's padding. */
  private fittingCell(): number {
    const [width, height] = M.size(this.scene.tiles);
    const fit = Math.min(
      (viewport.offsetWidth - 32) / width,
      (viewport.offsetHeight - 32) / height,
      MAX_CELL,
    );
    return fit < 4 ? fit : Math.floor(fit);
  }

  private layOut(): void {
    const [width, height] = M.size(this.scene.tiles);
    const cell = this.fittingCell() * this.zoom;
    board.style.cssText = `width: ${width * cell}px; height: ${height * cell}px; --cell: ${cell}px`;
    board.classList.toggle("ruled", cell >= 8);
    element("svg", SVGElement).setAttribute("viewBox", `0 0 ${width} ${height}`);
    for (const marker of ["player", "goal"] as const) {
      const [x, y] = this.scene[marker];
      // Never so small that it cannot be found.
      element(`#${marker}`, SVGElement).setAttribute(
        "transform",
        `translate(${x + 0.5} ${y + 0.5}) scale(${Math.max(1, 14 / cell)})`,
      );
    }
  }
}
