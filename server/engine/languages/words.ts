/** Cuts text in any alphabet into words. */
import { BoundedCache } from '../common/bounded-cache.ts';
import { anyOf } from '../common/patterns.ts';
import { type Casing, casingOf } from '../text/casing.ts';
import { linkStart, recognise } from '../text/recognisers.ts';
import { MASK, type Range } from '../text/span.ts';
import { type Script, scriptOf } from './scripts.ts';

/** What stands between a word and the one before it. */
export type Gap = 'sentence' | 'aside' | 'comma' | 'line' | 'space';

export interface Word extends Range {
  /** As a dictionary has it: composed, with straight apostrophes and no soft hyphens. */
  readonly text: string;
  readonly script: Script;
  readonly casing: Casing;
  readonly gap: Gap;
}

const UNSPACED = /\p{scx=Han}|\p{scx=Hira}|\p{scx=Kana}|\p{sc=Thai}|\p{sc=Laoo}|\p{sc=Khmr}|\p{sc=Mymr}|\p{sc=Tibt}/u;
const SEPARATOR = anyOf(
  {
    mark: /[\s()[\]{}<>|"“”„‚«»‹›;,–—…¿¡\uFFFC]/,
    ellipsis: /\.{2,}(?![/\\])/,
    dash: /(?<=\p{L})-{2,}(?=\p{L})/u,
    unspaced: new RegExp(`(?=\\p{L})(?:${UNSPACED.source})`, 'u'),
  },
  'u',
);
/** What lies between separators. */
const PART = new RegExp(`(?:(?!${SEPARATOR.source})[^])+`, 'gu');
const LEADING = /^['‘’*_]+/;
const TRAILING = /(?<!['‘’*_.:!?])['‘’*_.:!?]+$/;
const LETTERS = /(?:[\p{L}\p{M}\d_\u00AD\u2060]|\u200C|\u200D)+/u.source;
/** With the hyphens and apostrophes inside it, and the middle dot of Catalan. */
const JOINED_WORD = new RegExp(`${LETTERS}(?:['’·‐‑-]${LETTERS})*`, 'gu');
const PIECES = new RegExp(LETTERS, 'gu');
const PLAIN_WORD = /^[a-z]*$/i;

/** On a Cyrillic vowel, an acute only shows how the word is said. */
const STRESS_MARK = /(?<=[аеиоуыэюяєії])\u0301/giu;
const ENDS_SENTENCE = /[.!?…¿¡]/;
const OPENS_ASIDE = /["“”„«»‹›()[\]:;|—–]/;

/** Enough for the common words of a long book. A longer run is an address or data, and seldom comes again. */
const CACHED_RUNS = 10_000;
const LONGEST_CACHED_RUN = 40;

export function asListed(word: string): string {
  if (PLAIN_WORD.test(word)) return word;
  return word
    .replace(/[\u00AD\u2060]/g, '')
    .replace(STRESS_MARK, '')
    .replace(/[’ʼ]/g, "'")
    .replace(/[‐‑]/g, '-')
    .normalize('NFC');
}

function gapOf(between: string, casing: Casing): Gap {
  if (ENDS_SENTENCE.test(between) && casing !== 'lower') return 'sentence';
  if (OPENS_ASIDE.test(between)) return 'aside';
  if (between.includes(',')) return 'comma';
  return between.includes('\n') ? 'line' : 'space';
}

/** "API-интерфейс" is two words, and "MP3-Datei" has one. */
function wordsOfJoined(joined: string, start: number): Range[] {
  const pieces = [...joined.matchAll(PIECES)];
  const words: { start: number; end: number }[] = [];
  let previous: Script | undefined;
  for (const { 0: piece, index } of pieces) {
    const script = /[\d_]/.test(piece) || !/\p{L}/u.test(piece) ? undefined : scriptOf(piece);
    const end = start + index + piece.length;
    // What follows an apostrophe is then an ending: "Linux'ом", "3'te".
    const isEnding = /['’]/.test(joined.charAt(index - 1));
    if (script !== undefined && script === previous) words[words.length - 1].end = end;
    else if (script !== undefined && !isEnding) words.push({ start: start + index, end });
    previous = script !== previous && isEnding ? undefined : script;
  }
  return words;
}

/** Letters against masked code or a bracket are an ending, or part of a name: "fichier(s)", "[a]nnuler". */
function isGlued(text: string, { start, end }: Range): boolean {
  const before = text.slice(Math.max(0, start - 2), start);
  return /(?:[\uFFFC)\]]['’-]?|\p{L}[([])$/u.test(before) || text[end] === MASK || text.startsWith('()', end);
}

function rangesInRun(run: string): Range[] {
  const link = linkStart(run);
  const ranges: Range[] = [];
  for (const { 0: part, index } of (link < 0 ? run : run.slice(0, link)).matchAll(PART)) {
    const opened = part.replace(LEADING, '');
    const core = opened.replace(TRAILING, '');
    if (recognise(core) !== undefined) continue;
    const coreStart = index + part.length - opened.length;
    for (const joined of core.matchAll(JOINED_WORD)) ranges.push(...wordsOfJoined(joined[0], coreStart + joined.index));
  }
  return ranges;
}

/** A run is what lies between spaces. The offsets are within it. */
function wordsInRun(run: string): Omit<Word, 'gap'>[] {
  const isPlain = PLAIN_WORD.test(run) && recognise(run) === undefined;
  const ranges = isPlain ? [{ start: 0, end: run.length }] : rangesInRun(run).filter((range) => !isGlued(run, range));
  return ranges.map(({ start, end }) => {
    const text = asListed(run.slice(start, end));
    return { start, end, text, script: scriptOf(text), casing: casingOf(/^[^-']*/.exec(text)![0]) };
  });
}

const RUNS = new BoundedCache(CACHED_RUNS, wordsInRun);

export function wordsOf(passage: string): Word[] {
  const words: Word[] = [];
  for (const { 0: run, index } of passage.matchAll(/\S+/g)) {
    const inRun = run.length > LONGEST_CACHED_RUN ? wordsInRun(run) : RUNS.get(run);
    for (const { start, end, text, script, casing } of inRun) {
      const last = words.at(-1);
      const gap = last ? gapOf(passage.slice(last.end, index + start), casing) : 'sentence';
      words.push({ start: index + start, end: index + end, text, script, casing, gap });
    }
  }
  return words;
}
