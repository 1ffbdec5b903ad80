// The picture in docs/hexagons.md is drawn from real results. To renew it: npm test -- hexagons-picture -u
import * as M from "@scope/matrix";
import { type Hexagons, distance, hexCenter, hexCorners } from "@scope/matrix/game";
import { expect, test } from "vitest";
import { svg } from "../docs/draw-map.js";

const map = M.repeat(4, 4, 0);
const FILLS = ["#93c5fd", "#dbeafe"];

function panel(hexagons: Hexagons, place: number) {
  const flat = hexagons.endsWith("q");
  const shape = { hexagons, width: flat ? 48 : 42, height: flat ? 42 : 48 };
  const cells = M.toIndexedList(map).flatMap((cell) => {
    const [x, y] = hexCenter(cell, shape);
    const fill = FILLS.at(distance(map, [1, 1], cell, shape)) ?? "#f8fafc";
    return [
      `<polygon points="${hexCorners(cell, shape).join(" ")}" fill="${fill}" stroke="#64748b"/>`,
      `<text x="${x}" y="${y + 6}">${cell[0]},${cell[1]}</text>`,
    ];
  });
  return [
    `<g transform="translate(${(flat ? 42 : 26) + 220 * (place % 2)} ${flat ? 240 : 38})">`,
    `<text x="${flat ? 78 : 94}" y="-12" font-weight="bold">"${hexagons}"</text>`,
    ...cells,
    "</g>",
  ];
}

test("the picture of the four layouts is current", async () => {
  const panels = (["odd-r", "even-r", "odd-q", "even-q"] as const).flatMap(panel);
  await expect(svg(460, 446, panels)).toMatchFileSnapshot("../../docs/hexagons.svg");
});
