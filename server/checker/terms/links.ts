/** The words that a document's links have both in their text and in their target, as names do. */
import { type Task, finish } from '../../engine/common/task.ts';
import { keyOf } from '../../engine/text/keys.ts';
import { changeBetween } from '../ranges.ts';

/** Each pattern captures a text and a target, in either order. Looking for its `sign` first is far quicker. */
const LINKS = [
  // Markdown, inline and in a definition
  { sign: ']', pattern: /\[([^[\]\n]{1,100})\](?:\(|: +)<?([^\s)]{1,300})/g },
  // reStructuredText, the same
  { sign: '>`_', pattern: /`([^`<]{1,100})<([^\s>]{1,300})>`_/g },
  { sign: '.. _', pattern: /\.\. _([^:\n]{1,100}): +(\S{1,300})/g },
  // HTML
  { sign: 'href=', pattern: /href=["']([^"'\s]{1,300})["'][^<>]{0,200}>([^<]{1,100})/g },
  // AsciiDoc
  { sign: '[', pattern: /(https?:[^\s[]{1,300})\[([^\]\n]{1,100})\]/g },
];
/** An anchor is made from a heading, and has its typos. */
const ANCHOR = /#\S*/;
/** So is a page's name from its title, so a link of more words vouches for none. */
const MOST_SHARED_WORDS = 3;
/** No pattern above matches more characters. */
const LONGEST_LINK = 700;
/** Links between pauses: about a millisecond. */
const SLICE = 200;

const wordsIn = (key: string): string[] => key.match(/\p{L}+/gu) ?? [];

function sharedWords(one: string, other: string): string[] {
  const otherKey = keyOf(other.replace(ANCHOR, ''));
  // Cutting up a long address is the slow part, and most links share nothing with theirs.
  const maybe = wordsIn(keyOf(one.replace(ANCHOR, ''))).filter((word) => otherKey.includes(word));
  if (maybe.length === 0) return maybe;
  const inOther = wordsIn(otherKey);
  return maybe.filter((word) => inOther.includes(word));
}

function* linkedWords(source: string): Task<string[]> {
  const linked: string[] = [];
  let count = 0;
  for (const { sign, pattern } of LINKS) {
    if (!source.includes(sign)) continue;
    for (const { 1: one, 2: other } of source.matchAll(pattern)) {
      const shared = sharedWords(one, other);
      if (shared.length <= MOST_SHARED_WORDS) linked.push(...shared);
      if (++count % SLICE === 0) yield;
    }
  }
  return linked;
}

/** Follows the versions of one document. Only an edit that changes a link's words costs a search. */
export class LinkedWords {
  private last: { readonly source: string; readonly words: ReadonlySet<string> } | undefined;

  *in(source: string): Task<ReadonlySet<string>> {
    const { last } = this;
    const words = last && !mayChangeLinks(last.source, source) ? last.words : new Set(yield* linkedWords(source));
    this.last = { source, words };
    return words;
  }
}

function mayChangeLinks(before: string, after: string): boolean {
  const change = changeBetween(before, after);
  const from = Math.max(0, change.start - LONGEST_LINK);
  if (Math.max(change.oldEnd, change.newEnd) - change.start > LONGEST_LINK) return true;
  const wordsUpTo = (source: string, end: number): string =>
    finish(linkedWords(source.slice(from, end + LONGEST_LINK))).join();
  return wordsUpTo(before, change.oldEnd) !== wordsUpTo(after, change.newEnd);
}
