// The parts of the report that ask the pathfinder.
import * as M from "@scope/matrix";
import type { Path, Pathfinder } from "@scope/matrix/game";
import { type Level, counted, printable } from "../level/level.js";
import { WINDOW, at, listed, picture } from "./layout.js";

type Finder = Pathfinder<string>;

function describeRoute(route: Path | undefined): string {
  return route
    ? `${counted(route.path.length - 1, "step")}, cost ${Number(route.cost.toFixed(4))}`
    : "there is no way";
}

function wallNote({ tiles, format }: Level, end: string, point: M.Point, flag: string): string[] {
  const tile = M.get(tiles, ...point) ?? "";
  if (format.terrain(tile) !== "wall") return [];
  return [`${end} ${at(point)} is on a wall, "${printable(tile)}"; use ${flag} to choose an open cell`];
}

/** The route, or the nearest approach if there is none. */
export function routeReport(level: Level, finder: Finder, from: M.Point, to: M.Point): string[] {
  const route = finder.findPath(from, to);
  const walked = route ?? finder.findPath(from, to, { nearest: true });
  const path = walked?.path ?? [from];
  const end = path[path.length - 1];
  const drawn = M.pipe(
    level.tiles,
    M.updateMany(path, () => "*"),
    M.setMany([end, to, from], ["N", "B", "A"]),
  );
  const approach = path.length > 1 ? `N ${at(end)}, after ${describeRoute(walked)}` : "A itself";
  return [
    ...wallNote(level, "A", from, "--from"),
    ...wallNote(level, "B", to, "--to"),
    `Route from A ${at(from)} to B ${at(to)}: ${describeRoute(route)}`,
    ...(route ? [] : [`  nearest approach: ${approach}`]),
    ...picture({ ...level, tiles: drawn }, route ? path[path.length >> 1] : end),
  ];
}

export function rangeReport(level: Level, finder: Finder, from: M.Point, maxCost: number): string[] {
  const { cells } = finder.reachable(from, { maxCost });
  const drawn = M.pipe(
    level.tiles,
    M.updateMany(cells, () => "*"),
    M.set(...from, "A"),
  );
  // No step costs less than 1, so this holds the range and a margin.
  const side = 2 * Math.floor(maxCost) + 3;
  const window = { width: Math.min(side, WINDOW.width), height: Math.min(side, WINDOW.height) };
  return [
    `Movement range from A ${at(from)}, for a cost of ${maxCost}: ${counted(cells.length, "cell")}`,
    ...picture({ ...level, tiles: drawn }, from, window),
  ];
}

/** Walls go up across the middle of the route, and are taken down. With no route, it is the start that changes. */
export function editReport({ tiles, format }: Level, finder: Finder, from: M.Point, to: M.Point): string[] {
  const path = finder.findPath(from, to)?.path ?? [from];
  const middle = path.length >> 1;
  const edited = M.edit(tiles, (draft) => {
    for (const [x, y] of path.slice(middle, middle + 2))
      draft.update(x, y, (tile) => (format.terrain(tile) === "wall" ? "." : format.wall));
  });
  const changed = M.changes(tiles, edited);
  const undone = M.applyChanges(edited, M.changes(edited, tiles));
  return [
    `Edit: ${counted(changed.length, "cell")} changed`,
    ...listed(
      changed.map(([x, y, tile]) => `${x},${y} "${printable(M.get(tiles, x, y) ?? "")}" → "${tile}"`),
    ),
    `  route now: ${describeRoute(finder.sync(edited).findPath(from, to))}`,
    `Undo: ${counted(M.diff(tiles, undone).length, "difference")} from the original`,
    `  route now: ${describeRoute(finder.sync(undone).findPath(from, to))}`,
  ];
}
