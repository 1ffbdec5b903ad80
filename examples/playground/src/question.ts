// The questions that are asked before a level opens.
import type { Walls } from "../../level/level.js";
import { showTile } from "../../level/tiles.js";
import { element, setText, textElement } from "./page.js";

/** Nobody could go through more tick boxes than this. */
const MOST_TILES = 1000;

export interface Answers {
  readonly save: () => void;
  readonly replace: () => void;
}

/** Cancel and Escape do nothing but close the question. */
export function askBeforeReplacing(next: string, { save, replace }: Answers): void {
  const dialog = element("#question", HTMLDialogElement);
  setText("#next-level", next);
  dialog.onsubmit = ({ submitter }) => {
    if (submitter?.id === "save-first") save();
    if (submitter?.id !== "keep-drawing") replace();
  };
  dialog.showModal();
}

/** A tick box for each tile, where the likely walls start ticked. Cancel and Escape give `undefined`. */
export function askForWalls(name: string, likely: Walls): Promise<Walls | undefined> {
  if (likely.size > MOST_TILES)
    throw new RangeError(`it has ${likely.size} kinds of tile, and the editor takes ${MOST_TILES}`);
  const dialog = element("#walls", HTMLDialogElement);
  const boxes = [...likely.keys()]
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .map((value) =>
      Object.assign(document.createElement("input"), { type: "checkbox", value, checked: likely.get(value) }),
    );
  const labels = boxes.map((box) => {
    const shown = box.value === " " ? "blank" : showTile(box.value).replace(/^"|"$/g, "");
    const label = textElement("label", "", shown);
    label.prepend(box);
    return label;
  });
  setText("#walls-of", name);
  element("#tiles", HTMLElement).replaceChildren(...labels);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((answer) => {
    dialog.onclose = () => {
      const walls = new Map(boxes.map((box) => [box.value, box.checked]));
      answer(dialog.returnValue === "open" ? walls : undefined);
    };
  });
}
