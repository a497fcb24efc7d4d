/** The noisy channel for any alphabet. The English one is learned from typos, and knows only a to z. */
import { LOOK_ALIKES, baseOf } from '../text/scripts.ts';
import { type Replacement, appliesAt } from './affix-file.ts';

/** Negative log chances. They are set by hand, in the order of how common each kind of slip is. */
const COST = {
  missingAccent: 1,
  spelledOut: 1.5,
  missingApostrophe: 2,
  wrongAccent: 2.5,
  doubling: 3,
  replacement: 3.5,
  sound: 4,
  swap: 4,
  missingLetter: 4.5,
  silentLetter: 4.5,
  neighbouringKey: 5,
  extraNeighbour: 5.5,
  vowel: 6,
  extraLetter: 6.5,
  missingSpace: 7,
  wrongLetter: 7.5,
  /** On top of any other: people seldom get the first letter wrong. */
  firstLetter: 0.7,
};

/** Letters that sound or look alike. */
const ALIKE = 'ae bp bv ck cq cs cz dt fv gj gk iy mn sz uó vw ао еи ея еэ иы бп вф гк дт жш зс сц шщ ьъ ηι ιυ ηυ οω';
const pairsOf = (table: string): Set<string> => new Set(table.split(' ').flatMap(([a, b]) => [a + b, b + a]));
/** Korean's ㅐ and ㅔ, ㅒ and ㅖ, ㅙ and ㅚ, and final ㅁ and ㅂ, as parts of a syllable. */
const ALIKE_IN_KOREAN = '\u1162\u1166 \u1164\u1168 \u116B\u116C \u11B7\u11B8';
const ALIKE_PAIRS = pairsOf(`${ALIKE} ${ALIKE_IN_KOREAN}`);
const LOOK_ALIKE_PAIRS = pairsOf(LOOK_ALIKES);
/** Ends in a letter that adds no sound of its own. */
const SILENT = /(?:h|ie|ь)$/;
/** What people type when their keyboard lacks a letter. */
const SPELLED_OUT = new Map(Object.entries({ ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', œ: 'oe', æ: 'ae' }));
const VOWELS = 'aeiouyаеиоуыэюяαεηιουω';
/** The most that a slip takes in, but for the dictionary's own. */
const SLIP_LETTERS = 2;

/** How many letters two words share at either end, none counted twice. */
function alikeEnds(a: string, b: string): { atStart: number; atEnd: number } {
  const most = Math.min(a.length, b.length);
  let atStart = 0;
  let atEnd = 0;
  while (atStart < most && a[atStart] === b[atStart]) atStart++;
  while (atStart + atEnd < most && a.at(-1 - atEnd) === b.at(-1 - atEnd)) atEnd++;
  return { atStart, atEnd };
}

/** A Korean syllable is several letters. */
const inLetters = (word: string): string => word.replace(/[가-힣]+/g, (syllables) => syllables.normalize('NFD'));

export class EditCosts {
  constructor(
    private readonly neighbours: ReadonlySet<string>,
    private readonly replacements: readonly Replacement[],
  ) {}

  /** The cheapest way to turn the intended word into the typed one. Both are in lower case. */
  cost(typed: string, intended: string): number {
    return this.costOfLetters(inLetters(typed), inLetters(intended));
  }

  private costOfLetters(typed: string, intended: string): number {
    const width = typed.length + 1;
    const table = new Float32Array((intended.length + 1) * width).fill(Infinity);
    const rules = this.replacements.filter((rule) => typed.includes(rule.typed) && intended.includes(rule.intended));
    // A long word differs in few places, and the rest need not be aligned.
    const margin = Math.max(SLIP_LETTERS, ...rules.map((rule) => rule.typed.length));
    const alike = alikeEnds(typed, intended);
    const start = Math.max(0, alike.atStart - margin);
    const [intendedEnd, typedEnd] = [intended, typed].map(({ length }) => length - Math.max(0, alike.atEnd - margin));
    table[start * width + start] = 0;
    for (let i = start; i <= intendedEnd; i++) {
      for (let j = start; j <= typedEnd; j++) {
        const reach = (intendedLetters: number, typedLetters: number, cost: number): void => {
          const cell = (i + intendedLetters) * width + j + typedLetters;
          table[cell] = Math.min(table[cell], table[i * width + j] + cost);
        };
        const hasIntended = i < intended.length;
        const hasTyped = j < typed.length;
        if (hasIntended) reach(1, 0, missingCost(intended, i));
        if (hasTyped) reach(0, 1, this.extraCost(typed, j));
        if (!hasIntended || !hasTyped) continue;
        reach(1, 1, this.letterCost(typed[j], intended[i]));
        if (typed[j] === intended[i + 1] && typed[j + 1] === intended[i]) reach(2, 2, COST.swap);
        for (const rule of rules) {
          if (appliesAt(rule, typed, j) && intended.startsWith(rule.intended, i))
            reach(rule.intended.length, rule.typed.length, replacementCost(rule));
        }
      }
    }
    return table[intendedEnd * width + typedEnd] + (baseOf(typed[0]) === baseOf(intended[0]) ? 0 : COST.firstLetter);
  }

  private letterCost(typed: string, intended: string): number {
    if (typed === intended) return 0;
    if (typed === baseOf(intended) || LOOK_ALIKE_PAIRS.has(typed + intended)) return COST.missingAccent;
    const bases = baseOf(typed) + baseOf(intended);
    if (bases[0] === bases[1]) return COST.wrongAccent;
    if (ALIKE_PAIRS.has(typed + intended)) return COST.sound;
    if (ALIKE_PAIRS.has(bases)) return COST.sound + COST.missingAccent;
    if (this.neighbours.has(typed + intended) || this.neighbours.has(bases)) return COST.neighbouringKey;
    return VOWELS.includes(bases[0]) && VOWELS.includes(bases[1]) ? COST.vowel : COST.wrongLetter;
  }

  private extraCost(typed: string, at: number): number {
    if (typed[at] === typed[at - 1]) return COST.doubling;
    if (SILENT.test(typed.slice(Math.max(0, at - 1), at + 1)) || typed.startsWith('ck', at)) return COST.silentLetter;
    const touches = [typed[at - 1], typed[at + 1]].some((other) => this.neighbours.has(typed[at] + other));
    return touches ? COST.extraNeighbour : COST.extraLetter;
  }
}

function replacementCost({ typed, intended }: Replacement): number {
  return SPELLED_OUT.get(intended) === typed ? COST.spelledOut : COST.replacement;
}

function missingCost(intended: string, at: number): number {
  if (intended[at] === "'") return COST.missingApostrophe;
  if (intended[at] === ' ') return COST.missingSpace;
  return intended[at] === intended[at - 1] ? COST.doubling : COST.missingLetter;
}
