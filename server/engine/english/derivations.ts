/** Words that no list has, but that English makes freely. */
import { Flag } from '../model/lexicon.ts';
import type { Model } from '../model/model.ts';
import { NO_WORD } from '../model/trie.ts';
import { irregularForms } from './irregular-forms.ts';

export const PREFIXES: ReadonlySet<string> = new Set(
  `
  anti auto bi bio co counter cross cyber de dis eco electro ex extra geo hyper infra inter intra macro mega meta micro mid mini mis mono multi nano neo neuro non
  out over para poly post pre pro proto pseudo psycho quasi re retro self semi socio sub super tele trans tri ultra un under uni`
    .trim()
    .split(/\s+/),
);

/** These take a hyphen, but without one they start too many misspellings: "profume", "bihave". */
const ONLY_WITH_HYPHEN = new Set(['bi', 'ex', 'para', 'pro', 'tri', 'uni']);

/** Endings that make a new word, and those that only inflect one. */
const DERIVING = [
  'ability',
  'able',
  'ably',
  'ation',
  'er',
  'esque',
  'ful',
  'hood',
  'ify',
  'isation',
  'ise',
  'ish',
  'ism',
  'ist',
  'ity',
  'ization',
  'ize',
  'less',
  'like',
  'ly',
  'ness',
  'ship',
  'wide',
  'wise',
];
const INFLECTING = ['s', 'es', 'ed', 'ing'];

/** Endings that attach only to certain kinds of word. */
const NEEDS: Readonly<Record<string, RegExp>> = {
  ly: /(?:al|ous|ive|ful|less|[^y]ed|ing|[ae]nt|ish|ar|ry)$/,
  ity: /(?:al|ic|ive|ar)$/,
  ation: /(?:i[sz]e|ment)$/,
  es: /(?:[sxz]|[cs]h|[^aeiou]y)$/,
  er: /(?<!er|ly)$/,
  ful: /(?<!l)$/,
  s: /(?:[^sxzhy]|[^cs]h|[aeiou]y)$/,
  ness: /(?:y|ed|ing|ive|ous|ful|less|ish|al|ic|ble|[ae]nt|ct|ate|ar)$/,
};

/** A lexicon has every inflection of a word this common, so a missing one is wrong: "thinked", "informations". */
const FULLY_LISTED = Math.log(3e-7);
const AFFIX_SHARE = Math.log(0.01);
const ATTESTED_FREQUENCY = Math.log(3e-8);
/** A word in more use than this would be in the lexicon. */
const UNLISTED_AT_MOST = Math.log(4e-9);
const SHORTEST_BASE = 4;

/** The bases that give `stem + ending` under the usual rules for a final e, y or consonant. */
function basesOf(stem: string, ending: string): string[] {
  const isVowel = /^[aeiou]/.test(ending);
  const bases: string[] = [];
  const doubles = /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(stem);
  const dropsE = stem.endsWith('e') && !ending.startsWith('ab');
  if (!(isVowel && (doubles || dropsE)) && !(/[^aeiou]y$/.test(stem) && /^(?:e|ness|ly|ful|able)/.test(ending)))
    bases.push(stem);
  if (isVowel && ending !== 'es' && !(ending.startsWith('a') && /[cg]$/.test(stem))) bases.push(`${stem}e`);
  if (/^(?:ab|e[dr]|ing|ish)/.test(ending) && /[aeiou]([^aeiou])\1$/.test(stem)) bases.push(stem.slice(0, -1));
  if (/[^aeiou]i$/.test(stem) && !ending.startsWith('i') && ending !== 's') bases.push(`${stem.slice(0, -1)}y`);
  return bases.filter((base) => base.length >= SHORTEST_BASE && (NEEDS[ending]?.test(base) ?? true));
}

function listedFrequency({ lexicon, attested }: Model, key: string): number {
  const entry = lexicon.trie.find(key);
  if (entry !== NO_WORD && lexicon.has(entry, Flag.lower)) return lexicon.logFrequency(entry);
  return attested.has(key, 'rare') ? ATTESTED_FREQUENCY : -Infinity;
}

/** The log frequency to expect of a key as a known word with up to `affixes` affixes, or -Infinity if it is none. */
export function derivedFrequency(model: Model, key: string, affixes = 3): number {
  if (affixes === 0 || irregularForms(key).length > 0) return -Infinity;
  let best = -Infinity;
  const consider = (base: string, isInflection: boolean): void => {
    const listed = listedFrequency(model, base);
    if (isInflection && listed > FULLY_LISTED) return;
    best = Math.max(
      best,
      listed > -Infinity ? listed + (isInflection ? -1 : AFFIX_SHARE) : derivedFrequency(model, base, affixes - 1) - 1,
    );
  };
  for (let length = 2; length <= Math.min(7, key.length - SHORTEST_BASE); length++) {
    if (PREFIXES.has(key.slice(0, length)) && !ONLY_WITH_HYPHEN.has(key.slice(0, length)))
      consider(key.slice(length), false);
  }
  for (const ending of [...DERIVING, ...INFLECTING]) {
    if (key.endsWith(ending))
      for (const base of basesOf(key.slice(0, -ending.length), ending)) consider(base, INFLECTING.includes(ending));
  }
  return Math.min(best, UNLISTED_AT_MOST);
}

/** Programmers run words and abbreviations together: "strbuf", "isempty". This is the log frequency to expect of the key as two of them. */
export function compoundFrequency(model: Model, key: string): number {
  const { lexicon, attested } = model;
  const frequency = (part: string): number => {
    const entry = lexicon.trie.find(part);
    const listed = entry === NO_WORD ? -Infinity : lexicon.logFrequency(entry);
    if (part.length < 3) return listed > Math.log(1e-3) ? Math.log(1e-5) : -Infinity;
    return attested.has(part, 'jargon') ? Math.max(listed, Math.log(1e-5)) : Math.min(listed, Math.log(1e-3));
  };
  let best = -Infinity;
  for (let at = 2; at < key.length - 1; at++) {
    const head = frequency(key.slice(0, at));
    if (head > -Infinity) best = Math.max(best, head + frequency(key.slice(at)));
  }
  return Math.min(best, UNLISTED_AT_MOST + 2);
}

/** Whether a key is two words of which neither is very common: "motorsport" is a word, where "highschool" is a lost space. */
export function isLexicalCompound({ lexicon }: Model, key: string): boolean {
  const isPart = (part: string): boolean => {
    const entry = lexicon.trie.find(part);
    return (
      entry !== NO_WORD &&
      lexicon.has(entry, Flag.lower) &&
      lexicon.logFrequency(entry) > Math.log(3e-6) &&
      lexicon.logFrequency(entry) < Math.log(3e-4)
    );
  };
  for (let at = 3; at <= key.length - SHORTEST_BASE; at++)
    if (isPart(key.slice(0, at)) && isPart(key.slice(at))) return true;
  return false;
}
