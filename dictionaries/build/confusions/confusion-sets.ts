/** For each word of the lexicon, and for no word, the likeliest things that may have been meant by it. */
import { type ConfusionData, SLIP_KINDS } from '../../../server/engine/model/confusion-sets.ts';
import type { ErrorModelData } from '../../../server/engine/model/error-model.ts';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { startsOf, toCost } from '../tables.ts';
import { type Similarity, SlipFinder } from './slip-finder.ts';
import { logRateOf } from './slip-rates.ts';

/** No context lifts a candidate from further down than these log odds. */
const LEAST_PRIOR_ODDS = -17;
/** Only the shortest words have more. */
const MOST_CANDIDATES = 48;

export function buildConfusionSets(lexicon: Lexicon, channel: ErrorModelData, similarity: Similarity): ConfusionData {
  const finder = new SlipFinder(lexicon, channel, similarity);
  const sets = Array.from({ length: lexicon.size }, (_, typed) =>
    finder
      .slipsTypedAs(typed)
      .map((slip) => {
        const logRate = logRateOf(slip);
        return { ...slip, logRate, priorOdds: logRate + slip.intendedFrequency - slip.typedFrequency };
      })
      .filter(({ priorOdds }) => priorOdds > LEAST_PRIOR_ODDS)
      .sort((a, b) => b.priorOdds - a.priorOdds)
      .slice(0, MOST_CANDIDATES),
  );
  const slips = sets.flat();
  return {
    starts: startsOf(sets.map((set) => set.length)),
    words: Uint16Array.from(slips, ({ ids }) => ids[0] ?? Mark.none),
    secondWords: Uint16Array.from(slips, ({ ids }) => ids[1] ?? Mark.none),
    kinds: Uint8Array.from(slips, ({ kind }) => SLIP_KINDS.indexOf(kind)),
    costs: Uint8Array.from(slips, ({ logRate }) => toCost(logRate)),
  };
}
