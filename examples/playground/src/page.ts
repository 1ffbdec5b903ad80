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

export const board = element("#board", HTMLElement);
export const viewport = element("#viewport", HTMLElement);
