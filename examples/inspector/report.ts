import { ordNumber, ordReverse, ordString, ordTuple, run, sort, sortBy } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as M from "@scope/matrix";
import { fieldOfView, pathfinder } from "@scope/matrix/game";
import { match } from "@scope/these";
import type { Outcome } from "@scope/these/outcome";
import { defaultGoal, defaultStart } from "../level/ends.js";
import {
  type Level,
  MOVING_AI,
  type Problem,
  counted,
  ordProblem,
  printable,
  showProblem,
  stepRule,
} from "../level/level.js";
import { WINDOW, at, listed, picture } from "./layout.js";
import { editReport, rangeReport, routeReport } from "./movement.js";
import { type Options, UsageError } from "./options.js";

const SIGHT = 8;
const RANGE = 6;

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

function priceHint({ tiles, format }: Level): string[] {
  const hasTerrain = format.name === MOVING_AI.name && M.some(tiles, (tile) => tile === "S" || tile === "W");
  return hasTerrain
    ? ["  (S is floor and W a wall, as in the published lengths; --weighted prices them at 2 and 5)"]
    : [];
}

const ADVICE = {
  "--walls": "use --walls to say which tiles are walls, or --walls none",
  "--weighted": "use --weighted to let routes cross it",
};

/** A problem, and the flag that helps with it. */
export function explain(problem: Problem): string {
  const likely = [...(problem.likely ?? [])].flatMap(([tile, isWall]) => (isWall ? [tile] : []));
  const hint = problem.severity === "error" && likely.length > 0 ? `; try --walls "${likely.join()}"` : "";
  return showProblem(problem) + (problem.flag ? `; ${ADVICE[problem.flag]}${hint}` : "");
}

export function problemReport(outcome: Outcome<Problem, unknown>): string[] {
  const list = (problems: readonly Problem[]): string[] =>
    listed(run(sort(problems), ordProblem).map(explain));
  return match(outcome, {
    This: (problems) => [`it has ${counted(problems.length, "problem")}`, ...list(problems)],
    That: () => ["No problems found"],
    Both: (problems) => [
      `The level was read, with ${counted(problems.length, "warning")}`,
      ...list(problems),
    ],
  });
}

function sight({ tiles, format, hexagons }: Level, from: M.Point): string[] {
  const seen = fieldOfView(tiles, from, SIGHT, (tile) => format.terrain(tile) === "wall", { hexagons });
  const view = M.pipe(
    M.repeat(...M.size(tiles), " "),
    M.setMany(seen, M.getMany(tiles, seen)),
    M.set(...from, "A"),
  );
  const side = 2 * SIGHT + 1;
  const lines = picture({ format, tiles: view }, from, { width: side, height: side }).filter(
    (line) => line !== "",
  );
  return [`Field of view from ${at(from)}, radius ${SIGHT}: ${counted(seen.length, "cell")}`, ...lines];
}

/** The whole report on a level that could be read. */
export function levelReport(
  name: string,
  level: Level,
  problems: readonly string[],
  options: Options,
): string {
  const { tiles, format, hexagons } = level;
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
  const finder = pathfinder(tiles, {
    cost: format.cost,
    ...(hexagons ? { hexagons } : { diagonal: "no-corner-cutting" }),
    canStep: stepRule(level),
  });
  // Unasked, a range is shown only on a map that is large enough for it to be a limit.
  const range = options.range ?? (Math.max(...M.size(tiles)) > RANGE ? RANGE : undefined);
  const sections = [
    [
      `${name}: ${format.name}, ${size}${hexagons ? `, on "${hexagons}" hexagons` : ""}`,
      ...picture(level, from),
    ],
    [...tileCounts(tiles), ...priceHint(level)],
    problems,
    routeReport(level, finder, from, to),
    ...(range === undefined ? [] : [rangeReport(level, finder, from, range)]),
    sight(level, from),
    editReport(level, finder, from, to),
  ];
  return sections.map((lines) => lines.join("\n")).join("\n\n");
}
