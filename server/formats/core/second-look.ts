/** Finds suspect words in all that a format's reader passed over: short strings, keys, tags, pragmas and listings. */
import { anyOf } from '../../engine/common/patterns.ts';
import { definitionOf } from '../code/identifiers.ts';
import type { SecondLook } from '../format.ts';
import type { Collected } from './sink.ts';
import { type Encoder, PlacedSpan, detach } from './span-content.ts';

const Place = { passedOver: 0, name: 1, read: 2 } as const;

/** It captures a name that is long enough to judge. After a backslash or `%`, the first letter may be an escape's. */
const NAME = /\\[nt](?=[A-Z])|[\\%]\w+|([\w\u00C0-\u024F]{5,})/g;
const HASH = /^[\da-f]{8,}$/i;
/** Longer names are generated. */
const LONGEST_NAME = 60;
/** How much of the line is read on either side. */
const REACH = 200;

/** A key, or a variable that is given a value. */
const BEFORE_KEY = /^[\s{,"'$@-]*(?:(?:export|local|my|our|set|let|val|var|readonly|def|sub|function) [$@]?)?[\w-]*$/;
const AFTER_KEY = /^[\w-]*["']?\s*(?:[:?+]?=(?![=~])|:(?![:\w])|\(\)\s*\{)/;

/** What stands before a word whose spelling is not this file's to choose. */
const BEFORE_OTHERS = anyOf({
  link: /(?:\w:\/\/|\bwww\.)[^\s"'<>]*$/, // https://example.org/
  path: /(?:[\s"'`(=]|^)(?:\.{0,2}|~|@[\w-]+|[\w-]+\.[a-z]{2,3})\/[\w./-]*$/, // ../lib/, @scope/
  handle: /(?:^|[\s(<"'])@[\w-]*$|\w@[\w.-]*$/, // @name, me@example.org
  credit: /(?:[Cc]opyright|COPYRIGHT|©|\([cC]\)|\b[Aa]uthors?\b|\b[Mm]aintainers?\b|-[Bb]y:|ten by |ted by ).*$/,
  pattern: /[\w|][\])?*]$|[\^|\\]$/, // (Q|q)
  data: /[A-Za-z\d+/]{20}$/,
});
const AFTER_OTHERS = anyOf({
  fileName: /^[\w/-]*\.[a-z]{1,4}\b/, // .json
  contraction: /^['’]t\b/,
  address: /^[\w.-]*@\w/,
  pattern: /^(?:\[\w+\]|\(\??:?\w*\||[?*]|\.[*+])/, // [sz], (e|ing)
  cutShort: /^(?:\.\.\.|…|\\u|\\x|&\w+;|\$?\{|%[sd])/,
  data: /^[A-Za-z\d+/]{20}|^[A-Za-z\d+/]*==/,
});

const encodeLetters: Encoder = (fix) => (/^[A-Za-z]+$/.test(fix) ? fix : undefined);

/** What the reader made of each character. */
function placesIn(length: number, { spans, names, listings, leftAlone }: Collected, isCode: boolean): Uint8Array {
  const places = new Uint8Array(length).fill(isCode ? Place.passedOver : Place.read);
  for (const { start, end } of listings) places.fill(Place.passedOver, start, end);
  for (let at = 0; at < names.length; at += 2) places.fill(Place.name, names[at], names[at + 1]);
  for (const { start, end } of leftAlone) places.fill(Place.read, start, end);
  for (const span of spans) {
    places.fill(Place.read, span.start, span.start + span.sourceRange({ start: 0, end: span.text.length }).end);
    // The code that a comment quotes.
    for (const { role, sourceStart, sourceEnd } of (isCode && span.kind === 'comment' && span.content.pieces) || []) {
      if (role === 'fixed') places.fill(Place.passedOver, span.start + sourceStart, span.start + sourceEnd);
    }
  }
  return places;
}

function lineAround(text: string, start: number, end: number): [before: string, after: string] {
  const before = text.slice(Math.max(0, start - REACH), start);
  const after = text.slice(end, end + REACH);
  return [before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1), after.split(/[\n\r]/, 1)[0]];
}

/** `text` is one segment, and `collected` is what its reader found there. */
export function suspectsIn(text: string, collected: Collected, { isCode, isSuspect }: SecondLook): PlacedSpan[] {
  if (!isCode && collected.listings.length === 0) return [];
  const places = placesIn(text.length, collected, isCode);
  const found: PlacedSpan[] = [];
  NAME.lastIndex = 0;
  for (let match = NAME.exec(text); match; match = NAME.exec(text)) {
    const { 1: name, index: start } = match;
    if (places[start] === Place.read) {
      while (places[NAME.lastIndex] === Place.read) NAME.lastIndex++;
      continue;
    }
    if (name === undefined || name.length > LONGEST_NAME) continue;
    const end = start + name.length;
    if (places[end - 1] === Place.read) continue;
    // A sigil may be counted with a name or not.
    const isName = places[end - 1] === Place.name;
    if (isName && !AFTER_KEY.test(text.slice(end, end + REACH))) continue;
    if (HASH.test(name) || !isSuspect(name)) continue;
    const [before, after] = lineAround(text, start, end);
    if (BEFORE_OTHERS.test(before) || AFTER_OTHERS.test(after) || (isName && !BEFORE_KEY.test(before))) continue;
    const literal = { ...definitionOf(detach(name)), encode: encodeLetters, isLiteral: true };
    found.push(new PlacedSpan(start, isName ? definitionOf(literal.text) : literal));
  }
  return found;
}
