import { needsSentence } from '../../shared/settings.ts';
import type { Problem } from '../checker/problem.ts';
import { type Edit, changeBetween } from '../checker/ranges.ts';

const LETTER = /^[\p{L}\p{M}'’]$/u;
/** A space or punctuation ends a word. A full stop does not: the word may be a file's or a host's name. */
const WORD_ENDS = /[ \t,;!?)\r\n]+/g;
/** What may stand between a word and the key that ends it. */
const CLOSERS = /^[.:)"”]{0,2}$/;
/** A word's last letter, or a closer after it. */
const END_OF_WORD = /[\p{L}\p{M}'’.:)"”]/u;
/** The indentation that an editor adds after Enter. */
const INDENT = /\n[ \t]*/g;
/** A change of more keys than this, or of several lines, was pasted or made by a tool. */
const MOST_KEYS = 40;
const MOST_REMEMBERED = 100;
/** What may lie between a finding and the caret, if the words still to come could put it right: two words at most. */
const END_OF_SENTENCE_SO_FAR = /^[^\s.!?]*(?:\s+[^\s.!?]+){0,2}[ \t]*$/;
const LONGEST_END = 60;
/** An editor joins this many keys when it is busy. More at once are a paste, or a fix. */
const MOST_KEYS_AT_ONCE = 2;
/** After the caret, the line has no more words. */
const NOTHING_FOLLOWS = /[^\p{L}\p{N}.!?\r\n]{0,60}(?:[\r\n]|$)/uy;

export interface TextChange {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
}

/** Some editors send a whole word, line or document for a change of a few letters. */
function narrowed(change: TextChange): TextChange {
  const { start, oldEnd, newEnd } = changeBetween(change.removed, change.inserted);
  return {
    start: change.start + start,
    removed: change.removed.slice(start, oldEnd),
    inserted: change.inserted.slice(start, newEnd),
  };
}

function mayBeTyped({ removed, inserted }: TextChange): boolean {
  const keys = inserted.replace(INDENT, '\n');
  return removed.length + keys.length <= MOST_KEYS && keys.split('\n').length <= 2;
}

/** Follows the typist through one document: which word is unfinished, and which have just been finished. */
export class Typing {
  /** Where a letter was last typed or rubbed out. */
  private caret: number | undefined;
  /** Where any key was last typed, if that is the end of its line. A pause does not finish a sentence. */
  private frontier: number | undefined;
  /** Where the keys that ended words went in, since the last check. */
  private wordEnds: number[] = [];
  private lastCorrections: { start: number; readonly typed: string }[] = [];
  /** Words that the user changed back after they were corrected. */
  private readonly insistedOn = new Set<string>();

  constructor(private readonly sendsEachKey: boolean) {}

  get hasFinishedWord(): boolean {
    return this.wordEnds.length > 0;
  }

  /** `text` is the document after the change. */
  follow(sent: TextChange, text: string): void {
    const { removed, inserted } = sent;
    const isKeystroke = (LETTER.test(inserted) && removed === '') || (inserted === '' && removed.length === 1);
    this.caret = isKeystroke ? sent.start + inserted.length : undefined;
    const change = narrowed(sent);
    NOTHING_FOLLOWS.lastIndex = change.start + change.inserted.length;
    const isTyped = change.removed.length + change.inserted.length <= MOST_KEYS_AT_ONCE;
    this.frontier = isTyped && NOTHING_FOLLOWS.test(text) ? change.start + change.inserted.length : undefined;
    const standing = this.wordEnds.filter((end) => end < change.start);
    this.wordEnds = [...standing, ...this.wordEndsIn(change, text)].slice(-MOST_REMEMBERED);
    this.noteUndo(change, text);
  }

  private wordEndsIn(change: TextChange, text: string): number[] {
    const { start, removed, inserted } = change;
    if (!mayBeTyped(change)) return [];
    // A space that is put inside a word finishes nothing.
    const isInsideWord = LETTER.test(text.charAt(start + inserted.length));
    const ends = [...inserted.matchAll(WORD_ENDS)]
      .filter(({ 0: keys, index }) => !isInsideWord || index + keys.length < inserted.length)
      .map(({ index }) => start + index);
    if (!this.sendsEachKey) return ends;
    // Even such an editor joins keys when it is busy, but only the word that was under way can be taken for typed.
    const continuesWord = removed === '' && END_OF_WORD.test(text.charAt(start - 1));
    return continuesWord ? ends.slice(0, 1) : [];
  }

  private noteUndo({ start, removed, inserted }: TextChange, text: string): void {
    for (const correction of this.lastCorrections) {
      const { typed } = correction;
      const isBefore = start < correction.start && start + removed.length <= correction.start;
      if (isBefore) correction.start += inserted.length - removed.length;
      const isInWord = !isBefore && start <= correction.start + typed.length;
      const changesLetters = /[\p{L}'’]/u.test(removed + inserted);
      const isUndone = isInWord && changesLetters && text.startsWith(typed, correction.start);
      if (isUndone && this.insistedOn.size < MOST_REMEMBERED) this.insistedOn.add(typed);
    }
  }

  insistsOn(word: string): boolean {
    return this.insistedOn.has(word);
  }

  pause(): void {
    this.caret = undefined;
  }

  /** Whether a problem may be only the doing of the word, or of the sentence, that is not finished yet. */
  isUnfinished({ start, end, code }: Problem, text: string): boolean {
    const { caret, frontier } = this;
    if (caret !== undefined && start <= caret && caret <= end) return true;
    const isShortlyBefore = (offset: number | undefined): boolean =>
      offset !== undefined &&
      start <= offset &&
      offset - end < LONGEST_END &&
      END_OF_SENTENCE_SO_FAR.test(text.slice(end, offset));
    return needsSentence(code) && (isShortlyBefore(caret) || isShortlyBefore(frontier));
  }

  /** The certain corrections of the words that were just finished, in order. They are given once. */
  takeCorrections(problems: readonly Problem[], text: string): Edit[] {
    const finished = new Set(
      this.wordEnds.flatMap((wordEnd) => {
        const problem = problems.findLast(({ end }) => end <= wordEnd);
        const between = problem && text.slice(problem.end, Math.min(wordEnd, problem.end + 3));
        return problem && CLOSERS.test(between ?? '') ? [problem] : [];
      }),
    );
    this.wordEnds = [];
    const edits = [...finished]
      .filter(({ start, end }) => !this.insistsOn(text.slice(start, end)))
      .flatMap((problem) => problem.automaticEdit() ?? []);
    if (edits.length > 0)
      this.lastCorrections = edits.map(({ start, end }) => ({ start, typed: text.slice(start, end) }));
    return edits;
  }
}
