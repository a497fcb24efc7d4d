// The `lang` and `xml:lang` attributes.
import type { SyntaxNode } from '@lezer/common';
import { wordSet } from '../../engine/common/patterns.ts';
import { UNDETERMINED, isEnglish, tagOf } from '../messages/language-tags.ts';
import { attributeOf, nameOf, openTagOf } from './tags.ts';

/** A component's blocks, where `lang="ts"` or `lang="pug"` names a syntax. */
const BLOCKS = wordSet('template script style i18n docs');
/** Neither empty nor made by a template. */
const LITERAL = /^[A-Za-z][\w-]{0,40}$/;

/** The attribute's value as it is written. */
export function langOf(element: SyntaxNode, text: string): string | undefined {
  const tag = openTagOf(element, text);
  return (attributeOf(tag, 'xml:lang') ?? attributeOf(tag, 'lang') ?? attributeOf(tag, 'LANG'))?.trim();
}

function tagOfLang(lang: string): string | undefined {
  return tagOf(lang) ?? tagOf(lang.split(/[-_]/)[0]);
}

/** Whether `lang` names a syntax, or a language that is not known here. */
export function hasUnknownLang(element: SyntaxNode, text: string): boolean {
  const lang = langOf(element, text) ?? '';
  if (!LITERAL.test(lang)) return false;
  const tag = tagOfLang(lang);
  return tag === undefined || (BLOCKS.has(nameOf(element, text)) && !isEnglish(tag));
}

/** The language of an element's text. Templates leave `lang="en"` on any page, so it counts only inside another. */
export function languageOf(element: SyntaxNode, text: string, outer: string | undefined): string | undefined {
  const lang = langOf(element, text);
  if (lang === undefined) return outer;
  if (!LITERAL.test(lang)) return undefined;
  const tag = tagOfLang(lang) ?? UNDETERMINED;
  return isEnglish(tag) && outer === undefined ? undefined : tag;
}

/**
 * The tags that a segment of HTML must be parsed behind for its language to be known: those of the open elements from
 * the first that declares one, since any of them may take a closing tag. Nothing closes `html` early.
 */
export function tagsForLanguage(openElements: readonly SyntaxNode[], text: string): string {
  let tags = '';
  let isInside = false;
  let outer: string | undefined;
  for (const element of openElements) {
    const language = languageOf(element, text, outer);
    const name = /^<([^\s/>]{0,60})/.exec(openTagOf(element, text))?.[1];
    if (language !== outer) tags += `<${name} lang="${language ?? ''}">`;
    else if (isInside) tags += `<${name}>`;
    isInside ||= language !== outer && nameOf(element, text) !== 'html';
    outer = language;
  }
  return tags;
}
