export const VOWELS = 'aeiouy';
/** No English word is longer, so a longer key has no candidates. */
export const LONGEST_WORD = 45;
