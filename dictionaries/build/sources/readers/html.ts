import { Parser } from 'htmlparser2';
import { MASK } from '../../../../server/engine/text/span.ts';
import { readText } from '../packages.ts';
import { anyOf } from '../patterns.ts';

const SKIPPED = new Set('pre script style nav head footer dt svg button select'.split(' '));
const CODE = new Set('code tt kbd samp var math'.split(' '));
const INLINE = new Set([
  ...'a b i em strong span abbr acronym cite dfn q small u font sub sup wbr'.split(' '),
  ...CODE,
]);

const CODE_CLASS = anyOf([/\b(?:math|code|literal|pre)\b/, /\bRkt[A-Z]/]);
const FURNITURE_CLASS = anyOf([
  /\b(?:sphinxsidebar|related|footer|headerlink|navheader|navfooter)\b/,
  /\b(?:toc|toctree-wrapper|tocset|docs-sidebar)(?![\w-])/,
  /\b(?:fragment|memproto|SCodeFlow|RktBlk|RBoxed)\b/,
]);

function isSkipped(tag: string, attributes: Record<string, string>): boolean {
  if (tag === 'body' || tag === 'html') return false;
  return SKIPPED.has(tag) || attributes.role === 'navigation' || FURNITURE_CLASS.test(attributes.class ?? '');
}

function paragraphsOf(markup: string): string[] {
  const paragraphs: string[] = [];
  const hidden: boolean[] = [];
  let paragraph = '';
  const breakAt = (tag: string): void => {
    if (INLINE.has(tag) || paragraph === '') return;
    paragraphs.push(paragraph);
    paragraph = '';
  };
  const parser = new Parser({
    onopentag(tag, attributes) {
      breakAt(tag);
      if (hidden.at(-1) || isSkipped(tag, attributes)) {
        hidden.push(true);
        return;
      }
      const isCode = CODE.has(tag) || CODE_CLASS.test(attributes.class ?? '');
      if (isCode && !paragraph.endsWith(MASK)) paragraph += MASK;
      hidden.push(isCode);
    },
    onclosetag(tag) {
      hidden.pop();
      breakAt(tag);
    },
    ontext(text) {
      if (!hidden.at(-1)) paragraph += text.replace('¶', '');
    },
  });
  parser.end(markup);
  return [...paragraphs, paragraph];
}

export const html = (path: string): string[] => paragraphsOf(readText(path));

const XDOC_CODE = anyOf([/@\('.*?'\)/, /@\(\{.*?\}\)/, /@\([^()]*\)/], 'gs');

/** ACL2's manual: HTML paragraphs inside Lisp strings. */
export function xdoc(path: string): string[] {
  const paragraphs = readText(path).match(/<p>.*?<\/p>/gs) ?? [];
  return paragraphs.flatMap((paragraph) => {
    const unescaped = paragraph.replaceAll('\\"', '"').replace(/``|''/g, '"');
    return paragraphsOf(unescaped.replace(XDOC_CODE, MASK));
  });
}
