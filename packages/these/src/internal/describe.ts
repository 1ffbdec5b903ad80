/** A short rendering of any value, for error messages. It never throws. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  try {
    return typeof value === "string" || typeof value === "object"
      ? JSON.stringify(value).slice(0, 200)
      : // eslint-disable-next-line @typescript-eslint/no-base-to-string -- objects take the other branch
        String(value);
  } catch {
    return "an object";
  }
}
