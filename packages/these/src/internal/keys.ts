// A Map compares objects by identity, but an array or a Date that is used as a key stands for its content. So each one
// is written as text, and the first key with that text stands in for all the later ones.
import { expected, isObject } from "./check.js";

/** Gives the key that stands in for this one. If there is none and `isKept`, this one does from now on. */
type StandIn = <K>(key: K, isKept?: boolean) => K;

/** Makes a Map find its keys by content. It becomes one of a subclass, as Vue calls the methods of a Map's prototype. */
function byContent<K, V>(map: Map<K, V>, standIn: StandIn): Map<K, V> {
  class ContentMap extends Map<K, V> {
    override get(key: K): V | undefined {
      return super.get(standIn(key));
    }
    override has(key: K): boolean {
      return super.has(standIn(key));
    }
    override delete(key: K): boolean {
      return super.delete(standIn(key));
    }
    override set(key: K, value: V): this {
      return super.set(standIn(key, true), value);
    }
  }
  // So that test runners see it as equal to a Map.
  ContentMap.prototype.constructor = Map;
  return Object.setPrototypeOf(map, ContentMap.prototype) as ContentMap;
}

const isDate = (key: unknown): key is Date => Object.prototype.toString.call(key) === "[object Date]";

/** Whether this is what a missing or a failed value turns into: `undefined`, `null`, `NaN` or an invalid Date. */
export function isBlank(key: unknown): boolean {
  return key == null || Number.isNaN(isObject(key) && isDate(key) ? +key : key);
}

/** For one join: a function that gives the key under which to file an item, and one that finishes the Map. */
export function joinKeys(
  caller: string,
): [keyFor: <T, K>(item: T, keyOf: (item: T) => K) => K, finish: <K, V>(map: Map<K, V>) => Map<K, V>] {
  const firstByText = new Map<string, unknown>();
  /** A number for each object or symbol that can only be compared by identity. */
  const ids = new Map<unknown, number>();

  function textOf(key: unknown): string {
    // With its length, so that no string can pass for several parts.
    if (typeof key === "string") return `${key.length}"${key}`;
    if (typeof key === "bigint") return `${key}n`;
    if (!isObject(key) && typeof key !== "symbol") return String(key);
    if (Array.isArray(key) || (ArrayBuffer.isView(key) && Symbol.iterator in key))
      return `[${[...(key as unknown[])].map(textOf).join()}]`;
    if (isDate(key)) return `@${+key}`;
    if (!ids.has(key)) ids.set(key, ids.size);
    return `#${ids.get(key)}`;
  }

  const standIn: StandIn = (key, isKept) => {
    if (!isObject(key)) return key;
    const text = textOf(key);
    const first = firstByText.get(text) as typeof key | undefined;
    if (!first && isKept && text[0] !== "#") firstByText.set(text, key);
    return first ?? key;
  };

  return [
    (item, keyOf) => {
      const known = ids.size;
      const key = standIn(keyOf(item), true);
      // An object that the next call does not give again can never match anything.
      if (ids.size > known && textOf(keyOf(item)) !== textOf(key))
        throw expected(
          caller,
          "a key such as a string, a Date or an array",
          key,
          ", with a new object each time",
        );
      return key;
    },
    (map) => (firstByText.size ? byContent(map, standIn) : map),
  ];
}
