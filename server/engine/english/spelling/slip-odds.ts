/** The noisy channel's view of an unknown word: a slip for a known one, against a new name or term. */
import { logAdd } from '../../common/maths.ts';
import { LOG_TYPO_RATE } from '../../detect/suspect.ts';
import { type Passage, isCapitalExpected } from '../../lookup/passage.ts';
import type { Word } from '../../lookup/words.ts';
import { NO_SURROUNDINGS, contextFit, surroundingsOf } from '../../model/context-fit.ts';
import { NO_WORD } from '../../model/trie.ts';
import { Mark } from '../../text/tokenizer.ts';
import { type Candidate, type CandidateSearch, isTwoWords } from '../candidates/candidate.ts';
import { caseCost, mayBeLowerCase } from '../candidates/case-cost.ts';
import { compoundFrequency } from '../grammar/compounds.ts';
import { derivedFrequency } from '../grammar/derivations.ts';
import { hasFunctionWord } from '../grammar/function-words.ts';
import { LONGEST_WORD } from '../grammar/orthography.ts';
import type { Vocabulary } from '../vocabulary.ts';

/** All are logs. A word that cannot be read in some way has -Infinity there. */
export interface SlipOdds {
  readonly odds: number;
  /** The word that it is most likely a slip for. */
  readonly nearest: Candidate | undefined;
  /** How much likelier the context makes that word, and a new one. */
  readonly nearestLift: number;
  readonly newWordLift: number;
  /** The frequency to expect of it as a known word with affixes, and as two words run together. */
  readonly asDerivation: number;
  readonly asCompound: number;
  /** The probability of its letters, in each letter model. */
  readonly letters: { readonly name: number; readonly jargon: number; readonly term: number };
}

/** The n-grams are overconfident about a word that they have never seen. */
const CONTEXT_WEIGHT = 0.6;
/** A capital says more about whether a word is a name than about which word was meant. */
const CASE_WEIGHT = 2;

function mayBeMeant({ kind }: Passage, word: Word, candidate: Candidate): boolean {
  if (candidate.key === word.key && word.casing !== 'lower') return false;
  if (!isTwoWords(candidate)) return kind !== 'identifier' || !candidate.key.includes("'");
  // Outside prose, two words run together are a name.
  return word.casing !== 'upper' && (kind === 'prose' || (kind !== 'identifier' && hasFunctionWord(candidate.key)));
}

export function slipOdds(
  search: Vocabulary & CandidateSearch,
  passage: Passage,
  ids: readonly number[],
  at: number,
  among: 'all words' | "the model's words" = 'all words',
): SlipOdds {
  const { model } = search;
  const { lexicon } = model;
  const word = passage.words[at] as Word;
  const { stem } = word;
  const isIdentifier = passage.kind === 'identifier';
  const surroundings = isIdentifier ? NO_SURROUNDINGS : surroundingsOf(ids, at, at);
  const withoutWord = surroundings.after.reduce((sum, id) => sum + lexicon.logFrequency(id), 0);
  const weigh = (tokens: readonly number[]): { fit: number; lift: number } => {
    const alone = contextFit(model, NO_SURROUNDINGS, tokens);
    const lift = contextFit(model, surroundings, tokens) - withoutWord - alone;
    return { fit: alone + CONTEXT_WEIGHT * lift, lift };
  };

  const expectsCapital = isCapitalExpected(passage, at);
  let asSlip = -Infinity;
  let best: { candidate?: Candidate; score: number; lift: number } = { score: -Infinity, lift: 0 };
  for (const candidate of search.nearestTo(word.entry === NO_WORD ? stem : word.key)) {
    if (!mayBeMeant(passage, word, candidate) || (candidate.isUsers && among !== 'all words')) continue;
    const { fit, lift } = weigh(candidate.ids);
    const capitalsCost = caseCost(word, candidate, expectsCapital, mayBeLowerCase(lexicon, candidate));
    const score = LOG_TYPO_RATE + fit + candidate.logShare - candidate.cost - CASE_WEIGHT * capitalsCost;
    asSlip = logAdd(asSlip, score);
    if (score > best.score) best = { candidate, score, lift };
  }

  const newWord = word.casing === 'lower' || isIdentifier ? Mark.unknown : Mark.name;
  const asNewWord = weigh([newWord]);
  const letters = {
    name: model.nameLetters.logProbability(stem),
    jargon: model.jargonLetters.logProbability(stem),
    term: model.termLetters.logProbability(stem),
  };
  const mayBeBuilt = stem.length <= LONGEST_WORD;
  const asDerivation = mayBeBuilt ? derivedFrequency(model, stem) : -Infinity;
  const asCompound = mayBeBuilt ? compoundFrequency(model, stem) : -Infinity;
  const spellings = [letters.name, letters.jargon, letters.term, asDerivation - lexicon.logFrequency(newWord)];
  return {
    odds: asSlip - asNewWord.fit - spellings.reduce(logAdd),
    nearest: best.candidate,
    nearestLift: best.lift,
    newWordLift: asNewWord.lift,
    asDerivation,
    asCompound,
    letters,
  };
}
