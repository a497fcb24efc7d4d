import type { Range } from '../../engine/text/span.ts';
import { isSpace, skipSpaces, skipSpacesBack } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import type { Encoder } from '../core/span-content.ts';
import { announcesOutput, isSafeInComment, opensPlainly } from '../safety/comments.ts';
import { innerCommentOf, isPragma, looksLikeCode, readsLikePhrase, readsLikeSentence } from './comment-lines.ts';
import { readCommentText, withoutMarkup } from './comment-text.ts';
import { openingOf } from './doc-tags.ts';
import { SampleTracker } from './sample-tracker.ts';

const PLAIN_LINE = /^(?!import |from |typedef )[A-Za-z ]+$/;
const ONLY_WORDS = /^(?:[\p{L}\s,.'’]|(?<!\s)-|-(?=\s))*$/u;
const DIRECTIVE = /^(?:spellsense|cspell|spell-?checker):/i;

function widthOf(source: string, start: number, end: number): number {
  let width = 0;
  for (let position = start; position < end; position++) width += source.charCodeAt(position) === 9 ? 4 : 1;
  return width;
}

/** An indented line is a sample unless it reads as a sentence, carries one on or ends one. */
function isIndentedProse(text: string, continues: boolean, followsOpenSentence: boolean): boolean {
  if (readsLikeSentence(text)) return true;
  const endsSentence = /\.\)?$/.test(text);
  if ((continues || endsSentence) && ONLY_WORDS.test(text)) return true;
  const words = withoutMarkup(text);
  if (followsOpenSentence || endsSentence) return readsLikeSentence(words) || readsLikePhrase(words);
  return readsLikeSentence(words) && readsLikePhrase(words);
}

/**
 * Splits the lines of a comment or docstring, given without their markers, into spans, and leaves out what is not
 * language.
 */
export function readCommentLines(sink: Sink, source: string, lines: readonly Range[], encode: Encoder): void {
  let paragraph: Range[] = [];
  /** Whether the paragraph is for people alone, so far. */
  let isPlain = true;
  let followsAnnouncement = false;
  const flush = (): void => {
    const safety = isPlain && !followsAnnouncement ? isSafeInComment : undefined;
    if (paragraph.length > 0) readCommentText(sink, source, paragraph, encode, safety);
    paragraph = [];
    isPlain = true;
  };
  const skipCode = (text: string, end: number): void => {
    flush();
    const { length } = innerCommentOf(text);
    if (length > 0) readCommentText(sink, source, [{ start: end - length, end }], encode);
  };
  const samples = new SampleTracker();
  /** The indentation of the last line of prose that did not continue another. */
  let margin: number | undefined;
  /** Whether the line before was a doc tag whose description is still to come. */
  let awaitsDescription = false;

  for (const [index, line] of lines.entries()) {
    const start = skipSpaces(source, line.start, line.end);
    const end = skipSpacesBack(source, line.end, start);
    const text = source.slice(start, end);
    const indent = widthOf(source, line.start, start);
    const followsTag = awaitsDescription;
    awaitsDescription = false;
    if (samples.takes(text, indent)) {
      skipCode(text, end);
      continue;
    }
    if (!/\p{L}/u.test(text) || isPragma(text)) {
      flush();
      continue;
    }
    // Most of the tests below need punctuation or indentation, and a huge comment cannot afford them on every line.
    if (paragraph.length > 0 && indent === margin && PLAIN_LINE.test(text)) {
      paragraph.push({ start, end });
      continue;
    }
    const startsWithTab = indent >= 4 && index > 0 && source[line.start] === '\t';
    const isIndented = margin === undefined ? startsWithTab : indent >= margin + 2;
    const opening = openingOf(text, isIndented || indent >= 4);
    const continues = paragraph.length > 0 && !opening;
    if (opening) samples.open(opening.startsExample ?? false, opening.openBraces ?? 0);
    const words = text.slice(opening?.length ?? 0);
    awaitsDescription = opening !== undefined && words === '';
    const followsOpenSentence = followsTag || (continues && source[paragraph[paragraph.length - 1].end - 1] !== ':');
    const isSample = isIndented && !opening && !isIndentedProse(text, continues, followsOpenSentence);
    const isDirective = DIRECTIVE.test(text);
    if (!continues || isDirective) flush();
    const isCode = isSample || (looksLikeCode(words) && !(continues && readsLikeSentence(words)));
    if (isCode) {
      skipCode(text, end);
      continue;
    }
    if (announcesOutput(text)) followsAnnouncement = true;
    const isQuoted = isIndented && !opening && !continues && !followsTag;
    // A parameter's name looks like a label.
    const namesParameter = opening !== undefined && /^[a-z_]/.test(text);
    if (isQuoted || isDirective || !(namesParameter || opensPlainly(text))) isPlain = false;
    if (words) paragraph.push({ start: end - words.length, end });
    if (isDirective) flush();
    // The first line starts at the opening marker, so its indentation says nothing about the others'.
    const hasOwnMargin = index > 0 || isSpace(source.charCodeAt(line.start));
    if (hasOwnMargin && (margin === undefined || indent < margin || index === 1)) margin = indent;
  }
  flush();
}
