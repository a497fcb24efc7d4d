/** Tells prose from debris, and a new sentence from a repeat. */
import { MASK } from '../../../server/engine/text/span.ts';

const FUNCTION_WORDS = 'the a an of to and is in for that it you be with this are was not or by on he she we they I';
const FUNCTION_WORD = new RegExp(`\\b(?:${FUNCTION_WORDS.replaceAll(' ', '|')})\\b`, 'i');
const NOT_RUNNING_TEXT = new RegExp(`[^a-z ${MASK}]+`, 'g');
const LEAST_LOWER_CASE_SHARE = 0.72;

/** Sentences that agree in this many letters at either end were made from one template. */
const END_LETTERS = 60;

export const countWords = (text: string): number => text.match(/[A-Za-z][A-Za-z'’]*/g)?.length ?? 0;
export const sentencesOf = (paragraph: string): string[] => paragraph.split(/(?<=[.?!]) (?=[A-Z])/);

export function isProse(sentence: string): boolean {
  const words = countWords(sentence);
  if (words < 3) return false;
  if (sentence.replace(NOT_RUNNING_TEXT, '').length <= LEAST_LOWER_CASE_SHARE * sentence.length) return false;
  return words < 8 || FUNCTION_WORD.test(sentence);
}

/** A hash of 52 bits, since 32 would collide among millions of sentences. */
function fingerprint(text: string, start: number, step: 1 | -1): number {
  let low = 0x811c9dc5;
  let high = 0;
  let letters = 0;
  for (let at = start; at >= 0 && at < text.length && letters < END_LETTERS; at += step) {
    const code = text.charCodeAt(at) | 0x20;
    if (code < 0x61 || code > 0x7a) continue;
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high + code, 0x9e3779b1);
    letters++;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Manuals repeat themselves and each other, and a repeat would count as evidence. */
export class SeenSentences {
  private readonly starts = new Set<number>();
  private readonly ends = new Set<number>();

  /** Notes a sentence, and tells whether it is new. */
  add(sentence: string): boolean {
    const start = fingerprint(sentence, 0, 1);
    const end = fingerprint(sentence, sentence.length - 1, -1);
    if (this.starts.has(start) || this.ends.has(end)) return false;
    this.starts.add(start);
    this.ends.add(end);
    return true;
  }
}
