/** The disagreements that are good English, though the corpus seldom has them: British plurals and subjunctives. */
import { COLLECTIVE_NOUNS, PLURAL_VERBS, isDemand } from '../grammar/verbs.ts';
import type { Passage } from '../../lookup/passage.ts';
import type { Confusion } from '../../model/confusion-sets.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import { Mark } from '../../text/tokenizer.ts';

/** In tokens, with the "that" before it. */
const LONGEST_SUBJECT = 6;

function isInDemand({ words, ids }: Passage, at: number): boolean {
  for (let back = at - 2; back > 0 && at - back <= LONGEST_SUBJECT && ids[back] > Mark.semicolon; back--) {
    if (words[back]?.key === 'that' && isDemand(words[back - 1]?.key ?? '')) return true;
  }
  return false;
}

/** Whether putting `meant` in place of the word at `at` would "correct" one. */
export function undoesDisagreement(lexicon: Lexicon, passage: Passage, at: number, meant: Confusion): boolean {
  const { words } = passage;
  const { kind, ids } = meant;
  const followsCollective = COLLECTIVE_NOUNS.has(words[at - 1]?.key ?? '');
  if (followsCollective && PLURAL_VERBS.has(words[at]?.key ?? '')) return true;
  const makesSingular = kind === 'lostS' || (kind === 'agreement' && lexicon.key(ids[0]).endsWith('s'));
  return makesSingular && (followsCollective || isInDemand(passage, at));
}
