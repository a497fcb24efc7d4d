import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/yaml';
import { anyOf, anyWord, pattern, wordSet } from '../../engine/common/patterns.ts';
import { CommentReader } from '../code/comments.ts';
import { readsAsLanguage } from '../code/string-filter.ts';
import { type StringSyntax, contentOf, encoderFor, readString } from '../code/strings.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';
import type { Format } from '../format.ts';
import { isOneWordLabel } from '../messages/labels.ts';
import { tagOfKey, tagOfLoneName, tagOfName } from '../messages/language-tags.ts';
import { hasBranches } from '../messages/message-syntax.ts';
import { readMessage } from '../messages/message.ts';
import { Unescaped } from '../messages/unescaped.ts';
import { textOf } from '../tree/code-format.ts';
import { treeReader } from '../tree/tree-reader.ts';
import { walk } from '../tree/walk.ts';

const QUOTED: StringSyntax = { apostrophe: "''", raw: /'/, phrasesOnly: true };
const CODE_KEY_NAME = anyWord(String.raw`
  run \w*script commands? cmds? entrypoint args shell if when expr query test install pattern regexp? \w*flags \w*opts
  options packages
`);
/** Keys whose values are commands or expressions in the common CI and deployment files. */
const CODE_KEY = new RegExp(pattern`^${CODE_KEY_NAME}$`, 'i');
const NOT_WORDS = anyOf(
  {
    doubleBraces: /\$?\{\{[^{}]{0,300}\}\}/, // ${{ name }}
    braces: /[$%]?\{[^{}]{0,100}\}/, // %{name}
    variable: /\$\([^()]{0,100}\)|\$\w+/, // $(name), $name
    printf: /%[sd]\b/, // %s
    code: /```[^`]*```|`[^`]{1,200}`/, // `name`
    tag: /<\/?\w[^<>]{0,200}>/, // <b>
  },
  'g',
);

/** YAML's own words, and Ruby's symbols. */
const NOT_TEXT = /^(?:true|false|null|:\w+)$/;

const encodeInPlain: Encoder = (fix, before) =>
  /[:#,[\]{}"]/.test(fix) || (before === '' && fix.startsWith("'")) ? undefined : fix;

function isUnderCodeKey(value: SyntaxNode, text: string): boolean {
  let pair = value.parent;
  while (pair && ['BlockLiteral', 'Item', 'BlockSequence', 'FlowSequence'].includes(pair.name)) pair = pair.parent;
  return pair?.name === 'Pair' && CODE_KEY.test(textOf(pair.firstChild, text));
}

function readPlain(sink: Sink, text: string, start: number, end: number, language: string | undefined): void {
  const builder = new SpanBuilder(sink, text, 'string', encodeInPlain).inLanguage(language);
  builder.copyAround(start, end, NOT_WORDS, (from, to) => builder.mask(from, to));
  if (readsAsLanguage(builder.text.trim())) builder.flush();
}

function keyOf(pair: SyntaxNode | null, text: string): string {
  return pair?.name === 'Pair' ? textOf(pair.firstChild, text).replace(/^["':]|["']$/g, '') : '';
}

/** The top-level key, such as Rails' `de`, if the value is in a mapping under one. */
function topKeyOf(value: SyntaxNode, text: string): string {
  let top: SyntaxNode | null = null;
  for (let node = value.parent; node; node = node.parent) if (node.name === 'Pair') top = node;
  return top?.parent?.parent?.name === 'Document' && top.lastChild?.name.endsWith('Mapping') ? keyOf(top, text) : '';
}

function readScalarAsMessage(sink: Sink, text: string, scalar: SyntaxNode, language: string | undefined): void {
  const message = new Unescaped(text);
  const literal = { start: scalar.from, end: scalar.to };
  const quote = scalar.name === 'QuotedLiteral' ? text[scalar.from] : undefined;
  const { start, end } = quote ? contentOf(text, literal, { opener: quote, closer: quote }) : literal;
  if (quote === '"') message.copyEscaped(start, end);
  else if (quote) message.copyDecoding(start, end, /''/g, () => "'");
  else message.copy(start, end);
  const encode = quote ? encoderFor({ opener: quote, closer: quote }, QUOTED) : encodeInPlain;
  readMessage(sink, message, { encode, language });
}

function readScalar(sink: Sink, text: string, scalar: SyntaxNode, holdsMessages: boolean): void {
  const { from, to } = scalar;
  const written = text.slice(from, to);
  const topKey = topKeyOf(scalar, text);
  if (holdsMessages || tagOfLoneName(topKey) !== undefined) {
    if (!NOT_TEXT.test(written)) readScalarAsMessage(sink, text, scalar, tagOfName(topKey));
    return;
  }
  const key = keyOf(scalar.parent, text);
  const isPhrase = /\s/.test(written);
  const isMessage = isPhrase ? hasBranches(written) : isOneWordLabel(key, written.replace(/^["']|["']$/g, ''));
  if ((!isPhrase && !isMessage) || isUnderCodeKey(scalar, text)) return;
  const language = tagOfName(topKey) ?? tagOfKey(key, keyOf(scalar.parent?.prevSibling ?? null, text));
  if (isMessage) readScalarAsMessage(sink, text, scalar, language);
  else if (scalar.name === 'QuotedLiteral')
    readString(sink, text, { start: from, end: to }, [], { ...QUOTED, language });
  else readPlain(sink, text, from, to, language);
}

function yamlFormat(holdsMessages: boolean): Format {
  return segmentedFormat(
    treeReader({
      parser,
      containers: wordSet('Document BlockMapping BlockSequence'),
      indented: true,
      headerEnd: (container) => container.from,
      canCutBefore: (item) => ['Pair', '-', 'Document', 'Comment'].includes(item.name),
      *extract(sink, text, tree, range) {
        const comments = new CommentReader(sink, text);
        yield* walk(sink, tree, range, {
          enter(cursor, parent) {
            const { name, from, to } = cursor;
            const isScalar = name === 'Literal' || name === 'QuotedLiteral' || name === 'BlockLiteralContent';
            if (name === 'Comment') comments.add(from, to);
            else if (!isScalar) return;
            else if (parent === 'Key') sink.addName(from, to);
            else readScalar(sink, text, cursor.node, holdsMessages);
          },
        });
        comments.flush();
      },
    }),
  );
}

export const format: Format = yamlFormat(false);
export const messages: Format = yamlFormat(true);
