import { BoundedCache } from './common/bounded-cache.ts';
import { Contest } from './detect/contest.ts';
import { type Channel, TypingChannel } from './model/channel.ts';
import { type Dialect, Flag } from './model/lexicon.ts';
import type { Model } from './model/model.ts';
import { OcrChannel } from './model/ocr-channel.ts';
import type { SpellerOptions } from './options.ts';
import { type Passage, readPassage } from './lookup/passage.ts';
import type { ProjectModel } from './project-model.ts';
import type { SpanText } from './text/span.ts';
import { type Candidate, likeliestCandidates } from './candidates/candidates.ts';
import { NO_WORDS, UserWords, type WordLists } from './lookup/user-words.ts';
import { type Word, lookUp } from './lookup/words.ts';

/** Enough for the distinct words of a long book, and for its unknown ones. */
const CACHED_WORDS = 30_000;
const CACHED_UNKNOWN_WORDS = 8_000;

/** The model under one set of options and word lists. It serves any number of documents. */
export class Speller {
  readonly channel: Channel;
  readonly contest: Contest;
  readonly userWords: UserWords;
  private readonly dialectFlags: number;
  private readonly words: BoundedCache<Word>;
  private readonly nearby = new BoundedCache(CACHED_UNKNOWN_WORDS, (key) => likeliestCandidates(this, key));

  constructor(
    readonly model: Model,
    readonly options: SpellerOptions,
    lists: WordLists = NO_WORDS,
    readonly project?: ProjectModel,
  ) {
    const typing = new TypingChannel(model.data.channel, options.keyboard);
    this.channel = options.channel === 'ocr' ? new OcrChannel(typing) : typing;
    this.contest = new Contest(model);
    this.userWords = new UserWords({ ...lists, accepted: [...(project?.words ?? []), ...lists.accepted] });
    this.dialectFlags = options.dialects.reduce((flags, dialect) => flags | Flag[dialect], 0);
    this.words = new BoundedCache(CACHED_WORDS, (text) => lookUp(model.lexicon, text));
  }

  readonly wordOf = (text: string): Word => this.words.get(text);

  read(span: SpanText): Passage {
    return readPassage(span, this.wordOf, { digitsInWords: this.options.channel === 'ocr' });
  }

  /** Whether the lexicon has the word as it was typed, in a dialect that is accepted. */
  knows(word: Word): boolean {
    return word.isListed && this.model.lexicon.has(word.entry, this.dialectFlags);
  }

  /** The dialect to suggest in, given the one that a document leans to. */
  dialectFor(leaning: Dialect | undefined): Dialect | undefined {
    const { dialects } = this.options;
    if (leaning && dialects.includes(leaning)) return leaning;
    return dialects.length === 4 ? undefined : dialects[0];
  }

  /** The few words that an unknown key is most likely a slip for, whatever its context. */
  nearestTo(key: string): readonly Candidate[] {
    return this.nearby.get(key);
  }
}
