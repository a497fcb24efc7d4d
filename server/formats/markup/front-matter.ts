import { afterLineBreak, lineEnd, linesOf, skipSpaces } from '../core/lines.ts';
import { anyWord, pattern, sequence } from '../../engine/common/patterns.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';

/** Far above any real front matter; a rule on the first line must not make every edit reread the top of the file. */
const MAX_LENGTH = 32_768;

/** `---` or `+++`, with a comment, a key or a table on the next line. */
const OPENING = sequence({
  fence: /^\uFEFF?(---|\+\+\+)[ \t]*/,
  lineBreak: /\r\n?|\n/,
  firstEntry: /(?=[ \t]*(?:#|["']?[\w.-]+["']?[ \t]*[:=]|\[))/,
});
const HUMAN_WORD = anyWord('title description summary abstract excerpt caption label heading tagline intro');
/** `title: `, `- og_description = `, `imageAlt: `. */
const HUMAN_KEY = sequence(
  {
    margin: /^[ \t]*(?:- )?/,
    qualifier: /[\w-]{0,20}?/,
    word: pattern`${HUMAN_WORD}|(?<alt>alt)(?:[-_]?text)?`,
    separator: /[ \t]*[:=][ \t]*/,
  },
  'i',
);
/** `alt` as a word of its own: `thumbnailAlt`, but not `salt`. */
const ALT = /(?<![A-Za-z])alt|Alt|(?<![A-Z])ALT|(?:image|img|cover|hero)alt/;
const ESCAPE = /\\(?:u\w{4}|.)|''|`[^`]*`/g;

const refuseSyntax: Encoder = (fix) => (/["\\#:]/.test(fix) ? undefined : fix);
const doubleApostrophes: Encoder = (fix) => fix.replaceAll("'", "''");
const refuseApostrophes: Encoder = (fix) => (fix.includes("'") ? undefined : fix);

/** Reads the values meant for people in YAML or TOML front matter at `start`. `end` is `start` if there is none. */
export function readFrontMatter(sink: Sink, source: string, start: number): { end: number; reach: number } {
  const head = source.slice(start, start + MAX_LENGTH);
  const opening = OPENING.exec(head);
  if (!opening) return { end: start, reach: lineEnd(source, afterLineBreak(source, lineEnd(source, start))) };
  const isYaml = opening[1] === '---';
  const closing = (isYaml ? /[\n\r](?:---|\.\.\.)[ \t]*$/m : /[\n\r]\+\+\+[ \t]*$/m).exec(head);
  if (!closing) return { end: start, reach: start + MAX_LENGTH };

  const lines = linesOf(source, start + opening[0].length, start + closing.index);
  const indentOf = (index: number): number => skipSpaces(source, lines[index].start) - lines[index].start;
  for (let index = 0; index < lines.length; index++) {
    const key = HUMAN_KEY.exec(source.slice(lines[index].start, lines[index].end));
    if (!key || (key.groups?.alt && !ALT.test(key[0]))) continue;
    const valueStart = lines[index].start + key[0].length;
    if (valueStart === lines[index].end) continue;
    const keyIndent = key[0].search(/\w/);
    while (index + 1 < lines.length && indentOf(index + 1) > keyIndent) index++;
    readValue(sink, source, valueStart, lines[index].end, isYaml);
  }
  const end = start + closing.index + closing[0].length;
  return { end, reach: end };
}

function encoderFor(opener: string, isYaml: boolean): Encoder {
  if (opener !== "'") return refuseSyntax;
  return isYaml ? doubleApostrophes : refuseApostrophes;
}

function readValue(sink: Sink, source: string, start: number, end: number, isYaml: boolean): void {
  const opener = source[start];
  if ('[{&*!'.includes(opener)) return;
  const quoted = opener === '"' || opener === "'";
  const closer = quoted ? source.lastIndexOf(opener, end - 1) : end;
  const value = new SpanBuilder(sink, source, 'prose', encoderFor(opener, isYaml));
  const afterQuote = quoted ? start + 1 : start;
  const isBlockScalar = '|>'.includes(opener);
  const first = isBlockScalar ? lineEnd(source, start) : afterQuote;
  value.copyAround(first, closer > start ? closer : end, ESCAPE, (from, to, [found]) => {
    if (found === "''" || found === '\\"') value.decode(from, to, found[1]);
    else if (found[0] === '\\' && found.length === 2) value.space(from, to);
    else value.mask(from, to);
  });
  value.flush();
}
