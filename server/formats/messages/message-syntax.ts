// The syntax inside a message: placeholders, tags, and the branches of ICU's plurals and selects and Java's choices.
import { anyOf, anyWord, pattern, sequence } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { PRINTF } from '../code/strings.ts';

/** `open` and `close` stand around a branch, which is a sentence of its own. */
export type MessageRole = 'mask' | 'apart' | 'dropped' | 'apostrophe' | 'entity' | 'open' | 'close';

export interface MessageMark extends Range {
  readonly role: MessageRole;
}

const CHOOSER = sequence({
  argument: /\{\s{0,80}[\w.$-]{1,80}\s{0,9},\s{0,9}/,
  type: /(?<chooser>plural|selectordinal|select|choice)/,
  comma: /\s{0,9},/,
});
/** `offset:1 =0 {`, `other {`. */
const SELECTOR = /\s*(?:offset:\s*\d+\s+)?[^\s{}]{1,80}\s*\{/y;
/** `0#`, `1<`. */
const LIMIT = /[^#<≤{}|]{1,20}[#<≤]/y;
const CHOOSER_END = /\s*\}/y;

const STYLE_ELEMENT = anyWord('a b i u em strong span font small');
const PLACEHOLDER = anyOf({
  quoted: /'(?:\{\{|\}\}|[{}#|][^'{}]{0,100})'/, // '{', with which ICU takes a sign's meaning away
  emptyElement: /<(?<empty>\w+)(?: [^<>]{0,300})?><\/\k<empty>>/, // <span id="n"></span>
  doubleBraces: /\{\{[^{}]{0,200}\}\}\}?/, // {{name}}
  braces: /[$#%]?\{(?:[^{}]|\{[^{}]{0,60}\}){0,200}\}/, // {0}, %{name}
  applePlural: /%#@\w{1,60}@/, // %#@files@
  named: /%[A-Za-z_]\w{1,60}%|\$\w{1,60}\$|__\w{1,60}__/, // %name%, $NAME$, __name__
  printf: PRINTF,
  numbered: /%L?\d{1,2}/, // %1
  call: /\$t?\([^()]{0,200}\)/, // $t(key)
  variable: /\$\w+/, // $name
  inlineCode: /(?<!\w)``?[^`\n]{1,200}``?/, // `name`
  codeElement: /<(?<element>code|tt|kbd|samp|var|pre)\b[^<>]{0,300}>[^<]{0,500}<\/\k<element>>/, // <code>a</code>
});
const SYNTAX = anyOf(
  {
    chooser: CHOOSER,
    mask: pattern`(?<mask>${PLACEHOLDER})`,
    dropped: pattern`(?<dropped><\/?${STYLE_ELEMENT}(?: [^<>]{0,500})?>)`, // <b>
    apart: /(?<apart><\/?\w[^<>]{0,300}>)/, // <br/>, <0>
    entity: /(?<entity>&#?\w{1,32};)/, // &nbsp;
    apostrophe: /(?<apostrophe>(?<=[^\s=])''(?=[A-Za-zÀ-ɏ]))/, // don''t
    inBranch: /[#|}]/,
  },
  'g',
);
const ROLES = ['mask', 'dropped', 'apart', 'entity', 'apostrophe'] as const;

export function hasBranches(text: string): boolean {
  return CHOOSER.test(text);
}

function endOf(sticky: RegExp, text: string, start: number): number | undefined {
  sticky.lastIndex = start;
  return sticky.test(text) ? sticky.lastIndex : undefined;
}

/** The marks of a message, in order. A broken message may leave branches open. */
export function* marksIn(text: string): Generator<MessageMark> {
  const choosers: string[] = [];

  /** What follows a chooser's head or one of its branches: the next branch, or the chooser's end. */
  const afterBranch = (start: number): MessageMark => {
    const opened = endOf(choosers.at(-1) === 'choice' ? LIMIT : SELECTOR, text, start);
    if (opened !== undefined) return { start, end: opened, role: 'open' };
    choosers.pop();
    return { start, end: endOf(CHOOSER_END, text, start) ?? start, role: 'dropped' };
  };

  for (let position = 0; ;) {
    SYNTAX.lastIndex = position;
    const match = SYNTAX.exec(text);
    if (!match) return;
    const { 0: found, index: start, groups = {} } = match;
    const end = start + found.length;
    const chooser = choosers.at(-1);
    const role = ROLES.find((name) => groups[name] !== undefined);
    position = end;
    if (role) {
      yield { start, end, role };
      continue;
    }
    if (found === '#' && chooser) yield { start, end, role: 'mask' };
    const endsBranch = chooser !== undefined && (found === '}' || (found === '|' && chooser === 'choice'));
    if (!groups.chooser && !endsBranch) continue;
    yield { start, end, role: endsBranch ? 'close' : 'mask' };
    if (groups.chooser) choosers.push(groups.chooser);
    if (found === '}' && chooser === 'choice') {
      choosers.pop();
      continue;
    }
    const next = afterBranch(end);
    position = next.end;
    yield next;
  }
}
