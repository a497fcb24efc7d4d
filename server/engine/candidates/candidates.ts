/** The words that a typed one may stand for, each with its channel cost. */
import { highest, logAdd } from '../common/maths.ts';
import { Flag, type Lexicon } from '../model/lexicon.ts';
import { NOT_FOUND } from '../model/ngrams.ts';
import { metaphones } from '../model/sound-index.ts';
import { NO_WORD } from '../model/trie.ts';
import type { Speller } from '../speller.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Word } from '../lookup/words.ts';
import { editDistance } from './edit-distance.ts';
import { irregularForms } from '../english/irregular-forms.ts';

export interface Candidate {
  readonly spelling: string;
  readonly key: string;
  /** Its lexicon entry, or `NO_WORD` for a user's word or several words. */
  readonly entry: number;
  /** Its tokens in the language model. */
  readonly ids: readonly number[];
  /** −log P(typed | candidate). */
  readonly cost: number;
  /** The log of its share of the tokens that have its ids: below 0 for a word that the language model has only as "unknown". */
  readonly logShare: number;
}

/** No English word is longer, so a longer key has no candidates. */
export const LONGEST_WORD = 45;
const ALIKE_BY_KGRAMS = 40;
const ALIKE_BY_SOUND = 8;
/** A user who adds a word is about to use it again: this is the frequency of a word like "giraffe", times ten. */
const USER_WORD_FREQUENCY = Math.log(1e-5);
/** Leaving off a capital or an accent, or using another dialect's spelling, is cheaper than any slip. */
const SAME_WORD_COST = 1.5;
/** About one use of a noun in fifty is possessive. */
const POSSESSIVE_SHARE = Math.log(0.02);

function entryCandidate(lexicon: Lexicon, entry: number, cost: number): Candidate {
  const id = lexicon.contextId(entry);
  return {
    spelling: lexicon.spelling(entry),
    key: lexicon.key(entry),
    entry,
    ids: [id],
    cost,
    logShare: lexicon.logFrequency(entry) - lexicon.logFrequency(id),
  };
}

function costed({ model: { lexicon }, channel }: Speller, key: string, entry: number): Candidate {
  const intended = lexicon.key(entry);
  return entryCandidate(lexicon, entry, intended === key ? SAME_WORD_COST : channel.cost(key, intended));
}

function isSuggested({ model }: Speller, entry: number): boolean {
  return entry !== NO_WORD && !model.lexicon.has(entry, Flag.unsuggested);
}

function misreadEntries(speller: Speller, key: string): number[] {
  return speller.channel.readings(key).map((reading) => speller.model.lexicon.trie.find(reading));
}

/** Whether an entry can be one half of two words typed as one. Short ones must be common, or anything would split. */
export function isPlainWord(lexicon: Lexicon, entry: number): boolean {
  if (entry === NO_WORD || lexicon.has(entry, Flag.unsuggested)) return false;
  return lexicon.logFrequency(entry) > ([0, -6, -8.2, -11.5][lexicon.length(entry)] ?? -16);
}

function splits({ model: { lexicon, written }, channel }: Speller, key: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (let at = 1; at < key.length; at++) {
    const head = lexicon.trie.find(key.slice(0, at));
    const tail = isPlainWord(lexicon, head) ? lexicon.trie.find(key.slice(at)) : NO_WORD;
    if (!isPlainWord(lexicon, tail)) continue;
    const [a, b] = [head, tail].map((entry) => entryCandidate(lexicon, entry, 0));
    const joined = (separator: string, ids: number[]): Candidate => {
      const spaced = a.key + separator + b.key;
      return {
        spelling: a.spelling + separator + b.spelling,
        key: spaced,
        entry: NO_WORD,
        ids,
        cost: channel.cost(key, spaced),
        logShare: a.logShare + b.logShare,
      };
    };
    candidates.push(joined(' ', [...a.ids, ...b.ids]));
    const hyphenated =
      written.bigram(a.ids[0], Mark.hyphen) !== NOT_FOUND && written.bigram(Mark.hyphen, b.ids[0]) !== NOT_FOUND;
    if (hyphenated && at > 1) candidates.push(joined('-', [...a.ids, Mark.hyphen, ...b.ids]));
  }
  return candidates;
}

function userCandidates({ userWords, channel, model }: Speller, key: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const [own, spelling] of userWords.suggested) {
    // Comparing one end first spares nearly all of a long list the full distance.
    const isClose =
      Math.abs(own.length - key.length) <= 2 &&
      (own[0] === key[0] || own.at(-1) === key.at(-1)) &&
      editDistance(key, own) <= (key.length > 4 ? 2 : 1);
    if (!isClose || own === key) continue;
    candidates.push({
      spelling,
      key: own,
      entry: NO_WORD,
      ids: [Mark.unknown],
      cost: channel.cost(key, own),
      logShare: USER_WORD_FREQUENCY - model.lexicon.logFrequency(Mark.unknown),
    });
  }
  return candidates;
}

const LIKELIEST = 6;
/** Of the words two edits away, only the commonest could change a verdict. */
const FARTHER_WORDS = 12;

/** A quick search, for deciding whether an unknown word is a slip at all. */
export function likeliestCandidates(speller: Speller, key: string): Candidate[] {
  if (key.length > LONGEST_WORD) return [];
  const { lexicon } = speller.model;
  const entries = new Set([...lexicon.trie.near(key, 1), ...misreadEntries(speller, key)]);
  if (key.length > 5)
    for (const entry of highest(lexicon.trie.near(key, 2), FARTHER_WORDS, (other) => lexicon.logFrequency(other)))
      entries.add(entry);
  const prior = ({ ids, cost, logShare }: Candidate): number =>
    ids.reduce((sum, id) => sum + lexicon.logFrequency(id), logShare - cost);
  const words = [...entries].filter((entry) => isSuggested(speller, entry)).map((entry) => costed(speller, key, entry));
  return highest([...words, ...splits(speller, key), ...userCandidates(speller, key)], LIKELIEST, prior);
}

// The constants from here on were tuned for the first fix and the first five, on learners' and web misspellings.

/** Spelling by ear makes several edits at once: a word that sounds right costs this much, plus this share of its edits. A key of few sounds says less. */
const BY_EAR = { cost: 3.5, share: 0.4, sounds: 4, forEachMissingSound: 1.2 };

/** Each edit after the first is likelier than the first, since whoever makes one does not know the word: costs past `from` count at this share. */
const FURTHER_EDITS = { from: 5, share: 0.7 };
/** People seldom get the first letter wrong. */
const OTHER_FIRST_LETTER = 1;
/** Nor do they often lose an ending on top of another slip: "recieve" is not "received". */
const LOST_INFLECTION = 2;
/** The channel is the slow part, so it sees only the best by a rough score: log frequency, less this much for each edit. */
const SHORTLIST = { size: 30, editCost: 4.5 };
/** An irregular word that was given a regular ending is as likely as the commonest slips. */
const REGULARISED_COST = 2;

function wordCandidates(speller: Speller, key: string): Candidate[] {
  const { lexicon, kgrams, sounds } = speller.model;
  const edits = new Map<number, number>();
  const add = (entries: Iterable<number>, distance: (entry: number) => number): void => {
    for (const entry of entries)
      if (isSuggested(speller, entry) && !edits.has(entry)) edits.set(entry, distance(entry));
  };
  const soundAlikes = new Set(sounds.byMetaphone(key, ALIKE_BY_SOUND));
  const unstretched = key.replace(/(.)\1{2,}/g, '$1');
  add([...lexicon.trie.near(key, 1), ...misreadEntries(speller, key)], () => 0);
  add(unstretched === key ? [] : lexicon.trie.near(unstretched, 1), () => 1);
  add(soundAlikes, (entry) => (1 + editDistance(key, lexicon.key(entry))) / 2);
  add(key.length > 2 ? lexicon.trie.near(key, 2) : [], () => 2);
  add(key.length > 4 ? kgrams.mostAlike(key, ALIKE_BY_KGRAMS) : [], (entry) =>
    Math.min(3, editDistance(key, lexicon.key(entry))),
  );
  const shortlist = highest(
    edits,
    SHORTLIST.size,
    ([entry, count]) => lexicon.logFrequency(entry) - SHORTLIST.editCost * count,
  );
  const byEar = BY_EAR.cost + BY_EAR.forEachMissingSound * Math.max(0, BY_EAR.sounds - metaphones(key)[0].length);
  const words = shortlist.map(([entry]) => {
    const candidate = costed(speller, key, entry);
    const { from, share } = FURTHER_EDITS;
    const cost =
      Math.min(candidate.cost, from + share * (candidate.cost - from)) +
      (candidate.key[0] === key[0] ? 0 : OTHER_FIRST_LETTER) +
      (/[sd]$/.test(candidate.key) && key.at(-1) !== candidate.key.at(-1) && (edits.get(entry) ?? 0) > 0
        ? LOST_INFLECTION
        : 0);
    return { ...candidate, cost: soundAlikes.has(entry) ? -logAdd(-cost, -byEar - BY_EAR.share * cost) : cost };
  });
  const irregular = irregularForms(key)
    .map((form) => lexicon.trie.find(form))
    .filter((entry) => entry !== NO_WORD);
  return [
    ...words,
    ...irregular.map((entry) => entryCandidate(lexicon, entry, REGULARISED_COST)),
    ...userCandidates(speller, key),
  ];
}

export function allCandidates(speller: Speller, { key, stem, entry, isListed }: Word): Candidate[] {
  if (key.length > LONGEST_WORD) return [];
  const { lexicon } = speller.model;
  const candidates = [...wordCandidates(speller, key), ...splits(speller, key)];
  if (isListed && stem === key) {
    const variants = speller.options.dialects
      .map((dialect) => lexicon.inDialect(entry, dialect))
      .filter((variant) => variant !== entry);
    candidates.push(...variants.map((variant) => entryCandidate(lexicon, variant, 0)));
  }
  if (stem !== key) {
    const ending = key.slice(stem.length);
    for (const word of wordCandidates(speller, stem)) {
      const logShare =
        word.logShare + lexicon.logFrequency(word.ids[0]) + POSSESSIVE_SHARE - lexicon.logFrequency(Mark.possessive);
      if (!word.key.includes("'"))
        candidates.push({
          ...word,
          spelling: word.spelling + ending,
          key: word.key + ending,
          ids: [Mark.possessive],
          logShare,
        });
    }
  }
  return candidates;
}
