/** Puts slips into a source file. */
import { applyEdits } from '../../server/checker/ranges.ts';
import { heldOutMisspellings, wrongWordsFor } from './misspellings.ts';
import { pick } from './slips.ts';

export const KINDS = ['comments', 'messages', 'names', 'wrong words'];
const SLIPS_PER_FILE = 3;
/** Slips nearer than this would be each other's context. */
const LEAST_DISTANCE = 40;
const TRIES = 200;

const misspellings = heldOutMisspellings();

function inCaseOf(model, word) {
  if (model.length > 1 && model === model.toUpperCase()) return word.toUpperCase();
  return /^[A-Z]/.test(model) ? word[0].toUpperCase() + word.slice(1) : word;
}

function standsBetweenWords(text, { word, starts: [start] }) {
  const end = start + word.length;
  return /[a-z] $/.test(text.slice(start - 2, start)) && /^ [a-z]/.test(text.slice(end, end + 2));
}

function slipOfKind(kind, { text, words }, earlier, { random, isInUse }) {
  const isWrongWord = kind === 'wrong words';
  const places = isWrongWord
    ? [...words.comments, ...words.messages].filter((place) => standsBetweenWords(text, place))
    : words[kind].filter(({ word }) => misspellings.has(word.toLowerCase()));
  const taken = earlier.flatMap(({ starts }) => starts);
  const isFree = (start) => taken.every((other) => Math.abs(other - start) >= LEAST_DISTANCE);
  for (let tries = 0; tries < Math.min(TRIES, places.length); tries++) {
    const { word, starts } = pick(places, random);
    const choices = isWrongWord ? wrongWordsFor(word.toLowerCase(), isInUse) : misspellings.get(word.toLowerCase());
    if (choices.length === 0 || !starts.every(isFree)) continue;
    return { kind, meant: word, typed: inCaseOf(word, pick(choices, random)), starts };
  }
  return undefined;
}

/** The text with up to three slips of different kinds, each with its starts in the new text. */
export function withSlips(file, options) {
  const slips = [];
  const first = Math.floor(options.random() * KINDS.length);
  for (const kind of [...KINDS.slice(first), ...KINDS.slice(0, first)]) {
    const slip = slips.length < SLIPS_PER_FILE && slipOfKind(kind, file, slips, options);
    if (slip) slips.push(slip);
  }
  const edits = slips
    .flatMap(({ meant, typed, starts }) => starts.map((start) => ({ start, end: start + meant.length, text: typed })))
    .sort((a, b) => a.start - b.start);
  const growthOf = ({ start, end, text }) => text.length - (end - start);
  const moved = (at) => edits.filter(({ start }) => start < at).reduce((sum, edit) => sum + growthOf(edit), at);
  return {
    name: file.name,
    text: applyEdits(file.text, edits),
    slips: slips.map((slip) => ({ ...slip, starts: slip.starts.map(moved) })),
  };
}
