import { CommentReader } from '../code/comments.ts';
import { blockFormat, type Line } from '../core/blocks.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { isEnglish, tagOf, UNDETERMINED } from './language-tags.ts';
import { encodeInMessage, readMessage } from './message.ts';
import { Unescaped } from './unescaped.ts';

interface Catalogue {
  readonly original: string | undefined;
  readonly translation: string | undefined;
  /** The last keyword, which a line that starts with a quote continues. */
  readonly keyword: string;
  /** What the last `msgid` makes of its `msgstr`. */
  readonly entry: 'header' | 'credits' | 'message';
}

const KEYWORD = /^msg(?:id_plural|id|str|ctxt)/;
/** A translator's or a programmer's comment. The other kinds are references, flags and old entries. */
const COMMENT_MARKER = /^#\.?(?=\s|$)/;
/** A translator's name, with an address or a year. */
const CREDIT = /\S@\S|\b(?:19|20)\d\d\b/;
const CREDITS_ID = /^(?:translator[-_]credits|Your names|Your emails)$/;
const LANGUAGE_HEADER = /(?:^|\s)Language: *([^\s:]+)(?!\S)/;
const SOURCE_LANGUAGE_HEADER = /\sX-Source-Language: *([^\s:]+)(?!\S)/;

function addQuoted(message: Unescaped, { start, text }: Line): void {
  const opener = text.indexOf('"');
  const closer = text.lastIndexOf('"');
  if (opener >= 0) message.copyEscaped(start + opener + 1, start + (closer > opener ? closer : text.length));
}

function afterHeader(header: string, catalogue: Catalogue): Catalogue {
  const declared = (field: RegExp): string | undefined => tagOf(field.exec(header)?.[1] ?? '');
  return {
    ...catalogue,
    original: declared(SOURCE_LANGUAGE_HEADER) ?? catalogue.original,
    translation: declared(LANGUAGE_HEADER) ?? catalogue.translation,
  };
}

function readField(sink: Sink, message: Unescaped, catalogue: Catalogue): Catalogue {
  const { keyword, entry, original, translation } = catalogue;
  if (keyword === 'msgstr') {
    if (entry === 'header') return afterHeader(message.text, catalogue);
    if (entry === 'message') readMessage(sink, message, { encode: encodeInMessage, language: translation });
  } else if (keyword.startsWith('msgid')) {
    if (message.text === '') return { ...catalogue, entry: 'header' };
    if (CREDITS_ID.test(message.text)) return { ...catalogue, entry: 'credits' };
    readMessage(sink, message, { encode: encodeInMessage, language: original });
    return { ...catalogue, entry: 'message' };
  }
  return catalogue;
}

function isHeader(lines: readonly Line[]): boolean {
  return lines.some(({ text }, index) => text === 'msgid ""' && lines[index + 1]?.text.startsWith('msgstr'));
}

/** A translator may write in either language. */
function isTranslated({ translation = UNDETERMINED }: Catalogue): boolean {
  return translation !== UNDETERMINED && !isEnglish(translation);
}

function readEntries(sink: Sink, source: string, lines: readonly Line[], catalogue: Catalogue): Catalogue {
  const comments = new CommentReader(sink, source);
  // The header's comments are a title and credits.
  const hasComments = !isHeader(lines);
  for (let index = 0; index < lines.length;) {
    const line = lines[index++];
    const marker = COMMENT_MARKER.exec(line.text)?.[0];
    const isRead = marker === '#.' || (marker === '#' && !isTranslated(catalogue));
    if (marker && hasComments && isRead && !CREDIT.test(line.text)) comments.addLine(line.start, line.end, marker);
    // A file may begin with a byte order mark.
    const keyword = line.text[0] === '"' ? catalogue.keyword : KEYWORD.exec(line.text.trimStart())?.[0];
    if (!keyword) continue;
    const message = new Unescaped(source);
    addQuoted(message, line);
    while (lines[index]?.text[0] === '"') addQuoted(message, lines[index++]);
    catalogue = readField(sink, message, { ...catalogue, keyword });
  }
  comments.flush();
  return catalogue;
}

function gettextFormat(original: string | undefined, translation: string | undefined): Format {
  return blockFormat<Catalogue>({ original, translation, keyword: '', entry: 'message' }, readEntries);
}

export const format: Format = gettextFormat(undefined, UNDETERMINED);
/** Without a header, its translations declare no language, so that of the path applies. */
export const withLanguageInPath: Format = gettextFormat('en', undefined);
