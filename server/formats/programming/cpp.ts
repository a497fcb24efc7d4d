import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/cpp';
import { anyOf, wordSet } from '../../engine/common/patterns.ts';
import { type StringSyntax, readString } from '../code/strings.ts';
import { prefixLength } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { type NodeTest, codeFormat, textOf } from '../tree/code-format.ts';
import { cLikeFallback } from './c-like-fallback.ts';

const STRINGS: StringSyntax = { raw: /R/ };
const DECLARATIONS = wordSet(`
  Declaration FieldDeclaration FunctionDefinition ParameterDeclaration OptionalParameterDeclaration TypeDefinition
  ForRangeLoop
`);
/** Pointers to arrays of functions do not go deeper in practice. */
const MAX_DECLARATORS = 8;

function hasError(node: SyntaxNode): boolean {
  return [node.prevSibling, node.nextSibling].some((sibling) => sibling?.type.isError);
}

/** The tree has no `=`, `,` or `*`, so a name is told from its initial value by the character before it. */
const isDeclared: NodeTest = (name, text) => {
  if (/(?:[=[]|[^:]:)\s*$/.test(text.slice(Math.max(0, name.from - 16), name.from))) return false;
  let node = name;
  for (let depth = 0; node.parent?.name.endsWith('Declarator') && depth < MAX_DECLARATORS; depth++) {
    if (hasError(node) || node.parent.getChild('VirtualSpecifier')) return false;
    node = node.parent;
  }
  const declaration = node.parent;
  // With no type before it, this is a constructor or a macro. Beside an error, the parser is guessing.
  if (!declaration || !DECLARATIONS.has(declaration.name) || !node.prevSibling || hasError(node)) return false;
  return !declaration.getChild('extern');
};

const hasBody: NodeTest = (name) => name.parent?.lastChild?.name.endsWith('List') ?? false;
const isFirst: NodeTest = (name) => name.prevSibling === null;

const MACRO_TOKEN = anyOf({ string: /"(?:[^"\\\n]|\\.){0,2000}"/, character: /'\\?.'/, name: /\b[A-Za-z_]\w*/ }, 'g');

/** A directive whose text needs no quotes, up to that text. */
const MESSAGE_DIRECTIVE = /^#\s*(?:error|warning|pragma\s+(?:region|mark(?: -)?))[ \t]+(?=\w)/;
const UNQUOTED: StringSyntax = { unquoted: true, phrasesOnly: true };

/** The grammar leaves a macro's body unparsed. */
function readMacroBody(sink: Sink, text: string, body: SyntaxNode): void {
  const directiveStart = body.parent?.from ?? body.from;
  const opening = prefixLength(MESSAGE_DIRECTIVE, text.slice(directiveStart, body.to));
  const message = { start: Math.max(body.from, directiveStart + opening), end: body.to };
  if (opening > 0) return readString(sink, text, message, [], UNQUOTED);
  for (const { 0: token, index } of textOf(body, text).matchAll(MACRO_TOKEN)) {
    const range = { start: body.from + index, end: body.from + index + token.length };
    if (token[0] === '"') readString(sink, text, range, [], STRINGS);
    else if (token[0] !== "'") sink.addName(range.start, range.end);
  }
}

const DECLARING_PARENTS = [
  ...DECLARATIONS,
  ...wordSet('InitDeclarator PointerDeclarator ReferenceDeclarator ArrayDeclarator FunctionDeclarator'),
];
const DECLARED_PATHS = DECLARING_PARENTS.flatMap((parent) => [`${parent}/Identifier`, `${parent}/FieldIdentifier`]);

export const format: Format = codeFormat({
  parser,
  fallback: cLikeFallback,
  containers: wordSet('CompoundStatement FieldDeclarationList EnumeratorList InitializerList'),
  blocks: wordSet('CompoundStatement'),
  names: wordSet('Identifier FieldIdentifier TypeIdentifier NamespaceIdentifier StatementIdentifier MacroName'),
  definitions: {
    ...Object.fromEntries(DECLARED_PATHS.map((path) => [path, isDeclared])),
    'TypeDefinition/TypeIdentifier': (name) => name.nextSibling === null,
    'PointerDeclarator/TypeIdentifier': isDeclared,
    'AliasDeclaration/TypeIdentifier': true,
    'TypeParameterDeclaration/TypeIdentifier': true,
    'StructSpecifier/TypeIdentifier': hasBody,
    'ClassSpecifier/TypeIdentifier': hasBody,
    'UnionSpecifier/TypeIdentifier': hasBody,
    'EnumSpecifier/TypeIdentifier': hasBody,
    'Enumerator/Identifier': isFirst,
    'NamespaceDefinition/Identifier': true,
    'PreprocDirective/Identifier': (name) => name.prevSibling?.name === '#define',
  },
  strings: wordSet('String RawString'),
  stringSyntax: STRINGS,
  wordlessParents: wordSet('PreprocDirective LinkageSpecification'),
  namingParents: wordSet('AttributeArgs'),
  readers: { PreprocArg: readMacroBody },
});
