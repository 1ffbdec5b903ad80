/** A method under this key gives a collection's contents, so that its inner shape does not count in comparisons. */
export const CONTENTS = /* @__PURE__ */ Symbol.for("@scope/constraint/contents");

/** What an object holds, in the form that it is compared in. */
export interface Contents {
  /** Only objects of the same kind can be equal. */
  readonly kind: unknown;
  /** Values that are compared by position. */
  readonly items?: ArrayLike<unknown>;
  /** Keys of fields, which are compared by name. */
  readonly fields?: readonly PropertyKey[];
  /** Values that are compared in any order. */
  readonly members?: Iterable<unknown>;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function hasField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Goes by tags and not by `instanceof`, so that values from other realms and inside proxies are read alike. */
export function contentsOf(value: object): Contents {
  if (Array.isArray(value)) return { kind: "array", items: value };
  if (CONTENTS in value) return (value[CONTENTS] as () => Contents)();
  const tag = Object.prototype.toString.call(value);
  if (ArrayBuffer.isView(value)) {
    const items =
      "length" in value ? value : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return { kind: tag, items: items as Uint8Array };
  }
  switch (tag) {
    case "[object Set]":
    case "[object Map]":
      return { kind: tag, members: value as Iterable<unknown> };
    case "[object Date]":
    case "[object Number]":
    case "[object String]":
    case "[object Boolean]":
      return { kind: tag, items: [value.valueOf()] };
    case "[object RegExp]":
      return { kind: tag, items: [(value as RegExp).source, (value as RegExp).flags] };
    case "[object ArrayBuffer]":
      return { kind: tag, items: new Uint8Array(value as ArrayBuffer) };
  }
  const kind = Reflect.getPrototypeOf(value);
  const fields: PropertyKey[] = Object.keys(value);
  for (const key of Object.getOwnPropertySymbols(value)) if (hasField(value, key)) fields.push(key);
  if (tag === "[object Error]")
    return { kind, fields, items: [(value as Error).message, (value as Error).cause] };
  // A built-in with nothing to see, such as a promise, is a kind of its own.
  return tag === "[object Object]" || fields.length > 0 ? { kind, fields } : { kind: value };
}
