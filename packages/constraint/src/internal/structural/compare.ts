import { isObject } from "../check.js";
import { CONTENTS, type Contents, contentsOf, hasField, symbolFields } from "./contents.js";
import { allAlike } from "./refine.js";

export function sameValueZero(x: unknown, y: unknown): boolean {
  return x === y || (x !== x && y !== y);
}

export function sameContent(x: unknown, y: unknown): boolean {
  if (!isObject(x) || !isObject(y)) return sameValueZero(x, y);
  if (x === y) return true;
  // The members of equal sets mostly come in the same order, and trying that is far cheaper than matching them.
  const inOrder = new Comparison(true);
  return inOrder.run(x, y) || (inOrder.guessed && new Comparison(false).run(x, y));
}

/** Deeper pairs wait their turn, so that the stack cannot overflow. */
const MAX_DEPTH = 64;
/** Until a pair comes round again, only one is noted for this many values, so a tree pays next to nothing. */
const VALUES_PER_NOTE = 256;

type Fields = Record<PropertyKey, unknown>;

/** One comparison of two objects. Any pair that differs settles it, so a pair that is put off can count as equal. */
class Comparison {
  /** Pairs already under comparison. Meeting one again, in a cycle or a shared part, proves nothing new. */
  private noted: Map<object, Set<object>> | undefined = undefined;
  private allowance = VALUES_PER_NOTE;
  private repeats = false;
  private deep: [object, object][] | undefined = undefined;
  /** Pairs of sets, whose members could be matched in more than one way. */
  private ambiguous: [object, object][] | undefined = undefined;

  /** Whether it has paired members by their order alone, so that a difference proves nothing. */
  guessed = false;

  constructor(private readonly mayGuess: boolean) {}

  run(x: object, y: object): boolean {
    if (!this.sameObjects(x, y, 0)) return false;
    for (let pair; (pair = this.deep?.pop());) if (!this.sameObjects(pair[0], pair[1], 0)) return false;
    return !this.ambiguous || allAlike(this.ambiguous);
  }

  private same(x: unknown, y: unknown, depth: number): boolean {
    if (x === y) return true;
    if (!isObject(x) || !isObject(y)) return x !== x && y !== y;
    if (depth < MAX_DEPTH) return this.sameObjects(x, y, depth + 1);
    (this.deep ??= []).push([x, y]);
    return true;
  }

  private sameObjects(x: object, y: object, depth: number): boolean {
    if (this.noted?.get(x)?.has(y)) return (this.repeats = true);
    // Arrays and plain objects are nearly all there is, and need no Contents.
    const prototype: unknown = Object.getPrototypeOf(x);
    if (prototype === Object.getPrototypeOf(y)) {
      if (prototype === Array.prototype && Array.isArray(x) && Array.isArray(y)) {
        this.spend(x, y, x.length);
        return this.sameItems(x, y, depth);
      }
      const keys = prototype === Object.prototype ? Object.keys(y) : undefined;
      // One with no keys may be a built-in, such as Math.
      if (keys?.length) {
        this.spend(x, y, keys.length);
        return this.samePlain(x as Fields, y as Fields, keys, depth);
      }
    }
    return this.sameContents(x, y, depth);
  }

  /** {@link sameFields} for plain objects, whose fields `for…in` reads faster. */
  private samePlain(x: Fields, y: Fields, otherKeys: readonly string[], depth: number): boolean {
    let count = 0;
    for (const key in x) {
      if (!Object.prototype.hasOwnProperty.call(x, key)) continue;
      if (key !== otherKeys[count++] && !hasField(y, key)) return false;
      if (!this.same(x[key], y[key], depth)) return false;
    }
    return count === otherKeys.length && this.sameFields(x, y, symbolFields(x), symbolFields(y), depth);
  }

  private sameContents(x: object, y: object, depth: number): boolean {
    const [ours, theirs] = [contentsOf(x), contentsOf(y)];
    const { items = [], fields = [], members } = ours;
    this.spend(x, y, members ? Infinity : items.length + fields.length);
    return (
      ours.kind === theirs.kind &&
      this.sameItems(items, theirs.items ?? [], depth) &&
      this.sameFields(x, y, fields, theirs.fields ?? [], depth) &&
      (ours.equals?.(y) ?? true) &&
      (!members || this.sameMembers(ours.apart?.(y) ?? [members, theirs.members ?? []], ours, depth))
    );
  }

  /** Counts a pair's values against the allowance, and notes the pair if that runs out. */
  private spend(x: object, y: object, values: number): void {
    if ((this.allowance -= values) > 0 && !this.repeats) return;
    this.allowance = VALUES_PER_NOTE;
    this.noted ??= new Map();
    this.noted.set(x, (this.noted.get(x) ?? new Set<object>()).add(y));
  }

  private sameItems(xs: ArrayLike<unknown>, ys: ArrayLike<unknown>, depth: number): boolean {
    if (xs.length !== ys.length) return false;
    for (let i = 0; i < xs.length; i++) if (!this.same(xs[i], ys[i], depth)) return false;
    return true;
  }

  private sameFields(
    x: object,
    y: object,
    keys: readonly PropertyKey[],
    otherKeys: readonly PropertyKey[],
    depth: number,
  ): boolean {
    if (keys.length !== otherKeys.length) return false;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (key !== otherKeys[i] && !hasField(y, key)) return false;
      if (!this.same((x as Fields)[key], (y as Fields)[key], depth)) return false;
    }
    return true;
  }

  /** Pairs off the members whose partner is plain to see: it is the same value, or has the same primitive key. */
  private sameMembers([xs, ys]: Iterable<unknown>[], { keyed }: Contents, depth: number): boolean {
    const keyOf = (member: unknown): unknown => (keyed ? (member as unknown[])[0] : member);
    const valueOf = (member: unknown): unknown => (keyed ? (member as unknown[])[1] : member);
    const [ours, theirs] = [[...xs], [...ys]];
    if (ours.length !== theirs.length) return false;
    const unpaired = new Map<unknown, unknown>();
    for (const member of theirs) unpaired.set(keyOf(member), member);
    // An Ord can tell apart keys that a Map cannot, such as 0 and -0.
    if (unpaired.size < theirs.length) return this.sameBags(ours, theirs, depth);
    const left: unknown[] = [];
    for (const member of ours) {
      const key = keyOf(member);
      const partner = unpaired.get(key);
      if (!isObject(key)) {
        if (!unpaired.delete(key) || !this.same(valueOf(member), valueOf(partner), depth)) return false;
      } else if (partner && valueOf(member) === valueOf(partner)) unpaired.delete(key);
      else left.push(member);
    }
    const right = [...unpaired.values()];
    return left.length > 1 ? this.sameBags(left, right, depth) : this.sameItems(left, right, depth);
  }

  private sameBags(xs: unknown[], ys: unknown[], depth: number): boolean {
    if (this.mayGuess) {
      this.guessed = true;
      return this.sameItems(xs, ys, depth);
    }
    (this.ambiguous ??= []).push([bag(xs), bag(ys)]);
    return true;
  }
}

const bag = (members: unknown[]): object => ({ [CONTENTS]: (): Contents => ({ kind: "bag", members }) });
