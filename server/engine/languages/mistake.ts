import { type Task, finish, orElse } from '../common/task.ts';
import type { Fix, FindingCode, Mistake } from '../finding.ts';
import type { Sorted } from './document-sorter.ts';
import type { Usage } from './fixes.ts';
import type { Language } from './language.ts';
import type { Suspect } from './sorted-passage.ts';

/** How often a document has each word, and each pair of words. It is counted when the first fix is asked for. */
export class DocumentUsage {
  private counts: Map<string, number> | undefined;

  constructor(private readonly passages: readonly Sorted[]) {}

  *around({ at, speller: { language } }: Suspect, { words }: Sorted): Task<Usage> {
    this.counts ??= yield* this.count(language);
    const { counts } = this;
    const [before, typed, after] = [at - 1, at, at + 1].map((position) => language.lower(words[position]?.text ?? ''));
    // The mistake itself must not vouch for a fix that only adds a capital.
    const own = [typed, `${before} ${typed}`, `${typed} ${after}`];
    const uses = (text: string): number => Math.max(0, (counts.get(text) ?? 0) - Number(own.includes(text)));
    return { uses, usesHere: (word) => uses(`${before} ${word}`) + uses(`${word} ${after}`) };
  }

  private *count(language: Language): Task<Map<string, number>> {
    const counts = new Map<string, number>();
    const add = (text: string): void => void counts.set(text, (counts.get(text) ?? 0) + 1);
    for (const { words } of this.passages) {
      const keys = words.map(({ text }) => language.lower(text));
      keys.forEach((key, at) => {
        new Set([key, ...key.split(/['-]/)]).forEach(add);
        if (at > 0) add(`${keys[at - 1]} ${key}`);
      });
      yield;
    }
    return counts;
  }
}

/** A mistake in a language other than English. */
export class LanguageMistake implements Mistake {
  readonly start: number;
  readonly end: number;
  readonly code: FindingCode;
  readonly text: string;
  private found: Fix[] | undefined;

  constructor(
    private readonly suspect: Suspect,
    private readonly passage: Sorted,
    private readonly usage: DocumentUsage,
    written: string,
  ) {
    this.start = suspect.start;
    this.end = suspect.end;
    this.code = suspect.forbidden ? 'forbidden-word' : 'non-word';
    this.text = written.replace(/\s+/g, ' ');
  }

  get acceptance(): string | undefined {
    return this.suspect.forbidden ? undefined : this.suspect.text;
  }

  get message(): string {
    const { forbidden, speller } = this.suspect;
    return `“${this.text}” is ${forbidden ? 'a forbidden word' : `not a known word in ${speller.language.name}`}.`;
  }

  fixes(): Fix[] {
    return finish(this.searchFixes());
  }

  *searchFixes(): Task<Fix[]> {
    const { suspect, passage, text: written } = this;
    const { speller, forbidden, text: typed } = suspect;
    if (forbidden) {
      const { replacements } = forbidden;
      return replacements.map((fix) => ({
        text: speller.language.inCaseOf(typed, fix),
        confidence: 1 / replacements.length,
      }));
    }
    const usage = yield* this.usage.around(suspect, passage);
    this.found ??= yield* orElse(speller.finder.fixesFor(typed, usage), []);
    return this.found.map((fix) => (written.includes('’') ? { ...fix, text: fix.text.replaceAll("'", '’') } : fix));
  }
}
