import { type ButtonFace, accessibleName, parts } from "../../buttons.js";
import { element, textElement } from "./page.js";

export interface Command {
  /** A function, if the label follows the state of the page. */
  readonly face: ButtonFace | (() => ButtonFace);
  readonly run: () => void;
  /** Such as `"r"` or `"ctrl+z"`. The first is shown in the tooltip. */
  readonly keys?: readonly string[];
  readonly isChosen?: () => boolean;
  readonly isEnabled?: () => boolean;
  readonly isShown?: () => boolean;
}

function label(button: HTMLButtonElement, { face, keys }: Command): void {
  const now = typeof face === "function" ? face() : face;
  if (button.ariaLabel === accessibleName(now)) return;
  button.replaceChildren(...parts(now).map(({ kind, text }) => textElement("span", kind, text)));
  button.ariaLabel = accessibleName(now);
  button.title = keys ? `${button.ariaLabel} (${keys[0]})` : button.ariaLabel;
}

function createButton(command: Command): HTMLButtonElement {
  const button = document.createElement("button");
  button.addEventListener("click", command.run);
  return button;
}

/** A button may give its place to another, as Play does to Edit. The rest of a double click is not meant for that one. */
function ignoreStrayClicks(): void {
  let first: Element | null = null;
  for (const type of ["mousedown", "click"] as const)
    document.addEventListener(
      type,
      (event) => {
        const button = (event.target as Element).closest("button");
        if (event.detail < 2) first = button;
        else if (first && button !== first) {
          event.preventDefault();
          if (type === "click") event.stopPropagation();
        }
      },
      { capture: true },
    );
}

/**
 * Fills each group, named by its selector, and binds the keys. The function it gives brings the buttons' states up to
 * date.
 */
export function createToolbar(groups: Readonly<Record<string, readonly Command[]>>): () => void {
  const buttons = Object.entries(groups).flatMap(([selector, commands]) =>
    commands.map((command) => ({
      command,
      button: element(selector, HTMLElement).appendChild(createButton(command)),
    })),
  );

  ignoreStrayClicks();

  // On a narrow screen the File group is a menu, which any other click closes.
  const menu = element("#menu", HTMLElement);
  document.addEventListener("click", ({ target }) => {
    menu.ariaExpanded = String(target === menu && menu.ariaExpanded === "false");
  });

  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") menu.ariaExpanded = "false";
    const modifiers = event.ctrlKey || event.metaKey ? (event.shiftKey ? "ctrl+shift+" : "ctrl+") : "";
    const key = modifiers + event.key.toLowerCase();
    const match = buttons.find(
      ({ command, button }) => command.keys?.includes(key) && !button.closest("[hidden]"),
    );
    if (!match || event.altKey || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    match.command.run();
  });

  return () => {
    for (const { command, button } of buttons) {
      label(button, command);
      button.hidden = command.isShown?.() === false;
      if (command.isChosen) button.ariaPressed = String(command.isChosen());
      // Not `disabled`, which would take the keyboard's focus away.
      if (command.isEnabled) button.ariaDisabled = String(!command.isEnabled());
    }
  };
}
