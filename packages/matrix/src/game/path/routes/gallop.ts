/**
 * Looks for a far index after `from`, and before `end`, for which `attempt` gives a result. It looks twice as far ahead until
 * one fails, and then searches between the two by halves. Straightening a path this way takes n log n time, where trying each
 * point in turn would take n². If all fail, it gives the next index and no result.
 */
export function gallop<R>(
  from: number,
  end: number,
  attempt: (to: number) => R | undefined,
): [to: number, result: R | undefined] {
  let works = from + 1;
  let best: R | undefined;
  for (let fails = end; fails - works > 1;) {
    const to = fails === end ? Math.min(2 * works - from, end - 1) : (works + fails) >> 1;
    const result = attempt(to);
    if (result === undefined) fails = to;
    else {
      works = to;
      best = result;
    }
  }
  return [works, best];
}
