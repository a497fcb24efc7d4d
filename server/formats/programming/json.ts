import type { Range } from '../../engine/text/span.ts';
import { readString, type StringSyntax } from '../code/strings.ts';
import type { Sink } from '../core/sink.ts';
import { detach, type Encoder } from '../core/span-content.ts';
import type { Format } from '../format.ts';
import { isOneWordLabel } from '../messages/labels.ts';
import { tagOf, tagOfKey, tagOfName, UNDETERMINED } from '../messages/language-tags.ts';
import { hasBranches } from '../messages/message-syntax.ts';
import { encodeInMessage, readMessage } from '../messages/message.ts';
import { Unescaped } from '../messages/unescaped.ts';
import { LOOKAHEAD, quotedAt, scannedFormat, type ScannedToken } from '../stream/scanner.ts';

interface Position {
  depth: number;
  /** The key whose value comes next. It is empty in an array. */
  key: string;
  /** The key before it in the same object. */
  previousKey: string;
  holdsMessages: boolean;
  /** What ARB's `@@locale` or a key such as `de` declares, and the depth of the object that it holds for. */
  language: string | undefined;
  languageDepth: number;
  /** The depth of the open object that tells translators about a message, or 0. */
  notesDepth: number;
}

const STRINGS: StringSyntax = { phrasesOnly: true };
const TOKENS = /\/[/*]|["'{}[\],]|[A-Za-z_$][\w$]*/g;
const COLON = /^\s*:/;
const LONGEST_KEY = 200;
/** ARB's `@greeting`, and the placeholders of a browser extension's message. */
const NOTES_KEY = /^(?:@|placeholders$)/;
const MESSAGE_KEY = /^(?:message|defaultMessage)$/;

const encodeInSingleQuotes: Encoder = (fix, before, after) =>
  encodeInMessage(fix, before, after)?.replaceAll("'", "\\'");

function open({ sink, start, text }: ScannedToken, position: Position): void {
  const { key, previousKey, holdsMessages } = position;
  position.depth++;
  if (position.depth === sink.limits.maxNesting + 1) sink.skipTooDeep(start);
  if (holdsMessages && NOTES_KEY.test(key)) position.notesDepth ||= position.depth;
  const language = position.depth === 2 && text === '{' && !holdsMessages ? tagOfName(key) : tagOfKey(key, previousKey);
  if (language === undefined || position.language !== undefined) return;
  position.language = language;
  position.languageDepth = position.depth;
}

function close(position: Position): void {
  // The next key may be a language too.
  position.previousKey = position.depth === position.languageDepth ? (position.language ?? '') : '';
  if (position.depth === position.notesDepth) position.notesDepth = 0;
  if (position.depth === position.languageDepth) position.language = undefined;
  position.depth = Math.max(0, position.depth - 1);
}

function readValue(sink: Sink, source: string, literal: Range & { content: Range }, position: Position): void {
  const { key, previousKey, holdsMessages, notesDepth } = position;
  // In a file of messages, such a key holds the name of the language.
  const language = position.language ?? (holdsMessages ? undefined : tagOfKey(key, previousKey));
  const { content } = literal;
  const written = source.slice(content.start, content.end);
  if (key === '@@locale') {
    position.holdsMessages = true;
    position.language = tagOf(written) ?? UNDETERMINED;
    position.languageDepth = position.depth;
  }
  const isNote = holdsMessages && key === 'description' && (notesDepth > 0 || MESSAGE_KEY.test(previousKey));
  const isAboutMessages = holdsMessages && (notesDepth > 0 || /^[@$]/.test(key));
  if (isAboutMessages && !isNote) return;
  const isMessage = holdsMessages || hasBranches(written) || isOneWordLabel(key, written);
  if (!isMessage) return readString(sink, source, literal, [], { ...STRINGS, language });
  const message = new Unescaped(source);
  message.copyEscaped(content.start, content.end);
  const encode = source[literal.start] === "'" ? encodeInSingleQuotes : encodeInMessage;
  readMessage(sink, message, isNote ? { encode, kind: 'comment' } : { encode, language });
}

function readToken(token: ScannedToken, position: Position): number {
  const { sink, source, start, text } = token;
  const literal = text === '"' || text === "'" ? quotedAt(source, start) : undefined;
  const end = literal?.end ?? start + text.length;
  const isPunctuation = '{}[],'.includes(text);
  if (!isPunctuation && COLON.test(source.slice(end, end + LOOKAHEAD))) {
    const name = literal?.content ?? { start, end };
    position.key = detach(source.slice(Math.max(name.start, name.end - LONGEST_KEY), name.end));
    if (!literal) sink.addName(start, end);
    return end;
  }
  if (text === '{' || text === '[') open(token, position);
  else if (text === '}' || text === ']') close(position);
  else if (literal && position.depth <= sink.limits.maxNesting) readValue(sink, source, literal, position);
  if (!',}]'.includes(text)) position.previousKey = isPunctuation ? '' : position.key;
  position.key = '';
  return end;
}

function jsonFormat(holdsMessages: boolean): Format {
  return scannedFormat<Position>({
    initial: {
      depth: 0,
      key: '',
      previousKey: '',
      holdsMessages,
      language: undefined,
      languageDepth: 0,
      notesDepth: 0,
    },
    tokens: TOKENS,
    read: readToken,
  });
}

export const format: Format = jsonFormat(false);
export const messages: Format = jsonFormat(true);
