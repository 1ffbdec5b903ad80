/** A short rendering of any value, for error messages. It never throws. */
export function describe(value: unknown): string {
  try {
    return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
      const own = this[key];
      // JSON would refuse, drop or disguise these. They pass through it as strings marked with `~!`, and then lose their quotes.
      return (own as Partial<Date> | undefined)?.getTime ||
        (typeof item !== "string" && typeof item !== "object")
        ? `~!${typeof own === "function" ? "a function" : typeof own === "bigint" ? `${own}n` : String(item ?? own)}`
        : item;
    })
      .replace(/"~!(.*?)"/g, "$1")
      .replace(/(.{60}).+/, "$1…");
  } catch {
    return "an object";
  }
}
