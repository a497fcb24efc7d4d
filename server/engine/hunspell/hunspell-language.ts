import { type Task, orElse } from '../common/task.ts';
import type { Inspection } from '../detect/inspection.ts';
import type { English } from '../english/english.ts';
import type { Fix } from '../finding.ts';
import type { Language, Sighting, Verdict } from '../language.ts';
import { UserWords, type WordLists } from '../lookup/user-words.ts';
import type { Word } from '../lookup/words.ts';
import type { LanguageFactory } from '../speller.ts';
import { asListed } from '../text/keys.ts';
import type { Script } from '../text/scripts.ts';
import { Dictionary, type Hunspell } from './dictionary.ts';
import { FixFinder, type UsageHere } from './fixes.ts';
import { NearWords } from './near-words.ts';
import { isSentence } from '../lookup/passage.ts';
import { takeRepeats } from './repeats.ts';
import { UnknownWords } from './unknown-words.ts';
import { oddsOfUnlisted } from './weighing.ts';

/** Many a shorter name is one edit from a word. */
const SHORTEST_NEAR = 8;

/** A language with a Hunspell dictionary, under one set of options and word lists. */
export class HunspellLanguage implements Language {
  readonly name: string;
  readonly script: Script;
  readonly hasSlowFixes = true;
  readonly isCalibrated = false;
  readonly userWords: UserWords;
  readonly near: NearWords;
  private readonly unknownWords: UnknownWords;
  private readonly finder: FixFinder;

  constructor(
    readonly dictionary: Dictionary,
    readonly english: English,
    lists: WordLists,
  ) {
    this.name = dictionary.name;
    this.script = dictionary.script;
    // Accents count.
    this.userWords = new UserWords(lists, (text) => dictionary.lower(asListed(text)));
    this.near = new NearWords(dictionary, this.userWords);
    this.unknownWords = new UnknownWords(dictionary, this.userWords);
    this.finder = new FixFinder(dictionary, this.userWords, english.options.keyboard);
  }

  claimOn({ text }: Word): number {
    return Number(this.dictionary.knows(asListed(text)));
  }

  isNearWord(word: Word): Task<boolean> {
    const text = asListed(word.text);
    return text.length < SHORTEST_NEAR ? this.near.isPlainSlip(text) : this.near.isNear(text);
  }

  inspect(inspection: Inspection): void {
    this.unknownWords.inspect(inspection);
    if (isSentence(inspection.passage)) takeRepeats(this.dictionary, inspection);
  }

  *weigh(sighting: Sighting): Task<Verdict> {
    if (sighting.suspect.type === 'repeated') return { odds: sighting.suspect.odds, needed: 0 };
    return { odds: yield* orElse(oddsOfUnlisted(this, sighting), Infinity), needed: 0 };
  }

  *fixesFor(sighting: Sighting): Task<Fix[]> {
    const { passage, suspect } = sighting;
    const written = passage.text.slice(suspect.start, suspect.end);
    const fixes = yield* orElse(this.finder.fixesFor(asListed(written), this.usageAround(sighting)), []);
    return fixes.map((fix) => (written.includes('’') ? { ...fix, text: fix.text.replaceAll("'", '’') } : fix));
  }

  styled(typed: string, fix: string): string {
    return this.dictionary.inCaseOf(typed, fix);
  }

  private usageAround({ passage, suspect: { first: at }, facts: { usage } }: Sighting): UsageHere {
    const [before, typed, after] = [at - 1, at, at + 1].map((position) => passage.words[position]);
    // The mistake itself must not vouch for a fix that only adds a capital.
    const others = (uses: number, word: Word): number => Math.max(0, uses - Number(word.usageKey === typed?.usageKey));
    return {
      uses: (text) => {
        const word = this.english.wordOf(text);
        return others(usage.uses(word.usageKey), word);
      },
      usesHere: (text) => {
        const word = this.english.wordOf(text);
        const withBefore = before ? usage.pairUses(before.usageId, word.usageId) : 0;
        const withAfter = after ? usage.pairUses(word.usageId, after.usageId) : 0;
        return others(withBefore, word) + others(withAfter, word);
      },
    };
  }
}

/** `code` is the language without its region, such as `de`. */
export function hunspellLanguage(code: string, hunspell: Hunspell): LanguageFactory {
  const dictionary = new Dictionary(code, hunspell);
  return (english, lists) => new HunspellLanguage(dictionary, english, lists);
}
