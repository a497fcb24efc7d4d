import type { Rival } from './contest.ts';
import { contextFit, surroundingsOf } from '../model/context-fit.ts';
import { Flag } from '../model/lexicon.ts';
import { type Passage, isOrdinaryWord } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Word } from '../lookup/words.ts';
import { type ConfusedWord, LOG_TYPO_RATE, placeOf } from './suspect.ts';

/** The document's evidence hardly ever lifts a rival from below these log odds to a finding. */
const LEAST_ODDS = -5;
/** From here a rival may become a finding, so its neighbours are weighed with it in place and are not blamed as well. */
const SETTLED_ODDS = -3;

/** A word too rare for the language model has no rivals listed, and no judge: it is given this handicap instead. */
const RARE_WORD_HANDICAP = 2;

const LEAST_LOG_FREQUENCY = Math.log(2e-8);
const COMMON_WORD = Math.log(3e-6);

function rivalsOfRareWord(speller: Speller, word: Word, ids: readonly number[], at: number): ConfusedWord['rivals'] {
  const { model } = speller;
  const { lexicon } = model;
  const surroundings = surroundingsOf(ids, at, at);
  const asTyped =
    contextFit(model, surroundings, [Mark.unknown]) +
    Math.max(lexicon.logFrequency(word.entry), LEAST_LOG_FREQUENCY) -
    lexicon.logFrequency(Mark.unknown);
  return [...lexicon.trie.near(word.key, 1)]
    .filter(
      (id) =>
        lexicon.contextId(id) === id &&
        lexicon.logFrequency(id) > COMMON_WORD &&
        lexicon.has(id, Flag.lower) &&
        !word.key.startsWith(lexicon.key(id)),
    )
    .map((id) => ({
      id,
      odds:
        LOG_TYPO_RATE -
        speller.channel.cost(word.key, lexicon.key(id)) +
        contextFit(model, surroundings, [id]) -
        asTyped -
        RARE_WORD_HANDICAP,
    }));
}

function judgeRivals(
  speller: Speller,
  passage: Passage,
  ids: readonly number[],
  at: number,
  rivals: readonly Rival[],
): ConfusedWord | undefined {
  const judged = rivals.map((rival) => ({ id: rival.id, odds: speller.contest.judge(rival) }));
  if (ids[at] === Mark.unknown) judged.push(...rivalsOfRareWord(speller, passage.words[at] as Word, ids, at));
  judged.sort((a, b) => b.odds - a.odds);
  return judged.length > 0 && judged[0].odds > LEAST_ODDS
    ? { ...placeOf(passage.tokens, at, at, judged[0].odds), type: 'confused', rivals: judged }
    : undefined;
}

function weigh(speller: Speller, passage: Passage, ids: readonly number[], at: number): ConfusedWord | undefined {
  const rivals = speller.contest.rivalsAt(ids, at);
  return rivals.length > 0 || ids[at] === Mark.unknown ? judgeRivals(speller, passage, ids, at, rivals) : undefined;
}

/**
 * The known words that may be slips for others. One wrong word makes its neighbours look wrong too, so they are settled as a sequence:
 * the surest fix is made, and the words near it are weighed again.
 */
export function confusedWords(
  speller: Speller,
  passage: Passage,
  context: readonly number[],
  isOpen: (at: number) => boolean,
): ConfusedWord[] {
  const isWeighed = (at: number): boolean => isOrdinaryWord(passage, at) && isOpen(at);
  const pending = new Map<number, ConfusedWord>();
  const settled: ConfusedWord[] = [];
  const update = (ids: readonly number[], at: number): void => {
    const suspect = isWeighed(at) ? weigh(speller, passage, ids, at) : undefined;
    if (suspect) pending.set(at, suspect);
    else if (pending.size > 0) pending.delete(at);
  };
  for (let at = 1; at < context.length; at++) update(context, at);
  if (pending.size === 0) return settled;
  const ids = [...context];
  while (pending.size > 0) {
    const surest = [...pending.values()].reduce((best, suspect) => (suspect.odds > best.odds ? suspect : best));
    if (surest.odds < SETTLED_ODDS) break;
    settled.push(surest);
    pending.delete(surest.first);
    ids[surest.first] = surest.rivals[0].id;
    for (let at = Math.max(1, surest.first - 2); at <= surest.first + 2; at++)
      if (ids[at] === context[at]) update(ids, at);
  }
  return [...settled, ...pending.values()];
}
