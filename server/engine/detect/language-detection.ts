/** Tells which language each word of a passage is in, by the cheapest path through them (Viterbi's). */
import { foreignness, isSignOfForeign } from '../english/foreignness.ts';
import type { Language } from '../language.ts';
import { type Gap, type Passage, gapBefore } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Lexicon } from '../model/lexicon.ts';
import type { Script } from '../text/scripts.ts';
import type { LanguageOption } from './assignment.ts';

export interface Detection {
  /** Undefined if every token is in the likeliest. */
  readonly byToken: readonly LanguageOption[] | undefined;
  /** Those that would fit most of the passage about as well, best first. One, if there is no doubt. */
  readonly likely: readonly LanguageOption[];
}

/** Any text may be in a language that nobody named. */
const UNNAMED: LanguageOption = { language: undefined, isNamed: false, isChecked: false };

// The costs are rough negative log chances. They are set so that one word never changes the language of its sentence,
// and so that two do in quotation marks at its end, and four or five in its middle.
/** For a word that a language lacks. Short words are the grammar, and are seldom mistyped. */
const LACK = { short: 3, long: 2, name: 1.2 };
const LONGEST_SHORT_WORD = 4;
const SWITCH: Readonly<Record<Gap, number>> = { sentence: 1.6, aside: 3.2, comma: 3.5, line: 3.5, space: 5, joint: 6 };
/** For English where it is not named: it takes two words to show it. */
const UNNAMED_ENGLISH_ENTRY = 2.5;
/** Taking text for the unnamed language costs a miss and no false alarm, so it is done on three words. */
const UNNAMED_COST = { entry: 0.8, shareOfSwitch: 0.42, ofDictionaryWord: 1.5 };
/** Misspelled English has unknown words too, but hardly any signs of another language. */
const UNNAMED_NEEDS = { words: 3, shareOfSigns: 0.08 };
/** A missing dictionary never fits a word as well as one that has it. */
const LEAST_WITHOUT_DICTIONARY = 0.5;
/** A language that is no further behind the best than this is settled by the passages around. */
const DOUBT = 1.5;

/** What a language pays for not knowing a word. `isShouted` says that the whole passage is in capitals. */
export function lackOf({ text, casing, hasApostrophe }: Word, gap: Gap, isShouted: boolean): number {
  if (text.length === 1) return 0;
  if (isShouted) return LACK.name;
  // Among other words, one in capitals is an abbreviation, which any language may use.
  if (casing === 'upper' || (casing === 'mixed' && !hasApostrophe)) return 0;
  if (casing === 'capitalised' && gap !== 'sentence') return LACK.name;
  return text.length <= LONGEST_SHORT_WORD ? LACK.short : LACK.long;
}

function entryCostOf(option: LanguageOption): number {
  if (option === UNNAMED) return UNNAMED_COST.entry;
  return option.isNamed ? 0 : UNNAMED_ENGLISH_ENTRY;
}

function switchCostOf(from: LanguageOption, to: LanguageOption, gap: Gap): number {
  if (from === to) return 0;
  const share = from === UNNAMED || to === UNNAMED ? UNNAMED_COST.shareOfSwitch : 1;
  return share * SWITCH[gap] + entryCostOf(to) / 2;
}

const cheapest = (costs: readonly number[]): number => costs.indexOf(Math.min(...costs));

/** One word, with its cost in each language. */
interface Step {
  readonly at: number;
  readonly gap: Gap;
  readonly costs: readonly number[];
}

/** For each step, the position of its language among the options. */
function cheapestPath(options: readonly LanguageOption[], steps: readonly Step[]): number[] {
  let totals = options.map(entryCostOf);
  const cameFrom = steps.map(({ gap, costs }, number) => {
    const ways = options.map((to, own) =>
      options.map((from, at) => (number === 0 && at !== own ? Infinity : totals[at] + switchCostOf(from, to, gap))),
    );
    totals = ways.map((way, at) => Math.min(...way) + costs[at]);
    return ways.map(cheapest);
  });
  const path = new Array<number>(steps.length);
  for (let at = steps.length - 1, state = cheapest(totals); at >= 0; state = cameFrom[at--][state]) path[at] = state;
  return path;
}

const totalsOf = (options: readonly LanguageOption[], steps: readonly Step[]): number[] =>
  options.map((option, at) => steps.reduce((sum, { costs }) => sum + costs[at], entryCostOf(option)));

export class LanguageDetector {
  private readonly dictionaries: readonly Language[];

  /** `options` include English. Of those that fit equally, the first wins. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly english: Language,
    private readonly options: readonly LanguageOption[],
  ) {
    this.dictionaries = options.flatMap(({ language }) => (language && language !== english ? language : []));
  }

  /** Undefined if the passage can only be in the first option. */
  detect(passage: Passage): Detection | undefined {
    const { words, kind } = passage;
    const hasUnlisted = kind !== 'identifier' && words.some((word) => word?.isListed === false);
    const mayBeUnnamed = hasUnlisted && words.some((word) => word !== undefined && this.isSignOfUnnamed(word));
    if (this.options.length === 1 && !mayBeUnnamed) return undefined;
    const byToken = new Array<LanguageOption>(words.length);
    let main = { size: 0, likely: this.options };
    // Each script is judged alone.
    for (const script of new Set(words.flatMap((word) => word?.script ?? []))) {
      const options = this.options.filter(({ language }) => (language?.script ?? script) === script);
      if (mayBeUnnamed && script === 'latin') options.push(UNNAMED);
      const steps = this.stepsOf(passage, script, options);
      const path = this.withEvidence(passage, options, steps, cheapestPath(options, steps));
      steps.forEach(({ at }, number) => (byToken[at] = options[path[number]]));
      if (steps.length > main.size) main = { size: steps.length, likely: likelyOf(options, steps, path) };
    }
    // A mark goes with the word before it.
    let current = byToken.find(Boolean) ?? main.likely[0];
    for (let at = 0; at < words.length; at++) current = byToken[at] ??= current;
    return { byToken: byToken.every((option) => option === main.likely[0]) ? undefined : byToken, likely: main.likely };
  }

  private isInDictionary(word: Word): boolean {
    return this.dictionaries.some((language) => language.claimOn(word) > 0);
  }

  private isSignOfUnnamed(word: Word): boolean {
    return isSignOfForeign(this.lexicon, word) && !this.isInDictionary(word);
  }

  private stepsOf(passage: Passage, script: Script, options: readonly LanguageOption[]): Step[] {
    const words = passage.words.flatMap((word, at) => (word?.script === script ? { word, at } : []));
    const isShouted = words.every(({ word }) => word.casing === 'upper' || word.text.length === 1);
    return words.map(({ word, at }) => {
      const gap = gapBefore(passage, at);
      const lack = lackOf(word, gap, isShouted);
      return { at, gap, costs: options.map((option) => this.costOf(option, word, lack)) };
    });
  }

  private costOf({ language, isNamed }: LanguageOption, word: Word, lack: number): number {
    if (language) return lack * (1 - language.claimOn(word));
    const againstEnglish = lack * (1 - this.english.claimOn(word)) - foreignness(this.lexicon, word);
    if (isNamed) return lack === 0 ? 0 : Math.max(LEAST_WITHOUT_DICTIONARY, againstEnglish);
    return this.isInDictionary(word) ? Math.max(UNNAMED_COST.ofDictionaryWord, againstEnglish) : againstEnglish;
  }

  /** Gives each stretch in the unnamed language to the next best, unless it has real signs of that. */
  private withEvidence(
    { words }: Passage,
    options: readonly LanguageOption[],
    steps: Step[],
    path: number[],
  ): number[] {
    const unnamed = options.indexOf(UNNAMED);
    for (let start = path.indexOf(unnamed); start >= 0;) {
      let end = start;
      while (path[end] === unnamed) end++;
      const stretch = steps.slice(start, end);
      const signs = stretch.filter(({ at }) => this.isSignOfUnnamed(words[at] as Word)).length;
      // In a language that has accents, a typo may look like a sign: "fur" for "für".
      const leastSigns = Math.max(this.dictionaries.length > 0 ? 2 : 1, UNNAMED_NEEDS.shareOfSigns * stretch.length);
      const isShown = stretch.length >= UNNAMED_NEEDS.words && signs >= leastSigns;
      if (!isShown)
        path.fill(path[start - 1] ?? path[end] ?? cheapest(totalsOf(options.slice(0, unnamed), stretch)), start, end);
      start = path.indexOf(unnamed, end);
    }
    return path;
  }
}

function likelyOf(
  options: readonly LanguageOption[],
  steps: readonly Step[],
  path: readonly number[],
): LanguageOption[] {
  const last = path[path.length - 1];
  if (path.some((state) => state !== last) || options[last] === UNNAMED) return [options[last]];
  const totals = totalsOf(options, steps);
  const isClose = (option: LanguageOption, at: number): boolean =>
    at !== last && option !== UNNAMED && totals[at] < totals[last] + DOUBT;
  return [options[last], ...options.filter(isClose)];
}
