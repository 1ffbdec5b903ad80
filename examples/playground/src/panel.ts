// The text beside the board.
import * as M from "@scope/matrix";
import { showProblem } from "../../level/level.js";
import { FULL_HEALTH, type Game, outcomeOf } from "./game.js";
import type { Shot } from "./mode.js";
import { element, setText, textElement } from "./page.js";
import type { Legend } from "./palette.js";
import { median, showTiming } from "./stopwatch.js";
import { type Route, problems } from "./survey.js";

const LISTED = 50;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function writeLegend(legend: Legend): void {
  const items = legend.map(([label, background]) => {
    const item = textElement("li", "", label);
    item.style.setProperty("--swatch", background);
    return item;
  });
  element("#legend", HTMLElement).replaceChildren(...items);
}

export function writeScene({ scene, settings }: Shot, route: Route, inRange: number, seen: number): void {
  const { mover, range, showsSight } = settings;
  const cost = `cost ${route.cost.toFixed(1)}`;
  setText("#name", scene.name);
  setText("#size", M.size(scene.tiles).join(" × "));
  setText("#cost", route.arrives ? `${counted(route.path.length - 1, "step")}, ${cost}` : "none");
  setText("#nearest", route.arrives ? "" : `${route.end.join()} at ${cost}`);
  setText("#turns", counted(route.turns, "turn"));
  setText("#waypoints", route.waypoints ? counted(route.waypoints.length, "waypoint") : "");
  element("#which-line", HTMLElement).hidden = !route.waypoints;
  setText("#search", showTiming(route.timing));
  setText("#seen", showsSight ? counted(seen, "cell") : "");
  setText(
    "#in-range",
    range > 0 ? `${counted(inRange, mover.size > 1 ? "position" : "cell")} at cost ${range}` : "off",
  );

  const found = problems(scene, mover, route);
  const items = found
    .slice(0, LISTED)
    .map((problem) => textElement("li", problem.severity, showProblem(problem)));
  if (found.length > LISTED) items.push(textElement("li", "warning", `… and ${found.length - LISTED} more`));
  element("#problems", HTMLElement).replaceChildren(
    ...(found.length > 0 ? items : [textElement("li", "", "None")]),
  );
}

function lastAndMedian(times: readonly number[]): string {
  const last = times.at(-1);
  return last === undefined ? "–" : `${last.toFixed(1)} ms, median ${median(times).toFixed(1)}`;
}

export function writeTicks(ticks: number, times: readonly number[]): void {
  setText("#tick", String(ticks));
  setText("#tick-time", lastAndMedian(times));
  setText("#slowest", times.length > 0 ? `${Math.max(...times).toFixed(1)} ms` : "–");
}

const ENDINGS = { won: "You reached the goal.", lost: "The monsters got you. Undo, or restart." };

export function writeGame(game: Game, times: readonly number[]): void {
  const outcome = outcomeOf(game);
  setText("#turn", String(game.turn));
  setText("#time", lastAndMedian(times));
  setText("#horde", String(game.monsters.length));
  setText("#health", `${game.health} of ${FULL_HEALTH}`);
  setText("#ending", outcome ? ENDINGS[outcome] : "");
}
