/** The thorough search for candidates, made only when fixes are asked for. */
import { highest, logAdd } from '../../common/maths.ts';
import type { Word } from '../../lookup/words.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import { NO_WORD } from '../../model/trie.ts';
import { editDistance } from '../../text/edit-distance.ts';
import { Mark } from '../../text/tokenizer.ts';
import { POSSESSIVE_SHARE } from '../grammar/clitics.ts';
import { looksInflected } from '../grammar/inflections.ts';
import { irregularForms } from '../grammar/irregular-forms.ts';
import { LONGEST_WORD } from '../grammar/orthography.ts';
import { metaphones } from '../grammar/sounds.ts';
import {
  type Candidate,
  type CandidateSources,
  costed,
  entryCandidate,
  isSuggested,
  misreadEntries,
} from './candidate.ts';
import { splits } from './splits.ts';
import { userCandidates } from './user-candidates.ts';

const ALIKE_BY_KGRAMS = 40;
const ALIKE_BY_SOUND = 8;
/** The shortest keys that are worth each of the wider searches. */
const SHORTEST = { forTwoEdits: 3, forKgrams: 5 };
const MOST_EDITS_COUNTED = 3;

// The constants from here on were tuned for the first fix and the first five, on learners' and web misspellings.

/**
 * Spelling by ear makes several edits at once: a word that sounds right costs this much, plus this share of its edits.
 * A key of few sounds says less.
 */
const BY_EAR = { cost: 3, share: 0.4, sounds: 4, forEachMissingSound: 1.2 };

/**
 * Each edit after the first is likelier than the first, since whoever makes one does not know the word: costs past
 * `from` count at this share.
 */
const FURTHER_EDITS = { from: 5, share: 0.8 };
/** People seldom get the first letter wrong. */
const OTHER_FIRST_LETTER = 1.4;
/** However it is explained, a word that is further off is less likely: this much for each edit past the first. */
const FARTHER_OFF = 0.6;
/** Nor do they often lose an ending on top of another slip: "recieve" is not "received". */
const LOST_INFLECTION = 2;
/**
 * The error model is the slow part, so it sees only the best by a rough score: log frequency, less
 * this much for each edit.
 */
const SHORTLIST = { size: 30, editCost: 4.5 };
/** An irregular word that was given a regular ending is as likely as the commonest slips. */
const REGULARISED_COST = 2;

/** Entries near a key, each with a rough count of the edits that lead to it. */
function nearbyEntries(sources: CandidateSources, key: string, soundAlikes: ReadonlySet<number>): Map<number, number> {
  const { lexicon, kgrams } = sources.model;
  const edits = new Map<number, number>();
  const add = (entries: Iterable<number>, distance: (entry: number) => number): void => {
    for (const entry of entries)
      if (isSuggested(sources, entry) && !edits.has(entry)) edits.set(entry, distance(entry));
  };
  // "soooo" is "so".
  const unstretched = key.replace(/(.)\1{2,}/g, '$1');
  add([...lexicon.trie.near(key, 1), ...misreadEntries(sources, key)], () => 0);
  const distanceTo = (entry: number): number => editDistance(key, lexicon.key(entry));
  if (unstretched !== key) add(lexicon.trie.near(unstretched, 1), () => 1);
  add(soundAlikes, (entry) => (1 + distanceTo(entry)) / 2);
  if (key.length >= SHORTEST.forTwoEdits) add(lexicon.trie.near(key, 2), () => 2);
  if (key.length >= SHORTEST.forKgrams)
    add(kgrams.mostAlike(key, ALIKE_BY_KGRAMS), (entry) => Math.min(MOST_EDITS_COUNTED, distanceTo(entry)));
  return edits;
}

/** The error model's cost, corrected for what it cannot see by pricing one edit at a time. */
function wholeWordCost(typed: string, { key, cost }: Candidate, edits: number): number {
  const { from, share } = FURTHER_EDITS;
  const discounted = Math.min(cost, from + share * (cost - from));
  const losesInflection = edits > 0 && looksInflected(key) && typed.at(-1) !== key.at(-1);
  return discounted + (key[0] === typed[0] ? 0 : OTHER_FIRST_LETTER) + (losesInflection ? LOST_INFLECTION : 0);
}

/** Gives the project's terms that are near a key. */
type TermsNear = (key: string) => readonly string[];

function wordCandidates(sources: CandidateSources, key: string, termsNear: TermsNear | undefined): Candidate[] {
  const { lexicon, sounds } = sources.model;
  const soundAlikes = new Set(sounds.byMetaphone(key, ALIKE_BY_SOUND));
  const edits = nearbyEntries(sources, key, soundAlikes);
  const shortlist = highest(
    edits,
    SHORTLIST.size,
    ([entry, count]) => lexicon.logFrequency(entry) - SHORTLIST.editCost * count,
  );
  const byEar = BY_EAR.cost + BY_EAR.forEachMissingSound * Math.max(0, BY_EAR.sounds - metaphones(key)[0].length);
  const words = shortlist.map(([entry, count]) => {
    const candidate = costed(sources, key, entry);
    const cost = wholeWordCost(key, candidate, count);
    const eitherWay = soundAlikes.has(entry) ? -logAdd(-cost, -byEar - BY_EAR.share * cost) : cost;
    const furtherEdits = count === 0 ? 0 : editDistance(key, candidate.key) - 1;
    return { ...candidate, cost: eitherWay + FARTHER_OFF * furtherEdits };
  });
  const irregular = irregularForms(key)
    .map((form) => lexicon.trie.find(form))
    .filter((entry) => entry !== NO_WORD);
  return [
    ...words,
    ...irregular.map((entry) => entryCandidate(lexicon, entry, REGULARISED_COST)),
    ...userCandidates(sources, key, termsNear?.(key)),
  ];
}

/** A candidate for a stem, with the possessive or contraction that was typed after it. */
function withClitic(lexicon: Lexicon, stem: Candidate, clitic: string): Candidate {
  const logFrequency = stem.logShare + lexicon.logFrequency(stem.ids[0]) + POSSESSIVE_SHARE;
  return {
    ...stem,
    spelling: stem.spelling + clitic,
    key: stem.key + clitic,
    ids: [Mark.possessive],
    logShare: logFrequency - lexicon.logFrequency(Mark.possessive),
  };
}

export function allCandidates(
  sources: CandidateSources,
  { key, stem, entry, isListed }: Word,
  termsNear?: TermsNear,
): Candidate[] {
  if (key.length > LONGEST_WORD) return [];
  const { lexicon } = sources.model;
  const candidates = [...wordCandidates(sources, key, termsNear), ...splits(sources, key)];
  if (isListed && stem === key) {
    const variants = sources.options.dialects
      .map((dialect) => lexicon.inDialect(entry, dialect))
      .filter((variant) => variant !== entry);
    candidates.push(...variants.map((variant) => entryCandidate(lexicon, variant, 0)));
  }
  if (stem !== key) {
    const clitic = key.slice(stem.length);
    const stems = wordCandidates(sources, stem, termsNear).filter((word) => !word.key.includes("'"));
    candidates.push(...stems.map((word) => withClitic(lexicon, word, clitic)));
  }
  return candidates;
}
