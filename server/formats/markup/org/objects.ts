// What Org calls objects: the markup inside a paragraph, a title or a cell.
import { decodeHTMLStrict } from 'entities/decode';
import { anyOf, anyWord, pattern } from '../../../engine/common/patterns.ts';
import type { Range } from '../../../engine/text/span.ts';
import { cutLongRange } from '../../core/cuts.ts';
import type { Sink } from '../../core/sink.ts';
import { SpanBuilder } from '../../core/span-builder.ts';
import type { Encoder } from '../../core/span-content.ts';
import type { SafetyTest } from '../../safety/place.ts';

/** What may stand before and after the marks of emphasis. Org does not know the curly quotes, but writers use them. */
const BEFORE = /(?<![^\s\-({'"“‘—–[*/_+])/;
const AFTER = /(?![^\s\-.,;:!?')}["\\”’—–\]*/_+])/;
const STRICTLY_AFTER = /(?![^\s\-.,;:!?')}["\\”’—–\]])/;
const LINK_TYPE = anyWord(String.raw`
  file(?:\+\w+)? id attachment mailto doi info help man elisp shell news irc docview denote roam
  [a-z]{0,8}cite[a-z]{0,8} (?:eq|page|name|auto|c)?ref label bibliography(?:style)? gls(?:pl)?
`);
const LINK_TARGET = /(?:[^[\]\\]|\\[^]){1,1000}/;
const ARGUMENT = /\{(?:[^{}]|\{[^{}]{0,200}\}){0,500}\}|\[[^[\]\n]{0,200}\]/;

const WORDLESS = anyOf({
  verbatim: pattern`${BEFORE}(?<mark>[=~])(?=\S)[^]{1,500}?(?<=\S)\k<mark>${AFTER}`, // =a=, ~a~
  target: /<<<?[^<>\n]{1,200}>>>?/, // <<name>>
  macro: /\{\{\{[a-zA-Z][^]{0,500}?\}\}\}/, // {{{kbd(C-c)}}}
  source: pattern`\bsrc_[\w+-]{1,40}${ARGUMENT}{1,2}`, // src_sh{ls}
  call: /\bcall_[\w-]{1,80}(?:\[[^[\]\n]{0,200}\])?\([^()\n]{0,200}\)(?:\[[^[\]\n]{0,200}\])?/, // call_f(x=1)
  angleLink: /<[a-z+]{2,20}:[^<>]{1,500}>/, // <file:a b.txt>
  plainLink: pattern`\b${LINK_TYPE}:[^\s()<>[\]]{0,500}[\w/]`, // file:notes.org
  displayMaths: /\$\$[^$]{1,4000}\$\$|\\\[(?:[^\\]|\\[^[\]]){1,4000}\\\]/, // $$x$$, \[x\]
  inlineMaths: /\\\((?:[^\\]|\\[^()]){1,1000}\\\)|\$(?![\s$.,;])[^$]{1,500}(?<![\s.,])\$(?!\w)/, // \(x\), $x$
  script: /(?<=\S)[_^]\{[^{}]{0,100}\}/, // a_{ij}
});
/** The same, for what stands between words. */
const APART = anyOf({
  footnote: /\[fn:[\w-]{0,100}[\]:]/, // [fn:1], and the start of [fn:: text]
  citation: /\[cite[\w/-]{0,40}:[^[\]]{1,1000}\]/, // [cite:@key]
  timestamp: /[<[]\d{4}-\d\d-\d\d[^<>[\]\n]{0,60}[>\]]|<%%\([^<>\n]{1,200}>/, // <2024-01-31 Wed>
  cookie: /\[(?:\d*%|\d*\/\d*)\]/, // [1/3]
  snippet: /@@[a-z-]{1,20}:[^]{0,500}?@@/, // @@html:<b>@@
});
const OBJECT = anyOf(
  {
    link: pattern`\[\[(?<target>${LINK_TARGET})\](?:\[(?<label>[^]{1,1000}?)\])?\]`,
    url: /(?<url>\b(?:https?|ftp):\/\/[^\s<>[\]]*[^\s<>[\]*_+])/,
    wordless: WORDLESS,
    apart: pattern`(?<apart>${APART})`,
    lineBreak: /(?<lineBreak>\\\\)/,
    command: pattern`\\(?<command>[A-Za-z]+|-)(?:\{\}|${ARGUMENT}{0,4})`, // \eacute{}, \ref{a}
    emphasis: /(?<emphasis>[*/_+])/,
  },
  'g',
);
const EMPHASIS = new RegExp(
  pattern`${BEFORE}(?<mark>[*/_+])(?=\S)(?<body>[^]{1,500}?)(?<=\S)\k<mark>(?=[*/_+]{0,3}${STRICTLY_AFTER})`,
  'y',
);
/** `/usr/bin/` is in italics to Org, but is meant as a path. */
const PATH = /^[^\s/]+\/\S*$/;
/** Entities that Org has under another name than HTML. */
const OWN_ENTITIES: ReadonlyMap<string, string> = new Map(Object.entries({ dots: '…', ldots: '…' }));

/** Org has no escapes, so a fix cannot bring its marks. */
const encode: Encoder = (fix) => (/[*/_+=~|[\]\\$]/.test(fix) ? undefined : fix);

function addCommand(builder: SpanBuilder, start: number, end: number, name: string): void {
  if (name === '-' || name === 'shy') return;
  const entity = `&${name};`;
  const text = OWN_ENTITIES.get(name) ?? decodeHTMLStrict(entity);
  const hasArguments = end - start > `\\${name}{}`.length;
  const isText = /^[\p{Script=Latin}\p{P}\s]$/u.test(text);
  if (isText && !hasArguments) builder.decode(start, end, text);
  else builder.mask(start, end);
}

function addObjects(builder: SpanBuilder, { start, end }: Range): void {
  /** Where the emphasis that is open ends. */
  const closers = new Set<number>();
  const addEmphasisMark = (from: number, { input, index }: RegExpExecArray): void => {
    if (closers.delete(index)) return;
    EMPHASIS.lastIndex = index;
    const { mark, body } = EMPHASIS.exec(input)?.groups ?? {};
    if (body && !(mark === '/' && PATH.test(body))) closers.add(index + body.length + 1);
    else builder.copy(from, from + 1);
  };
  builder.copyAround(start, end, OBJECT, (from, to, match) => {
    const { target, label, url, apart, lineBreak, command, emphasis } = match.groups ?? {};
    // A label that repeats its target is a name, and one that holds a link is an image.
    const isLabelText = label && label !== target && !target.endsWith(`:${label}`) && !label.includes('[[');
    if (isLabelText) addObjects(builder, { start: to - ']]'.length - label.length, end: to - ']]'.length });
    else if (emphasis) addEmphasisMark(from, match);
    else if (url) builder.copy(from, to);
    else if (apart) builder.maskApart(from, to);
    else if (lineBreak) builder.space(from, to);
    else if (command) addCommand(builder, from, to, command);
    else builder.mask(from, to);
  });
}

export function readObjects(sink: Sink, source: string, range: Range, safety?: SafetyTest): void {
  const builder = new SpanBuilder(sink, source, 'prose', encode).safeWhere(safety);
  for (const part of cutLongRange(source, range)) {
    addObjects(builder, part);
    builder.flush();
  }
}
