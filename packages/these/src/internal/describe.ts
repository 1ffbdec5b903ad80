/** A rendering of any value, for error messages. It never throws. */
export function describe(value: unknown): string {
  try {
    return typeof value === "object" || typeof value === "string" ? JSON.stringify(value) : String(value);
  } catch {
    return "an object";
  }
}
