/**
 * A token's shape is what the networks are told of it beside its id: its capitals and first sound, the ending of a word
 * that they do not know, and the like. Changing a number here means training them again.
 */
import { MASK } from '../text/span.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Passage } from './passage.ts';

const MarkShape = { plain: 0, question: 25, one: 26, mask: 27, openingQuote: 28, pluralApostrophe: 29 } as const;
/** Added to every shape outside prose, where people write more tersely. */
export const IN_CODE = 32;
export const SHAPE_COUNT = 2 * IN_CODE;

function quoteShape({ text, tokens, words }: Passage, at: number): number {
  const { start, end } = tokens[at];
  if (at === 1 || tokens[at - 1].end < start) return MarkShape.openingQuote;
  const isApostrophe = /^['’]$/.test(text.slice(start, end));
  return isApostrophe && words[at - 1]?.key.endsWith('s') ? MarkShape.pluralApostrophe : MarkShape.plain;
}

function markShape(passage: Passage, at: number): number {
  const { start, end, mark } = passage.tokens[at];
  const first = passage.text[start];
  if (mark === Mark.boundary && end > start && first === '?') return MarkShape.question;
  if (mark === Mark.number && end === start + 1 && first === '1') return MarkShape.one;
  if (mark === Mark.code && first === MASK) return MarkShape.mask;
  return mark === Mark.quote ? quoteShape(passage, at) : MarkShape.plain;
}

export function registerOf({ kind }: Passage): number {
  return kind === 'prose' ? 0 : IN_CODE;
}

export function shapeAt(passage: Passage, at: number): number {
  return registerOf(passage) + (passage.words[at]?.shape ?? markShape(passage, at));
}
