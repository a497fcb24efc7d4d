/** What a scanner reads in place of what was printed, and what each such confusion costs, as −log P(read | printed). */
import { LEARNED_COSTS } from './learned-costs.ts';

export interface Confusion {
  /** How many characters were read. */
  readonly length: number;
  /** In lower case. Undefined stands for any one letter. */
  readonly printed: string | undefined;
  readonly cost: number;
}

/** The costs were learned from Tesseract. Other programs, which cut a line into letters first, confuse these too. */
const LOOK_ALIKES =
  'rn m,cl d,1 l,/ l,| l,! l,1 i,0 o,D o,O d,0 d,l i,vv w,li h,ri n,ii u,ii n,in m,ni m,c e,5 s,8 b,h b,n u,f t,v y';
/** By hand, at about the cost of the learned confusions that are like them. */
const COST = {
  lookAlike: 5.5,
  letterForLetter: 9.5,
  markForLetter: 6.5,
  /** A letter that broke in two, by how many of the two were read as marks. */
  brokenLetter: [12, 9, 5],
  strayMark: 6,
  strayLetter: 9,
  lostLetter: 8.5,
};

export const LOST_LETTER: Confusion = { length: 0, printed: undefined, cost: COST.lostLetter };

function tableOfConfusions(): Map<string, Confusion[]> {
  const table = new Map<string, Confusion[]>();
  const add = (read: string, printed: string, cost: number): void => {
    table.set(read, [...(table.get(read) ?? []), { length: read.length, printed: printed.toLowerCase(), cost }]);
  };
  for (const [, read, printed, cost] of LEARNED_COSTS.matchAll(/(\S+) (\S+) (\S+)/g)) add(read, printed, Number(cost));
  for (const [one, other] of LOOK_ALIKES.split(',').map((pair) => pair.split(' '))) {
    add(one, other, COST.lookAlike);
    if (/^[a-z]+$/.test(one)) add(other, one, COST.lookAlike);
  }
  return table;
}

let table: Map<string, Confusion[]> | undefined;

/** Those that are known to give the characters from `at` on. A key has no capitals, so it may stand for them. */
export function knownConfusionsAt(text: string, at: number): Confusion[] {
  table ??= tableOfConfusions();
  const reads = new Set([text[at], text.slice(at, at + 2)]);
  const inEitherCase = text === text.toUpperCase() ? [...reads].map((read) => read.toLowerCase()) : [];
  return [...new Set([...reads, ...inEitherCase])].flatMap((read) => table?.get(read) ?? []);
}

const isMark = (character: string): boolean => /[^a-z]/i.test(character);

/** Those that any scanner may make, now and then. */
export function rareConfusionsAt(text: string, at: number): Confusion[] {
  const marks = [...text.slice(at, at + 2)].filter(isMark).length;
  const confusions: Confusion[] = [
    { length: 1, printed: undefined, cost: isMark(text[at]) ? COST.markForLetter : COST.letterForLetter },
    { length: 1, printed: '', cost: isMark(text[at]) ? COST.strayMark : COST.strayLetter },
  ];
  if (at + 2 <= text.length) confusions.push({ length: 2, printed: undefined, cost: COST.brokenLetter[marks] });
  return confusions;
}
