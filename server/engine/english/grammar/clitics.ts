/** Possessives and contractions. */
import { wordsIn } from '../../common/patterns.ts';

const CLITIC = /(?<=.)'(?:s|ll|d|ve)$/;
/** Their possessives have no apostrophe. */
const NO_CLITIC = new Set(wordsIn('your her our their its his whose the they we you'));

const POSSESSIVE = "'s";

/** log P(a possessive | the plural that was meant). It was fitted with the other rates of slips. */
export const ADDED_APOSTROPHE = -7.5;

/** A key without a possessive or a contraction such as "'ll". */
export function withoutClitic(key: string): string {
  return key.replace(CLITIC, '');
}

export function takesClitic(stem: string): boolean {
  return !NO_CLITIC.has(stem);
}

export function isPossessive(key: string): boolean {
  return key.endsWith(POSSESSIVE);
}

export function withoutPossessive(text: string): string {
  return text.replace(/['’]s$/, '');
}

/** Also takes off the bare apostrophe of "students'", and the ending of "NASA'S". */
export function withoutAnyPossessive(text: string): string {
  return text.replace(/['’]s?$/i, '');
}

/** Matches text that carries on the word before it. A possessive does not. */
export const CONTINUES_WORD = /^(?:[\p{L}\d_]|['’](?!s\b)\p{L})/u;

/** As a log: about one use of a noun in fifty is possessive. */
export const POSSESSIVE_SHARE = Math.log(0.02);
