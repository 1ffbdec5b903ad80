// The cells of a hex map. The canvas has one square pixel for each cell, which is good enough only from far away.
import * as M from "@scope/matrix";
import type { Camera } from "./camera.js";
import { type Layout, SQUARES } from "./layout.js";
import { DETAILED, written } from "./overlay.js";
import { element } from "./page.js";
import type { Colour, Picture } from "./painter.js";
import { css } from "./palette.js";

/** A hexagon, as steps from its centre. */
function shapeOf(layout: Layout): string {
  const corners = layout.corners([0, 0]);
  const steps = [layout.centre([0, 0]), ...corners.slice(0, -1)].map(([x, y], i) =>
    written([corners[i][0] - x, corners[i][1] - y]),
  );
  return `m${steps.join(" ")}z`;
}

/** Draws the hexagons on the screen, as one path for each colour. On squares, or from far away, it removes them. */
export function drawHexagons({ layers, colourAt }: Picture, camera: Camera): void {
  const outlines = new Map<Colour, string>();
  const { layout } = camera;
  if (layout !== SQUARES && camera.cell >= DETAILED) {
    const shape = shapeOf(layout);
    const [left, right, top, bottom] = camera.visible(M.size(layers[0]));
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const colour = colourAt(x, y);
        outlines.set(colour, `${outlines.get(colour) ?? ""}M${written(layout.centre([x, y]))}${shape}`);
      }
    }
  }
  const paths = Array.from(outlines, ([colour, outline]) => {
    const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
    path.setAttribute("fill", css(colour));
    path.setAttribute("d", outline);
    return path;
  });
  element("#hexagons", SVGElement).replaceChildren(...paths);
}
