/** Tells a slip from a spelling that may be meant: a name, a term, a foreign word, or one that is talked about. */
import { anyOf, anyWord, pattern } from '../engine/common/patterns.ts';

/** A word and the rest of its passage, as they read. */
export interface Wording {
  readonly before: string;
  readonly typed: string;
  readonly after: string;
}

/** About a sentence. */
const NEAR = 100;
/** A word this short is so common that its right spelling nearby says nothing. */
const SHORT_WORD = 4;

const ENGLISH_LETTERS = /^[A-Za-z][a-z'’ ]*$/;
const SENTENCE_START = /(?:^|[.!?:]["”')]*\s|[\n\uFFFC])[\s("“‘'*_]*$/;
const TITLE_BEFORE = /\b(?:Mrs?|Ms|Dr|Prof|St)\.\s+$/;
/** Endings that make a term of art or a foreign word from an English stem: "licensee", "stratum", "problema". */
const TERM_ENDING = /(?:ee|or|i?ae?|i|o|um|us|is|ase|ose|ine|ium|oid|ique)s?$/;

const INFLECTION = /(?:ed|ing|(?<![sui])s)$/;

const SPELLING_TALK = anyWord(
  String.raw`typos? mis-?spel\w+ spell(?:ed|ing|ings|s)? spelt sic renam\w+ autocorrect\w*`,
);
const ABOUT_SPELLING = new RegExp(pattern`\b${SPELLING_TALK}\b`, 'i');
const KIND_OF_NAME = anyWord(`
  option flag key field column parameter argument variable attribute property method function keyword alias
`);
const NAMING_BEFORE = pattern`\b(?:called|named|word|term|${KIND_OF_NAME}):?\s+$`;
const NAMING_AFTER = pattern`^\s+${KIND_OF_NAME}\b`;
/** What stands between two spellings that are compared. */
const CONTRAST = /\W{1,6}(?:(?:to|for|with|as|not|or|vs|means|becomes|instead of|rather than|should be)\W{1,3})?/;

const QUOTATION = anyOf(
  {
    double: /"[^"]*"|“[^“”]*”|«[^«»]*»|„[^“”]*[“”]/,
    single: /(?<![\p{L}\d])['‘`](?:[^'‘’]|['’](?=\p{L}))*['’](?!\p{L})/u,
    emphasised: /\*\p{L}+\*|_\p{L}+_/u,
  },
  'gu',
);

function isQuoted({ before, typed, after }: Wording): boolean {
  const quotations = [...(before + typed + after).matchAll(QUOTATION)];
  return quotations.some(
    ({ 0: quotation, index }) => index < before.length && before.length < index + quotation.length,
  );
}

function standsBesideItsFix(before: string, after: string, fix: string): boolean {
  const right = new RegExp(`\\b${fix}\\b`);
  if (fix.length > SHORT_WORD) return new RegExp(right, 'i').test(`${before} ${after}`);
  const contrasts = [pattern`${right}${CONTRAST}$`.test(before), pattern`^${CONTRAST}${right}`.test(after)];
  return contrasts.includes(true);
}

function isTalkedAbout(wording: Wording, fix: string): boolean {
  const before = wording.before.slice(-NEAR);
  const after = wording.after.slice(0, NEAR);
  // "teh option" and "the key adn" name nothing.
  const isNamed = fix.length > SHORT_WORD && (NAMING_BEFORE.test(before) || NAMING_AFTER.test(after));
  return (
    isNamed || ABOUT_SPELLING.test(`${before} ${after}`) || isQuoted(wording) || standsBesideItsFix(before, after, fix)
  );
}

function mayBeName({ before, typed }: Wording): boolean {
  const lead = before.slice(-NEAR);
  return /^[A-Z]/.test(typed) && (!SENTENCE_START.test(lead) || TITLE_BEFORE.test(lead));
}

function hasSameLetters(typed: string, fix: string): boolean {
  const lettersOf = (word: string): string => [...word.toLowerCase().replace(/[^a-z]/g, '')].sort().join('');
  return lettersOf(typed) === lettersOf(fix);
}

/** A very short word may be an abbreviation, an inflected one a coinage, and one near a name another name. */
function mayBeOtherWord(typed: string, fix: string): boolean {
  const inflection = INFLECTION.exec(typed)?.[0];
  const losesInflection = inflection !== undefined && !fix.endsWith(inflection);
  const gainsCapital = /^[a-z]/.test(typed) && /^[A-Z]/.test(fix);
  return (typed.length < SHORT_WORD || losesInflection || gainsCapital) && !hasSameLetters(typed, fix);
}

/** Programs and options are named by a letter before or after a word: "httpd", "rsync", "mmap". */
function addsLetterToWord(typed: string, fix: string): boolean {
  const hasPrefix = typed.slice(1) === fix;
  // A doubled letter at the end is a slip.
  const hasSuffix = typed.slice(0, -1) === fix && typed.at(-1) !== fix.at(-1);
  return hasPrefix || hasSuffix;
}

/** Whether the fix keeps the stem and takes away an ending that the stem may well have. */
function mayBeTerm(typed: string, fix: string): boolean {
  const ending = TERM_ENDING.exec(typed);
  if (!ending) return false;
  const stem = typed.slice(0, ending.index);
  return stem.length > SHORT_WORD && fix.startsWith(stem) && !hasSameLetters(typed, fix);
}

export function isPlainMisspelling(wording: Wording, fix: string): boolean {
  const { typed } = wording;
  if (!ENGLISH_LETTERS.test(typed) || !/^[A-Za-z'’ -]+$/.test(fix)) return false;
  const mayBeMeant =
    mayBeName(wording) || [mayBeTerm, mayBeOtherWord, addsLetterToWord].some((test) => test(typed, fix));
  return !mayBeMeant && !isTalkedAbout(wording, fix);
}
