/** A pattern that matches any of its parts, trying them in order. The parts' own flags are dropped. */
export function anyOf(parts: readonly RegExp[], flags: string): RegExp {
  return new RegExp(parts.map((part) => part.source).join('|'), flags);
}
