/** Tells which language each word of a passage is in. */
import type { Task } from '../common/task.ts';
import type { Script } from './scripts.ts';
import type { Gap, Word } from './words.ts';

/** A language that a passage may be in. */
export interface Contender {
  /** Undefined if it is not known, for want of a dictionary. */
  readonly script: Script | undefined;
  /** What a passage pays to be in it at all. */
  readonly entryCost: number;
  /** From 0, for a word that is not its own, to 1. */
  claimOn(word: Word): number;
  /** Whether a word that it lacks looks like a slip for one of its own. */
  explains(word: Word): Task<boolean>;
}

export interface Detection {
  /** One for each word. It is undefined where no language has that script. */
  readonly languages: readonly (Contender | undefined)[];
  /** Those that would fit most of the passage about as well, best first. One, if there is no doubt. */
  readonly likely: readonly Contender[];
}

// Rough negative log chances. They are set so that one word never changes the language of its sentence, and so that two
// do in quotation marks at its end, and four or five in its middle.

/** For a word that a language lacks. Short words are the grammar, and are seldom mistyped. */
const LACK = { short: 3, long: 2, name: 1.2 };
const LONGEST_SHORT_WORD = 4;
const SWITCH: Readonly<Record<Gap, number>> = { sentence: 1.6, aside: 3.2, comma: 3.5, line: 3.5, space: 5 };
/** A language that is no further behind the best than this is settled by the passages around. */
const DOUBT = 1.5;

/** A longer passage that is still in doubt is a list of terms, not a heading or a label. */
const MOST_WEIGHED_WORDS = 4;

function lackOf({ text, casing, gap }: Word, isShouted: boolean): number {
  // Among other words, one in capitals is an abbreviation, which any language may use.
  if (isShouted) return text.length === 1 ? 0 : LACK.name;
  if (text.length === 1 || casing === 'upper' || casing === 'mixed') return 0;
  if (casing === 'capitalised' && gap !== 'sentence') return LACK.name;
  return text.length <= LONGEST_SHORT_WORD ? LACK.short : LACK.long;
}

const cheapest = (costs: readonly number[]): number => costs.indexOf(Math.min(...costs));

/** The Viterbi path, for words of one script. */
function detectAmong(contenders: readonly Contender[], words: readonly Word[]): Detection {
  if (contenders.length <= 1) return { languages: words.map(() => contenders[0]), likely: contenders };
  let costs = contenders.map(({ entryCost }) => entryCost);
  const isShouted = words.every(({ text, casing }) => casing === 'upper' || text.length === 1);
  const unswitched = [...costs];
  const cameFrom = words.map((word) => {
    const leader = cheapest(costs);
    const switched = contenders.map(({ entryCost }) => costs[leader] + SWITCH[word.gap] + entryCost / 2);
    const sources = costs.map((cost, at) => (switched[at] < cost ? leader : at));
    const lacks = contenders.map((contender) => lackOf(word, isShouted) * (1 - contender.claimOn(word)));
    costs = costs.map((cost, at) => Math.min(cost, switched[at]) + lacks[at]);
    lacks.forEach((lack, at) => (unswitched[at] += lack));
    return sources;
  });
  const best = Math.min(...costs);
  const languages = new Array<Contender>(words.length);
  for (let at = words.length - 1, state = cheapest(costs); at >= 0; state = cameFrom[at--][state])
    languages[at] = contenders[state];
  const isOneLanguage = languages.every((language) => language === languages[0]);
  const others = contenders.filter((other, at) => other !== languages[0] && unswitched[at] < best + DOUBT);
  return { languages, likely: isOneLanguage ? [languages[0], ...others] : [languages[words.length - 1]] };
}

/** Each script is judged alone. Of languages that fit equally, the first wins. */
export function detect(contenders: readonly Contender[], words: readonly Word[]): Detection {
  const languages = new Array<Contender | undefined>(words.length);
  let main = { size: 0, likely: [] as readonly Contender[] };
  for (const script of new Set(words.map((word) => word.script))) {
    const positions = [...words.keys()].filter((at) => words[at].script === script);
    const detection = detectAmong(
      contenders.filter((contender) => (contender.script ?? script) === script),
      positions.map((at) => words[at]),
    );
    positions.forEach((at, index) => (languages[at] = detection.languages[index]));
    if (positions.length > main.size) main = { size: positions.length, likely: detection.likely };
  }
  return { languages, likely: main.likely };
}

/** Of the languages that fit a heading or a label equally, those that best explain its unknown words as slips. */
export function* narrowed(likely: readonly Contender[], words: readonly Word[]): Task<readonly Contender[]> {
  if (likely.length <= 1 || words.length > MOST_WEIGHED_WORDS) return likely;
  const scores = likely.map(() => 0);
  for (const word of words) {
    if (lackOf(word, false) === 0 || likely.some((contender) => contender.claimOn(word) > 0)) continue;
    for (const [at, contender] of likely.entries()) scores[at] += Number(yield* contender.explains(word));
  }
  return likely.filter((_, at) => scores[at] === Math.max(...scores));
}
