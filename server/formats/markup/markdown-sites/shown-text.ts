// The part of a wiki link or a MyST role that a reader sees, where it is not also the name of the target.
import { wordSet } from '../../../engine/common/patterns.ts';
import type { Range } from '../../../engine/text/span.ts';

const WIKI_LINK = /^(?<head>\[\[[^|]*\|)(?<shown>[^|]+)\]\]$/;
/** Some wikis put the target last. */
const PAGE_NAME = /^\S*[./#_]\S*\w$/;
const ROLE = /^(?<head>\{(?<name>[^{}]+)\}`)(?<content>[^`]+)`$/;
const BADGE = /^bdg(?!-link|-ref)/;
const TEXT_ROLES = wordSet(
  'emphasis strong dfn title-reference underline u del delete strike sc smallcaps sidenote marginnote',
);
const CODE_ROLES = wordSet('code literal math m samp file kbd command regexp eval raw-html');
const TARGET = /\s<[^<>]+>$/;
const EXPANSION = /\s\([^()]+\)$/;

function shownInRole(name: string, content: string): Range | undefined {
  if (TEXT_ROLES.has(name) || BADGE.test(name)) return { start: 0, end: content.length };
  if (name === 'abbr') return EXPANSION.test(content) ? { start: 0, end: content.length } : undefined;
  const titleEnd = CODE_ROLES.has(name) ? -1 : content.search(TARGET);
  // The title of a link to code is often a short form of its name.
  const isText = name === 'ref' || name === 'doc' || name === 'term' || content.slice(0, titleEnd).includes(' ');
  return titleEnd > 0 && isText ? { start: 0, end: titleEnd } : undefined;
}

/** `markup` is the whole of an inline construct. */
export function shownPartOf(markup: string): Range | undefined {
  const link = WIKI_LINK.exec(markup)?.groups;
  if (link) return PAGE_NAME.test(link.shown) ? undefined : { start: link.head.length, end: markup.length - 2 };
  const role = ROLE.exec(markup)?.groups;
  const shown = role && shownInRole(role.name, role.content);
  return shown && { start: role.head.length + shown.start, end: role.head.length + shown.end };
}
