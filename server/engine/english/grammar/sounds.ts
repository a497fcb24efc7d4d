/** Keys that words share when they sound alike in English. */
import { doubleMetaphone } from 'double-metaphone';
import { letterCode } from '../../text/keys.ts';

/** The class of each letter from a to z. */
const SOUNDEX_DIGITS = '0123012-02245501262301-202';
const SOUNDEX_LENGTH = 4;

export function soundex(key: string): string {
  const letters = key.replace(/[^a-z]/g, '');
  // "h" and "w" do not separate two consonants of one class; vowels do.
  const digits = [...letters]
    .map((letter, at) => SOUNDEX_DIGITS[letterCode(letter, 0) - 1].replace('-', at === 0 ? '0' : ''))
    .join('');
  const withoutRepeats = digits.replace(/(\d)\1+/g, '$1');
  const consonants = withoutRepeats.slice(1).replaceAll('0', '');
  return (letters.charAt(0) + consonants).padEnd(SOUNDEX_LENGTH, '0').slice(0, SOUNDEX_LENGTH);
}

/**
 * Double Metaphone's keys. It takes the "t" of an opening "tch" or "ts" for a sound of its own, so those also
 * get the keys without it.
 */
export function metaphones(key: string): string[] {
  const letters = key.replaceAll("'", '');
  const withoutT = /^t(?:ch|s|z)/.test(letters) ? doubleMetaphone(letters.slice(1)) : [];
  return [...new Set([...doubleMetaphone(letters), ...withoutT])];
}
