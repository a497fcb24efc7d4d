/** A row of a network's table of vectors stands for a common word, or for a class's rarer words. */
import { Lexicon, type LexiconData, printOf } from '../../../server/engine/model/lexicon.ts';
import { tokenOf } from '../../../server/engine/model/network.ts';
import type { RowData } from '../../../server/engine/model/sentence-model.ts';
import { FIRST_WORD_ID } from '../../../server/engine/text/tokenizer.ts';
import { increase, toCost } from '../tables.ts';
import { classChoices } from './word-classes.ts';

export interface Rows {
  /** A word's key, or a class's name. They are spelled out, so that the networks outlive a change to the lexicon. */
  readonly names: readonly string[];
  /** Each token's row. */
  readonly ofToken: Uint16Array;
  /** The number of each row's class. */
  readonly classes: readonly number[];
  tokenOf(id: number, shape: number): number;
}

/** Rarer ones are met too seldom to learn from. */
const WORDS_WITH_VECTORS = 28_000;
/** A class with fewer members is merged into a coarser one. */
const FEWEST_MEMBERS = 12;
/** The share of a word's frequency that comes from the lexicon, for words that the training text hardly has. */
const LEXICON_SHARE = 0.3;

function chooseClasses(choices: readonly string[][]): string[] {
  const members = new Map<string, number>();
  for (const name of choices.flat()) increase(members, name);
  const isLargeEnough = (name: string): boolean => (members.get(name) ?? 0) >= FEWEST_MEMBERS;
  return choices.map((names) => names.find(isLargeEnough) ?? names[names.length - 1]);
}

/** `trainedNames` are those of networks that already exist. */
export function rowsOf(lexicon: Lexicon, trainedNames?: readonly string[]): Rows {
  const choices = classChoices(lexicon);
  const classOf = chooseClasses(choices);
  const hasOwnRow = (id: number): boolean => id >= FIRST_WORD_ID && id < WORDS_WITH_VECTORS;
  const names = trainedNames ?? [...new Set(classOf.map((name, id) => (hasOwnRow(id) ? lexicon.key(id) : name)))];
  const rows = new Map(names.map((name, row) => [name, row]));
  const anyWord = rows.get('<word>') ?? names.length - 1;
  const ofToken = Uint16Array.from(choices, (classes, id) => {
    const name = [lexicon.key(id), ...classes].find((choice) => rows.has(choice));
    return rows.get(name ?? '') ?? anyWord;
  });
  const classNames = [...new Set(classOf)];
  const classes = new Array<number>(names.length).fill(classNames.length);
  classOf.forEach((name, id) => (classes[ofToken[id]] = classNames.indexOf(name)));
  return { names, ofToken, classes, tokenOf: (id, shape) => tokenOf(ofToken[id], shape) };
}

/** A class's share of the training text goes to its members by their frequencies in the lexicon. */
function frequencyCosts(lexicon: Lexicon, { ofToken }: Rows, shares: Float32Array): Uint8Array {
  const listed = Float64Array.from(ofToken, (_, id) => Math.exp(lexicon.logFrequency(id)));
  const listedInRow = new Float64Array(shares.length);
  ofToken.forEach((row, id) => (listedInRow[row] += listed[id]));
  return Uint8Array.from(ofToken, (row, id) => {
    if (id < FIRST_WORD_ID) return toCost(Math.log(shares[row]));
    const inText = (shares[row] * listed[id]) / listedInRow[row];
    return toCost(Math.log((1 - LEXICON_SHARE) * inText + LEXICON_SHARE * listed[id]));
  });
}

export function packRows(data: LexiconData, rows: Rows, shares: Float32Array): RowData {
  return {
    ofToken: rows.ofToken,
    frequencyCosts: frequencyCosts(new Lexicon(data), rows, shares),
    names: new TextEncoder().encode(rows.names.join('\n')),
    shares,
    lexiconPrint: Uint32Array.of(printOf(data)),
  };
}

export const namesOf = ({ names }: RowData): string[] => Buffer.from(names).toString().split('\n');
