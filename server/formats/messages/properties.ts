import { CommentReader } from '../code/comments.ts';
import { isPattern } from '../code/string-filter.ts';
import { blockFormat, type Line } from '../core/blocks.ts';
import { HASH_REACH } from '../core/cuts.ts';
import { prefixLength } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import type { Encoder } from '../core/span-content.ts';
import type { Format } from '../format.ts';
import { holdsCode, isOneWordLabel } from './labels.ts';
import { encodeInMessage, readMessage } from './message.ts';
import { Unescaped } from './unescaped.ts';

/** Editors give this format's name to INI files too, whose comments start with a semicolon. */
const COMMENT = /^\uFEFF?[#!;]/;
const SECTION = /^\[.*\]$/;
const KEY = /^(?:[^\s=:\\]|\\.){0,1000}/;
const SEPARATOR = /^\s*[=:]?\s*/;
const BLANK_LINE = /^[ \t]*(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;
/** A message with `{0}` goes through Java's MessageFormat, where a lone apostrophe starts a quotation. */
const NUMBERED_ARGUMENT = /\{\d|\w''\w/;

function isContinued({ text }: Line): boolean {
  let backslashes = 0;
  while (text[text.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function encoderFor(written: string): Encoder {
  const apostrophe = NUMBERED_ARGUMENT.test(written) ? "''" : "'";
  const isEscaped = written.includes('\\u');
  return (fix, before, after) => {
    const plain = encodeInMessage(fix, before, after)?.replaceAll("'", apostrophe);
    return isEscaped ? plain?.replace(/[^ -~]/g, unicodeEscape) : plain;
  };
}

/** `lines` start at the value. */
function readValue(sink: Sink, source: string, key: string, lines: readonly Line[], isMessage: boolean): void {
  const message = new Unescaped(source);
  for (const line of lines) message.copyEscaped(line.start, isContinued(line) ? line.end - 1 : line.end);
  const { text } = message;
  const isLabel = /\s/.test(text) ? !holdsCode(key) : isOneWordLabel(key, text);
  if (!isMessage && (!isLabel || isPattern(text, { start: 0, end: text.length }))) return;
  const written = source.slice(lines[0].start, lines[lines.length - 1].end);
  readMessage(sink, message, { encode: encoderFor(written), mayBeSetting: !isMessage });
}

/** The state is whether a value runs on into the next block, as it may where a long one is cut. */
function propertiesFormat(holdsMessages: boolean): Format {
  return blockFormat(false, (sink, source, lines, runsOn) => {
    const comments = new CommentReader(sink, source);
    for (let index = 0; index < lines.length;) {
      const first = lines[index++];
      const marker = runsOn ? undefined : COMMENT.exec(first.text)?.[0];
      if (marker) comments.add(first.start + marker.length - 1, first.end);
      if (marker || (!runsOn && SECTION.test(first.text))) continue;
      const key = runsOn ? '' : first.text.slice(0, prefixLength(KEY, first.text));
      const offset = runsOn ? 0 : key.length + prefixLength(SEPARATOR, first.text.slice(key.length));
      const value = [{ ...first, start: first.start + offset, text: first.text.slice(offset) }];
      while (index < lines.length && isContinued(lines[index - 1])) value.push(lines[index++]);
      readValue(sink, source, key, value, holdsMessages);
      runsOn = isContinued(lines[index - 1]) && !endsAtBlankLine(source, lines[index - 1]);
    }
    comments.flush();
    return runsOn;
  });
}

function endsAtBlankLine(source: string, { end }: Line): boolean {
  return BLANK_LINE.test(source.slice(end, end + HASH_REACH));
}

export const format: Format = propertiesFormat(false);
export const messages: Format = propertiesFormat(true);
