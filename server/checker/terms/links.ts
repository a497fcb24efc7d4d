/** The words that a document's links have both in their text and in their target, as names do. */
import { type Task, finish } from '../../engine/common/task.ts';
import { keyOf } from '../../engine/text/keys.ts';
import { changeBetween } from '../ranges.ts';

/** Each captures a text and a target, in either order. */
const LINKS = [
  // Markdown, inline and in a definition
  /\[([^[\]\n]{1,100})\](?:\(|: +)<?([^\s)]{1,300})/g,
  // reStructuredText, the same
  /`([^`<]{1,100})<([^\s>]{1,300})>`_/g,
  /\.\. _([^:\n]{1,100}): +(\S{1,300})/g,
  // HTML
  /href=["']([^"'\s]{1,300})["'][^<>]{0,200}>([^<]{1,100})/g,
  // AsciiDoc
  /(https?:[^\s[]{1,300})\[([^\]\n]{1,100})\]/g,
];
/** An anchor is made from a heading, and has its typos. */
const ANCHOR = /#\S*/;
/** So is a page's name from its title, so a link of more words vouches for none. */
const MOST_SHARED_WORDS = 3;
/** No pattern above matches more characters. */
const LONGEST_LINK = 700;
/** Links between pauses: about a millisecond. */
const SLICE = 200;

const wordsIn = (text: string): string[] => keyOf(text.replace(ANCHOR, '')).match(/\p{L}+/gu) ?? [];

function* linkedWords(source: string): Task<Set<string>> {
  const linked = new Set<string>();
  let count = 0;
  for (const link of LINKS) {
    for (const [, one, other] of source.matchAll(link)) {
      const inOther = wordsIn(other);
      const shared = wordsIn(one).filter((word) => inOther.includes(word));
      if (shared.length <= MOST_SHARED_WORDS) for (const word of shared) linked.add(word);
      if (++count % SLICE === 0) yield;
    }
  }
  return linked;
}

/** Follows the versions of one document. An edit far from any link costs no search. */
export class LinkedWords {
  private last: { readonly source: string; readonly words: ReadonlySet<string> } | undefined;

  *in(source: string): Task<ReadonlySet<string>> {
    const { last } = this;
    const words = last && !mayChangeLinks(last.source, source) ? last.words : yield* linkedWords(source);
    this.last = { source, words };
    return words;
  }
}

function mayChangeLinks(before: string, after: string): boolean {
  const change = changeBetween(before, after);
  const from = Math.max(0, change.start - LONGEST_LINK);
  const hasLinkUpTo = (source: string, end: number): boolean =>
    end - change.start > LONGEST_LINK || finish(linkedWords(source.slice(from, end + LONGEST_LINK))).size > 0;
  return hasLinkUpTo(before, change.oldEnd) || hasLinkUpTo(after, change.newEnd);
}
