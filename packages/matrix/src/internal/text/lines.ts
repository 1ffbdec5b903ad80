// Lines are found one at a time and never listed, so that a text with too many can be refused in little memory.

/** Where the line that starts at `start` ends. */
function endOfLine(text: string, start: number): number {
  let end = start;
  while (end < text.length && text[end] !== "\n" && text[end] !== "\r") end++;
  return end;
}

/** The lines of a text, whichever way they end. An empty text has none. */
export function* linesOf(text: string): Generator<string, undefined> {
  for (let start = 0; text !== "" && start <= text.length;) {
    const end = endOfLine(text, start);
    yield text.slice(start, end);
    start = end + (text[end] === "\r" && text[end + 1] === "\n" ? 2 : 1);
  }
}

/** The number, from 1, of the line that holds the character at `at`. */
export function lineNumber(text: string, at: number): number {
  let count = 1;
  for (let i = 0; i < at; i++) if (text[i] === "\n" || (text[i] === "\r" && text[i + 1] !== "\n")) count++;
  return count;
}

/** The bounds of a text without the lines at its ends that are empty, or hold nothing but `blanks`. */
export function trimLines(text: string, blanks: string): [start: number, end: number] {
  const skipped = `\r\n${blanks}`;
  let [start, end] = [0, text.length];
  while (start < end && skipped.includes(text[start])) start++;
  if (start === end) return [0, 0];
  while (start > 0 && blanks.includes(text[start - 1])) start--;
  while (skipped.includes(text[end - 1])) end--;
  return [start, endOfLine(text, end)];
}

/** The length of the indentation that all lines share. Blank lines do not count, since editors strip them. */
export function sharedIndent(text: string): number {
  let shared: string | undefined;
  for (const line of linesOf(text)) {
    const depth = line.search(/[^ \t]/);
    if (depth < 0) continue;
    shared ??= line.slice(0, depth);
    let length = 0;
    while (length < shared.length && line[length] === shared[length]) length++;
    shared = shared.slice(0, length);
    if (shared === "") break;
  }
  return shared?.length ?? 0;
}
