// The few lines of JavaScript that give what the board shows.
import type { Point } from "@scope/matrix";
import { COST } from "../../level/level.js";
import type { Shot } from "./mode.js";
import { SIGHT } from "./survey.js";

const point = ([x, y]: Point): string => `[${x}, ${y}]`;

/** An object as it is written in code. */
function literal(fields: object): string {
  const show = (value: unknown): string => (typeof value === "string" ? `"${value}"` : String(value));
  return `{ ${Object.entries(fields)
    .map(([key, value]) => `${key}: ${show(value)}`)
    .join(", ")} }`;
}

function setUp({ settings }: Shot, imports: string): string[] {
  const { water, swamp, wall } = COST;
  const { size, ...moves } = settings.mover;
  const options = literal(size > 1 ? { ...moves, size } : moves).slice(2);
  return [
    `import { ${imports} } from "@scope/matrix/game";`,
    "// map is a Matrix of tile names. canStep is our rule for one-way tiles.",
    `const cost = (tile) => (${literal({ swamp, water, wall })})[tile] ?? 1;`,
    `const finder = pathfinder(map, { cost, canStep, ${options});`,
  ];
}

export function editorCode(shot: Shot): string {
  const {
    mover: { hexagons },
    smooth,
    fewestTurns,
    range,
    showsSight,
    showsDistance,
  } = shot.settings;
  const [player, goal] = [shot.scene.player, shot.scene.goal].map(point);
  const query = literal(fewestTurns ? { nearest: true, fewestTurns } : { nearest: true });
  const grid = hexagons ? `, ${literal({ hexagons })}` : "";
  return [
    ...setUp(shot, showsSight ? "fieldOfView, pathfinder" : "pathfinder"),
    `const route = finder.findPath(${player}, ${goal}, ${query});`,
    smooth && "const waypoints = finder.smooth(route.path);",
    showsSight && `const seen = fieldOfView(map, ${player}, ${SIGHT}, (tile) => tile === "wall"${grid});`,
    range > 0 && `const range = finder.reachable(${player}, { maxCost: ${range} });`,
    showsDistance && `const distances = finder.distanceField([${goal}]);`,
  ]
    .filter(Boolean)
    .join("\n");
}

export function gameCode(shot: Shot): string {
  return [
    ...setUp(shot, "pathfinder"),
    "// Each turn, one search gives every cell's distance to the player.",
    `const field = finder.distanceField([${point(shot.scene.player)}]);`,
    "for (const [i, monster] of monsters.entries()) {",
    "  monsters[i] = finder.step(field, monster, { blocked: monsters }) ?? monster;",
    "}",
  ].join("\n");
}

export const COLONY_CODE = `// From examples/colony, shortened. This runs once. linksFrom describes the stairs.
const finder = pathfinder(map, { cost, diagonal: "no-corner-cutting", linksFrom }).precompute();
// After each change to the map:
finder.sync(map);
// When a colonist needs a path to one of some trees:
const { path } = finder.findNearest(at, trees, { within: 1, blocked });
// On each tick:
const walked = finder.follow(path, { maxCost: 6, blocked });
const trail = finder.smooth(walked.path, { blocked });`;
