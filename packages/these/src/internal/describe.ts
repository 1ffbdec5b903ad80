/** A short rendering of any value, for error messages. It never throws. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  try {
    return typeof value === "string" || typeof value === "object"
      ? JSON.stringify(value).slice(0, 200)
      : String(value);
  } catch {
    return "an object";
  }
}
