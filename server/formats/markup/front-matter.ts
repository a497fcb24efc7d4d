import { afterLineBreak, lineEnd, linesOf, skipSpaces } from '../core/lines.ts';
import { anyWord, pattern, sequence } from '../../engine/common/patterns.ts';
import type { Sink } from '../core/sink.ts';
import { languageTag } from './declared-language.ts';
import { readScalar } from './markdown-scalar.ts';

/** Far above any real front matter; a rule on the first line must not make every edit reread the top of the file. */
const MAX_LENGTH = 32_768;

/** `---` or `+++`, with a comment, a key or a table on the next line. */
const OPENING = sequence({
  fence: /^\uFEFF?(---|\+\+\+)[ \t]*/,
  lineBreak: /\r\n?|\n/,
  firstEntry: /(?=[ \t]*(?:#|["']?[\w.-]+["']?[ \t]*[:=]|\[))/,
});
const HUMAN_WORD = anyWord('title description summary abstract excerpt caption label heading tagline intro about');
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
/** Not `language`, which is as often that of the program or the model that a page describes. */
const LANGUAGE = /^lang[ \t]*[:=][ \t]*["']?(?<tag>[\w-]+)["']?[ \t]*(?:#.*)?$/m;

interface FrontMatter {
  readonly end: number;
  readonly reach: number;
  readonly language?: string;
}

/** Reads the values meant for people in YAML or TOML front matter at `start`. `end` is `start` if there is none. */
export function readFrontMatter(sink: Sink, source: string, start: number): FrontMatter {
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
    readScalar(sink, source, { start: valueStart, end: lines[index].end }, isYaml ? 'yaml' : 'toml');
  }
  const end = start + closing.index + closing[0].length;
  return { end, reach: end, language: languageTag(LANGUAGE.exec(head.slice(0, closing.index))?.groups?.tag) };
}
