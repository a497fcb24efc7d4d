import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/yaml';
import { CommentReader } from '../code/comments.ts';
import { readsAsLanguage } from '../code/string-filter.ts';
import { readString, type StringSyntax } from '../code/strings.ts';
import { anyOf, anyWord, pattern } from '../../engine/common/patterns.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import { wordSet } from '../core/word-set.ts';
import type { Format } from '../format.ts';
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

const encodeInPlain: Encoder = (fix, before) =>
  /[:#,[\]{}"]/.test(fix) || (before === '' && fix.startsWith("'")) ? undefined : fix;

function isUnderCodeKey(value: SyntaxNode, text: string): boolean {
  let pair = value.parent;
  while (pair && ['BlockLiteral', 'Item', 'BlockSequence', 'FlowSequence'].includes(pair.name)) pair = pair.parent;
  return pair?.name === 'Pair' && CODE_KEY.test(textOf(pair.firstChild, text));
}

function readPlain(sink: Sink, text: string, start: number, end: number): void {
  const builder = new SpanBuilder(sink, text, 'string', encodeInPlain);
  builder.copyAround(start, end, NOT_WORDS, (from, to) => builder.mask(from, to));
  if (readsAsLanguage(builder.text.trim())) builder.flush();
}

export const format: Format = segmentedFormat(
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
          else if (!/\s/.test(text.slice(from, to)) || isUnderCodeKey(cursor.node, text)) return;
          else if (name === 'QuotedLiteral') readString(sink, text, { start: from, end: to }, [], QUOTED);
          else readPlain(sink, text, from, to);
        },
      });
      comments.flush();
    },
  }),
);
