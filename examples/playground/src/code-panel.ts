// "The code behind this view", and the two ways to copy it.
import { type Code, LEFT_OUT, copied } from "./code.js";
import { element, say, setText, textElement } from "./page.js";

let current: Code = { shown: "", rows: () => "" };

/** Comments are set apart, so that the calls stand out. */
export function writeCode(code: Code): void {
  if (code.shown !== current.shown) {
    const parts = code.shown
      .split(/(\/\/.*)/)
      .map((part, i) => textElement("span", i % 2 ? "hint" : "", part));
    element("#code code", HTMLElement).replaceChildren(...parts);
  }
  current = code;
  setText("#copy", "Copy");
}

async function copyAll(): Promise<void> {
  try {
    await navigator.clipboard.writeText(copied(current, current.shown));
    setText("#copy", "Copied");
  } catch {
    say("This browser does not let the page copy. Select the code, and copy it yourself.");
  }
}

export function listenToCopying(): void {
  element("#copy", HTMLElement).addEventListener("click", () => void copyAll());
  document.addEventListener("copy", (event) => {
    const selected = String(getSelection());
    if (!selected.includes(LEFT_OUT)) return;
    event.clipboardData?.setData("text/plain", copied(current, selected));
    event.preventDefault();
  });
}
