// What is drawn over the cells, in SVG. Its unit is the width of one cell.
import * as M from "@scope/matrix";
import { ONE_WAY } from "../../level/level.js";
import type { Camera } from "./camera.js";
import { type Layout, SQUARES } from "./layout.js";
import type { Shot } from "./mode.js";
import type { Mover } from "./mover.js";
import { element } from "./page.js";
import type { Route } from "./survey.js";

/** Cells with fewer pixels than this are drawn without grid lines and arrows. */
export const DETAILED = 7;

export function set(selector: string, attribute: string, value: string): void {
  element(selector, SVGElement).setAttribute(attribute, value);
}

/** Rounded, so that two cells write the corner that they share in the same way. */
export const written = (spot: M.Point): string => spot.map((value) => Math.round(value * 1000) / 1000).join();

/** A path of dots: each is a line of no length, with round ends. */
export const dots = (spots: readonly M.Point[]): string =>
  spots.map((spot) => `M${written(spot)}h0`).join("");

const outlineOf = (cell: M.Point, layout: Layout): string =>
  `M${layout.corners(cell).map(written).join(" ")}z`;

function middleOf(position: M.Point, { size }: Mover, layout: Layout): M.Point {
  const [x, y] = layout.centre(position);
  return [x + (size - 1) / 2, y + (size - 1) / 2];
}

export function drawCursor(cell: M.Point | undefined, layout: Layout): void {
  set("#cursor", "d", cell ? outlineOf(cell, layout) : "");
}

/** A route that falls short goes on to the goal as a dotted line. */
export function drawRoute(
  { scene, settings }: Shot,
  { path, waypoints, end, arrives }: Route,
  layout: Layout,
): void {
  const points = (positions: readonly M.Point[]): string =>
    positions.map((each) => written(middleOf(each, settings.mover, layout))).join(" ");
  set("#route", "points", points(waypoints ?? path));
  set("#unsmoothed", "points", waypoints ? points(path) : "");
  set("#gap", "points", arrives ? "" : points([end, scene.goal]));
}

/** The outline of some cells: each side that does not face another of them. */
export function drawRange(cells: readonly M.Point[], layout: Layout): void {
  const sides = new Set<string>();
  for (const cell of cells) {
    const corners = layout.corners(cell).map(written);
    for (const [i, from] of corners.entries()) {
      const to = corners[(i + 1) % corners.length];
      // Corners go clockwise, so the cell on the other side goes along this side the other way.
      if (!sides.delete(`M${to} ${from}`)) sides.add(`M${from} ${to}`);
    }
  }
  set("#range-edge", "d", [...sides].join(""));
  set("#range-area", "d", cells.map((cell) => outlineOf(cell, layout)).join(""));
}

export function drawSight(cells: readonly M.Point[], layout: Layout): void {
  set("#sight", "d", dots(cells.map(layout.centre)));
}

/** A chevron: from one wing to the tip, and back to the other. */
function arrowAt([x, y]: M.Point, [dx, dy]: M.Point): string {
  const [u, v] = [dx / 4, dy / 4];
  return `M${x - u / 2 - v} ${y - v / 2 - u}l${u + v} ${v + u}l${v - u} ${u - v}`;
}

/** The lines between the squares on the screen. */
export function drawGrid(size: M.Point, camera: Camera): void {
  const [left, right, top, bottom] = camera.visible(size);
  let rules = "";
  if (camera.layout === SQUARES && camera.cell >= DETAILED) {
    for (let x = left; x <= right; x++) rules += `M${x} ${top}V${bottom}`;
    for (let y = top; y <= bottom; y++) rules += `M${left} ${y}H${right}`;
  }
  set("#rules", "d", rules);
}

/** What depends on the camera: the arrows of the cells on the screen, and the markers' sizes. */
export function drawDetail({ scene, settings: { mover }, monsters }: Shot, camera: Camera): void {
  const { layout } = camera;
  const [left, right, top, bottom] = camera.visible(M.size(scene.tiles));
  let arrows = "";
  if (camera.cell >= DETAILED) {
    M.forEach(M.slice(scene.tiles, left, right, top, bottom), (x, y, tile) => {
      const direction = ONE_WAY[tile];
      if (direction) arrows += arrowAt(layout.centre([left + x, top + y]), direction);
    });
  }
  set("#arrows", "d", arrows);

  // Nothing is so small that it cannot be found.
  for (const marker of ["player", "goal"] as const) {
    const [middle, scale] = [middleOf(scene[marker], mover, layout), Math.max(mover.size, 14 / camera.cell)];
    set(`#${marker}`, "transform", `translate(${written(middle)}) scale(${scale})`);
  }
  set("#monsters", "d", dots(monsters.map(layout.centre)));
  set("#monsters", "stroke-width", String(Math.max(0.76 * camera.cell, 4)));
  set("#sight", "stroke-width", String(Math.max(0.28 * camera.cell, 1.2)));
}
