import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/php';
import { anyOf, wordSet } from '../../engine/common/patterns.ts';
import { finish } from '../../engine/common/task.ts';
import { prefixLength } from '../core/lines.ts';
import { readEmbedded } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { htmlReader } from '../markup/html.ts';
import { type NodeTest, codeFormat, textOf } from '../tree/code-format.ts';
import { cLikeFallback } from './c-like-fallback.ts';

const isFirst: NodeTest = (name) => name.prevSibling === null;
const isOwnMethod: NodeTest = (name, text) =>
  !text.startsWith('__', name.from) && !textOf(name.parent?.getChild('Attributes'), text).includes('Override');
const isLoopVariable: NodeTest = (name) => name.prevSibling?.name === 'as';

const INTERRUPTED = anyOf({
  restOfScript: /^[^<]*<\/(?:script|style)>/, // ; run();</script>
  restOfTag: /^[^<>]*>/, // " class="a">
  middleOfEither: /^[^<>]*[=;{}][^<>]*$/, // " class="
});

/** The page around the code. A piece may begin inside a tag or a script that the code interrupted. */
function readPage(sink: Sink, text: string, node: SyntaxNode): void {
  const page = textOf(node, text);
  if (!/\p{L}{2}/u.test(page)) return;
  const interrupted = node.from === 0 ? 0 : prefixLength(INTERRUPTED, page);
  finish(readEmbedded(htmlReader, sink.from(node.from + interrupted), page.slice(interrupted)));
}

export const format: Format = codeFormat({
  parser,
  fallback: cLikeFallback,
  containers: wordSet('Block DeclarationList ArrayExpression'),
  blocks: wordSet('Block'),
  preamble: '<?php\n',
  canCutBefore: (item) => /^[A-Z]/.test(item.name) && item.name !== 'TextInterpolation' && item.name !== 'Text',
  sigil: '$',
  names: wordSet('Name VariableName'),
  definitions: {
    'FunctionDefinition/Name': true,
    'MethodDeclaration/Name': isOwnMethod,
    'ClassDeclaration/Name': true,
    'InterfaceDeclaration/Name': true,
    'TraitDeclaration/Name': true,
    'EnumDeclaration/Name': true,
    'EnumCase/Name': (name) => name.prevSibling?.name === 'case',
    'VariableDeclarator/Name': isFirst,
    'VariableDeclarator/VariableName': isFirst,
    'AssignmentExpression/VariableName': isFirst,
    'Parameter/VariableName': true,
    'PropertyParameter/VariableName': true,
    'VariadicParameter/VariableName': true,
    'CatchDeclarator/VariableName': true,
    'ForSpec/VariableName': isLoopVariable,
    'Pair/VariableName': (name) => name.parent?.parent?.name === 'ForSpec',
  },
  strings: wordSet('String HeredocString'),
  stringSyntax: { apostrophe: "\\'" },
  wordlessParents: wordSet('RequireExpression IncludeExpression CaseStatement'),
  readers: { Text: readPage },
});
