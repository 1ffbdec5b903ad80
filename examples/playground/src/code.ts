// A whole program in JavaScript that prints the numbers on the page. What a reader came for is first, and the map last.
import * as M from "@scope/matrix";
import { CHARACTER, COST, type Terrain } from "../../level/level.js";
import type { Shot } from "./mode.js";
import { SIGHT } from "./survey.js";

export interface Code {
  /** Where a map is too large to show, this has `LEFT_OUT` in place of its rows. */
  readonly shown: string;
  readonly rows: () => string;
}

export const LEFT_OUT = "(The map is too large to show here. A copy of this code has all its rows.)";
const SHOWN_CELLS = 64 * 64;
const HOW_TO_RUN = "// Save this as a module, such as example.mjs, and run it with: node example.mjs";

type Line = string | false;

const point = ([x, y]: M.Point): string => `[${x}, ${y}]`;

/** An object as it is written in code. */
function literal(fields: object): string {
  const show = (value: unknown): string => (typeof value === "string" ? `"${value}"` : String(value));
  return `{ ${Object.entries(fields)
    .map(([key, value]) => `${key}: ${show(value)}`)
    .join(", ")} }`;
}

const PRICES = (["swamp", "water", "deep", "wall"] satisfies Terrain[]).map(
  (tile) => `"${CHARACTER[tile]}": ${COST[tile]}`,
);

const RULES = `function cost(tile) {
  return { ${PRICES.join(", ")} }[tile] ?? 1;
}

// No step may go against the arrow of a one-way tile.
function canStep(from, to, dx, dy, direction) {
  const against = { "↑": "S", "→": "W", "↓": "N", "←": "E" };
  return ![from, to].some((tile) => tile in against && direction.includes(against[tile]));
}`;

function countTurns({ scene: { hexagons } }: Shot): string {
  const centres = `path.map((cell) => hexCenter(cell, ${literal({ hexagons, width: 4, height: 4 })}))`;
  return `function countTurns(path) {
  const spots = ${hexagons ? centres : "path"};
  const steps = spots.slice(1).map(([x, y], i) => [x - spots[i][0], y - spots[i][1]].join());
  return steps.slice(1).filter((step, i) => step !== steps[i]).length;
}`;
}

/** The queries of a view, after the lines of `first`. */
function program(shot: Shot, first: readonly Line[] = [], helpers: readonly Line[] = []): Code {
  const { tiles, hexagons } = shot.scene;
  const { mover, smooth, shape, range, showsSight, showsDistance } = shot.settings;
  const [player, goal] = [shot.scene.player, shot.scene.goal].map(point);
  const { size, ...moves } = mover;
  const grid = hexagons ? `, ${literal({ hexagons })}` : "";
  const imports = [showsSight && "fieldOfView", hexagons && "hexCenter", "pathfinder"].filter(Boolean);
  const rows = (): string => M.toText(tiles, (tile) => CHARACTER[tile]);
  const lines = [
    HOW_TO_RUN,
    `import { fromText${first.length > 0 ? ", get" : ""} } from "@scope/matrix";`,
    `import { ${imports.join(", ")} } from "@scope/matrix/game";`,
    "const map = fromText(drawing());",
    `const finder = pathfinder(map, { cost, canStep, ${literal(size > 1 ? { ...moves, size } : moves).slice(2)});`,
    ...first,
    `const route = finder.findPath(${player}, ${goal}${Object.keys(shape).length > 0 ? `, ${literal(shape)}` : ""});`,
    `const walk = route ?? finder.findPath(${player}, ${goal}, ${literal({ nearest: true, ...shape })}); // With no route, get near.`,
    smooth && "const waypoints = walk && finder.smooth(walk.path);",
    showsSight && `const seen = fieldOfView(map, ${player}, ${SIGHT}, (tile) => tile === "#"${grid});`,
    range > 0 && `const range = finder.reachable(${player}, { maxCost: ${range} });`,
    showsDistance && `const distances = finder.distanceField([${goal}]);`,
    "",
    'if (route) console.log("Steps:", route.path.length - 1, "Cost:", route.cost.toFixed(1), "Turns:", countTurns(route.path));',
    'else if (walk) console.log("There is no route. Nearest:", walk.path.at(-1).join(), "at cost", walk.cost.toFixed(1));',
    'else console.log("There is no route.");',
    smooth && 'if (walk) console.log("Waypoints:", waypoints.length);',
    showsSight && 'console.log("Sight:", seen.length);',
    range > 0 && 'console.log("Reachable:", range.cells.length);',
    "",
    `${RULES}\n\n${countTurns(shot)}\n`,
    ...helpers,
    "function drawing() {\n  return `",
    M.width(tiles) * M.height(tiles) > SHOWN_CELLS ? LEFT_OUT : rows(),
    "`;\n}",
  ];
  return { shown: lines.filter((line) => line !== false).join("\n"), rows };
}

export const editorCode = (shot: Shot): Code => program(shot);

export function gameCode(shot: Shot): Code {
  const chase = `// Each turn, one search gives every cell's distance to the player. The nearest monsters step first.
const field = finder.distanceField([${point(shot.scene.player)}]);
const monsters = positions().sort((a, b) => get(field, ...a) - get(field, ...b));
for (const [i, monster] of monsters.entries()) {
  const next = finder.step(field, monster, { blocked: monsters }) ?? monster;
  // A step onto the player is a bite, and the monster stays where it is.
  if (get(field, ...next) > 0) monsters[i] = next;
}
console.log("Monsters:", monsters.length);
`;
  return program(
    shot,
    [chase],
    [`function positions() {\n  return [${shot.monsters.map(point).join(", ")}];\n}\n`],
  );
}

export const COLONY_CODE: Code = {
  rows: () => "",
  shown: `${HOW_TO_RUN}
// What examples/colony does, for one colonist on a tiny map. The stairs, >, lead to the mine, and * is ore.
import { findAll, fromText, set } from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
const map = fromText("..+....>#<.......*");
const cost = (tile) => ("#+*".includes(tile) ? Infinity : 1);
const linksFrom = (tile, x, y) => (tile === ">" ? [[x + 2, y, 6]] : undefined);
const finder = pathfinder(map, { cost, diagonal: "no-corner-cutting", linksFrom }).precompute();
// After each change to the map. Here a door opens.
finder.sync(set(map, 2, 0, "'"));
// When a colonist needs a path. The positions of the others go in blocked.
const blocked = [];
const { path } = finder.findNearest([0, 0], findAll(map, (tile) => tile === "*"), { within: 1, blocked });
// On each tick.
const walked = finder.follow(path, { maxCost: 6, blocked });
const trail = finder.smooth(walked.path, { blocked });
console.log("Goal:", path.at(-1), "This tick:", trail);`,
};

/** Some or all of the code that is shown, as it must be to run. */
export const copied = ({ rows }: Code, text: string): string => text.replace(LEFT_OUT, rows);
