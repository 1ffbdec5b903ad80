// Nothing combines below U+0300, or among the arrows, box drawings and shapes, so there each code unit is a character.
const MAY_COMBINE = /[\u0300-\u218f\u2c00-\uffff]/;
// The segmenter takes quadratic time on long strings in some engines, so it gets a window at a time.
const WINDOW = 128;

const lazy: { segmenter?: Intl.Segmenter } = {};

/** The characters of a line as a person sees them: an emoji, or a letter with its accents, is one. */
export function characters(line: string): ArrayLike<string> & Iterable<string> {
  if (!MAY_COMBINE.test(line)) return line;
  const segmenter = (lazy.segmenter ??= new Intl.Segmenter());
  const found: string[] = [];
  for (let start = 0, span = WINDOW; start < line.length;) {
    let end = start + span;
    // Not between the halves of a surrogate pair.
    if ((line.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    const parts = Array.from(segmenter.segment(line.slice(start, end)), (part) => part.segment);
    // The last character may go on past the window, so the next window starts with it.
    if (end < line.length) parts.pop();
    span = parts.length === 0 ? span * 2 : WINDOW;
    for (const part of parts) {
      found.push(part);
      start += part.length;
    }
  }
  return found;
}
