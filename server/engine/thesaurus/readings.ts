/** Which headword, in which form, a word is in its sentence: "leaves" may be of "leaf" or of "leave". */
import { logAdd } from '../common/maths.ts';
import { wordsIn } from '../common/patterns.ts';
import { type Slot, readAround } from '../english/fixes/context-scores.ts';
import { NO_SURROUNDINGS, surroundingsOf } from '../model/context-fit.ts';
import type { Model } from '../model/model.ts';
import { FORM_SHARES, TYPICAL_WORDS } from './grammar.ts';
import { totalUses } from './senses.ts';
import type { Form, Headword, Inflection } from './thesaurus.ts';

export interface Reading extends Inflection {
  /** The log of its chance, less a constant that all share. */
  readonly logChance: number;
}

// Both were set by reading the lists for sample sentences.
/** The sentence is a better witness than WordNet's few tagged texts. */
const SENTENCE_WEIGHT = 2;
/** A reading this far behind the best would only offer words that break the sentence. */
const LEAST_LOG_SHARE = -2.5;

const isSameHeadword = (a: Headword, b: Headword): boolean => a.part === b.part && a.forms[0] === b.forms[0];

/** For the slot that the sentence model was last moved to. */
function liftOf({ lexicon, sentence }: Model, form: Form): number {
  const ids = wordsIn(TYPICAL_WORDS[form]).map((word) => lexicon.contextId(lexicon.trie.find(word)));
  return ids.reduce((sum, id) => logAdd(sum, sentence.lift(id)), -Infinity) - Math.log(ids.length);
}

/** Best first. A word on its own keeps every reading. */
export function likelyReadings(model: Model, slot: Slot, inflections: readonly Inflection[]): Reading[] {
  const isAlone = surroundingsOf(slot.ids, slot.at, slot.at) === NO_SURROUNDINGS;
  if (!isAlone) readAround(model, slot);
  const readings = inflections
    .map(({ headword, form }) => {
      const logUses = Math.log(totalUses(headword) * FORM_SHARES[form]);
      return { headword, form, logChance: logUses + (isAlone ? 0 : SENTENCE_WEIGHT * liftOf(model, form)) };
    })
    .sort((a, b) => b.logChance - a.logChance);
  if (isAlone) return readings;
  // One form of each headword, or "she has bought" would be offered "took" beside "taken".
  const isBestForm = (reading: Reading): boolean =>
    reading === readings.find(({ headword }) => isSameHeadword(headword, reading.headword));
  return readings.filter(isBestForm).filter(({ logChance }) => logChance - readings[0].logChance >= LEAST_LOG_SHARE);
}
