/** Which known words are typed for which, and how often. */
import type { ErrorModel } from '../../../server/engine/model/error-model.ts';
import type { ConfusionData, ConfusionSets } from '../../../server/engine/model/confusion-sets.ts';
import { Flag, type Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { FIRST_WORD_ID } from '../../../server/engine/text/tokenizer.ts';
import { americanSpelling } from '../lexicon/dialects.ts';
import type { Pronunciations } from '../lexicon/pronunciations.ts';
import { append, startsOf, toCost } from '../tables.ts';
import { COMMONLY_CONFUSED, RUN_ON_PAIRS } from './commonly-confused.ts';

/** P(typed | intended) for each kind of slip, in unedited text: tuned for recall at a fixed rate of false alarms. */
const RATE = {
  /** Shared out by the channel model. */
  typo: 0.012,
  homophone: 4e-4,
  commonlyConfused: 4e-3,
  runOn: 1e-3,
  droppedApostrophe: 6e-2,
  droppedPossessive: 5e-2,
  addedApostrophe: 3e-4,
};
/** The commonest words are typed from habit: without this, each use of "too" would stand against hundreds of "to". */
const MOST_PRIOR_ODDS = 0.03;
/** For that cap a word counts as at least this frequent: a rare spelling is as easy to fall into as a common one. */
const ALWAYS_TYPABLE = 2e-5;
/** No context lifts a rival from further down than this. */
const LEAST_PRIOR_ODDS = 2e-7;
const MOST_RIVALS = 10;
const LEAST_FREQUENCY = 1e-7;

/** Two forms of one word are a matter of grammar, and both usually fit. */
function areInflections(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length < 3) return false;
  return (
    long === `${short}s` ||
    (short.endsWith('e') && /^[dnr]$/.test(long.replace(short, ''))) ||
    (a.slice(0, -1) === b.slice(0, -1) && /e[dsr]$/.test(a) && /e[dsr]$/.test(b))
  );
}

export function buildConfusions(lexicon: Lexicon, channel: ErrorModel, pronunciations: Pronunciations): ConfusionData {
  const frequency = (id: number): number => Math.exp(lexicon.logFrequency(id));
  const isEveryday = (id: number): boolean =>
    id >= FIRST_WORD_ID &&
    id < CONTEXT_VOCABULARY &&
    (lexicon.has(id, Flag.lower) || lexicon.spelling(id).startsWith("I'"));
  const mayBeMeant = (id: number): boolean =>
    isEveryday(id) &&
    !lexicon.has(id, Flag.unsuggested) &&
    frequency(id) > LEAST_FREQUENCY &&
    /^(?:\p{Ll}|I'[^s])/u.test(lexicon.spelling(id));
  const groups = new Map<string, number[]>();
  const groupsOf = (key: string): string[] => [key.replaceAll("'", ''), ...(pronunciations.get(key) ?? [])];
  for (let id = FIRST_WORD_ID; id < CONTEXT_VOCABULARY; id++)
    for (const group of groupsOf(lexicon.key(id))) append(groups, group, id);
  const listedWith = (lists: typeof COMMONLY_CONFUSED, key: string): number[] =>
    lists
      .filter((list) => list.includes(key))
      .flat()
      .map((word) => lexicon.trie.find(word));

  const rivalsOf = (typed: number): { id: number; rate: number }[] => {
    const key = lexicon.key(typed);
    const rates = new Map<number, number>();
    const consider = (id: number, rate: number): void => {
      if (
        id !== typed &&
        mayBeMeant(id) &&
        americanSpelling(key, (other) => other === lexicon.key(id) && !lexicon.has(id, Flag['en-GB'])) === undefined
      )
        rates.set(id, Math.max(rate, rates.get(id) ?? 0));
    };
    const capped = (id: number, rate: number): number =>
      Math.min(rate, (MOST_PRIOR_ODDS * Math.max(frequency(typed), ALWAYS_TYPABLE)) / frequency(id));
    for (const id of lexicon.trie.near(key, 1)) {
      if (!areInflections(key, lexicon.key(id)))
        consider(id, RATE.typo * Math.exp(-channel.cost(key, lexicon.key(id))));
    }
    const [sameLetters, ...sameSound] = groupsOf(key).map((group) => groups.get(group) ?? []);
    for (const id of sameSound.flat())
      if (key.length > 2 && lexicon.length(id) > 2) consider(id, capped(id, RATE.homophone));
    for (const id of sameLetters) {
      const isPossessive = lexicon.key(id).endsWith("'s") && frequency(id) < frequency(typed);
      consider(
        id,
        key.includes("'") ? RATE.addedApostrophe : isPossessive ? RATE.droppedPossessive : RATE.droppedApostrophe,
      );
    }
    for (const id of listedWith(COMMONLY_CONFUSED, key)) consider(id, capped(id, RATE.commonlyConfused));
    for (const id of listedWith(RUN_ON_PAIRS, key)) consider(id, RATE.runOn);
    return [...rates]
      .map(([id, rate]) => ({ id, rate, odds: (rate * frequency(id)) / frequency(typed) }))
      .filter(({ odds }) => odds > LEAST_PRIOR_ODDS)
      .sort((a, b) => b.odds - a.odds)
      .slice(0, MOST_RIVALS);
  };
  const rivals = Array.from({ length: CONTEXT_VOCABULARY }, (_, id) => (isEveryday(id) ? rivalsOf(id) : []));
  return {
    starts: startsOf(rivals.map((list) => list.length)),
    words: Uint16Array.from(rivals.flat(), ({ id }) => id),
    costs: Uint8Array.from(rivals.flat(), ({ rate }) => toCost(Math.log(rate))),
  };
}

/** For each word, the words that it gets typed as, each with the chance of that. */
export function slipsOf(confusions: ConfusionSets): { typed: number; chance: number }[][] {
  const slips = Array.from({ length: CONTEXT_VOCABULARY }, (): { typed: number; chance: number }[] => []);
  for (let typed = 0; typed < CONTEXT_VOCABULARY; typed++) {
    for (let at = confusions.start(typed); at < confusions.start(typed + 1); at++)
      slips[confusions.intended(at)].push({ typed, chance: Math.exp(confusions.logSlip(at)) });
  }
  return slips;
}
