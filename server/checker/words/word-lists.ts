/**
 * Reads word lists. The same mark means different things in different tools, so the file decides the format, never
 * its content.
 */
import type { ListFormat } from '../../../shared/settings.ts';
import type { ForbiddenWord } from '../../engine/lookup/forbidden-words.ts';

export type { ForbiddenWord };

export interface WordList {
  readonly accepted: string[];
  readonly ignored: string[];
  readonly forbidden: ForbiddenWord[];
}

const BEFORE_REPLACEMENTS = /->|:/;
const CASE_AND_COMPOUND_MARKS = /[~="*+]/g;
/** `# cspell-dictionary: split` allows several words to a line from there on, and `no-split` ends that. */
const SPLIT_MODE = /cspell-dictionary:.*?\b(no-)?split\b/;

export const emptyList = (): WordList => ({ accepted: [], ignored: [], forbidden: [] });

/** `bad`, `bad->good` or `bad: one, two`. */
export function parseForbidden(entry: string): ForbiddenWord {
  const [word, replacements = ''] = entry.split(BEFORE_REPLACEMENTS, 2);
  return {
    word: word.trim(),
    replacements: replacements
      .split(',')
      .map((replacement) => replacement.trim())
      .filter(Boolean),
  };
}

/**
 * An entry in cspell's syntax, of which our own lists use `!` to forbid. Its marks for case and compounds are dropped.
 */
export function addPlainEntry(list: WordList, entry: string): void {
  if (entry.startsWith(':')) return;
  if (entry.startsWith('!')) {
    list.forbidden.push(parseForbidden(entry.slice(1)));
    return;
  }
  const [word] = entry.split(BEFORE_REPLACEMENTS);
  list.accepted.push(word.replace(CASE_AND_COMPOUND_MARKS, '').trim());
}

function addVimEntry(list: WordList, entry: string): void {
  if (/^[#/]/.test(entry)) return;
  const [word, flags = ''] = entry.split('/');
  if (flags.includes('!')) list.forbidden.push({ word, replacements: [] });
  else list.accepted.push(word);
}

function regularInflections(word: string): string[] {
  const stem = word.replace(/e$/, '');
  const beforeEnding = /[^aeiou]y$/.test(word) ? `${word.slice(0, -1)}i` : stem;
  const takesEs = beforeEnding.endsWith('i') || /(?:[sxz]|[cs]h)$/.test(word);
  return [takesEs ? `${beforeEnding}es` : `${word}s`, `${beforeEnding}ed`, `${stem}ing`];
}

/** `word/model` inflects like the model. Without affix tables, that is taken to allow the regular endings. */
function addHunspellEntry(list: WordList, entry: string): void {
  const [word, model] = entry.split(/\/+/);
  if (word.startsWith('*')) {
    list.forbidden.push({ word: word.slice(1), replacements: [] });
    return;
  }
  list.accepted.push(word);
  if (model) list.ignored.push(...regularInflections(word));
}

function plainEntries(lines: readonly string[], startsSplit: boolean): string[] {
  let isSplit = startsSplit;
  return lines.flatMap((line) => {
    const mode = SPLIT_MODE.exec(line.slice(0, 200));
    if (mode) isSplit = !mode[1];
    const [content] = line.split('#', 1);
    return isSplit ? content.split(/[\s,;]+/) : content.trim();
  });
}

const ADD_ENTRY = { plain: addPlainEntry, vim: addVimEntry, hunspell: addHunspellEntry };

export function parseWordList(text: string, format: ListFormat, isSplit = false): WordList {
  const lines = text.split(/\r\n?|\n/);
  const entries = format === 'plain' ? plainEntries(lines, isSplit) : lines.map((line) => line.trim());
  const list = emptyList();
  for (const entry of entries) if (entry) ADD_ENTRY[format](list, entry);
  return list;
}
