/** A pattern that matches what any of its parts does. */
export function anyOf(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map((part) => `(?:${part.source})`).join('|'), flags);
}

/** A pattern for the paths that match `wanted` and none of `unwanted`. */
export function except(wanted: RegExp, ...unwanted: RegExp[]): RegExp {
  return new RegExp(`^(?!.*(?:${anyOf(unwanted).source})).*(?:${wanted.source})`);
}
