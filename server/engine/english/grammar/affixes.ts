/** Prefixes and endings, and how a word's spelling changes before an ending. */
import { wordsIn } from '../../common/patterns.ts';

export const PREFIXES: ReadonlySet<string> = new Set(
  wordsIn(`
  anti auto bi bio co counter cross cyber de dis eco electro ex extra geo hyper infra inter intra macro mega meta
  micro mid mini mis mono multi nano neo neuro non out over para poly post pre pro proto pseudo psycho quasi re retro
  self semi socio sub super tele trans tri ultra un under uni`),
);
export const SHORTEST_PREFIX = 2;
export const LONGEST_PREFIX = 7;

/** These take a hyphen, but without one they start too many misspellings: "prochase", "bicause". */
const ONLY_WITH_HYPHEN = new Set(['bi', 'ex', 'para', 'pro', 'tri', 'uni']);

/** Endings that make a new word, and those that only inflect one. */
const DERIVING = wordsIn(`
  ability able ably ation er esque ful hood ify isation ise ish ism ist ity ization ize less like ly ness ship wide
  wise`);
export const INFLECTING = ['s', 'es', 'ed', 'ing'];
export const ENDINGS = [...DERIVING, ...INFLECTING];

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

export const SHORTEST_BASE = 4;

export function isSolidPrefix(letters: string): boolean {
  return PREFIXES.has(letters) && !ONLY_WITH_HYPHEN.has(letters);
}

/** Whether a base would have changed its spelling before an ending. */
function changesBefore(base: string, ending: string): boolean {
  const doublesConsonant = /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(base); // stop, stopping
  const dropsE = base.endsWith('e') && !ending.startsWith('ab'); // make, making; but likeable
  if (/^[aeiou]/.test(ending) && (doublesConsonant || dropsE)) return true;
  return /[^aeiou]y$/.test(base) && /^(?:e|ness|ly|ful|able)/.test(ending); // happy, happiness
}

/** The bases that give `stem + ending` under the usual rules for a final e, y or consonant. */
export function basesOf(stem: string, ending: string): string[] {
  const wouldKeepE = ending.startsWith('a') && /[cg]$/.test(stem); // noticeable
  const mayHaveDroppedE = /^[aeiou]/.test(ending) && ending !== 'es' && !wouldKeepE;
  const mayHaveDoubled = /^(?:ab|e[dr]|ing|ish)/.test(ending) && /[aeiou]([^aeiou])\1$/.test(stem);
  const mayHaveChangedY = /[^aeiou]i$/.test(stem) && !ending.startsWith('i') && ending !== 's';
  const bases: string[] = [];
  if (!changesBefore(stem, ending)) bases.push(stem);
  if (mayHaveDroppedE) bases.push(`${stem}e`);
  if (mayHaveDoubled) bases.push(stem.slice(0, -1));
  if (mayHaveChangedY) bases.push(`${stem.slice(0, -1)}y`);
  return bases.filter((base) => base.length >= SHORTEST_BASE && (NEEDS[ending]?.test(base) ?? true));
}
