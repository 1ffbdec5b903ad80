import { same } from "./storage/tree.js";

/** So many values, those of a 4096×4096 matrix, fit in a small heap. Any more wait in a {@link Backlog}. */
export const MOST_AT_ONCE = 16_777_216;

const PAGE_SIZE = 65_536;

/** Some items: as they are, or as `codes` that are places in `values`. */
interface Page<A> {
  readonly values: ArrayLike<A>;
  readonly codes?: Uint8Array;
}

/** Numbers, and a few values that repeat, go in typed arrays, which the engine keeps outside its heap. */
function pack<A>(items: readonly A[]): Page<A> {
  if (items.every((item) => typeof item === "number")) {
    const numbers = items as readonly number[];
    const whole = numbers.every((item) => Object.is(item | 0, item));
    return { values: new (whole ? Int32Array : Float64Array)(numbers) as ArrayLike<number> as ArrayLike<A> };
  }
  const values: A[] = [];
  const codes = new Uint8Array(items.length);
  for (let at = 0; at < items.length; at++) {
    let code = 0;
    while (code < values.length && !same(values[code], items[at])) code++;
    if (code === 256) return { values: items };
    values[code] = items[at];
    codes[at] = code;
  }
  return { values, codes };
}

/** Items of an iterable that may be endless, held so compactly that it meets its limit before the heap is full. */
export class Backlog<A> {
  private readonly pages: Page<A>[] = [];
  private last: A[] = [];

  get length(): number {
    return this.pages.length * PAGE_SIZE + this.last.length;
  }

  add(item: A): void {
    if (this.last.push(item) < PAGE_SIZE) return;
    this.pages.push(pack(this.last));
    this.last = [];
  }

  at(index: number): A {
    const page = Math.floor(index / PAGE_SIZE);
    const place = index % PAGE_SIZE;
    if (page === this.pages.length) return this.last[place];
    const { values, codes } = this.pages[page];
    return values[codes ? codes[place] : place];
  }
}
