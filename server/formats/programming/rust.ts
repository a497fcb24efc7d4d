import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/rust';
import { wordSet } from '../../engine/common/patterns.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { type NodeTest, codeFormat } from '../tree/code-format.ts';
import { cLikeFallback } from './c-like-fallback.ts';

/** The items of a trait's implementation and of an `extern` block are named elsewhere. */
const isOwnItem: NodeTest = (name) => {
  const item = name.parent?.parent?.name === 'AttributeItem' ? name.parent.parent : name.parent;
  const owner = item?.parent?.name === 'DeclarationList' ? item.parent.parent : null;
  return owner?.name !== 'ForeignModItem' && !(owner?.name === 'ImplItem' && owner.getChild('for'));
};

const followsKeyword: NodeTest = (name, text) =>
  /^(?:struct|enum|union|trait|type|const|static)$/.test(name.prevSibling?.name ?? '') && isOwnItem(name, text);

/** A format string uses the variables that it names, as in `"{count}"`. */
function addCaptures(sink: Sink, text: string, { from, to }: SyntaxNode): void {
  for (const { 1: name, index } of text.slice(from, to).matchAll(/\{\{|\{([A-Za-z_]\w*)(?=[:}])/g)) {
    if (name) sink.addName(from + index + 1, from + index + 1 + name.length);
  }
}

export const format: Format = codeFormat({
  parser,
  fallback: cLikeFallback,
  containers: wordSet(
    'Block DeclarationList MatchBlock EnumVariantList FieldDeclarationList ArrayExpression BracedTokens',
  ),
  blocks: wordSet('Block'),
  names: wordSet('Identifier BoundIdentifier TypeIdentifier FieldIdentifier ScopeIdentifier'),
  definitions: {
    // A capitalised name in a pattern is a variant or a constant.
    BoundIdentifier: (name, text) => !/[A-Z]/.test(text[name.from]),
    'FieldPattern/BoundIdentifier': (name, text) => name.prevSibling?.name === ':' && !/[A-Z]/.test(text[name.from]),
    'UseDeclaration/BoundIdentifier': false,
    'UseAsClause/BoundIdentifier': false,
    'UseList/BoundIdentifier': false,
    'ScopedIdentifier/BoundIdentifier': false,
    'ExternCrateDeclaration/BoundIdentifier': false,
    'FunctionItem/BoundIdentifier': isOwnItem,
    'ConstItem/BoundIdentifier': isOwnItem,
    'StaticItem/BoundIdentifier': isOwnItem,
    'StructItem/TypeIdentifier': followsKeyword,
    'EnumItem/TypeIdentifier': followsKeyword,
    'UnionItem/TypeIdentifier': followsKeyword,
    'TraitItem/TypeIdentifier': followsKeyword,
    'TypeItem/TypeIdentifier': followsKeyword,
    'AssociatedType/TypeIdentifier': followsKeyword,
    'TypeParamList/TypeIdentifier': true,
    'FieldDeclaration/FieldIdentifier': true,
    'EnumVariant/Identifier': (name) => name.prevSibling?.name !== '=',
    'MacroDefinition/Identifier': true,
  },
  strings: wordSet('String RawString'),
  stringSyntax: { raw: /r/, wordless: /b/ },
  wordlessParents: wordSet('ForeignModItem LiteralPattern'),
  readers: {
    RawString: addCaptures,
    String(sink, text, node) {
      addCaptures(sink, text, node);
      // In an attribute, a single word is a feature, a platform or the like.
      return node.parent?.name === 'MetaItem' && !text.slice(node.from, node.to).includes(' ');
    },
  },
});
