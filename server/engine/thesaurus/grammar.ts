/** What the thesaurus needs to know of English beyond WordNet. */
import { wordsIn } from '../common/patterns.ts';
import { Flag, type Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import type { Form } from './thesaurus.ts';

/** WordNet has no grammar, and would take "in" for inches and "does" for deer. */
export const GRAMMAR_WORDS: ReadonlySet<string> = new Set(
  wordsIn(`
    a an the this that these those i me my he him his she her it its we us our you your they them their who why
    am is are was were be been being do does did can could may might must shall should will would
    and or as at by for from if in of on to with no not there`),
);

/** Common words that have one form only. How well they fit a slot shows whether that form belongs there. */
export const TYPICAL_WORDS: Readonly<Record<Form, string>> = {
  singular: 'idea method door situation person road event device year city tool decision story problem error system',
  plural: 'ideas methods doors situations children roads events devices years cities tools problems errors systems',
  infinitive: 'give create bring provide remove speak seem choose explain tell avoid go receive eat write happen',
  thirdPerson: 'gives creates brings provides removes speaks seems chooses explains tells goes receives happens',
  past: 'gave took went wrote chose grew knew began spoke threw came drove ate became fell saw',
  pastParticiple: 'given taken gone written chosen grown known begun spoken thrown driven eaten fallen seen shown done',
  presentParticiple: 'giving creating bringing providing removing speaking choosing telling going eating taking adding',
  adjective: 'large important happy useful difficult strong new serious simple beautiful huge angry small different',
  comparative: 'larger smaller easier stronger happier bigger faster older higher simpler worse',
  superlative: 'largest smallest easiest strongest happiest biggest fastest oldest highest simplest worst',
  adverb: 'quickly often carefully really usually slowly easily extremely always badly again almost very soon',
  comparativeAdverb: 'sooner faster harder longer earlier farther',
  superlativeAdverb: 'soonest fastest hardest longest farthest',
};

/** Roughly how a headword's uses divide among its forms. These are estimates, and were not tuned. */
export const FORM_SHARES: Readonly<Record<Form, number>> = {
  singular: 0.75,
  plural: 0.25,
  infinitive: 0.35,
  thirdPerson: 0.1,
  past: 0.2,
  pastParticiple: 0.2,
  presentParticiple: 0.15,
  adjective: 0.9,
  comparative: 0.07,
  superlative: 0.03,
  adverb: 0.9,
  comparativeAdverb: 0.07,
  superlativeAdverb: 0.03,
};

/** For words whose sound the lexicon lacks: "eulogise", "unify" and "usurious" open with a consonant. */
const VOWEL_SOUND = /^(?!eu|ewe|one\b|once|uni(?![mnd])|u[bcfkrstv][aeiou])(?:[aeiou]|h(?:our|eir|onest|onou?r))/;

export function articleBefore(lexicon: Lexicon, phrase: string): 'a' | 'an' {
  const entry = lexicon.trie.find(phrase.split(/[ -]/)[0]);
  if (entry !== NO_WORD && lexicon.has(entry, Flag.vowelSound)) return 'an';
  if (entry !== NO_WORD && lexicon.has(entry, Flag.consonantSound)) return 'a';
  return VOWEL_SOUND.test(phrase) ? 'an' : 'a';
}
