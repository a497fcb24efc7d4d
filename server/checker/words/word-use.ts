/**
 * Finds the entries that the results depend on. A document is checked with all of them and with only those known to be
 * needed, and entries are taken up until the two agree. So the others can all be deleted together.
 */
import { keyOf } from '../../engine/text/keys.ts';
import { readDirectives } from '../directives/directives.ts';
import { markersAfter } from '../directives/markers.ts';
import type { Problem } from '../problem.ts';
import type { Profile } from '../profile.ts';
import { changeBetween } from '../ranges.ts';
import { type Entry, acceptedIn, entriesOf, keeping } from './list-entries.ts';
import type { WordList } from './word-lists.ts';

export interface ListFiles {
  /** The text of a list that is the project's own. */
  textOf(path: string): string | undefined;
  /** A word in the user's own list is no reason to take it from the team's. */
  readonly personalPath: string | undefined;
}

/** Checks one document. */
type Check = (profile: Profile) => Promise<readonly Problem[]>;

/** What a profile's entries give, worked out once. */
interface Trial {
  readonly entries: readonly Entry[];
  readonly byKey: ReadonlyMap<string, Entry>;
  readonly whole: Profile;
  /** With only the entries that were known to be used when there were this many. */
  lean?: { readonly profile: Profile; readonly usedCount: number };
}

const idOf = ({ start, end, code }: Problem): string => `${start} ${end} ${code}`;

function differences(some: readonly Problem[], others: readonly Problem[]): Problem[] {
  const lackedBy = (problems: readonly Problem[]): ((problem: Problem) => boolean) => {
    const ids = new Set(problems.map(idOf));
    return (problem) => !ids.has(idOf(problem));
  };
  return [...some.filter(lackedBy(others)), ...others.filter(lackedBy(some))];
}

function likelyEntry({ byKey }: Trial, word: string): Entry | undefined {
  const key = keyOf(word);
  return byKey.get(key) ?? byKey.get(key.replace(/'?s$/, ''));
}

export class WordUse {
  private readonly entriesByList = new Map<string, readonly Entry[]>();
  private readonly entriesById = new Map<string, Entry>();
  private readonly trials = new WeakMap<Profile, Trial>();
  private readonly used = new Set<Entry>();

  constructor(private readonly files: ListFiles) {}

  get unused(): Entry[] {
    return [...this.entriesById.values()].filter((entry) => !this.used.has(entry));
  }

  async note(source: string, profile: Profile, check: Check): Promise<void> {
    const { settings } = readDirectives(source, markersAfter([], source, changeBetween('', source)));
    const trial = this.trialOf(await profile.under(settings));
    if (trial.entries.every((entry) => this.used.has(entry))) return;
    const expected = await check(trial.whole);
    // An entry also earns its place as the fix for a slip.
    const bestFixes = expected.flatMap((problem) => (problem.code === 'non-word' ? (problem.fixes()[0] ?? []) : []));
    for (const { text } of bestFixes) this.use(trial.byKey.get(keyOf(text)));
    const missedWith: Check = async (other) => differences(expected, await check(other));
    for (;;) {
      const missed = await missedWith(this.leanProfile(trial));
      if (missed.length === 0) return;
      const before = this.used.size;
      for (const { word, acceptance = word } of missed) this.use(likelyEntry(trial, acceptance));
      if (this.used.size === before) this.use(await this.search(trial, missedWith));
      if (this.used.size === before) return;
    }
  }

  private use(entry: Entry | undefined): void {
    if (entry) this.used.add(entry);
  }

  /** Halves the other entries until one is left that is needed: a phrase, say, or a part of a compound. */
  private async search(trial: Trial, missedWith: Check): Promise<Entry | undefined> {
    const others = trial.entries.filter((entry) => !this.used.has(entry));
    let tooFew = 0;
    let enough = others.length;
    while (enough - tooFew > 1) {
      const count = (tooFew + enough) >>> 1;
      const missed = await missedWith(this.profileWith(trial, others.slice(0, count)));
      if (missed.length > 0) tooFew = count;
      else enough = count;
    }
    return others.at(enough - 1);
  }

  private leanProfile(trial: Trial): Profile {
    const usedCount = this.used.size;
    if (trial.lean?.usedCount !== usedCount) trial.lean = { profile: this.profileWith(trial, []), usedCount };
    return trial.lean.profile;
  }

  private profileWith({ entries, whole }: Trial, added: readonly Entry[]): Profile {
    const kept = [...entries.filter((entry) => this.used.has(entry)), ...added];
    const keptWords = new Set(kept.flatMap(({ path, words }) => words.map((word) => `${path}\0${word}`)));
    const judged = new Set(entries.map(({ path }) => path));
    return whole.withLists((list) => {
      const path = list.source?.path ?? '';
      return judged.has(path) ? keeping(list, (word) => keptWords.has(`${path}\0${word}`)) : list;
    });
  }

  private trialOf(profile: Profile): Trial {
    const known = this.trials.get(profile);
    if (known) return known;
    const entries = [...new Set(profile.wordLists.flatMap((list) => this.entriesIn(list)))];
    // Of two entries for one word, the first counts.
    const byKey = new Map(
      entries.toReversed().flatMap((entry) => entry.words.map((word) => [keyOf(word), entry] as const)),
    );
    const whole = profile.withLists((list) =>
      list.source?.path === this.files.personalPath ? keeping(list, () => false) : list,
    );
    const trial = { entries, byKey, whole };
    this.trials.set(profile, trial);
    return trial;
  }

  private entriesIn(list: WordList): readonly Entry[] {
    const { source } = list;
    const words = acceptedIn(list);
    if (!source || words.length === 0) return [];
    const key = [source.path, ...words].join('\0');
    let entries = this.entriesByList.get(key);
    if (!entries) {
      const text = this.files.textOf(source.path);
      entries = text === undefined ? [] : entriesOf(source, text, words).map((entry) => this.shared(entry));
      this.entriesByList.set(key, entries);
    }
    return entries;
  }

  /** One file may be read as several lists, and an entry is used if it is used in any. */
  private shared(entry: Entry): Entry {
    const id = [entry.path, entry.line, ...entry.words].join('\0');
    const known = this.entriesById.get(id) ?? entry;
    this.entriesById.set(id, known);
    return known;
  }
}
