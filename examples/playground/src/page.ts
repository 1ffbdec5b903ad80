// The elements of index.html. Text only ever goes in through `textContent`, so a file cannot add markup.

export function element<E extends Element>(selector: string, kind: abstract new () => E): E {
  const found = document.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${selector}`);
}

export function setText(selector: string, text: string): void {
  const target = element(selector, HTMLElement);
  // Writing the same text again would make a screen reader repeat it.
  if (target.textContent !== text) target.textContent = text;
}

export function textElement(tag: string, className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent });
}

/** Tells the user something, until the next change. */
export function say(message: string): void {
  setText("#message", message);
  if (message) element("#message", HTMLElement).scrollIntoView({ block: "nearest" });
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const board = element("#board", HTMLElement);
export const viewport = element("#viewport", HTMLElement);
