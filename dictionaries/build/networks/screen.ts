/** Trains the screen to find the slips that are put into the corpus, far more often than people make them. */
import { SCREEN_SHAPE_COUNT, networkTokens, withNgramFits } from '../../../server/engine/lookup/network-tokens.ts';
import { type Passage, isOrdinaryWord } from '../../../server/engine/lookup/passage.ts';
import { registerOf } from '../../../server/engine/lookup/shapes.ts';
import type { Word } from '../../../server/engine/lookup/words.ts';
import { type NetworkData, SCREEN_SIZES, SENTENCE_SIZES } from '../../../server/engine/model/network.ts';
import { inCaseOf } from '../../../server/engine/text/casing.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { type Random, seededRandom } from '../random.ts';
import { append } from '../tables.ts';
import { type Run, train } from './plan.ts';
import type { Sources } from './sentence-model.ts';
import { cachedLookUp, trainingText } from './training-text.ts';

/** What is typed in place of a word, or of that word and `secondId`. */
interface Slip {
  readonly typed: string;
  readonly secondId: number | undefined;
  readonly chance: number;
}

/** Puts a slip at about one token in twenty. train_screen.py takes it out of the odds again. */
const BOOST = 30;
const MOST_CHANCE = 0.1;
/** Rates are drawn towards the usual one, or the screen would meet the rare slips too seldom to learn them. */
const LOG_RATE = { usual: -8, spread: 0.7 };
/** The bits of a token that hold its labels, as train_screen.py reads them. */
const IS_WRONG = 1 << 28;
const LACKS_WORD_AFTER = 1 << 29;

/** By the word that was meant. */
function slipsOf({ lexicon, confusions }: Sources): Map<number, Slip[]> {
  const slips = new Map<number, Slip[]>();
  for (let entry = 0; entry < lexicon.size; entry++) {
    for (const { ids, logSlip } of confusions.of(entry)) {
      const typed = entry === Mark.none ? '' : lexicon.spelling(entry).toLowerCase();
      const logRate = LOG_RATE.usual + LOG_RATE.spread * (logSlip - LOG_RATE.usual);
      const chance = Math.min(MOST_CHANCE, BOOST * Math.exp(logRate));
      append(slips, ids[0] ?? Mark.none, { typed, secondId: ids[1], chance });
    }
  }
  return slips;
}

class Slipper {
  private readonly slips: Map<number, Slip[]>;
  private readonly totals = new Map<number, number>();
  private readonly random: Random = seededRandom(2);

  constructor(
    private readonly sources: Sources,
    private readonly wordOf: (text: string) => Word,
  ) {
    this.slips = slipsOf(sources);
    for (const [id, slips] of this.slips)
      this.totals.set(
        id,
        slips.reduce((sum, { chance }) => sum + chance, 0),
      );
  }

  /** The passage's tokens, with slips put in and labelled. */
  tokensOf(passage: Passage): number[] {
    const { rows } = this.sources;
    const clean = networkTokens(rows, passage);
    const tokens = [clean[0]];
    const typedIds = [passage.ids[0]];
    const typeWrongly = (text: string): void => {
      const { contextId, shape } = this.wordOf(text);
      tokens.push(rows.tokenOf(contextId, registerOf(passage) + shape) | IS_WRONG);
      typedIds.push(contextId);
    };
    const { ids, words } = passage;
    for (let at = 1; at < ids.length; at++) {
      const isInSentence = ids[at] >= Mark.number && ids[at - 1] > Mark.boundary;
      const extra = isInSentence ? this.draw(Mark.none) : undefined;
      if (extra) typeWrongly(extra.typed);
      const slip = extra ? undefined : this.slipAt(passage, at, isInSentence);
      if (!slip) {
        tokens.push(clean[at]);
        typedIds.push(ids[at]);
      } else if (slip.typed === '') tokens[tokens.length - 1] |= LACKS_WORD_AFTER;
      else typeWrongly(inCaseOf((words[at] as Word).text, slip.typed));
      if (slip?.secondId !== undefined) at++;
    }
    return withNgramFits(this.sources, [...tokens, clean[ids.length]], typedIds);
  }

  private slipAt(passage: Passage, at: number, isInSentence: boolean): Slip | undefined {
    const slip = this.draw(passage.ids[at]);
    if (!slip || !isOrdinaryWord(passage, at) || (slip.typed === '' && !isInSentence)) return undefined;
    return slip.secondId === undefined || slip.secondId === passage.ids[at + 1] ? slip : undefined;
  }

  private draw(id: number): Slip | undefined {
    let left = this.random();
    if (left >= (this.totals.get(id) ?? 0)) return undefined;
    return this.slips.get(id)?.find(({ chance }) => (left -= chance) < 0);
  }
}

/** Its vectors start as images of the sentence model's. */
export function trainScreen(sources: Sources, sentence: NetworkData, run: Run): NetworkData {
  const { corpus, lexicon, rows } = sources;
  const wordOf = cachedLookUp(lexicon);
  const slipper = new Slipper(sources, wordOf);
  const { tokens, texts } = trainingText(corpus, wordOf, (passage) => slipper.tokensOf(passage));
  const scaleAt = (at: number): number => sentence.vectorScales[Math.floor(at / SENTENCE_SIZES.vector)];
  const pretrained = Float32Array.from(sentence.vectors, (steps, at) => steps * scaleAt(at));
  const files = { tokens, pretrained, boost: Float32Array.of(BOOST) };
  return train('train_screen.py', run, { sizes: SCREEN_SIZES, shapeCount: SCREEN_SHAPE_COUNT, rows, texts, files });
}
