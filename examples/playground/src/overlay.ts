// What is drawn over the cells, in SVG. Its unit is one cell.
import type { Point } from "@scope/matrix";
import type { Path } from "@scope/matrix/game";
import type { Camera } from "./camera.js";
import { element } from "./page.js";
import type { Scene } from "./scene.js";

/** Cells with fewer pixels than this are drawn without detail. */
const DETAILED = 7;

function set(selector: string, attribute: string, value: string): void {
  element(selector, SVGElement).setAttribute(attribute, value);
}

export function drawCursor(cell: Point | undefined): void {
  set("#cursor", "visibility", cell ? "visible" : "hidden");
  if (cell) set("#cursor", "transform", `translate(${cell.join(" ")})`);
}

export function drawRoute(route: Path | undefined): void {
  set("#route", "points", route?.path.map(([x, y]) => `${x + 0.5},${y + 0.5}`).join(" ") ?? "");
}

/** What depends on the camera: the rules between the cells on the screen, and the markers' sizes. */
export function drawDetail(scene: Scene, camera: Camera): void {
  const [left, right, top, bottom] = camera.visible();
  let rules = "";
  if (camera.cell >= DETAILED) {
    for (let x = left; x <= right; x++) rules += `M${x} ${top}V${bottom}`;
    for (let y = top; y <= bottom; y++) rules += `M${left} ${y}H${right}`;
  }
  set("#rules", "d", rules);
  for (const marker of ["player", "goal"] as const) {
    const [x, y] = scene[marker];
    // Never so small that it cannot be found.
    set(
      `#${marker}`,
      "transform",
      `translate(${x + 0.5} ${y + 0.5}) scale(${Math.max(1, 14 / camera.cell)})`,
    );
  }
}
