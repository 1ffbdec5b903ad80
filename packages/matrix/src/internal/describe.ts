import { isGrid } from "./storage/grid.js";

/** A short rendering of any value, for error messages: like JSON, but with what JSON would hide. It never throws. */
export function describe(value: unknown, room = 60): string {
  let text = "";
  try {
    if (typeof value === "function") return "a function";
    if (typeof value === "bigint") return `${value}n`;
    if (isGrid(value)) return "a matrix";
    if (typeof value === "string") text = JSON.stringify(value);
    // An object with a `toJSON`, such as a Date or a URL, does not show its content in its fields.
    else if (typeof value !== "object" || !value || "toJSON" in value) return String(value);
    else {
      for (const key in value) {
        // There is less room at each level, so a value that contains itself ends too.
        if (text.length > room) break;
        text += `,${Array.isArray(value) ? "" : `"${key}":`}${describe(value[key as never], room - text.length - 1)}`;
      }
      text = Array.isArray(value) ? `[${text.slice(1)}]` : `{${text.slice(1)}}`;
    }
    return text.length > 60 ? `${text.slice(0, 60)}…` : text;
  } catch {
    return "an object";
  }
}
