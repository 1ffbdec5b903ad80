import { equalsOf } from "./equals.js";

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
  /** Whether the members are `[key, value]`. */
  readonly keyed?: boolean;
  /** The members of this value and of the other, without some that both have. */
  readonly apart?: (other: object) => Iterable<unknown>[];
  /** Asks the value itself, which may have private fields, whether it equals another of its kind. */
  readonly equals?: ((other: object) => boolean) | undefined;
}

export function hasField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

export function symbolFields(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0 ? symbols : symbols.filter((key) => hasField(value, key));
}

const classes = /* @__PURE__ */ new WeakMap<object, string | object>();

/** A value's prototype; but the name of a built-in class, since each realm has a prototype of its own for it. */
function classOf(value: object): string | object | null {
  const prototype = Reflect.getPrototypeOf(value);
  if (prototype === null) return null;
  let known = classes.get(prototype);
  if (known === undefined) {
    const owner: unknown = prototype.constructor;
    const isBuiltIn =
      typeof owner === "function" &&
      owner.prototype === prototype &&
      /^function \w+\(\) \{\s*\[native code]/.test(Function.prototype.toString.call(owner));
    known = isBuiltIn ? `built-in ${owner.name}` : prototype;
    classes.set(prototype, known);
  }
  return known;
}

/** Whether values of this kind were made by a class, which may have given them private fields. */
function isInstance(kind: string | object | null): boolean {
  return typeof kind === "string"
    ? kind !== "built-in Object"
    : kind !== null && Object.hasOwn(kind, "constructor");
}

/** What a built-in holds outside its fields. Tags are read alike in other realms and through proxies. */
function hiddenContents(value: object, tag: string): Omit<Contents, "kind"> | undefined {
  switch (tag) {
    case "[object Set]":
    case "[object Map]":
      return { members: value as Iterable<unknown>, keyed: tag === "[object Map]" };
    case "[object Date]":
    case "[object Number]":
    case "[object String]":
    case "[object Boolean]":
    case "[object BigInt]":
    case "[object Symbol]":
      return { items: [value.valueOf()] };
    case "[object RegExp]":
    case "[object URL]":
    case "[object URLSearchParams]":
      return { items: [(value as RegExp).toString()] };
    case "[object ArrayBuffer]":
    case "[object SharedArrayBuffer]":
      return { items: new Uint8Array(value as ArrayBuffer) };
    case "[object Error]":
    case "[object DOMException]": {
      const { name, message, cause, errors } = value as Partial<AggregateError>;
      return { items: [name, message, cause, errors] };
    }
  }
  return undefined;
}

export function contentsOf(value: object): Contents {
  if (CONTENTS in value) return (value[CONTENTS] as () => Contents)();
  const kind = classOf(value);
  const equals = isInstance(kind) ? equalsOf(value) : undefined;
  if (Array.isArray(value))
    return { kind, items: value, fields: kind === "built-in Array" ? [] : Object.keys(value), equals };
  if (ArrayBuffer.isView(value)) {
    const items =
      "length" in value ? value : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return { kind, items: items as Uint8Array };
  }
  const tag = Object.prototype.toString.call(value);
  const hidden = hiddenContents(value, tag);
  // A class that declares such a tag itself, as URL or an observable Map does, keeps only its workings in fields.
  if (hidden && Object.hasOwn(Reflect.getPrototypeOf(value) ?? value, Symbol.toStringTag))
    return { kind, equals, ...hidden };
  const fields = [...Object.keys(value), ...symbolFields(value)];
  if (hidden || fields.length > 0 || (tag === "[object Object]" && !isInstance(kind)))
    return { kind, fields, equals, ...hidden };
  // Its content is private. If it cannot compare itself either, as a promise cannot, it is a kind of its own.
  return equals ? { kind, equals } : { kind: value };
}
