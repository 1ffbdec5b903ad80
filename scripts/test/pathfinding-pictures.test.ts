// The pictures in the guides to pathfinding and to turn-based movement are drawn from real results. To renew them: npm test -- pathfinding-pictures -u
import * as M from "@scope/matrix";
import { type Diagonal, type Path, findPath, pathfinder, ring } from "@scope/matrix/game";
import { expect, test } from "vitest";
import { BLUE, GREY, RED, dot, goal, label, picture, route, square, stroke } from "../docs/draw-map.js";

const cost = (tile: string) => ("#T".includes(tile) ? Infinity : tile === "~" ? 5 : 1);
const cells = (found: Path | undefined) => found?.path ?? expect.fail("there is no path to draw");

/** `@` is the unit, and `!` is its goal. */
function scene(text: string) {
  const map = M.fromText(text, { dedent: true });
  const all = (wanted: string) => M.findAll(map, (tile) => tile === wanted);
  return { map, all, finder: pathfinder(map, { cost }), from: all("@")[0], to: all("!")[0] };
}

const pictures: Record<string, () => string> = {
  path() {
    const { map, from, to } = scene(`
      ....#.............
      .@..#...~~~..###..
      ....#..~~~~~...#..
      ....#..~~~~~...#!.
      ........~~~....#..
      ....#....~~....#..`);
    const found = findPath(map, from, to, { cost, diagonal: "no-corner-cutting" });
    return picture({
      map,
      caption: "The cheapest path goes around walls and mud",
      over: [goal(to), ...route(cells(found))],
    });
  },

  diagonals() {
    const { map, from, to } = scene(`
      @.#..
      ..#.!
      ...#.
      ...#.
      .....`);
    const modes: Diagonal[] = ["never", "no-corner-cutting", "no-squeezing", "always"];
    return picture(
      ...modes.map((diagonal) => ({
        map,
        caption: `"${diagonal}"`,
        over: [goal(to), ...route(cells(findPath(map, from, to, { cost, diagonal })))],
      })),
    );
  },

  within() {
    const { map, all, finder, from } = scene(`
      .......T.
      ......#..
      @...oT#..
      .....#...`);
    const found = finder.findNearest(from, all("T"), { within: 1, blocked: all("o") });
    return picture({
      map,
      caption: "within: 1, with another unit in the way",
      over: [...all("o").map((at) => dot(at, RED)), ...route(cells(found))],
    });
  },

  range() {
    const { map, finder, from } = scene(`
      ...........
      ...#.......
      ...#.@~....
      ...#..~~...
      ...........`);
    const range = finder.reachable(from, { maxCost: 4 }).cells;
    const numbers = range.filter(([, , sofar]) => sofar > 0).map((cell) => label(cell, cell[2]));
    return picture({
      map,
      caption: "reachable, with maxCost: 4",
      under: range.map((cell) => square(cell, "#dbeafe")),
      over: [...numbers, dot(from, BLUE)],
    });
  },

  follow() {
    const { map, finder, from, to } = scene(`
      ....#...
      .@..#.!.
      ....#...
      ..###...
      ........`);
    const whole = cells(finder.findPath(from, to));
    const stuck = cells(finder.findPath(from, to, { nearest: true, maxCost: 5 }));
    const part = cells(finder.follow(whole, { maxCost: 5 }));
    return picture(
      { map, caption: "nearest gets stuck at the wall", over: [goal(to), ...route(stuck)] },
      {
        map,
        caption: "follow walks part of the real path",
        over: [stroke(whole, GREY, true), goal(to), ...route(part)],
      },
    );
  },

  zones() {
    const { map, all, finder, from } = scene(`
      ..#........
      ..#........
      @.f....e...
      ..#........
      ..#........`);
    const endsMove = all("e").flatMap((enemy) => ring(map, enemy, 1, 1));
    const range = finder.reachable(from, {
      maxCost: 11,
      passThrough: all("f"),
      blocked: all("e"),
      endsMove,
    }).cells;
    return picture({
      map,
      caption: "A friend (green) and a zone of control (red)",
      under: [
        ...range.map((cell) => square(cell, "#dbeafe")),
        ...endsMove.map((cell) => square(cell, "rgba(220,38,38,0.25)")),
      ],
      over: [
        ...range.filter(([, , sofar]) => sofar > 0).map((cell) => label(cell, cell[2])),
        dot(from, BLUE),
        dot(all("f")[0], "#15803d"),
        dot(all("e")[0], RED),
      ],
    });
  },

  plan() {
    const { map, from, to } = scene(`
      @~~~~~!
      .#####.
      .#####.
      .......`);
    const finder = pathfinder(map, { cost: (tile) => (tile === "~" ? 2 : cost(tile)) });
    const followed: M.Point[][] = [];
    for (
      let rest = cells(finder.findPath(from, to));
      rest.length > 1;
      rest = rest.slice(followed[followed.length - 1].length - 1)
    )
      followed.push(cells(finder.follow(rest, { maxCost: 3 })));
    const planned = finder.planMoves(from, [to], { maxCost: 3 })?.map(cells) ?? [];
    return picture(
      ...Object.entries({ "findPath and follow": followed, planMoves: planned }).map(([name, moves]) => {
        const ends = moves.map((move) => move[move.length - 1]);
        return {
          map,
          caption: `${name}: ${moves.length} turns`,
          over: [
            stroke(moves.flat()),
            dot(from, BLUE),
            ...ends.flatMap((at, i) => [dot(at, "#dbeafe", 10), label(at, i + 1)]),
          ],
        };
      }),
    );
  },

  turns() {
    const { map, finder, from, to } = scene(`
      @.......
      ..#.....
      #...#...
      ..#...#.
      ....#..!`);
    return picture(
      ...[false, true].map((fewestTurns) => ({
        map,
        caption: `fewestTurns: ${fewestTurns}`,
        over: [goal(to), ...route(cells(finder.findPath(from, to, { fewestTurns })))],
      })),
    );
  },

  direct() {
    const { map, all, from } = scene(`
      .......!.....!....
      .................!
      .....##...........
      .....##...........
      ...........#.....!
      @..........##.....
      .......#..........
      .......##........!
      ...#..............
      .............#....
      .....!.....!.....!`);
    const finder = pathfinder(map, { cost, diagonal: "no-corner-cutting" });
    return picture(
      ...[false, true].map((direct) => ({
        map,
        caption: `direct: ${direct}`,
        over: all("!").flatMap((to) => route(cells(finder.findPath(from, to, { direct })))),
      })),
    );
  },

  smooth() {
    const { map, finder, from, to } = scene(`
      @.......#.....
      ........#....!
      ........#.....
      ..............
      ..##..........`);
    const path = cells(finder.findPath(from, to));
    const waypoints = finder.smooth(path);
    return picture({
      map,
      caption: "A path (dashed) and its smooth waypoints",
      over: [
        stroke(path, GREY, true),
        goal(to),
        ...route(waypoints),
        ...waypoints.map((at) => dot(at, BLUE, 4)),
      ],
    });
  },

  field() {
    const { map, all, finder, to } = scene(`
      ......#..m.
      ..!...#....
      ...~..#....
      m..........`);
    const field = finder.distanceField([to]);
    const numbers = M.findAll(field, (d) => d > 0 && d < Infinity).map((cell) => label(cell, cell[2]));
    const steps = all("m").map((at) => finder.step(field, at) ?? at);
    return picture({
      map,
      caption: "Two monsters, and the next step of each",
      under: [...all("m").map((at) => square(at, "#93c5fd")), ...steps.map((at) => square(at, "#dbeafe"))],
      over: [...numbers, goal(to)],
    });
  },

  stairs() {
    const { map, all, from, to } = scene(`
      @.#...#....#!
      ..#.>.#.<..#.
      ......#......`);
    const [[down], [up]] = [all(">"), all("<")];
    const path = cells(
      findPath(map, from, to, {
        cost,
        linksFrom: (tile) => (tile === ">" ? [[up[0], up[1], 3]] : undefined),
      }),
    );
    const link = path.findIndex(([x]) => x === up[0]);
    return picture({
      map,
      caption: "Two floors in one matrix, joined by a link (dashed)",
      under: [down, up].map((at) => square(at, "#fde68a")),
      over: [
        goal(to),
        ...route(path.slice(0, link)),
        stroke([down, up], BLUE, true),
        stroke(path.slice(link)),
        dot(up, BLUE, 4),
        dot(to, BLUE, 4),
      ],
    });
  },
};

test.each(Object.keys(pictures))("%s.svg shows what the pathfinder gives", async (name) => {
  await expect(pictures[name]()).toMatchFileSnapshot(`../../docs/pathfinding/${name}.svg`);
});
