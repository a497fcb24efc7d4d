/** Regular endings. */

/** As in "file(s)", which is no function call. Sticky. */
export const OPTIONAL_PLURAL = /\((?:s|es|ies)\)/y;

/** They tell the part of speech of a word that is unknown. */
export const TELLING_ENDINGS = ['s', 'ed', 'ing', 'ly'] as const;

export function pluralOf(key: string): string {
  return `${key}s`;
}

export function withoutPluralEnding(word: string): string {
  return word.replace(/s$/, '');
}

/** Short words and those in "ss" are not taken for plurals. */
export function looksPlural(key: string): boolean {
  return /...[^s]s$/.test(key);
}

export function looksInflected(key: string): boolean {
  return /[sd]$/.test(key);
}

/** Whether a key may be a plural, or a variant spelling, of a base. */
export function mayBeFormOf(key: string, base: string): boolean {
  return key === pluralOf(base) || key === `${base}e`;
}

/** What "runnin'" stands for, given its key. */
export function withDroppedLetter(key: string): string | undefined {
  return key.endsWith('in') ? `${key}g` : undefined;
}
