// BibTeX and biblatex. A line that opens an entry ends the one before, so a stray brace hides one entry at most.
import { anyOf, wordSet } from '../../../engine/common/patterns.ts';
import type { Task } from '../../../engine/common/task.ts';
import { MASK } from '../../../engine/text/span.ts';
import { readsLikeSentence } from '../../code/comment-lines.ts';
import { readCommentLines } from '../../code/comment-paragraphs.ts';
import { endsSegment } from '../../core/cuts.ts';
import { lineEnd, linesOf, prefixLength } from '../../core/lines.ts';
import { segmentedFormat } from '../../core/segments.ts';
import type { Sink } from '../../core/sink.ts';
import { PlacedSpan, verbatim } from '../../core/span-content.ts';
import type { Format } from '../../format.ts';
import { format as latex } from '../latex.ts';
import { type Field, parseEntry } from './entries.ts';
import { entryLanguage } from '../babel-languages.ts';

const NEXT_ENTRY = /(?<=[\r\n])[ \t]*@[A-Za-z]+[ \t]*[{(]/g;
/** An entry that is commented out is passed over with its line. */
const ENTRY_OR_COMMENT = /%.*|@(?<type>[A-Za-z]+)\s*[{(]/g;
const COMMENT_MARK = /^[ \t]*%+/;
const BIBTEX_SYNTAX = /[={}@\\]/;

/** What is in the language of the work. */
const WORK_FIELDS = wordSet('title subtitle titleaddon shorttitle chapter abstract');
/** Titles of what the work appeared in, which are often cut short. */
const VENUE_FIELDS = wordSet('booktitle booksubtitle maintitle mainsubtitle issuetitle eventtitle');
/** What the bibliography's writer adds, in any language. */
const REMARK_FIELDS = wordSet('note annote annotation addendum comment howpublished');
const LANGUAGE_FIELDS = ['langid', 'hyphenation', 'language'];

/** Reference managers leave these unescaped, and LaTeX would take the rest for a comment or a formula. */
const STRAY_SIGN = anyOf({ percent: /(?<!\\)%/, price: /(?<!\\)\$(?=\d[^$]*$)/ }, 'g');
const ABBREVIATION = /\b[A-Z][a-z]{1,9}(?=\.)/g;

const masked = (text: string): string => MASK.repeat(text.length);

function* readField(sink: Sink, text: string, field: Field, workLanguage: string | undefined): Task<void> {
  const isVenue = VENUE_FIELDS.has(field.name);
  const isRemark = REMARK_FIELDS.has(field.name);
  if (!isVenue && !isRemark && !WORK_FIELDS.has(field.name)) return;
  const written = text.slice(field.start, field.end).replace(STRAY_SIGN, masked);
  const value = isVenue ? written.replace(ABBREVIATION, masked) : written;
  const language = isRemark ? undefined : workLanguage;
  const { spans } = yield* latex.read(value, sink.limits);
  for (const span of spans) {
    // A title is quoted as it was printed, so nothing is fixed unasked.
    if (span instanceof PlacedSpan)
      sink.addSpan(field.start + span.start, { ...span.content, safety: undefined, language });
  }
}

function* readFields(sink: Sink, text: string, fields: readonly Field[]): Task<void> {
  const declared = LANGUAGE_FIELDS.map((name) => fields.find((field) => field.name === name)).find(Boolean);
  const language = declared && entryLanguage(text.slice(declared.start, declared.end));
  for (const field of fields) yield* readField(sink, text, field, language);
}

/** BibTeX takes all that is between entries for a comment. Some of it is entries that were put out of use. */
function readComments(sink: Sink, text: string, start: number, end: number): void {
  const lines = linesOf(text, start, end).map((line) => {
    const written = text.slice(line.start, line.end);
    const mark = prefixLength(COMMENT_MARK, written);
    const isText = !BIBTEX_SYNTAX.test(written) && (mark > 0 || readsLikeSentence(written));
    return { start: isText ? line.start + mark : line.end, end: line.end };
  });
  readCommentLines(sink, text, lines, verbatim);
}

/** Reads a text in which no line but the first opens an entry. */
function* readEntries(sink: Sink, text: string): Task<void> {
  let done = 0;
  for (let position = 0; ;) {
    ENTRY_OR_COMMENT.lastIndex = position;
    const match = ENTRY_OR_COMMENT.exec(text);
    if (!match) return readComments(sink, text, done, text.length);
    position = match.index + match[0].length;
    const type = match.groups?.type?.toLowerCase();
    if (!type) continue;
    readComments(sink, text, done, match.index);
    const { fields, end } = parseEntry(sink, text, position);
    if (type !== 'comment') yield* readFields(sink, text, fields);
    else readComments(sink, text, position, text[end - 1] === '}' ? end - 1 : end);
    done = end;
    position = end;
    yield;
  }
}

export const format: Format = segmentedFormat<null>({
  initial: null,
  *read(sink, source, start) {
    let end = start;
    do {
      const entryStart = end;
      NEXT_ENTRY.lastIndex = entryStart + 1;
      end = NEXT_ENTRY.exec(source)?.index ?? source.length;
      yield* readEntries(sink.from(entryStart), source.slice(entryStart, end));
    } while (end < source.length && !endsSegment(source, start, end));
    return { end, reach: lineEnd(source, end), state: null };
  },
});
