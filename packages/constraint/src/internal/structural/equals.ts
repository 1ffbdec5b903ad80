// A class's own `equals` method may itself call `eqStructural`, on the whole instance or on its fields. So while one such
// call runs, the answers are kept, and a pair that is still being asked about counts as equal. Otherwise the first kind
// would never end, and the second would take exponential time.

const running: { answers?: Map<object, Map<object, boolean>> | undefined } = {};

function ask(x: { equals(other: object): unknown }, y: object): boolean {
  const outer = running.answers;
  const answers = (running.answers ??= new Map<object, Map<object, boolean>>());
  const ofX = answers.get(x) ?? new Map<object, boolean>();
  try {
    if (!ofX.has(y)) {
      answers.set(x, ofX.set(y, true));
      ofX.set(y, Boolean(x.equals(y)));
    }
    return ofX.get(y) === true;
  } finally {
    running.answers = outer;
  }
}

/** The `equals` method of an instance, if it has one. */
export function equalsOf(value: object): ((other: object) => boolean) | undefined {
  return typeof (value as { equals?: unknown }).equals === "function"
    ? (other) => ask(value as Parameters<typeof ask>[0], other)
    : undefined;
}
