import { type Passage, isOrdinaryWord } from '../passage.ts';
import type { Speller } from '../speller.ts';
import { type ConfusedWord, placeOf } from './suspect.ts';

/** The document's evidence cannot lift a rival from below these log odds to a finding. */
const LEAST_ODDS = -3.5;
/** From here a rival is taken as what was meant when its neighbours are weighed. */
const SETTLED_ODDS = 0.5;

function weigh({ contest }: Speller, passage: Passage, ids: readonly number[], at: number): ConfusedWord | undefined {
  const rivals = contest.rivalsAt(ids, at);
  if (rivals.length === 0) return undefined;
  const judged = rivals.map((rival) => ({ id: rival.id, odds: contest.judge(rival) })).sort((a, b) => b.odds - a.odds);
  return judged[0].odds > LEAST_ODDS ? { ...placeOf(passage.tokens, at, at, judged[0].odds), type: 'confused', rivals: judged } : undefined;
}

/**
 * The known words that may be slips for others. One wrong word makes its neighbours look wrong too, so they are settled as a sequence:
 * the surest fix is made, and the words near it are weighed again.
 */
export function confusedWords(speller: Speller, passage: Passage, context: readonly number[], isOpen: (at: number) => boolean): ConfusedWord[] {
  const isWeighed = (at: number): boolean => isOrdinaryWord(passage, at) && isOpen(at);
  const pending = new Map<number, ConfusedWord>(), settled: ConfusedWord[] = [];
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
    for (let at = Math.max(1, surest.first - 2); at <= surest.first + 2; at++) if (ids[at] === context[at]) update(ids, at);
  }
  return [...settled, ...pending.values()];
}
