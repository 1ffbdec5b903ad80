import { ordNumber, ordReverse, ordString, ordTuple, run, sort, sortBy } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as M from "@scope/matrix";
import { type Path, fieldOfView, pathfinder } from "@scope/matrix/game";
import { match } from "@scope/these";
import type { Outcome } from "@scope/these/outcome";
import { defaultGoal, defaultStart } from "../level/ends.js";
import { type Level, type Problem, ordProblem, printable, showProblem } from "../level/level.js";
import { type Options, UsageError } from "./options.js";

const WINDOW = { width: 78, height: 24 };
const SIGHT = 8;
const LISTED = 20;

const at = ([x, y]: readonly [number, number, ...unknown[]]): string => `${x},${y}`;

/** The first few of a list, indented. */
function listed(lines: readonly string[]): string[] {
  const more = lines.length > LISTED ? [`… and ${lines.length - LISTED} more`] : [];
  return [...lines.slice(0, LISTED), ...more].map((line) => `  ${line}`);
}

/** The map, or on a large one the window around `centre`. */
function picture(tiles: M.Matrix<string>, centre: M.Point, { width, height } = WINDOW): string[] {
  const left = Math.max(0, Math.min(centre[0] - (width >> 1), M.width(tiles) - width));
  const top = Math.max(0, Math.min(centre[1] - (height >> 1), M.height(tiles) - height));
  const shown = M.slice(tiles, left, left + width, top, top + height);
  const caption = shown === tiles ? [] : [`  (window of ${M.size(shown).join("×")} from ${left},${top})`];
  return [
    ...caption,
    ...M.toText(shown, printable)
      .split("\n")
      .map((line) => `  ${line}`.trimEnd()),
  ];
}

function tileCounts(tiles: M.Matrix<string>): string[] {
  const counts = M.reduce(tiles, Dict.empty<string, number>(ordString), (dict, tile) =>
    Dict.update(dict, tile, (n = 0) => n + 1),
  );
  const commonestFirst = run(
    sortBy(counts, ([tile, n]) => [n, tile] as const),
    ordTuple(ordReverse(ordNumber), ordString),
  );
  return ["Tiles", ...listed(commonestFirst.map(([tile, n]) => `"${printable(tile)}" ${n}`))];
}

export function problemReport(outcome: Outcome<Problem, unknown>): string[] {
  const list = (problems: readonly Problem[]): string[] =>
    listed(run(sort(problems), ordProblem).map(showProblem));
  return match(outcome, {
    This: (problems) => ["Problems (This: no level)", ...list(problems)],
    That: () => ["Problems (That: a clean level)", "  none"],
    Both: (problems) => ["Problems (Both: a level, with warnings)", ...list(problems)],
  });
}

function describeRoute(route: Path | undefined): string {
  return route ? `${route.path.length - 1} steps, cost ${Number(route.cost.toFixed(4))}` : "there is no way";
}

function sight({ tiles, format }: Level, from: M.Point): string[] {
  const seen = fieldOfView(tiles, from, SIGHT, (tile) => format.terrain(tile) === "wall");
  const view = M.pipe(
    M.repeat(...M.size(tiles), " "),
    M.setMany(seen, M.getMany(tiles, seen)),
    M.set(...from, "A"),
  );
  const side = 2 * SIGHT + 1;
  const lines = picture(view, from, { width: side, height: side }).filter((line) => line !== "");
  return [`Field of view from ${at(from)}, radius ${SIGHT}: ${seen.length} cells`, ...lines];
}

function routeAndEdit({ tiles, format }: Level, from: M.Point, to: M.Point): string[][] {
  const finder = pathfinder(tiles, {
    cost: format.cost,
    diagonal: "no-corner-cutting",
  });
  const route = finder.findPath(from, to);
  const path = route?.path ?? [from];
  const drawn = M.pipe(
    tiles,
    M.updateMany(path, () => "*"),
    M.setMany([to, from], ["B", "A"]),
  );

  // Walls go up across the middle of the route. With no route, it is the start that changes.
  const middle = path.length >> 1;
  const edited = M.edit(tiles, (draft) => {
    for (const [x, y] of path.slice(middle, middle + 2))
      draft.update(x, y, (tile) => (format.terrain(tile) === "wall" ? "." : format.wall));
  });
  const changed = M.changes(tiles, edited);
  const undone = M.applyChanges(edited, M.changes(edited, tiles));
  return [
    [`Route from A ${at(from)} to B ${at(to)}: ${describeRoute(route)}`, ...picture(drawn, path[middle])],
    [
      `Edit: ${changed.length} changed`,
      ...listed(
        changed.map(([x, y, tile]) => `${x},${y} "${printable(M.get(tiles, x, y) ?? "")}" → "${tile}"`),
      ),
      `  route now: ${describeRoute(finder.sync(edited).findPath(from, to))}`,
      `Undo: ${M.diff(tiles, undone).length} cells differ from the original`,
      `  route now: ${describeRoute(finder.sync(undone).findPath(from, to))}`,
    ],
  ];
}

/** The whole report on a level that could be read. */
export function levelReport(
  name: string,
  level: Level,
  problems: readonly string[],
  options: Options,
): string {
  const { tiles, format } = level;
  const size = M.size(tiles).join("×");
  for (const [flag, point] of [
    ["--from", options.from],
    ["--to", options.to],
  ] as const) {
    if (point && !M.inBounds(tiles, ...point))
      throw new UsageError(`${flag} ${at(point)} is outside the map, which is ${size}`);
  }
  const from = options.from ?? defaultStart(level);
  const to = options.to ?? defaultGoal(level, from, WINDOW.height - 2);
  const [route, edit] = routeAndEdit(level, from, to);
  const sections = [
    [`${name}: ${format.name}, ${size}`, ...picture(tiles, from)],
    tileCounts(tiles),
    problems,
    route,
    sight(level, from),
    edit,
  ];
  return sections.map((lines) => lines.join("\n")).join("\n\n");
}
