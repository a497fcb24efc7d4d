/** The one before a consonant sound, then the one before a vowel sound. */
export const INDEFINITE_ARTICLES = ['a', 'an'] as const;
export const DEFINITE_ARTICLE = 'the';

/** Any other letter on its own is a symbol, or the pronoun. */
export function isOneLetterArticle(key: string): boolean {
  return key === 'a';
}
