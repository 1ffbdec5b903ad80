// A Map compares objects by identity, but an array or a Date that is used as a key stands for its content. So each one
// is written as text, and the first key with that text stands in for all the later ones.
import { expected } from "./check.js";

const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

/** The keys of one join. */
export class Keys<K> {
  private readonly firstByText = new Map<string, K>();
  /** A number for each object or symbol that can only be compared by identity. */
  private readonly ids = new Map<unknown, number>();

  constructor(private readonly caller: string) {}

  /** The key under which to file an item. */
  of<T>(item: T, keyOf: (item: T) => K): K {
    const key = keyOf(item);
    if (!isObject(key)) return key;
    const known = this.ids.size;
    const text = this.text(key);
    // An object that the next call does not give again can never match anything.
    if (this.ids.size > known && this.text(keyOf(item)) !== text)
      throw expected(
        this.caller,
        "a key such as a string, a Date or an array",
        key,
        ", with a new object each time",
      );
    return this.first(key, text);
  }

  /** Lets a Map that holds these keys find them by content. It stays a plain Map, and so equals one in a test. */
  teach<V>(map: Map<K, V>): Map<K, V> {
    if (this.firstByText.size === 0) return map;
    for (const name of ["get", "has", "set", "delete"] as const) {
      const method = map[name].bind(map) as (key: K, value: V) => unknown;
      const find = (key: K): K =>
        name === "set" ? this.first(key, this.text(key)) : (this.firstByText.get(this.text(key)) ?? key);
      Object.defineProperty(map, name, {
        value: (key: K, value: V) => method(isObject(key) ? find(key) : key, value),
        configurable: true,
        writable: true,
      });
    }
    return map;
  }

  private first(key: K, text: string): K {
    if (text.startsWith("#")) return key;
    const first = this.firstByText.get(text);
    if (first === undefined) this.firstByText.set(text, key);
    return first ?? key;
  }

  private text(key: unknown): string {
    // With its length, so that no string can pass for several parts.
    if (typeof key === "string") return `${key.length}"${key}`;
    if (typeof key === "bigint") return `${key}n`;
    if (!isObject(key) && typeof key !== "symbol") return String(key);
    if (Array.isArray(key) || (ArrayBuffer.isView(key) && Symbol.iterator in key)) {
      let text = "[";
      for (const part of key as unknown[]) text += `${this.text(part)},`;
      return `${text}]`;
    }
    if (Object.prototype.toString.call(key) === "[object Date]") return `@${(key as Date).getTime()}`;
    if (!this.ids.has(key)) this.ids.set(key, this.ids.size);
    return `#${this.ids.get(key)}`;
  }
}
