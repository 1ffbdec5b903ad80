import { same } from "./storage/tree.js";

/** So many values, those of a 4096×4096 matrix, fit in a small heap. Any more wait in a {@link Backlog}. */
export const MOST_AT_ONCE = 16_777_216;

const PAGE_SIZE = 8192;

/** Some items: as they are, or as `codes` that are places in `values`. */
interface Page<A> {
  readonly values: ArrayLike<A>;
  readonly codes?: Uint8Array;
}

function asNumbers(items: readonly unknown[]): ArrayLike<unknown> | undefined {
  let whole = true;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number") return undefined;
    whole &&= (item | 0) === item && (item !== 0 || 1 / item > 0);
  }
  return new (whole ? Int32Array : Float64Array)(items as readonly number[]);
}

/** Numbers, and a few values that repeat, go in typed arrays, which the engine keeps outside its heap. */
function pack<A>(items: readonly A[]): Page<A> {
  const numbers = asNumbers(items);
  if (numbers) return { values: numbers as ArrayLike<A> };
  const values: A[] = [];
  const codes = new Uint8Array(items.length);
  for (let at = 0; at < items.length; at++) {
    let code = 0;
    while (code < values.length && !same(values[code], items[at])) code++;
    if (code === 256) return { values: items.slice() };
    values[code] = items[at];
    codes[at] = code;
  }
  return { values, codes };
}

/** Items of an iterable that may be endless, held so compactly that it meets its limit before the heap is full. */
export class Backlog<A> {
  length = 0;
  private readonly pages: Page<A>[] = [];
  /** The page that is being filled. It serves again once it has been packed. */
  private readonly last: A[] = [];

  add(item: A): void {
    const place = this.length++ & (PAGE_SIZE - 1);
    this.last[place] = item;
    if (place === PAGE_SIZE - 1) this.pages.push(pack(this.last));
  }

  at(index: number): A {
    const page = Math.floor(index / PAGE_SIZE);
    const place = index % PAGE_SIZE;
    if (page === this.pages.length) return this.last[place];
    const { values, codes } = this.pages[page];
    return values[codes ? codes[place] : place];
  }
}
