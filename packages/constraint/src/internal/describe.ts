/** A short rendering of any value, for error messages. It never throws. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  try {
    const text = ["string", "object"].includes(typeof value) ? JSON.stringify(value) : String(value);
    return text.length > 60 ? `${text.slice(0, 60)}…` : text;
  } catch {
    return "an object";
  }
}
