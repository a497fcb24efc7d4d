import { python as pythonMode } from '@codemirror/legacy-modes/mode/python';
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/python';
import { wordSet } from '../../engine/common/patterns.ts';
import { readCommentLines } from '../code/comment-paragraphs.ts';
import { type StringSyntax, contentOf, delimitersOf, encoderFor } from '../code/strings.ts';
import { linesOf } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { streamReader } from '../stream/stream-reader.ts';
import { type NodeTest, codeFormat, textOf } from '../tree/code-format.ts';

const STRINGS: StringSyntax = { apostrophe: "\\'", raw: /r/i, wordless: /b/i };
const TARGET_LISTS = wordSet('TupleExpression ArrayExpression');
/** More names than this are not unpacked at once; the bound keeps a huge tuple linear. */
const MAX_TARGETS = 32;

function isFollowedBy(node: SyntaxNode, name: string): boolean {
  let sibling = node.nextSibling;
  for (let count = 0; sibling && count < MAX_TARGETS; count++, sibling = sibling.nextSibling)
    if (sibling.name === name) return true;
  return false;
}

/** `__name__` belongs to the language. */
const isOwnName: NodeTest = (name, text) => !(text.startsWith('__', name.from) && text.endsWith('__', name.to));
const isAssigned: NodeTest = (name, text) =>
  isOwnName(name, text) && (isFollowedBy(name, 'AssignOp') || name.nextSibling?.name === 'TypeDef');
const isAlias: NodeTest = (name) => name.prevSibling?.name === 'as';
const isLoopVariable: NodeTest = (name) =>
  ['for', ','].includes(name.prevSibling?.name ?? '') && isFollowedBy(name, 'in');

const isUnpacked: NodeTest = (name, text) => {
  const list = name.parent;
  if (!list || !TARGET_LISTS.has(list.name)) return false;
  return list.parent?.name === 'AssignStatement'
    ? isAssigned(list, text)
    : list.parent?.name === 'ForStatement' && isLoopVariable(list, text);
};

const isOwnFunction: NodeTest = (name, text) => {
  const decorators =
    name.parent?.parent?.name === 'DecoratedStatement' ? name.parent.parent.getChildren('Decorator') : [];
  return isOwnName(name, text) && !decorators.some((decorator) => /\boverride\b/.test(textOf(decorator, text)));
};

const isOwnAttribute: NodeTest = (name, text) =>
  text.endsWith('self.', name.from) && name.parent?.parent?.name === 'AssignStatement' && isAssigned(name.parent, text);

/** A string that stands alone is documentation. */
function readDocstring(sink: Sink, text: string, node: SyntaxNode): boolean {
  const delimiters = node.parent?.name === 'ExpressionStatement' ? delimitersOf(textOf(node, text)) : undefined;
  if (!delimiters) return false;
  const { start, end } = contentOf(text, { start: node.from, end: node.to }, delimiters);
  readCommentLines(sink, text, linesOf(text, start, end), encoderFor(delimiters, STRINGS));
  return true;
}

export const format: Format = codeFormat({
  parser,
  fallback: streamReader(pythonMode, { strings: STRINGS }),
  containers: wordSet('Body ArrayExpression TupleExpression DictionaryExpression'),
  indented: true,
  // A dictionary's values are its children too, so an entry starts only after a comma.
  canCutBefore: (item) =>
    /^[A-Z]/.test(item.name) && (item.parent?.name !== 'DictionaryExpression' || item.prevSibling?.name === ','),
  names: wordSet('VariableName PropertyName'),
  definitions: {
    'FunctionDefinition/VariableName': isOwnFunction,
    'ClassDefinition/VariableName': true,
    'TypeParam/VariableName': true,
    'TypeDefinition/VariableName': (name) => name.prevSibling?.name === 'type',
    'ParamList/VariableName': (name) => name.prevSibling?.name !== 'AssignOp',
    'AssignStatement/VariableName': isAssigned,
    'NamedExpression/VariableName': isAssigned,
    'ForStatement/VariableName': isLoopVariable,
    'WithStatement/VariableName': isAlias,
    'TryStatement/VariableName': isAlias,
    'ComprehensionExpression/VariableName': isLoopVariable,
    'ArrayComprehensionExpression/VariableName': isLoopVariable,
    'SetComprehensionExpression/VariableName': isLoopVariable,
    'DictionaryComprehensionExpression/VariableName': isLoopVariable,
    'TupleExpression/VariableName': isUnpacked,
    'ArrayExpression/VariableName': isUnpacked,
    'MemberExpression/PropertyName': isOwnAttribute,
  },
  strings: wordSet('String FormatString'),
  stringSyntax: STRINGS,
  wordlessParents: wordSet('TypeDef Subscript LiteralPattern'),
  readers: { String: readDocstring },
});
