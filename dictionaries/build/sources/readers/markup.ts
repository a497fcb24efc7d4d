/** Readers of the light markup languages. */
import { MASK } from '../../../../server/engine/text/span.ts';
import { readText } from '../packages.ts';
import { anyOf } from '../patterns.ts';

const BLANK_LINE = /\n\s*\n/;

const FRONT_MATTER = /^---\n.*?\n---\n/s;
const FENCED_CODE = /^[ \t]*(```|~~~).*?^[ \t]*\1/gms;
const NOT_PROSE = anyOf([/<!--[^]*?-->/, /^\s*\|.*/, /^\[[^\]]+\]:.*/, /^(?:import|export) .*/, /^[=-]{3,}$/], 'gm');
const LINK = /!?\[([^\]]*)\](?:\([^)]*\)|\[[^\]]*\])/g;
const BLOCK_MARKER = /^[ \t]*(?:[-*+]|\d+\.) +/gm;

export function markdown(path: string): string[] {
  return readText(path)
    .replace(FRONT_MATTER, '')
    .replace(FENCED_CODE, '\n')
    .replace(NOT_PROSE, '')
    .replace(/^#+ (.*)/gm, '\n$1\n')
    .replace(/^> ?/gm, '')
    .replace(BLOCK_MARKER, '\n')
    .split(BLANK_LINE)
    .filter((paragraph) => !/^\n*(?: {4}|\t)/.test(paragraph))
    .map((paragraph) =>
      paragraph
        .replace(/(`+)[^`]+\1/g, MASK)
        .replace(LINK, '$1')
        .replace(/<\/?[A-Za-z][^>]*>/g, '')
        .replace(/\*+|\b_|_\b/g, ''),
    );
}

const POD_SECTION = /^=[a-z].*?(?:^=cut|$(?![^]))/gms;
const POD_ESCAPES: Record<string, string> = { lt: '<', gt: '>', sol: '/', verbar: '|' };

function withoutPodCodes(paragraph: string): string {
  const innermost = /([A-Z])<([^<>]*)>/g;
  const replace = (_: string, code: string, content: string): string => {
    if ('XZ'.includes(code)) return '';
    if ('BIS'.includes(code)) return content;
    if (code === 'E') return content in POD_ESCAPES ? ' ' : MASK;
    return code === 'L' && content.includes('|') ? content.split('|')[0] : MASK;
  };
  return paragraph
    .replace(/[A-Z]<<+\s.*?\s>>+/gs, MASK)
    .replace(innermost, replace)
    .replace(innermost, replace);
}

/** Perl's documentation, in files of its own or among code. */
export function pod(path: string): string[] {
  const sections = readText(path).match(POD_SECTION) ?? [];
  return sections
    .flatMap((section) => section.split(/\n(?:[ \t]*\n)+/))
    .map((paragraph) => paragraph.replace(/^=head\d\s+/, ''))
    .filter((paragraph) => !/^[\s=]/.test(paragraph))
    .map(withoutPodCodes);
}

const ROFF_LISTING = /^\.(?:nf|Vb|CS|EX|TS|Bd -literal|de)\b.*?^\.(?:fi|Ve|CE|EE|TE|Ed|\.)/gms;
const ROFF_CODE_MACRO = /^\.(?:Nm|Xr|Ar|Fl|Fn|Fa|Va|Vt|Dv|Pa|Cm|Ic|Li|Ql|Ev|Er|In|Ft|St|[BIR]{1,2})\b/;
const ROFF_WORD_MACRO = /^\.(?:Em|Sy|Dq|Sq|Qq|Pq|Tn|Sx|No|Fx|Ux|Bx|Nx|Ox)\b/;
const ROFF_FONT_CHANGE = /\\f(?:[BI]|\(C[WBI]).*?\\f[RP]/g;

function roffLine(line: string): string {
  if (!/^[.']/.test(line)) return line;
  if (line.includes('\\"')) return '';
  const punctuation = / ([.,;:])$/.exec(line)?.[1] ?? '';
  if (ROFF_CODE_MACRO.test(line)) return MASK + punctuation;
  if (!ROFF_WORD_MACRO.test(line)) return '\n\n';
  const words = line.slice(4).replace(/ [.,;:]$/, '');
  return (/^"?[a-z ]+"?$/.test(words) ? words : MASK) + punctuation;
}

/** Manual pages, in either set of macros. */
export function manPage(path: string): string[] {
  return readText(path)
    .replace(ROFF_LISTING, '.PP')
    .split('\n')
    .map(roffLine)
    .join(' ')
    .replace(ROFF_FONT_CHANGE, MASK)
    .replace(/\\\*\([LR]"/g, '"')
    .replace(/\\s[-+]?\d|\\[&|%^]/g, '')
    .replaceAll('\\-', '-')
    .replace(/\S*\\\S*/g, MASK)
    .split(BLANK_LINE);
}
