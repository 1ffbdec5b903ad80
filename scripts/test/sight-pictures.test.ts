// The pictures in the guide to sight are drawn from real results. To renew them: npm test -- sight-pictures -u
import * as M from "@scope/matrix";
import { type SightOptions, fieldOfView, lineOfSight, ring } from "@scope/matrix/game";
import { expect, test } from "vitest";
import { BLUE, RED, dot, label, picture, shade, square } from "../docs/draw-map.js";

const DARK = "#0f172a";
const isWall = (tile: string) => tile === "#";
const mapOf = (text: string) => M.fromText(text, { dedent: true });
const all = (map: M.Matrix<string>, tiles: string) => M.findAll(map, (tile) => tiles.includes(tile));

function without<P extends M.PointLike>(cells: readonly P[], others: readonly M.PointLike[]) {
  return cells.filter(([x, y]) => !others.some((other) => other[0] === x && other[1] === y));
}

/** The unit, and a shade over all that it does not see. */
function view(
  map: M.Matrix<string>,
  from: M.PointLike,
  options?: SightOptions<string>,
  isOpaque: (tile: string) => boolean | number = isWall,
) {
  const hidden = without(M.toIndexedList(map), fieldOfView(map, from, Infinity, isOpaque, options));
  return [...hidden.map(shade), dot(from, BLUE)];
}

const pictures: Record<string, () => string> = {
  fog() {
    const map = mapOf(`
      ##################
      #....#......#....#
      #.a.....@...#....#
      #....#......#....#
      ######...#.......#
      #.b..#......#....#
      #.........@.#....#
      ##################`);
    const seenBy = (units: string) => all(map, units).flatMap((unit) => fieldOfView(map, unit, 4.5, isWall));
    const [visible, before] = [seenBy("@"), seenBy("a")];
    const unseen = without(M.toIndexedList(map), visible);
    const hidden = without(unseen, before);
    return picture({
      map,
      caption: "Visible, explored and hidden",
      over: [
        ...without(unseen, hidden).map(shade),
        ...hidden.map((cell) => square(cell, DARK)),
        ...all(map, "@").map((unit) => dot(unit, BLUE)),
      ],
    });
  },

  corners() {
    const map = mapOf(`
      ...#.
      .@#..
      .#...
      #....
      .....`);
    const [from] = all(map, "@");
    return picture(
      { map, caption: "By default", over: view(map, from) },
      { map, caption: "diagonal: true", over: view(map, from, { diagonal: true }) },
    );
  },

  cone() {
    const map = mapOf(`
      ...........
      ...........
      ...........
      ......#....
      ..@........
      ...........
      ...........
      ...........
      ...........`);
    const cone = { facing: "E", angle: 90 } as const;
    return picture({ map, caption: 'facing: "E", angle: 90', over: view(map, all(map, "@")[0], { cone }) });
  },

  hills() {
    const map = mapOf(`
      ...........
      .111...T...
      .151...T...
      .111...T...
      ...........`);
    const ground = (tile: string) => Number(tile) || 0;
    const heights = { ground, top: (tile: string) => (tile === "T" ? 2 : ground(tile)), eye: 1 };
    const hill = all(map, "15");
    const panel = (caption: string, from: M.Point) => ({
      map,
      caption,
      under: hill.map((cell) => square(cell, cell[2] === "1" ? "#fde9c4" : "#f0b866")),
      over: [...without(hill, [from]).map((cell) => label(cell, cell[2])), ...view(map, from, { heights })],
    });
    return picture(
      panel("From the plain. The trees are 2 high", [5, 2]),
      panel("From the top of the hill", [2, 2]),
    );
  },

  smoke() {
    const map = mapOf(`
      ...........
      .....ss....
      ....ssss...
      .@..ssss...
      ....ssss...
      .....ss....
      ...........`);
    return picture({
      map,
      caption: "Each cell of smoke counts 0.5",
      under: all(map, "s").map((cell) => dot(cell, "#c4b5fd", 12)),
      over: view(map, all(map, "@")[0], {}, (tile) => (tile === "s" ? 0.5 : 0)),
    });
  },

  torches() {
    const map = mapOf(`
      ###############
      #.........#...#
      #.r.......#...#
      #....#....#.g.#
      #.....b...#...#
      #..@......#...#
      ###############`);
    const colours: Record<string, number[]> = { r: [255, 90, 30], g: [40, 255, 80], b: [50, 130, 255] };
    const [[player], torches, radius] = [all(map, "@"), all(map, "rgb"), 5];
    const light = M.edit(
      M.map(map, () => [45, 45, 55]),
      (draft) => {
        for (const torch of torches) {
          for (const [x, y] of fieldOfView(map, torch, radius, isWall)) {
            const share = 1 - Math.sqrt((x - torch[0]) ** 2 + (y - torch[1]) ** 2) / (radius + 1);
            draft.update(x, y, (sum) => sum.map((part, i) => part + share * colours[torch[2]][i]));
          }
        }
      },
    );
    const css = (parts: number[] = []) =>
      `rgb(${parts.map((part) => Math.min(255, Math.round(part))).join()})`;
    const seen = fieldOfView(map, player, Infinity, isWall);
    const lit = seen.flatMap((cell) => {
      const front = M.get(map, ...cell) === "#" ? lineOfSight(map, player, cell, isWall)?.at(-2) : undefined;
      return square(cell, css(M.get(light, ...(front ?? cell))));
    });
    return picture({
      map,
      caption: "The player is the white dot",
      under: [...M.toIndexedList(map).map((cell) => square(cell, "#000")), ...lit],
      over: [
        ...all(map, "#").map((cell) => label(cell, '<tspan fill="#475569" font-weight="bold">#</tspan>')),
        ...torches.flatMap((torch) => [dot(torch, "#fff", 7), dot(torch, css(colours[torch[2]]), 5)]),
        dot(player, "#fff"),
      ],
    });
  },

  tower() {
    const map = M.repeat(7, 7, ".");
    const panel = (caption: string, cells: readonly M.PointLike[]) => ({
      map,
      caption,
      under: cells.map((cell) => square(cell, "#fecaca")),
      over: [dot([3, 3], RED)],
    });
    return picture(
      panel(
        "fieldOfView, radius 3.5",
        fieldOfView(map, [3, 3], 3.5, () => false),
      ),
      panel("ring, up to 3 steps", ring(map, [3, 3], 0, 3)),
    );
  },
};

test.each(Object.keys(pictures))("the picture of %s is current", async (name) => {
  await expect(pictures[name]()).toMatchFileSnapshot(`../../docs/sight/${name}.svg`);
});
