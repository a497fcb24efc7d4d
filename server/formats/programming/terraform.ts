import { anyOf } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { readString, type StringSyntax } from '../code/strings.ts';
import { afterLineBreak, isLineBreak, lineEnd } from '../core/lines.ts';
import { detach } from '../core/span-content.ts';
import type { Format } from '../format.ts';
import { holdsCode } from '../messages/labels.ts';
import { LOOKAHEAD, scannedFormat, type ScannedToken } from '../stream/scanner.ts';

interface Attribute {
  /** The name of the last attribute that was given a value. */
  name: string;
}

interface Template extends Range {
  readonly interpolations: Range[];
}

const QUOTED: StringSyntax = { phrasesOnly: true };
const HERE_DOCUMENT: StringSyntax = { phrasesOnly: true, unquoted: true, raw: /^/ };
const TOKENS = anyOf(
  {
    comment: /\/[/*]|#/,
    quote: /"/,
    hereDocument: /<<-?[A-Za-z_][\w-]*/, // <<-EOT
    name: /[A-Za-z_][\w-]*/,
  },
  'g',
);
const ASSIGNMENT = /^[ \t]*=(?![=>])/;
/** Other here-documents hold scripts, policies and settings. */
const PROSE_ATTRIBUTE = /(?:description|message|summary|comment|documentation|notes?)$/;
const TEMPLATE_OPENER = /[$%]\{/y;
const LONGEST_NAME = 100;

/** The string whose quote is at `start`. Only inside `${…}` may it hold other strings, and line breaks. */
function templateAt(source: string, start: number): Template {
  const interpolations: Range[] = [];
  /** The closers that are due. */
  const open = ['"'];
  let interpolationStart = start;
  let end = start + 1;
  for (; end < source.length && open.length > 0; end++) {
    const character = source[end];
    const isInString = open.at(-1) === '"';
    TEMPLATE_OPENER.lastIndex = end;
    if (isInString && isLineBreak(source.charCodeAt(end))) break;
    if (character === open.at(-1)) {
      open.pop();
      if (open.length === 1) interpolations.push({ start: interpolationStart, end: end + 1 });
    } else if (!isInString) {
      if (character === '"' || character === '{') open.push(character === '"' ? '"' : '}');
    } else if (character === '\\' || source.startsWith('$$', end) || source.startsWith('%%', end)) {
      end++;
    } else if (TEMPLATE_OPENER.test(source)) {
      if (open.length === 1) interpolationStart = end;
      open.push('}');
      end++;
    }
  }
  end = Math.min(end, source.length);
  if (open.length > 1) interpolations.push({ start: interpolationStart, end });
  return { start, end, interpolations };
}

function readHereDocument({ sink, source, start, text }: ScannedToken, attribute: Attribute): number {
  const terminator = text.replace(/^<<-?/, '');
  const bodyStart = afterLineBreak(source, lineEnd(source, start));
  for (let position = bodyStart; position < source.length;) {
    const end = lineEnd(source, position);
    if (source.slice(position, end).trim() === terminator) {
      if (PROSE_ATTRIBUTE.test(attribute.name))
        readString(sink, source, { start: bodyStart, end: position }, [], HERE_DOCUMENT);
      return end;
    }
    position = afterLineBreak(source, end);
  }
  sink.skip(start, 'A here-document has no end, so what follows it was not checked.');
  return source.length;
}

function readToken(token: ScannedToken, attribute: Attribute): number {
  const { sink, source, start, text } = token;
  if (text[0] === '<') return readHereDocument(token, attribute);
  if (text === '"') {
    const template = templateAt(source, start);
    if (!holdsCode(attribute.name)) readString(sink, source, template, template.interpolations, QUOTED);
    return template.end;
  }
  const end = start + text.length;
  sink.addName(start, end);
  if (ASSIGNMENT.test(source.slice(end, end + LOOKAHEAD))) attribute.name = detach(text.slice(-LONGEST_NAME));
  return end;
}

/** Terraform, and the other languages that are written in HCL. */
export const format: Format = scannedFormat<Attribute>({ initial: { name: '' }, tokens: TOKENS, read: readToken });
