// SubRip and WebVTT: cues of a few lines, each under a line with its times.
import { anyOf, pattern } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { readsLikeSentence } from '../code/comment-lines.ts';
import { readCommentLines } from '../code/comment-paragraphs.ts';
import { blockFormat, type Line } from '../core/blocks.ts';
import { prefixLength } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';
import type { Format } from '../format.ts';
import { declareLanguage, languageTag } from './declared-language.ts';
import { addEntity } from './html-text.ts';

interface State {
  readonly language: string | undefined;
  readonly hasCues: boolean;
}

const TIME = /\d{1,4}(?::\d{1,2}){1,2}(?:[.,:]\d{1,3})?/;
const TIMING = pattern`^\uFEFF?${TIME}[ \t]*-+>[ \t]*${TIME}`;
const COUNTER = /^\uFEFF?\d+$/;
const HEADER = /^\uFEFF?WEBVTT\b/;
const LANGUAGE = /^Language:\s*(\S+)/i;
const NOTE = /^NOTE(?:\s|$)/;
const SETTINGS = /^(?:STYLE|REGION)$/;
/** A cue of a metadata track. */
const JSON_START = /^(?:\{\s*(?:"|$)|\[\s*[{"]|\[$)/;

const CUE_MARKUP = anyOf(
  {
    language: /<lang[.\w-]{0,100}[ \t]+(?<language>[\w-]{1,35})>|(?<languageEnd><\/lang>)/, // <lang de>
    ruby: /<rt>[^<]{0,200}/, // how to say the word before
    speaker: /(?<speaker><v[ .][^<>]{0,200}>|^[ \t]*(?:[-–—](?!-)|>>|&gt;&gt;))/, // <v Ann>, or a dash
    space: /(?<space><br ?\/?>|\\[Nnh])/,
    tag: /<\/?[A-Za-z\d][^<>\n]{0,200}>/, // <i>, <c.loud>, <00:01.500>
    override: /\{(?:\\[^{}]{1,200}|\/?[ibus]|[A-Za-z]:[^{}]{1,40})\}/, // {\an8}
    entity: /(?<entity>&#?\w{1,32};)/,
  },
  'gm',
);

/** SubRip has no escapes, and few players decode WebVTT's. */
const encode: Encoder = (fix) => (/[<>&{}]/.test(fix) ? undefined : fix);

function readCue(sink: Sink, source: string, lines: readonly Line[]): void {
  if (lines.length === 0 || JSON_START.test(lines[0].text)) return;
  const builder = new SpanBuilder(sink, source, 'prose', encode);
  builder.copyAround(lines[0].start, lines[lines.length - 1].end, CUE_MARKUP, (from, to, { groups = {} }) => {
    const { language, languageEnd, speaker, space, entity } = groups;
    if (language || languageEnd || speaker) builder.flush();
    if (language || languageEnd) builder.inLanguage(language && (languageTag(language) ?? 'und'));
    else if (space) builder.space(from, to);
    else if (entity) addEntity(builder, from, to);
  });
  builder.flush();
}

/** Hand-made files may lack the blank line between two cues, or have one inside a cue. */
function readCues(sink: Sink, source: string, lines: readonly Line[]): void {
  let cue: Line[] = [];
  for (const [index, line] of lines.entries()) {
    const isIdentifier = (index === 0 || COUNTER.test(line.text)) && TIMING.test(lines[index + 1]?.text ?? '');
    if (isIdentifier) continue;
    if (TIMING.test(line.text)) {
      readCue(sink, source, cue);
      cue = [];
    } else cue.push(line);
  }
  readCue(sink, source, cue);
}

function readNote(sink: Sink, source: string, [first, ...others]: readonly Line[]): void {
  const lines: Range[] = [{ start: first.start + prefixLength(NOTE, first.text), end: first.end }, ...others];
  readCommentLines(sink, source, lines, encode);
}

/** Before the first cue there is no telling what the file is: Emacs's templates end in `.srt` too. */
function readSentences(sink: Sink, source: string, lines: readonly Line[]): void {
  const builder = new SpanBuilder(sink, source, 'unknown', encode);
  for (const { start, end, text } of lines) {
    if (readsLikeSentence(text)) builder.copy(start, end);
    builder.flush();
  }
}

function readBlock(sink: Sink, source: string, lines: readonly Line[], state: State): State {
  const first = sink.collected.spans.length;
  const opening = lines[0].text;
  const timing = lines.findIndex(({ text }) => TIMING.test(text));
  const hasCues = state.hasCues || timing >= 0;
  let { language } = state;
  if (HEADER.test(opening)) {
    language = languageTag(lines.map(({ text }) => LANGUAGE.exec(text)?.[1]).find(Boolean));
    if (timing >= 0) readCues(sink, source, lines.slice(timing));
  } else if (timing >= 0) readCues(sink, source, lines);
  else if (NOTE.test(opening)) readNote(sink, source, lines);
  else if (!SETTINGS.test(opening)) (hasCues ? readCue : readSentences)(sink, source, lines);
  declareLanguage(sink, first, language);
  return { language, hasCues };
}

export const format: Format = blockFormat<State>({ language: undefined, hasCues: false }, readBlock);
