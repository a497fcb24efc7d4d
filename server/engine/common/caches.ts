import QuickLRU from 'quick-lru';

/** V8 makes a slice of this length a view, which keeps its whole document alive. */
const SHORTEST_VIEW = 13;

/** Works a value out when it is first asked for. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { readonly value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** Remembers the results for the latest keys: at least `capacity` of them, and at most twice as many. */
export function memoized<Value>(capacity: number, compute: (key: string) => Value): (key: string) => Value {
  const results = new QuickLRU<string, Value>({ maxSize: capacity });
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    // Joining and slicing makes a copy.
    const ownKey = key.length < SHORTEST_VIEW ? key : ` ${key}`.slice(1);
    const result = compute(ownKey);
    results.set(ownKey, result);
    return result;
  };
}
