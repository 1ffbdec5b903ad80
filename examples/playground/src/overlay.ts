// What is drawn over the cells, in SVG. Its unit is one cell.
import * as M from "@scope/matrix";
import { ONE_WAY } from "../../level/level.js";
import type { Camera } from "./camera.js";
import type { Shot } from "./mode.js";
import type { Mover } from "./mover.js";
import { element } from "./page.js";
import type { Route } from "./survey.js";

/** Cells with fewer pixels than this are drawn without rules and arrows. */
const DETAILED = 7;

function set(selector: string, attribute: string, value: string): void {
  element(selector, SVGElement).setAttribute(attribute, value);
}

const middleOf = ([x, y]: M.Point, { size }: Mover): string => `${x + size / 2},${y + size / 2}`;

export function drawCursor(cell: M.Point | undefined): void {
  set("#cursor", "visibility", cell ? "visible" : "hidden");
  if (cell) set("#cursor", "transform", `translate(${cell.join()})`);
}

/** A route that falls short goes on to the goal as a dotted line. */
export function drawRoute({ scene, mover }: Shot, { path, end, arrives }: Route): void {
  const points = (positions: readonly M.Point[]): string =>
    positions.map((each) => middleOf(each, mover)).join(" ");
  set("#route", "points", points(path));
  set("#gap", "points", arrives ? "" : points([end, scene.goal]));
}

/** The outline of some cells: each side that does not face another of them. */
export function drawRange(cells: readonly M.Point[]): void {
  const inside = new Set(cells.map((cell) => cell.join()));
  const side = (x: number, y: number, line: string): string => (inside.has(`${x},${y}`) ? "" : line);
  const outline = cells.flatMap(([x, y]) => [
    side(x, y - 1, `M${x} ${y}h1`),
    side(x, y + 1, `M${x} ${y + 1}h1`),
    side(x - 1, y, `M${x} ${y}v1`),
    side(x + 1, y, `M${x + 1} ${y}v1`),
  ]);
  set("#range-edge", "d", outline.join(""));
  set("#range-area", "d", cells.map(([x, y]) => `M${x} ${y}h1v1h-1z`).join(""));
}

/** A chevron: from one wing to the tip, and back to the other. */
function arrowAt(x: number, y: number, [dx, dy]: M.Point): string {
  const [u, v] = [dx / 4, dy / 4];
  return `M${x + 0.5 - u / 2 - v} ${y + 0.5 - v / 2 - u}l${u + v} ${v + u}l${v - u} ${u - v}`;
}

/** What depends on the camera: the rules and arrows of the cells on the screen, and the markers' sizes. */
export function drawDetail({ scene, mover, monsters }: Shot, camera: Camera): void {
  const [left, right, top, bottom] = camera.visible();
  let [rules, arrows] = ["", ""];
  if (camera.cell >= DETAILED) {
    for (let x = left; x <= right; x++) rules += `M${x} ${top}V${bottom}`;
    for (let y = top; y <= bottom; y++) rules += `M${left} ${y}H${right}`;
    M.forEach(M.slice(scene.tiles, left, right, top, bottom), (x, y, tile) => {
      const direction = ONE_WAY[tile];
      if (direction) arrows += arrowAt(left + x, top + y, direction);
    });
  }
  set("#rules", "d", rules);
  set("#arrows", "d", arrows);

  // No marker is so small that it cannot be found. A monster is a line of no length, with round ends.
  for (const marker of ["player", "goal"] as const) {
    const scale = Math.max(mover.size, 14 / camera.cell);
    set(`#${marker}`, "transform", `translate(${middleOf(scene[marker], mover)}) scale(${scale})`);
  }
  set("#monsters", "d", monsters.map((monster) => `M${middleOf(monster, mover)}h0`).join(""));
  set("#monsters", "stroke-width", String(Math.max(0.76 * camera.cell, 4)));
}
