// Draws the colony, and writes its numbers in the panel.
import * as M from "@scope/matrix";
import { type Colonist, type Colony, type Tile, positionAt } from "../../colony/colony.js";
import { COSTS } from "../../colony/land.js";
import type { Camera } from "./camera.js";
import { SQUARES } from "./layout.js";
import { dots, drawGrid, set, written } from "./overlay.js";
import { element, setText } from "./page.js";
import { type Colour, Painter } from "./painter.js";
import { css, darkTheme, dot } from "./palette.js";
import { counted, writeLegend } from "./panel.js";

// prettier-ignore
const TILES: Readonly<Record<Tile, readonly [label: string, light: Colour, dark: Colour]>> = {
  ".": [`Grass, cost ${COSTS["."]}`, [196, 228, 176], [40, 72, 48]],
  "=": [`Road, cost ${COSTS["="]}`, [252, 250, 240], [110, 112, 116]],
  "~": [`Mud, cost ${COSTS["~"]}`, [184, 150, 104], [92, 66, 42]],
  T: ["Tree", [30, 124, 60], [64, 176, 88]],
  "#": ["Wall", [82, 89, 102], [186, 190, 200]],
  b: ["Bed", [232, 120, 170], [222, 110, 160]],
  "'": ["Open door", [250, 226, 150], [140, 120, 60]],
  "+": ["Shut door", [200, 40, 40], [240, 70, 70]],
  ">": ["Stairs down", [138, 43, 226], [200, 140, 255]],
  "<": ["Stairs up", [20, 90, 220], [110, 160, 255]],
  "%": ["Rock", [128, 122, 120], [34, 32, 36]],
  "*": ["Ore", [60, 240, 240], [60, 220, 230]],
  _: ["Tunnel", [226, 218, 206], [96, 86, 80]],
};

const colourOf = (tile: Tile): Colour => TILES[tile][darkTheme.matches ? 2 : 1];

/** A line through the cells of a path. It has a gap where the path takes the stairs. */
function lineThrough(path: readonly M.Point[]): string {
  const isStep = (i: number): boolean => i > 0 && Math.abs(path[i][0] - path[i - 1][0]) <= 1;
  return path.map((cell, i) => `${isStep(i) ? "L" : "M"}${written(SQUARES.centre(cell))}`).join("");
}

export class ColonyView {
  private readonly painter = new Painter(element("canvas", HTMLCanvasElement));

  constructor(
    private readonly colony: Colony,
    private readonly camera: Camera,
  ) {
    const size = M.size(colony.map);
    camera.onMove = () => {
      drawGrid(size, camera);
      set("#colonists", "stroke-width", String(Math.max(0.9 * camera.cell, 6)));
      set("#colonist-rims", "stroke-width", String(Math.max(0.9 * camera.cell, 6) + 3));
    };
    camera.frame(size, SQUARES);
    setText("#name", "Colony");
    setText("#size", size.join(" × "));
    setText("#population", String(colony.colonists.length));
    this.redraw();
  }

  /** Draws everything again, as a new theme needs. */
  redraw(): void {
    const tiles = (Object.keys(TILES) as Tile[]).map(
      (tile) => [TILES[tile][0], css(colourOf(tile))] as const,
    );
    writeLegend([["Colonist", dot("player")], ...tiles]);
    this.painter.forget();
    this.drawMap();
  }

  drawMap(): void {
    const { map, done } = this.colony;
    const count = this.painter.draw({ layers: [map], colourAt: (x, y) => colourOf(M.get(map, x, y) ?? "#") });
    setText("#redrawn", counted(count, "cell"));
    setText("#done", String(Object.values(done).reduce((a, b) => a + b)));
  }

  /** `share` is how much of the last tick has passed. The chosen colonist's path is drawn too. */
  drawColonists(share: number, chosen: Colonist): void {
    const spots = dots(this.colony.colonists.map((colonist) => SQUARES.centre(positionAt(colonist, share))));
    for (const selector of ["#colonists", "#colonist-rims"]) set(selector, "d", spots);
    set("#errand", "d", lineThrough(chosen.path));
  }
}
