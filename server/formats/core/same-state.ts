/**
 * Deeper states count as different, which costs only a longer reread; it keeps cycles and long chains from overflowing
 * the stack.
 */
const MAX_DEPTH = 64;

/** Structural equality of two parser states. */
export function sameState(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlainData(a) || !isPlainData(b) || depth > MAX_DEPTH) return false;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => sameState(a[key], b[key], depth + 1));
}

function isPlainData(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof RegExp);
}
