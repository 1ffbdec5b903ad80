// The text beside the board.
import * as M from "@scope/matrix";
import type { Path } from "@scope/matrix/game";
import { showProblem } from "../../level/level.js";
import { element, setText, textElement } from "./page.js";
import { LEGEND } from "./palette.js";
import type { Scene } from "./scene.js";
import { problems } from "./survey.js";

const LISTED = 50;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function writeLegend(): void {
  for (const [label, background] of LEGEND) {
    const item = element("#legend", HTMLElement).appendChild(textElement("li", "", label));
    item.style.setProperty("--swatch", background);
  }
}

export function writeScene(scene: Scene, route: Path | undefined): void {
  setText("#name", scene.name);
  setText("#size", M.size(scene.tiles).join(" × "));
  setText(
    "#cost",
    route ? `${counted(route.path.length - 1, "step")}, cost ${route.cost.toFixed(1)}` : "none",
  );

  const found = problems(scene, route);
  const items = found
    .slice(0, LISTED)
    .map((problem) => textElement("li", problem.severity, showProblem(problem)));
  if (found.length > LISTED) items.push(textElement("li", "warning", `… and ${found.length - LISTED} more`));
  element("#problems", HTMLElement).replaceChildren(
    ...(found.length > 0 ? items : [textElement("li", "", "None")]),
  );
}
