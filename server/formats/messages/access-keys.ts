// A label marks the letter of its key: `&File`, `E&xit`, `Pre_ferences`, `[c]ontinue`. The word is read without the mark,
// and a fix gets it back.
import { anyOf, pattern } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import type { Encoder, Piece, SpanContent } from '../core/span-content.ts';

/** A letter with its mark. */
export interface AccessKey extends Range {
  readonly letter: string;
  /** Whether the mark merely stands before its word, where no fix touches it. */
  readonly isBeforeWord: boolean;
}

const WORD_START = /(?<=^|[\s"“(/>-])/;
const REST_OF_WORD = /(?=[\p{L}'’]{0,40}(?:$|[\s,:!?…"”)/<-]|\.(?!\p{L})))/u;
const AMPERSAND = anyOf({
  before: pattern`${WORD_START}&&?\p{L}`, // &File
  inside: pattern`(?<=${WORD_START}\p{L}{1,40})&&?\p{Ll}`, // E&xit, but not R&D
});
const UNDERSCORE = anyOf({
  before: pattern`${WORD_START}_\p{L}`, // _Open
  inside: pattern`(?<=${WORD_START}\p{Lu}\p{Ll}{0,40})_\p{Ll}(?!\p{Ll}{0,40}\p{Lu})`, // Pre_ferences, but not user_name
});
const SIGN = new RegExp(pattern`(?:${AMPERSAND}|${UNDERSCORE})${REST_OF_WORD}`, 'u');
const BRACKETED = /\[\p{L}\]|\(\p{L}\)/u;
/** Not at a word's end, where `file(s)` and `row[i]` have theirs. */
const BRACKETS = new RegExp(pattern`(?=[[(])(?<=${WORD_START}\p{L}{0,40})${BRACKETED}(?=\p{Ll})${REST_OF_WORD}`, 'gu');
/** A longer text is a sentence, which has names and no key. */
const LONGEST_LABEL = 80;

function signedKey(text: string): AccessKey | undefined {
  const isLabel = text.length <= LONGEST_LABEL && text.match(/&&?(?=\S)|_/g)?.length === 1;
  const match = isLabel ? SIGN.exec(text) : null;
  if (!match) return undefined;
  const { 0: found, index: start } = match;
  const isBeforeWord = !/\p{L}/u.test(text[start - 1] ?? '');
  // `_id` and `&ref` are names, unless the label has a capital.
  if (!/\p{Lu}/u.test(text)) return undefined;
  return { start, end: start + found.length, letter: found.replace(/[&_]/g, ''), isBeforeWord };
}

/** In order. */
export function accessKeysIn(text: string): AccessKey[] {
  const signed = signedKey(text);
  if (signed) return [signed];
  if (!/[)\]]\S/.test(text)) return [];
  return [...text.matchAll(BRACKETS)].map(({ 0: found, index: start }) => ({
    start,
    end: start + found.length,
    letter: found.slice(1, -1),
    isBeforeWord: false,
  }));
}

/** The place of `letter` in `fix` that is nearest to `place`, or -1. */
function nearestPlace(fix: string, letter: string, place: number): number {
  const before = fix.lastIndexOf(letter, place);
  const after = fix.indexOf(letter, place);
  if (before < 0 || after < 0) return Math.max(before, after);
  return place - before < after - place ? before : after;
}

function encoderKeeping(keys: readonly Piece[], pieces: readonly Piece[], { text, encode }: SpanContent): Encoder {
  return (fix, before, after) => {
    const isCovered = ({ textStart, textEnd }: Piece): boolean =>
      textEnd > before.length && textStart < text.length - after.length;
    const [key, secondKey] = keys.filter(isCovered);
    if (!key) return encode(fix, before, after);
    // Around an escape, a fix is written in parts.
    if (secondKey || pieces.some((piece) => piece.role !== 'copy' && isCovered(piece))) return undefined;
    const place = nearestPlace(fix, text[key.textStart], key.textStart - before.length);
    if (place < 0) return undefined;
    const head = encode(fix.slice(0, place), before, after);
    const tail = encode(fix.slice(place + 1), before, after);
    return head === undefined || tail === undefined ? undefined : head + key.spelling + tail;
  };
}

/**
 * Makes each fix keep the decoded pieces that `isKey` picks, or be refused. They become copies, since a fix is free to
 * drop a decoded piece, and the encoder writes them.
 */
export function keepingAccessKeys(content: SpanContent, isKey: (piece: Piece) => boolean): SpanContent {
  const keys = content.pieces?.filter(isKey) ?? [];
  if (keys.length === 0) return content;
  const pieces: Piece[] = [];
  for (const piece of content.pieces ?? []) {
    const previous = pieces.at(-1);
    const followsLetter = /\p{L}/u.test(content.text[piece.textStart - 1] ?? '');
    if (!isKey(piece)) pieces.push(piece);
    else if (!followsLetter) pieces.push({ ...piece, role: 'copy' });
    else {
      // A copy is as long as its source, so the mark goes to the piece before, in case this letter ends the word.
      const sourceStart = piece.sourceEnd - 1;
      if (previous?.sourceEnd === piece.sourceStart)
        pieces[pieces.length - 1] = { ...previous, sourceEnd: sourceStart };
      pieces.push({ ...piece, sourceStart, role: 'copy' });
    }
  }
  return { ...content, pieces, encode: encoderKeeping(keys, pieces, content) };
}
