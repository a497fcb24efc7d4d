/** Reads WordNet's database. Its manual pages wndb(5) and cntlist(5) give the formats. */
import type { PartOfSpeech } from '../../../server/engine/thesaurus/thesaurus.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { WORDNET } from './source.ts';

export interface Pointer {
  readonly symbol: string;
  readonly offset: string;
  /** The word that it is about, counted from 1; or 0 for them all. */
  readonly from: number;
}

export interface Synset {
  readonly offset: string;
  /** The number of its topic, as lexnames(5) lists them. */
  readonly file: string;
  /** Each word, and how often the tagged texts have it in this sense. */
  readonly counts: ReadonlyMap<string, number>;
  readonly pointers: readonly Pointer[];
}

interface Row extends Omit<Synset, 'counts'> {
  readonly type: string;
  readonly words: readonly { readonly word: string; readonly id: string }[];
}

export const SIMILAR = '&';
export const SEE_ALSO = '^';
export const BROADER = '@';
export const NARROWER = '~';
export const USAGE = ';u';
const FILE_NAMES: Record<PartOfSpeech, string> = { noun: 'noun', verb: 'verb', adjective: 'adj', adverb: 'adv' };
const TYPE_NUMBERS: Record<string, number> = { n: 1, v: 2, a: 3, r: 4, s: 5 };
/** Where an adjective may stand, as in "galore(ip)". */
const POSITION = /\((?:a|p|ip)\)/;

const spaced = (word: string): string => word.replaceAll('_', ' ');

/** The licence's lines are those that open with a space. */
function fieldsIn(name: string): string[][] {
  const [path] = filesOf(WORDNET, new RegExp(`/wordnet/${name}$`));
  const lines = readText(path).split('\n');
  return lines.filter((line) => /^\S/.test(line)).map((line) => line.trim().split(' '));
}

function rowOf([offset, file, type, wordCount, ...rest]: readonly string[]): Row {
  const words = Array.from({ length: parseInt(wordCount, 16) }, (_, at) => ({
    word: rest[2 * at].replace(POSITION, ''),
    id: String(parseInt(rest[2 * at + 1], 16)).padStart(2, '0'),
  }));
  const [pointerCount, ...fields] = rest.slice(2 * words.length);
  const pointers = Array.from({ length: Number(pointerCount) }, (_, at) => ({
    symbol: fields[4 * at],
    offset: fields[4 * at + 1],
    from: parseInt(fields[4 * at + 3].slice(0, 2), 16),
  }));
  return { offset, file, type, words, pointers };
}

export function readSynsets(part: PartOfSpeech): Synset[] {
  const tagged = new Map(fieldsIn('cntlist.rev').map(([key, , count]) => [key.replace(POSITION, ''), Number(count)]));
  const rows = fieldsIn(`data.${FILE_NAMES[part]}`).map(rowOf);
  const byOffset = new Map(rows.map((row) => [row.offset, row]));
  return rows.map(({ offset, file, type, words, pointers }) => {
    // A satellite adjective's key names the first word of its cluster's head.
    const toHead = type === 's' ? pointers.find(({ symbol }) => symbol === SIMILAR) : undefined;
    const head = toHead && byOffset.get(toHead.offset)?.words[0];
    const counts = words.map(({ word, id }): [string, number] => {
      const key = `${word}%${TYPE_NUMBERS[type]}:${file}:${id}:${head?.word ?? ''}:${head?.id ?? ''}`;
      return [spaced(word), tagged.get(key.toLowerCase()) ?? 0];
    });
    return { offset, file, counts: new Map(counts), pointers };
  });
}

/** Each word's forms that no rule gives. WordNet does not say which form each is. */
export function readExceptions(part: PartOfSpeech): Map<string, string[]> {
  const exceptions = new Map<string, string[]>();
  for (const [form, ...words] of fieldsIn(`${FILE_NAMES[part]}.exc`)) {
    for (const word of words.map(spaced)) exceptions.set(word, [...(exceptions.get(word) ?? []), spaced(form)]);
  }
  return exceptions;
}
