/** Gives a headword's forms. Rules only propose: a form that the lexicon lacks is left empty. */
import { Flag, type Lexicon } from '../../../server/engine/model/lexicon.ts';
import { NO_WORD } from '../../../server/engine/model/trie.ts';
import type { PartOfSpeech } from '../../../server/engine/thesaurus/thesaurus.ts';
import {
  IRREGULAR_DEGREES,
  IRREGULAR_PLURALS,
  IRREGULAR_VERBS,
  REGULAR_VERBS,
  TWO_PASTS,
  VERB_PREFIXES,
} from './irregular-words.ts';

const CONSONANT_Y = /(?<=[^aeiou])y$/;
/** The plural of "point of view" is not at its end. */
const INNER_PREPOSITION = /[ -](?:of|in|on|at|by|for|to|and|de|a)[ -]|[ -](?:up|off|out|in|on|by|over|down)$/;
/** As in "stopped" and "panicked". */
const doubled = (word: string): string => word + (word.endsWith('c') ? 'k' : word.slice(-1));
/** One short syllable, whose consonant is always doubled: "bared" is not of "bar". */
const MUST_DOUBLE = /^(?:qu|[^aeiou])*[aeiou][^aeiouwxy]$/;
/** One syllable, or a light last one. The lexicon also has "correcter" and "goldenest", which nobody writes. */
const TAKES_ER = /^(?:qu|[^aeiou])*[aeiouy]+[^aeiou]*e?$|(?:y|[^aeiou]le|ow|er|iet)$/;

function withS(word: string): string[] {
  if (CONSONANT_Y.test(word)) return [word.replace(CONSONANT_Y, 'ies')];
  if (/(?:[sxz]|sh)$/.test(word)) return [`${word}es`, `${doubled(word)}es`];
  return /(?:ch|o)$/.test(word) ? [`${word}es`, `${word}s`] : [`${word}s`];
}

/** For an ending that opens with a vowel. */
function withEnding(word: string, ending: string): string[] {
  if (ending === 'ing' && word.endsWith('ie')) return [`${word.slice(0, -2)}ying`];
  if (ending === 'ing' && /(?:[eoy]|^sing)e$/.test(word)) return [word + ending];
  if (word.endsWith('e')) return [word.slice(0, -1) + ending];
  if (ending !== 'ing' && CONSONANT_Y.test(word)) return [word.replace(CONSONANT_Y, 'i') + ending, word + ending];
  return MUST_DOUBLE.test(word) ? [doubled(word) + ending] : [doubled(word) + ending, word + ending];
}

function irregularPasts(verb: string): readonly string[] | undefined {
  if (TWO_PASTS.has(verb)) return ['', ''];
  if (REGULAR_VERBS.has(verb)) return undefined;
  for (let at = 0; at < verb.length; at++) {
    const prefix = verb.slice(0, at);
    const pasts = IRREGULAR_VERBS.get(verb.slice(at));
    if (pasts && (at === 0 || VERB_PREFIXES.has(prefix))) return pasts.map((form) => prefix + form);
  }
  return undefined;
}

export class Inflector {
  constructor(
    private readonly lexicon: Lexicon,
    private readonly nounExceptions: ReadonlyMap<string, readonly string[]>,
  ) {}

  /** Whether it is a word that we would suggest, in lower case. */
  readonly isWord = (word: string): boolean => {
    const { lexicon } = this;
    const entry = lexicon.trie.find(word);
    return entry !== NO_WORD && lexicon.has(entry, Flag.lower) && !lexicon.has(entry, Flag.unsuggested);
  };

  /** In the order of `FORMS`. */
  formsOf(part: PartOfSpeech, phrase: string): string[] {
    if (part === 'noun') return [phrase, this.plural(phrase)];
    return [phrase, ...(part === 'verb' ? this.verbForms(phrase) : this.degrees(phrase))];
  }

  private commonest(proposals: readonly string[]): string {
    const frequency = (word: string): number => this.lexicon.logFrequency(this.lexicon.trie.find(word));
    return proposals.filter(this.isWord).sort((a, b) => frequency(b) - frequency(a))[0] ?? '';
  }

  private plural(phrase: string): string {
    if (INNER_PREPOSITION.test(phrase)) return '';
    const lead = phrase.replace(/[^ -]+$/, '');
    const noun = phrase.slice(lead.length);
    const irregular = [...(this.nounExceptions.get(noun) ?? []), noun.replace(/man$/, 'men')];
    const proposals = [...irregular.filter((form) => form !== noun), ...withS(noun)];
    const plural = IRREGULAR_PLURALS.get(noun)?.[0] ?? this.commonest(proposals);
    return plural && lead + plural;
  }

  /** A phrasal verb inflects its first word, and a hyphenated one its last. */
  private verbForms(phrase: string): string[] {
    const [, lead, verb, rest] = /^([^ ]*-|)([^ ]+)(.*)$/.exec(phrase) as RegExpExecArray;
    // Which form of "be" is right depends on its subject.
    if (verb === 'be') return ['', '', '', ''];
    const regularPast = this.commonest(withEnding(verb, 'ed'));
    const pasts = irregularPasts(verb)?.map((form) => this.commonest([form])) ?? [regularPast, regularPast];
    const thirdPerson = verb === 'have' ? 'has' : this.commonest(withS(verb));
    return [thirdPerson, ...pasts, this.commonest(withEnding(verb, 'ing'))].map((form) => form && lead + form + rest);
  }

  /** Both endings must be words, or "owner" would be the comparative of "own". */
  private degrees(word: string): readonly string[] {
    const irregular = IRREGULAR_DEGREES.get(word);
    if (irregular) return irregular;
    const regular = ['er', 'est'].map((ending) => this.commonest(withEnding(word, ending)));
    if (TAKES_ER.test(word) && regular.every(Boolean)) return regular;
    const isCompared = /(?:er|est| .*)$|^(?:more|most|less|least|worse|worst|much|many)$/.test(word);
    return isCompared ? ['', ''] : [`more ${word}`, `most ${word}`];
  }
}
