/**
 * Reads word lists. The same mark means different things in different tools, so the file decides the format, never
 * its content.
 */
import type { ListFormat } from '../../../shared/settings.ts';
import type { ForbiddenWord } from '../../engine/lookup/forbidden-words.ts';
import { formsOf } from './hunspell-entries.ts';

export type { ForbiddenWord };

export interface WordList {
  readonly accepted: string[];
  readonly ignored: string[];
  readonly forbidden: ForbiddenWord[];
  /** Entries with their marks for compounds. */
  readonly parts: string[];
  /** To cspell, `pre+` is no word by itself. In our own lists it is. */
  readonly partsAreWords?: boolean;
  /** Accepted only with their own capitals and accents. */
  readonly cased?: string[];
  /** Where it is written. Settings have no `format`. */
  readonly source?: { readonly path: string; readonly format?: FileFormat };
}

/** A `dic` file may be Hunspell's or just a word a line, so both are read. */
export type FileFormat = ListFormat | 'dic';

const BEFORE_REPLACEMENTS = /->|:/;
const BEFORE_REASON = /\s#(.*)/;
const CASE_MARKS = /[~="]/g;
/** `pre+`, `+post` or `*either*`, but not `C++`. */
const COMPOUND_PART = /^(?=[+*]|.*[+*]$)[+*]?[^+*]+[+*]?$/;
/** What may follow a Hunspell entry: `po:noun`. */
const MORPHOLOGY = /\s+\w\w:.*/;
/** `# cspell-dictionary: split` allows several words to a line from there on, and `no-split` ends that. */
const SPLIT_MODE = /cspell-dictionary:.*?\b(no-)?split\b/;

const emptyList = (): WordList => ({ accepted: [], ignored: [], forbidden: [], parts: [] });

export function unsuggested(list: WordList): WordList {
  return { ...list, accepted: [], ignored: [...list.ignored, ...list.accepted] };
}

export function acceptedIn({ accepted, parts, partsAreWords }: WordList): string[] {
  const bare = parts.filter((part) => partsAreWords && part.includes('+')).map((part) => part.replace(/[*+]/g, ''));
  return [...accepted, ...bare];
}

/** `bad`, `bad->good` or `bad: one, two`, and then any `# reason`. */
export function parseForbidden(entry: string): ForbiddenWord {
  const [rule, reason] = entry.split(BEFORE_REASON, 2);
  const [word, replacements = ''] = rule.split(BEFORE_REPLACEMENTS, 2);
  return {
    ...(reason?.trim() && { reason: reason.trim() }),
    word: word.trim(),
    replacements: replacements
      .split(',')
      .map((replacement) => replacement.trim())
      .filter(Boolean),
  };
}

/** An entry in cspell's syntax, of which our own lists use `!` to forbid. Its marks for case are dropped. */
function addPlainEntry(list: WordList, entry: string): void {
  if (entry.startsWith(':')) return;
  if (entry.startsWith('!')) {
    list.forbidden.push(parseForbidden(entry.slice(1)));
    return;
  }
  const word = entry.split(BEFORE_REPLACEMENTS)[0].replace(CASE_MARKS, '').trim();
  const isPart = COMPOUND_PART.test(word);
  if (isPart) list.parts.push(word);
  if (!isPart || !word.includes('+')) list.accepted.push(word.replace(/[*+]/g, ''));
}

export function listOfEntries(entries: readonly string[]): WordList {
  const list = emptyList();
  for (const entry of entries) addPlainEntry(list, entry);
  return list;
}

function addVimEntry(list: WordList, entry: string): void {
  if (/^[#/]/.test(entry)) return;
  const [word, flags = ''] = entry.split('/');
  if (flags.includes('!')) list.forbidden.push({ word, replacements: [] });
  else list.accepted.push(word);
}

function addHunspellEntry(list: WordList, entry: string): void {
  const [word, after = ''] = entry.replace(MORPHOLOGY, '').split(/\/+/);
  if (word.startsWith('*')) {
    list.forbidden.push({ word: word.slice(1), replacements: [] });
    return;
  }
  // A dictionary opens with its count of entries.
  if (/^\d*$/.test(word)) return;
  list.accepted.push(word);
  list.ignored.push(...formsOf(word, after));
}

function addDicEntry(list: WordList, entry: string): void {
  const isHunspells = /^\d+$|^[^!].*\//.test(entry) || MORPHOLOGY.test(entry);
  if (isHunspells) addHunspellEntry(list, entry);
  else addPlainEntry(list, entry);
}

function plainEntries(lines: readonly string[], startsSplit: boolean): string[] {
  let isSplit = startsSplit;
  return lines.flatMap((line) => {
    const mode = SPLIT_MODE.exec(line.slice(0, 200));
    if (mode) isSplit = !mode[1];
    const [content] = line.split('#', 1);
    if (!isSplit && /^\s*!.*\S\s+$/.test(content)) return line.trim();
    return isSplit ? content.split(/[\s,;]+/) : content.trim();
  });
}

const ADD_ENTRY = { plain: addPlainEntry, vim: addVimEntry, hunspell: addHunspellEntry, dic: addDicEntry };

export function parseWordList(text: string, format: FileFormat, isSplit = false): WordList {
  const lines = text.split(/\r\n?|\n/);
  const hasComments = format === 'plain' || format === 'dic';
  const entries = hasComments ? plainEntries(lines, isSplit) : lines.map((line) => line.trim());
  const list = emptyList();
  for (const entry of entries) if (entry) ADD_ENTRY[format](list, entry);
  return list;
}

/** Why no text can match a forbidden entry, if that is so. */
export function whyNeverMatched({ word, replacements }: ForbiddenWord): string | undefined {
  if (!/[\p{L}\d]/u.test(word)) return 'it has no letter or digit';
  if (/\*|^\/.+\/\w*$|\\[bdsw]/.test(word)) return 'an entry is a word or a phrase, not a pattern';
  if (/^[^\p{L}\d.@#$_!-]/u.test(word)) return 'it starts with punctuation';
  return replacements.includes(word) ? 'it is its own replacement' : undefined;
}
