// The question that is asked before a drawing is replaced by another level.
import { element, setText } from "./page.js";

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
