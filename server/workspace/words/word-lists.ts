/** Reads word lists. The same mark means different things in different tools, so the file decides the format, never its content. */
import { basename } from 'node:path';
import type { ListFormat } from '../../../shared/settings.ts';
import type { ForbiddenWord } from '../../engine/lookup/forbidden-words.ts';

export type { ForbiddenWord };

export interface WordList {
  readonly accepted: string[];
  readonly ignored: string[];
  readonly forbidden: ForbiddenWord[];
}

export const emptyList = (): WordList => ({ accepted: [], ignored: [], forbidden: [] });

export function formatOfList(path: string): ListFormat {
  if (path.endsWith('.add')) return 'vim';
  return /^\.?hunspell_/.test(basename(path)) ? 'hunspell' : 'plain';
}

/** `bad`, `bad->good` or `bad: one, two`. */
export function parseForbidden(entry: string): ForbiddenWord {
  const [word, replacements = ''] = entry.split(/->|:/, 2);
  return {
    word: word.trim(),
    replacements: replacements
      .split(',')
      .map((replacement) => replacement.trim())
      .filter(Boolean),
  };
}

/** An entry in cspell's syntax, of which our own lists use `!` to forbid. Its marks for case and compounds are dropped. */
export function addPlainEntry(list: WordList, entry: string): void {
  if (entry.startsWith('!')) list.forbidden.push(parseForbidden(entry.slice(1)));
  else if (!entry.startsWith(':'))
    list.accepted.push(
      entry
        .split(/->|:/)[0]
        .replace(/[~="*+]/g, '')
        .trim(),
    );
}

function addVimEntry(list: WordList, entry: string): void {
  if (/^[#/]/.test(entry)) return;
  const [word, flags = ''] = entry.split('/');
  if (flags.includes('!')) list.forbidden.push({ word, replacements: [] });
  else list.accepted.push(word);
}

/** `word/model` inflects like the model. Without affix tables, that is taken to allow the regular endings. */
function addHunspellEntry(list: WordList, entry: string): void {
  const [word, model] = entry.split(/\/+/);
  if (word.startsWith('*')) return void list.forbidden.push({ word: word.slice(1), replacements: [] });
  list.accepted.push(word);
  if (!model) return;
  const stem = word.replace(/e$/, '');
  const changed = /[^aeiou]y$/.test(word) ? `${word.slice(0, -1)}i` : stem;
  list.ignored.push(
    changed.endsWith('i') || /(?:[sxz]|[cs]h)$/.test(word) ? `${changed}es` : `${word}s`,
    `${changed}ed`,
    `${stem}ing`,
  );
}

export function parseWordList(text: string, format: ListFormat, isSplit = false): WordList {
  const list = emptyList();
  let splits = isSplit;
  for (const line of text.split(/\r\n?|\n/)) {
    if (format === 'plain') {
      const mode = /cspell-dictionary:.*?\b(no-)?split\b/.exec(line.slice(0, 200));
      if (mode) splits = !mode[1];
      const [content] = line.split('#', 1);
      for (const entry of splits ? content.split(/[\s,;]+/) : [content.trim()]) if (entry) addPlainEntry(list, entry);
    } else if (line.trim()) {
      (format === 'vim' ? addVimEntry : addHunspellEntry)(list, line.trim());
    }
  }
  return list;
}
