/** How much a project's signs of a word take off the log odds that it is a slip. */
import { clamp } from '../../common/maths.ts';
import type { Signs } from '../../usage/signs.ts';

export interface Claim {
  readonly signs: Signs;
  /** Whether the document has it in the target of its own link. */
  readonly isLinked: boolean;
  /** The log odds that it is a slip, without the project. */
  readonly slipOdds: number;
  /** How many files have the word that it would be a slip for. */
  readonly filesWithRival: number;
}

interface Evidence {
  /** In log odds. */
  readonly worth: number;
  /** Up to these log odds of a slip it counts in full. */
  readonly withstands: number;
}

// These numbers were chosen by reading the findings on four source trees. docs/project-terms.md has the method.

/** Past what it withstands, evidence fades to nothing over this much: no amount of it excuses a clear slip. */
const FADE = 3;
const MOST_CREDIT = 14;

const DEPENDENCY: Evidence = { worth: 14, withstands: 11 };
const FILE_OR_MODULE: Evidence = { worth: 12, withstands: 5 };
const OWN_LINK: Evidence = { worth: 12, withstands: 6 };
const USED_NAME: Evidence = { worth: 11, withstands: 4 };
const NAME_SEEN_ONCE: Evidence = { worth: 4, withstands: 1 };
const CODE_SPAN: Evidence = { worth: 11, withstands: 4 };
const EACH_SENTENCE: Evidence = { worth: 3, withstands: 1 };
/** One name may be misspelled, so the first that has the word counts for nothing. */
const EACH_LONGER_NAME: Evidence = { worth: 2.5, withstands: 1 };
/** From this many different sentences, a word withstands more the further it outnumbers its rival. */
const VARIED = 3;

function evidenceFor({ signs, isLinked }: Claim): [Evidence, times: number][] {
  const isUsedName = signs.repeatedName > 0 || signs.name > 1;
  return [
    [DEPENDENCY, Math.min(1, signs.dependency)],
    [FILE_OR_MODULE, Math.min(1, signs.path)],
    [OWN_LINK, isLinked ? 1 : 0],
    [isUsedName ? USED_NAME : NAME_SEEN_ONCE, Math.min(1, signs.name)],
    [CODE_SPAN, Math.min(1, signs.codeSpan)],
    [EACH_SENTENCE, Math.min(signs.inText, signs.sentences)],
    [EACH_LONGER_NAME, Math.max(0, signs.longerNames - 1)],
  ];
}

export function creditFor(claim: Claim): number {
  const { signs, slipOdds, filesWithRival } = claim;
  const lead = signs.sentences >= VARIED ? Math.max(0, Math.log(signs.inText / (filesWithRival + 1))) : 0;
  let credit = 0;
  for (const [{ worth, withstands }, times] of evidenceFor(claim)) {
    const share = clamp(1 - (slipOdds - withstands - lead) / FADE, 0, 1);
    credit += share * Math.min(MOST_CREDIT, worth * times);
  }
  return Math.min(MOST_CREDIT, credit);
}
