/** A short rendering of any value, for error messages. It never throws. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  try {
    const text =
      // eslint-disable-next-line @typescript-eslint/no-base-to-string -- objects take the other branch
      typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
    return text.slice(0, 60) + (text.length > 60 ? "…" : "");
  } catch {
    return "an object";
  }
}
