/** Readers of the comments in source code. They match lines and do not parse: a missed comment costs nothing. */
import { MASK } from '../../../../server/engine/text/span.ts';
import { readText } from '../packages.ts';
import { anyOf } from '../patterns.ts';

const LEGAL_NOTICE = anyOf([/copyright|SPDX-/, /\blicen[sc]ed? (?:under|to|at)\b/, /warrant(?:y|ies)/], 'i');
const LINE_OF_CODE = anyOf([
  /[{}]\s*$|[)\]];\s*$/,
  /^\s*(?:>>>|\.\.\.|\$ |#\s*(?:include|define|if|endif)|\.\. |\()/,
  / (?::?=|==|=>|->|\|) /,
  /[-=*~_#+/]{4}/,
]);
const LISTING = anyOf([/```[^]*?```/, /[@\\]code\b[^]*?[@\\]endcode/, /<pre>[^]*?<\/pre>/], 'g');
const TAG_WITH_NAME = /^\s*[@\\](?:t?param|throws?|exception)(?:\[[\w, ]+\])?(?: +\{.*?\})? +\S+(?: +-)?/gm;
const TAG = anyOf([/^\s*[@\\]\w+/, /^\s*:\w[^:\n]*:(?!`)/, /^\s*(?:[-*]|\d+\.) /, /<\/?(?:p|li)>/], 'gm');
const INLINE_CODE = anyOf(
  [
    /(?::[\w:]+:)?`+[^`\n]+(?:`+|')/,
    /\{@[^}]*\}/,
    /<(?:code|tt)>.*?<\/(?:code|tt)>/,
    /[@\\][acp] +\w+/,
    /\\f\$.*?\\f\$/,
    /(?<!\w)\+[\w:?!]+\+/,
  ],
  'g',
);

function paragraphsOf(comment: string): string[] {
  if (LEGAL_NOTICE.test(comment)) return [];
  return comment
    .replace(LISTING, '\n\n')
    .replace(INLINE_CODE, MASK)
    .replace(TAG_WITH_NAME, '\n')
    .replace(TAG, '\n')
    .replace(/\[([^\]\n]*)\]\([^)]*\)/g, '$1')
    .replace(/<\/?(?:[abiu]|em|strong|br|[uo]l)\b[^>]*>|\*\*/g, '')
    .split('\n')
    .map((line) => (LINE_OF_CODE.test(line) ? '' : line))
    .join('\n')
    .split(/\n\s*\n/);
}

/** Runs of lines that start with the marker, without it. */
function lineComments(code: string, marker: string): string[] {
  const runs = code.match(new RegExp(`(?:^[ \\t]*${marker}.*\\n)+`, 'gm')) ?? [];
  const start = new RegExp(`^[ \\t]*${marker}`, 'gm');
  return runs.map((run) => run.replace(start, ''));
}

function blockComments(code: string): string[] {
  const blocks = [...code.matchAll(/^[ \t]*\/\*[*!]*(.*?)\*\//gms)];
  return blocks.map(([, content]) => content.replace(/^[ \t]*\*+/gm, ''));
}

function docstrings(code: string): string[] {
  const strings = [...code.matchAll(/:\n\s*r?"""(.*?)"""/gs)];
  return strings.map(([, content]) => content.replace(/^\s*\w+ : .*/gm, ''));
}

/** C and the languages that took its comments. */
export function slashComments(path: string): string[] {
  const code = readText(path);
  return [...blockComments(code), ...lineComments(code, '//[/!]?')].flatMap(paragraphsOf);
}

/** Python, with its docstrings, and Ruby. */
export function hashComments(path: string): string[] {
  const code = readText(path);
  return [...docstrings(code), ...lineComments(code, '#+:?')].flatMap(paragraphsOf);
}

export const lispComments = (path: string): string[] => lineComments(readText(path), ';+').flatMap(paragraphsOf);
export const erlangComments = (path: string): string[] => lineComments(readText(path), '%+').flatMap(paragraphsOf);

/** Generated declarations, in which a whole description stands on one line. */
export function docComments(path: string): string[] {
  const descriptions = [...readText(path).matchAll(/^\s*\* ([A-Z].{30,})$/gm)];
  return descriptions.flatMap(([, description]) =>
    description
      .replace(/`[^`]*`/g, MASK)
      .replace(/\]\([^)]*\)|\[/g, '')
      .split(/ {2,}| \* /),
  );
}
