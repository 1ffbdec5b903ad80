// Keeps the panel's choices, so that a drawing has the same route after a reload, and on the next visit.
import { attempt } from "../../level/read.js";
import { recall, remember } from "./storage.js";

const KEY = "level-editor-settings";

/** The grid is left out, because it belongs to the level. */
const inputs = [...document.querySelectorAll<HTMLInputElement>("aside input:not([name=grid])")];

/** A JSON object, with a field for each tick box, slider and group of radio buttons. */
function written(): string {
  const fields = inputs
    .filter(({ type, checked }) => type !== "radio" || checked)
    .map(({ type, name, id, checked, value }) => [name || id, type === "checkbox" ? checked : value]);
  return JSON.stringify(Object.fromEntries(fields));
}

export function storeSettings(): void {
  remember("sessionStorage", KEY, written());
  remember("localStorage", KEY, written());
}

/** Sets the panel to this tab's own choices, or else to the last that were made in any tab. */
export function restoreSettings(): void {
  const text = recall("sessionStorage", KEY) ?? recall("localStorage", KEY) ?? "{}";
  const fields = Object(attempt((): unknown => JSON.parse(text)).right) as Record<string, unknown>;
  for (const input of inputs) {
    const stored = fields[input.name || input.id];
    if (input.type === "checkbox" && typeof stored === "boolean") input.checked = stored;
    if (input.type === "radio" && stored === input.value) input.checked = true;
    if (input.type === "range" && typeof stored === "string") input.value = stored;
  }
  remember("sessionStorage", KEY, written());
}
