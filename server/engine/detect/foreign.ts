/** Finds the stretches of a passage that are in another language. */
import { FOREIGN_WORDS } from '../english/foreign-words.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Lexicon } from '../model/lexicon.ts';
import { Mark } from '../text/tokenizer.ts';

// Rough log likelihood ratios, foreign to English.
// Set so that three foreign words outvote a change of language, and two typos do not.
const VOTE = {
  foreignWord: 2.5,
  eitherWord: 0.3,
  unknown: 1.5,
  unknownName: 0.5,
  accented: 1,
  rareEnglish: -0.3,
  english: -1.5,
  commonEnglish: -3,
};
/** The cost of changing language inside a sentence, and at its edge. */
const SWITCH = { inside: 2.5, edge: 0.5 };
/** Misspelled English has unknown words too, but hardly any foreign ones. */
const LEAST_FOREIGN_SHARE = 0.08;
const SHORTEST_STRETCH = 3;

/** Log frequencies in English: of a common word, of a foreign word that is English too, and of a rare word. */
const FREQUENCY = { common: -7, alsoEnglish: -10.5, rare: -11.5 };

function vote(lexicon: Lexicon, word: Word): number {
  const frequency = word.isListed ? lexicon.logFrequency(word.entry) : -Infinity;
  if (FOREIGN_WORDS.has(word.key)) return frequency > FREQUENCY.alsoEnglish ? VOTE.eitherWord : VOTE.foreignWord;
  if (!word.isListed) {
    const asUnknown = word.casing === 'lower' ? VOTE.unknown : VOTE.unknownName;
    return asUnknown + (word.hasAccent ? VOTE.accented : 0);
  }
  const isCommon = frequency > FREQUENCY.common;
  if (word.key.length < 3) return word.key.length === 2 && isCommon ? VOTE.english : 0;
  if (isCommon) return VOTE.commonEnglish;
  return frequency > FREQUENCY.rare ? VOTE.english : VOTE.rareEnglish;
}

function isSignOfForeign(lexicon: Lexicon, word: Word): boolean {
  return (FOREIGN_WORDS.has(word.key) && vote(lexicon, word) === VOTE.foreignWord) || word.hasAccent;
}

/** Whether a passage has a word that is common in English alone, or its words lean to English, typos and all. */
export function showsEnglish(lexicon: Lexicon, { words }: Passage): boolean {
  const votes = words.flatMap((word) => (word ? vote(lexicon, word) : []));
  return votes.includes(VOTE.commonEnglish) || votes.reduce((sum, one) => sum + one, 0) < VOTE.english / 2;
}

/** The Viterbi path through two states, English and foreign: true at each foreign token. */
function likeliestLanguages(lexicon: Lexicon, { words, ids }: Passage): boolean[] {
  const switchedToEnglish: boolean[] = [];
  const switchedToForeign: boolean[] = [];
  let english = 0;
  let foreign = -SWITCH.edge;
  words.forEach((word, at) => {
    const cost = ids[at] === Mark.boundary || ids[at] === Mark.quote ? SWITCH.edge : SWITCH.inside;
    switchedToEnglish.push(foreign - cost > english);
    switchedToForeign.push(english - cost > foreign);
    const intoEnglish = Math.max(english, foreign - cost);
    const intoForeign = Math.max(foreign, english - cost);
    english = intoEnglish;
    foreign = intoForeign + (word ? vote(lexicon, word) : 0);
  });
  const path = new Array<boolean>(words.length);
  let isForeign = foreign - SWITCH.edge > english;
  for (let at = words.length - 1; at >= 0; at--) {
    path[at] = isForeign;
    isForeign = isForeign ? !switchedToForeign[at] : switchedToEnglish[at];
  }
  return path;
}

/** Their positions. */
export function foreignTokens(lexicon: Lexicon, passage: Passage): number[] {
  const foreign: number[] = [];
  if (!passage.words.some((word) => word !== undefined && isSignOfForeign(lexicon, word))) return foreign;
  const path = likeliestLanguages(lexicon, passage);
  for (let start = path.indexOf(true); start >= 0;) {
    const next = path.indexOf(false, start);
    const end = next < 0 ? path.length : next;
    const words = passage.words.slice(start, end).filter((word) => word !== undefined);
    const signs = words.filter((word) => isSignOfForeign(lexicon, word)).length;
    const isForeign = words.length >= SHORTEST_STRETCH && signs >= LEAST_FOREIGN_SHARE * words.length;
    if (isForeign) for (let at = start; at < end; at++) foreign.push(at);
    start = path.indexOf(true, end);
  }
  return foreign;
}
