import { clamp } from './maths.ts';
import { applyLayer, rectify } from './model/context-net.ts';
import { Flag } from './model/lexicon.ts';
import type { Model } from './model/model.ts';
import { Slot, idAt } from './model/slot.ts';
import { FIRST_WORD_ID, Mark } from './text/tokenizer.ts';

/** A word that may have been meant in place of the one typed. */
export interface Rival {
  readonly id: number;
  /** log P(typed | rival). */
  readonly logSlip: number;
  /** The log odds that it was meant, by the n-grams alone. */
  readonly ngramOdds: number;
}

export const FEATURE_COUNT = 56;
export const JUDGE_WIDTH = 48;
/** Rivals below these log odds are not worth the second stage: it raised almost none of them to a finding. */
export const WORTH_JUDGING = -5;

const NEIGHBOUR_KINDS: readonly (readonly number[])[] = [
  [Mark.none], [Mark.boundary], [Mark.comma, Mark.colon, Mark.semicolon, Mark.dash], [Mark.open, Mark.close, Mark.quote],
  [Mark.hyphen, Mark.slash], [Mark.code, Mark.symbol], [Mark.number], [Mark.unknown, Mark.name, Mark.possessive],
];
const NO_RIVALS: readonly Rival[] = [];
/** Brings log probabilities to about the size of the other features. */
const SCALE = 0.2;

/** A known word against the words it is confused with: first under the n-grams, and then before a trained judge. */
export class Contest {
  readonly features = new Float32Array(FEATURE_COUNT);
  private readonly hidden = new Float32Array(JUDGE_WIDTH);
  private readonly verdict = new Float32Array(1);
  private readonly general: Slot;
  private readonly written: Slot;
  private readonly articles: readonly number[];
  private ids: ArrayLike<number> = [];
  private at = 0;
  private isNetReady = false;

  constructor(private readonly model: Model) {
    this.general = new Slot(model.general, model.lexicon);
    this.written = new Slot(model.written, model.lexicon);
    this.articles = ['a', 'an'].map((article) => model.lexicon.trie.find(article));
  }

  /** Moves to a position, and gives the rivals of its word that the n-grams do not rule out. */
  rivalsAt(ids: ArrayLike<number>, at: number): readonly Rival[] {
    const { general, written } = this, { confusions } = this.model;
    const typed = ids[at], first = confusions.start(typed), last = confusions.start(typed + 1);
    if (first === last) return NO_RIVALS;
    [this.ids, this.at, this.isNetReady] = [ids, at, false];
    general.moveTo(ids, at);
    written.moveTo(ids, at);
    const typedFit = general.fit(typed) + written.fit(typed);
    let rivals: Rival[] | undefined;
    for (let position = first; position < last; position++) {
      const id = confusions.intended(position), logSlip = confusions.logSlip(position);
      const ngramOdds = logSlip + (general.fit(id) + written.fit(id) - typedFit) / 2;
      if (ngramOdds + 3 * (this.articleFit(id) - this.articleFit(typed)) > WORTH_JUDGING) (rivals ??= []).push({ id, logSlip, ngramOdds });
    }
    return rivals ?? NO_RIVALS;
  }

  /** The log odds that a rival from the last call of `rivalsAt` was meant. */
  judge(rival: Rival): number {
    const { depth, data } = this.model;
    if (depth !== 'full') return rival.ngramOdds;
    applyLayer(data.judge.hiddenLayer, this.describe(rival), this.hidden);
    rectify(this.hidden);
    applyLayer(data.judge.outputLayer, this.hidden, this.verdict);
    return rival.ngramOdds + this.verdict[0];
  }

  /** What the judge is told. It learns a correction to the n-grams' odds. */
  describe(rival: Rival): Float32Array {
    const { features, ids, at } = this, { lexicon, contextNet } = this.model, typed = ids[at];
    if (!this.isNetReady) contextNet.moveTo(ids, at);
    this.isNetReady = true;
    let count = 0;
    const add = (value: number): void => void (features[count++] = clamp(value, -5, 5));
    for (const slot of [this.general, this.written]) {
      slot.fit(Mark.none);
      const bareRight = slot.right;
      for (const id of [typed, rival.id]) {
        slot.fit(id);
        add(SCALE * (slot.left - lexicon.logFrequency(id)));
        add(SCALE * (slot.right - bareRight));
        add(+(slot.matched[0] >= 2) - +(slot.matched[0] === 0));
        add(+(slot.matched[1] >= 2));
        add(slot.matched.filter((words) => words === 3).length / 2);
      }
    }
    for (const id of [typed, rival.id]) {
      add(SCALE * (lexicon.logFrequency(id) + 9));
      add(SCALE * (contextNet.logPrior(id) - lexicon.logFrequency(id)));
      add(2 * SCALE * contextNet.lift(id));
      add(this.articleFit(id));
      add(+lexicon.spelling(id).includes("'"));
      add(+lexicon.has(id, Flag.lower) + SCALE * Math.min(lexicon.length(id), 8) - 2);
    }
    add(SCALE * (rival.ngramOdds - rival.logSlip));
    add(SCALE * (contextNet.lift(rival.id) + contextNet.logPrior(rival.id) - contextNet.lift(typed) - contextNet.logPrior(typed)));
    for (const side of [-1, 1]) {
      const neighbour = idAt(ids, at + side), beyond = idAt(ids, at + 2 * side);
      for (const kind of NEIGHBOUR_KINDS) add(+kind.includes(neighbour));
      add(neighbour < FIRST_WORD_ID ? 0 : SCALE * (lexicon.logFrequency(neighbour) + 9));
      add(+(beyond <= Mark.boundary));
      add(+(beyond >= Mark.symbol && beyond < FIRST_WORD_ID));
    }
    return features;
  }

  /** 1 where the word makes "a" or "an" agree with the sound after it, -1 where it makes them clash, and else 0. */
  private articleFit(id: number): number {
    const [a, an] = this.articles, isArticle = id === a || id === an;
    const article = isArticle ? id : idAt(this.ids, this.at - 1);
    if (article !== a && article !== an) return 0;
    const flags = this.model.lexicon.flags(isArticle ? idAt(this.ids, this.at + 1) : id);
    return (+((flags & Flag.vowelSound) !== 0) - +((flags & Flag.consonantSound) !== 0)) * (article === an ? 1 : -1);
  }
}
