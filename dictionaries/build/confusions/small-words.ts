/** The closed classes of English, whose words are left out, left in and swapped. */
import { phrasesIn, wordsIn } from '../../../server/engine/common/patterns.ts';

const groupsIn = (table: string): string[][] => phrasesIn(table).map(wordsIn);

export const PREPOSITIONS = wordsIn('of to in for on with by at from as into about');

/** Those that a sentence can lose, or keep from an earlier wording, without its writer noticing. */
export const SMALL_WORDS = [
  ...PREPOSITIONS,
  ...wordsIn(`
  the a an this that which it you we they there and or if than when not
  be is are was been has have do does will can`),
];

/** They differ in number or in form, and no ending says so. */
export const AGREEING = groupsIn(`
  is are, was were, has have, does do, isn't aren't, wasn't weren't, hasn't haven't, doesn't don't,
  this these, that those, be been being, be is, be are, other others`);

/** Each could open the same phrase, so that a change of mind leaves the wrong one. */
export const SAME_SLOT = groupsIn(
  `the that this they their there them then these, a an as at and any, it its is if in`,
);

/** A noun such as "setup" is two words as a verb. */
export const PARTICLES = wordsIn('up in on out off over down back through around');

/** Written solid, these are other parts of speech. */
export const ALSO_TWO_WORDS = groupsIn('every day, may be, a while, some time, any one, every one, any way, a part');
