import type { Problem } from '../checker/problem.ts';
import type { Edit, Range } from '../checker/ranges.ts';

const LETTER = /^[\p{L}\p{M}'’]$/u;
/** A space or punctuation ends a word. A full stop does not: the word may be a file's or a host's name. */
const WORD_END = /^(?:[ \t,;!?)]|\r?\n[ \t]*)$/;
/** What may stand between a word and the key that ends it. */
const CLOSERS = /^[.:)"”]{0,2}$/;
const MOST_REMEMBERED = 100;

/** Follows the typist through one document: which word is unfinished, and which has just been finished. */
export class Typing {
  /** Where a letter was last typed or rubbed out. */
  private caret: number | undefined;
  /** Where the key that ended a word went in. */
  private wordEnd: number | undefined;
  private lastCorrection: { readonly start: number; readonly typed: string } | undefined;
  /** Words that the user changed back after they were corrected. */
  private readonly insistedOn = new Set<string>();

  get isInWord(): boolean {
    return this.caret !== undefined;
  }

  get hasFinishedWord(): boolean {
    return this.wordEnd !== undefined;
  }

  /** `text` is the document after the edit. */
  follow(replaced: Range, inserted: string, text: string): void {
    const removed = replaced.end - replaced.start;
    const isKeystroke = (LETTER.test(inserted) && removed === 0) || (inserted === '' && removed === 1);
    if (this.wordEnd !== undefined && replaced.start <= this.wordEnd) this.wordEnd = undefined;
    const isEndingKey = removed === 0 && WORD_END.test(inserted);
    const next = text.charAt(replaced.start + inserted.length);
    if (isEndingKey && !LETTER.test(next)) this.wordEnd = replaced.start;
    if (!isEndingKey) this.noteUndo(replaced, text);
    this.caret = isKeystroke ? replaced.start + inserted.length : undefined;
  }

  private noteUndo(replaced: Range, text: string): void {
    if (!this.lastCorrection) return;
    const { start, typed } = this.lastCorrection;
    // An editor may undo a correction by replacing only the letters that differ.
    const isUndone = replaced.start <= start + typed.length && text.startsWith(typed, start);
    if (isUndone && this.insistedOn.size < MOST_REMEMBERED) this.insistedOn.add(typed);
  }

  pause(): void {
    this.caret = undefined;
  }

  /**
   * Whether a problem may be only the doing of the unfinished word: it is that word, or was judged with it as the next
   * one.
   */
  isUnfinished(problem: Problem, text: string): boolean {
    const { caret } = this;
    if (caret === undefined || caret < problem.start) return false;
    if (caret <= problem.end) return true;
    const isNear = caret - problem.end < 40;
    return problem.code === 'real-word' && isNear && /^\s+\p{L}+$/u.test(text.slice(problem.end, caret));
  }

  /** The correction of the word that was just finished, if it is certain. It is given once. */
  takeCorrection(problems: readonly Problem[], text: string): Edit | undefined {
    const { wordEnd } = this;
    this.wordEnd = undefined;
    if (wordEnd === undefined) return undefined;
    const problem = problems.findLast(({ end }) => end <= wordEnd);
    if (!problem) return undefined;
    const between = text.slice(problem.end, Math.min(wordEnd, problem.end + 3));
    if (!CLOSERS.test(between)) return undefined;
    const typed = text.slice(problem.start, problem.end);
    const edit = this.insistedOn.has(typed) ? undefined : problem.automaticEdit();
    if (edit) this.lastCorrection = { start: problem.start, typed };
    return edit;
  }
}
