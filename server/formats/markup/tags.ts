// An element's name and attributes, in the trees of HTML and XML.
import type { SyntaxNode } from '@lezer/common';
import { tagName } from './html-text.ts';

/** Longer than any element name that is looked up. */
const NAME_REACH = 24;
/** An opening tag is searched this far, so that a huge one costs little for each of its children. */
const TAG_REACH = 2000;
const ATTRIBUTE = /\s([^\s=<>"']{1,60})\s{0,9}=\s{0,9}(?:"([^"]*)"|'([^']*)'|([^\s>]*))/g;

export function nameOf(element: { from: number }, text: string): string {
  return tagName(text.slice(element.from, element.from + NAME_REACH));
}

export function openTagOf(element: SyntaxNode, text: string): string {
  return text.slice(element.from, Math.min(element.firstChild?.to ?? element.to, element.from + TAG_REACH));
}

export function attributeOf(tag: string, name: string): string | undefined {
  if (!tag.includes(name)) return undefined;
  for (const [, found, doubleQuoted, singleQuoted, bare] of tag.matchAll(ATTRIBUTE))
    if (found === name) return doubleQuoted ?? singleQuoted ?? bare;
  return undefined;
}
