import { contentsOf, isObject } from "./contents.js";

// Looking only this far keeps the hash of a cycle finite.
const DEPTH = 12;

const mix = (hash: number, part: number): number => {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
};

function hashText(text: string): number {
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** A hash function under which values of equal content collide. It remembers objects, so shared parts cost once. */
export function contentHasher(): (value: unknown) => number {
  const known = Array.from({ length: DEPTH }, () => new Map<object, number>());

  function hash(value: unknown, depth: number): number {
    if (!isObject(value)) return typeof value === "function" ? 0 : hashText(String(value));
    if (depth === DEPTH) return 0;
    let result = known[depth].get(value);
    if (result !== undefined) return result;
    const { items = [], fields = [], members = [] } = contentsOf(value);
    result = 7;
    for (let i = 0; i < items.length; i++) result = mix(result, hash(items[i], depth + 1));
    // Sums, because the order of fields and members does not count.
    for (const key of fields) result += mix(hashText(String(key)), hash(Reflect.get(value, key), depth + 1));
    for (const member of members) result = (result + hash(member, depth + 1)) | 0;
    known[depth].set(value, (result |= 0));
    return result;
  }

  return (value) => hash(value, 0);
}
