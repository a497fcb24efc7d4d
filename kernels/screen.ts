/** The cheap tests that rule out nearly all of a known word's confusion set, so that the networks see only the rest. */
import { logOf } from './maths';
import { Table, newRecord } from './memory';
import { affinity } from './ngrams';
import { Slot, fitInSlot, moveSlot } from './slot';
import { idAt } from './tokens';

// These three pass about one word in forty. Looser ones find no more in pages, and tighter ones find less.
/** The log odds that a candidate needs under the n-grams. */
const LEAST_ODDS = -5.8;
/** How much likelier than its frequency a context is taken to make a candidate that only just passes. */
const MOST_LIFT = 4.2;
/** How much the general model may raise the odds that the written one gives. It spares most of the former's work. */
const MOST_DISAGREEMENT: f64 = 1;

// The log odds that it needs from the bigram before it, and from both, before the slower trigrams are looked up. They
// rise with the bar, and were chosen to lose no labelled error of the evaluation sets. The limits above would lose
// some if they rose too.
const LEAST_BY_ONE_BIGRAM: f64 = -11;
const LEAST_BY_BOTH_BIGRAMS = -9.5;

const NO_WORD = -1;

@unmanaged
export class Screen {
  general: Slot;
  written: Slot;
  /** The tables of `ConfusionData`. */
  setStarts: Table<i32>;
  setWords: Table<u16>;
  setCosts: Table<u8>;
  /** For each candidate that passed at one position: its id, log P(typed | candidate), and its ratio by the n-grams. */
  passed: Table<f64>;
  passedCount: i32;

  /** The passage. For each token: its id, its entry if it is to be screened, and the log of its share of that id. */
  length: i32;
  ids: Table<i32>;
  entries: Table<i32>;
  logShares: Table<f64>;

  /** Each pair of the text is asked about twice, so the last is kept. */
  lastPair: i32;
  lastAffinity: f64;
}

export function newScreen(
  general: Slot,
  written: Slot,
  setStarts: Table<i32>,
  setWords: Table<u16>,
  setCosts: Table<u8>,
  passed: Table<f64>,
): Screen {
  const screen = newRecord<Screen>();
  screen.general = general;
  screen.written = written;
  screen.setStarts = setStarts;
  screen.setWords = setWords;
  screen.setCosts = setCosts;
  screen.passed = passed;
  return screen;
}

export function showPassage(
  screen: Screen,
  length: i32,
  ids: Table<i32>,
  entries: Table<i32>,
  logShares: Table<f64>,
): void {
  screen.length = length;
  screen.ids = ids;
  screen.entries = entries;
  screen.logShares = logShares;
}

function affinityInText(screen: Screen, first: i32, second: i32): f64 {
  const pair = (first << 16) | second;
  if (pair != screen.lastPair) {
    screen.lastPair = pair;
    screen.lastAffinity = affinity(screen.written.model, first, second);
  }
  return screen.lastAffinity;
}

function tokenAt(screen: Screen, at: i32): i32 {
  return idAt(screen.ids, screen.length, at);
}

/** Moves a slot to the typed word. */
function fitOfTyped(screen: Screen, slot: Slot, at: i32): f64 {
  moveSlot(slot, tokenAt(screen, at - 2), tokenAt(screen, at - 1), tokenAt(screen, at + 1), tokenAt(screen, at + 2));
  return fitInSlot(slot, screen.ids[at]);
}

function pass(screen: Screen, id: i32, logSlip: f64, ngramRatio: f64): void {
  const at = 3 * screen.passedCount++;
  screen.passed[at] = id;
  screen.passed[at + 1] = logSlip;
  screen.passed[at + 2] = ngramRatio;
}

function screenWord(screen: Screen, at: i32, bar: f64): void {
  const entry = screen.entries[at];
  const first = screen.setStarts[entry];
  const end = screen.setStarts[entry + 1];
  if (first == end) return;
  const written = screen.written.model;
  const frequencyCosts = screen.written.frequencyCosts;
  const typed = screen.ids[at];
  const previous = tokenAt(screen, at - 1);
  const next = tokenAt(screen, at + 1);
  const logShare = screen.logShares[at];
  const typedByBigrams =
    logOf(frequencyCosts[entry]) + affinityInText(screen, previous, typed) + affinityInText(screen, typed, next);
  // Not looked up until a candidate gets that far.
  let typedInWritten: f64 = NaN;
  let typedInGeneral: f64 = NaN;
  for (let position = first; position < end; position++) {
    const id = i32(screen.setWords[position]);
    const logSlip = logOf(screen.setCosts[position]);
    const oddsAlone = logSlip + logOf(frequencyCosts[id]) - typedByBigrams;
    // Most words fit their neighbours too well for any candidate, and each candidate is less likely than the last.
    if (oddsAlone + MOST_LIFT < LEAST_ODDS) break;
    const oddsAfterPrevious = oddsAlone + affinity(written, previous, id);
    if (oddsAfterPrevious < LEAST_BY_ONE_BIGRAM + bar) continue;
    if (oddsAfterPrevious + affinity(written, id, next) < LEAST_BY_BOTH_BIGRAMS + bar) continue;
    if (isNaN(typedInWritten)) typedInWritten = fitOfTyped(screen, screen.written, at) + logShare;
    const inWritten = fitInSlot(screen.written, id) - typedInWritten;
    if (logSlip + inWritten + MOST_DISAGREEMENT < LEAST_ODDS) continue;
    if (isNaN(typedInGeneral)) typedInGeneral = fitOfTyped(screen, screen.general, at);
    const inGeneral = fitInSlot(screen.general, id) - typedInGeneral - logShare;
    pass(screen, id, logSlip, (inWritten + inGeneral) / 2);
  }
}

/** The first position from `from` where any candidate passes under a bar, or else `end`. */
export function screenUntilPassed(screen: Screen, from: i32, end: i32, bar: f64): i32 {
  screen.passedCount = 0;
  for (let at = from; at < end; at++) {
    if (screen.entries[at] != NO_WORD) screenWord(screen, at, bar);
    if (screen.passedCount > 0) return at;
  }
  return end;
}

export function passedCount(screen: Screen): i32 {
  return screen.passedCount;
}

export function leastScreenOdds(): f64 {
  return LEAST_ODDS;
}
