import { anyOf, sequence } from '../common/patterns.ts';
import { NUMBER_ENDING, SENTENCE_OPENERS } from '../english/grammar/orthography.ts';
import type { Range } from './span.ts';

/**
 * What is not a word. Each recogniser sees one run of characters, without its spaces and outer punctuation.
 * Runs longer than LONGEST_RUN are taken for data at once, which bounds every pattern below.
 */
const LONGEST_RUN = 120;

const SIGN_OR_CURRENCY = /[-+−~≈$£€¥#]/;
const DIGITS = /\d[\d.,:/]*/;
/** "-3.5", "$20bn", "12:30", "50%". */
const NUMBER = new RegExp(`^${SIGN_OR_CURRENCY.source}?${DIGITS.source}(?:%|${NUMBER_ENDING.source})?$`, 'i');

const PATH = anyOf({
  fromRoot: /^[.~]*\//, // ../lib
  folder: /\/$/, // lib/
  backslash: /\\/, // lib\main
  twoSlashes: /\/[^/]*\//, // usr/lib/main
  fileName: /\/.*[.\d_]/, // lib/main.c
  folderName: /[.\d_].*\//, // lib2/main
});

const CODE = {
  address: /\S@\S/, // me@example.org
  handle: /^[@#$%&~.:\\]+[\p{L}\d_]/u, // @name, $HOME, .gitignore
  flag: /^--?[\p{L}\d]/u, // --verbose
  path: PATH,
  dottedName: /[\p{L}\d](?:\.|::?|->|#)[\p{L}\d*]/u, // os.path, std::map, node->next
  uuid: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
  // Six letters from a to f can be a word ("decade"); eight cannot.
  hash: /^[\da-f]{8,}$/i,
  base64: /^(?=.*\d)(?=.*[A-Z])[\w+/-]{20,}$/,
  key: /^[a-z\d]{2,10}[-_](?=.*\d)[\w+/=-]{16,}$/i, // a short prefix, then a long token with a digit
  version: /^v?\d+\.\d+[\w.+-]*$/i, // v1.2.3-beta
  expression: /[\p{L}\d][=+*^$%&~`][\p{L}\d=]|=$/u, // a+b, name=
};

/** What no recogniser matches: letters, with a hyphen or an apostrophe at most, that cannot be hexadecimal. */
const PLAIN_WORDS = /^(?=.*[g-z])[a-z]+(?:['’-][a-z]+)?$/i;
/** Two sentences without the space between them: "done.Then". */
const SENTENCES_RUN_TOGETHER = new RegExp(`^[A-Za-z][a-z]{2,}[.:](?:${SENTENCE_OPENERS.join('|')})(?:['’][a-z]+)?$`);
const CODE_PATTERNS = Object.values(CODE);

export function recognise(run: string): 'number' | 'code' | undefined {
  if (run.length > LONGEST_RUN) return 'code';
  if (PLAIN_WORDS.test(run) || SENTENCES_RUN_TOGETHER.test(run)) return undefined;
  if (NUMBER.test(run)) return 'number';
  return CODE_PATTERNS.some((pattern) => pattern.test(run)) ? 'code' : undefined;
}

const LINK = anyOf(
  {
    scheme: /\b[a-z][a-z\d+]{0,15}:\/\//, // https://, git+ssh://
    www: /\bwww\./,
    schemeWithoutSlashes: /\b(?:mailto|data|urn|tel|doi):(?=\w)/,
  },
  'i',
);

/**
 * Where a URL starts in a run without spaces, or -1.
 * A URL may hold any punctuation, so it is found before the run is cut up.
 */
export function linkStart(run: string): number {
  return run.search(LINK);
}

const KEYED_WORD = anyOf(
  {
    // Only the "(un)" of "(un)install", since the rest is a word.
    prefix: /(?<![A-Za-zÀ-ɏ])\([A-Za-z]{2}\)(?=[a-z]{3})/,
    whole: sequence({
      head: /(?<![A-Za-zÀ-ɏ])[A-Za-zÀ-ɏ]{0,30}/,
      key: /\[[A-Za-z]{1,3}\]|\([A-Za-z]{1,2}\)|\([A-Za-z]\|[A-Za-z]\)|<[A-Za-z]>|\{[A-Za-z]\}|&&/,
      tail: /[a-zß-ɏ]+/,
    }),
  },
  'g',
);
const LETTER_AFTER_KEY = /[)\]>}&][a-zß-ɏ]/;

/** The words in a run that mark a key, as "[c]ontinue", "e(x)it" and "E&&xit" do. Their parts are not words. */
export function keyedWordsIn(run: string): Range[] {
  if (!LETTER_AFTER_KEY.test(run)) return [];
  return [...run.matchAll(KEYED_WORD)].map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
}

/** Units ("10px"), colours ("ff00aa"), hashes and snake_case: letters joined to digits or underscores. */
export function isAlphanumeric(piece: string): boolean {
  return /[\d_]/.test(piece);
}
