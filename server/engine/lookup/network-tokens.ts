import { clamp } from '../common/maths.ts';
import type { Model } from '../model/model.ts';
import { tokenOf } from '../model/network.ts';
import type { SentenceModel } from '../model/sentence-model.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Passage } from './passage.ts';
import { SHAPE_COUNT, registerOf, shapeAt } from './shapes.ts';

/** How much likelier than its frequency the n-grams find a token, in steps that cover nearly all tokens. */
const FIT = { levels: 16, neutral: 6, stepsPerLog: 1.3 };
export const SCREEN_SHAPE_COUNT = FIT.levels * SHAPE_COUNT;

/** A passage as the networks read it, with its tokens taken as `ids`. One more token marks its end. */
export function networkTokens(rows: Pick<SentenceModel, 'tokenOf'>, passage: Passage, ids = passage.ids): number[] {
  const tokens = new Array<number>(ids.length + 1);
  for (let at = 0; at < ids.length; at++) tokens[at] = rows.tokenOf(ids[at], shapeAt(passage, at));
  tokens[ids.length] = rows.tokenOf(Mark.none, registerOf(passage));
  return tokens;
}

/**
 * The same tokens for the screen, which is too small to remember phrases. So each one's shape also says how well it
 * follows the two before it.
 */
export function withNgramFits(
  { lexicon, written }: Pick<Model, 'lexicon' | 'written'>,
  tokens: readonly number[],
  ids: readonly number[],
): number[] {
  const fitted = tokens.slice();
  for (let at = 1; at < ids.length; at++) {
    const before = at > 1 ? ids[at - 2] : Mark.none;
    const lift = written.logProbability(before, ids[at - 1], ids[at]) - lexicon.logFrequency(ids[at]);
    const level = clamp(Math.round(FIT.neutral + FIT.stepsPerLog * lift), 0, FIT.levels - 1);
    fitted[at] += tokenOf(0, level * SHAPE_COUNT);
  }
  return fitted;
}
