/** Finds directives. A marker is an offset where one may stand, such as that of "spell:" in "cspell:disable". */
import type { Change } from '../../formats/format.ts';
import type { Range } from '../ranges.ts';

/** It runs from the tool's name to the end of its own. */
export interface Directive extends Range {
  /** In lower case, such as `disable-line`. */
  readonly name: string;
  readonly isCodespell: boolean;
}

/**
 * `spell:`, `spellsense:` or `spell-checker:`. What comes before is checked afterwards, which keeps the search quick.
 */
const TOOL = 'spell(?:sense|-?checker)?:';
const EMACS_WORDS = 'LocalWords:';
const LTEX = 'LTeX:';
const NAME = '[a-z][a-z_-]{0,30}';
const MARKER = new RegExp(`${TOOL}|${EMACS_WORDS}|${LTEX}`, 'gi');
const LONGEST_MARKER = 'spell-checker:'.length;
const DIRECTIVE = new RegExp(String.raw`${TOOL}:?[ \t]*(${NAME})|${EMACS_WORDS}`, 'iy');
/** The start of the tool's name: the "c" of cspell, the "code" of codespell, or nothing. */
const PREFIX = /(?:^|\W)(c|code|)$/i;
const PREFIX_REACH = ' code'.length;
/** In backticks, a directive is being talked about. */
const QUOTED_PREFIX = /`(?:c|code)?$/i;
/** "A new spell: disable traps" is a sentence. */
const IN_SENTENCE = /^\w spell:\s/i;

export function markersIn(source: string): number[] {
  return [...source.matchAll(MARKER)].map(({ index }) => index);
}

/** The markers after a change, given those before it. Only the changed text is searched. */
export function markersAfter(markers: readonly number[], source: string, { start, oldEnd, newEnd }: Change): number[] {
  const from = Math.max(0, start - LONGEST_MARKER);
  const found = markersIn(source.slice(from, newEnd + LONGEST_MARKER)).map((at) => from + at);
  return [
    ...markers.filter((at) => at < from),
    ...found.filter((at) => at < newEnd),
    ...markers.filter((at) => at >= oldEnd).map((at) => at + newEnd - oldEnd),
  ];
}

const LTEX_SETTINGS = /(?<![\w`])LTeX:(?=[ \t]+[\w.]+[+-]?=)/iy;

export function directiveAt(source: string, marker: number): Directive | undefined {
  LTEX_SETTINGS.lastIndex = marker;
  if (LTEX_SETTINGS.test(source)) return { start: marker, end: marker + LTEX.length, name: 'ltex', isCodespell: false };
  DIRECTIVE.lastIndex = marker;
  const match = DIRECTIVE.exec(source);
  const before = source.slice(Math.max(0, marker - PREFIX_REACH), marker);
  if (!match || QUOTED_PREFIX.test(before)) return undefined;
  const [text, writtenName] = match;
  const prefix = PREFIX.exec(before)?.[1];
  const isEmacs = text === EMACS_WORDS;
  if (!isEmacs && (prefix === undefined || writtenName === undefined)) return undefined;
  const around = source.slice(Math.max(0, marker - 'a '.length), marker + 'spell: '.length);
  if (prefix === '' && IN_SENTENCE.test(around)) return undefined;
  return {
    start: marker - (prefix?.length ?? 0),
    end: marker + text.length,
    name: isEmacs ? 'words' : writtenName.toLowerCase().replace(/[-_]+$/, ''),
    isCodespell: prefix?.toLowerCase() === 'code',
  };
}
