import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';
import { wordSet } from '../../engine/common/patterns.ts';
import { type SegmentReader, segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';
import type { Format } from '../format.ts';
import {
  CODE_ELEMENTS,
  INLINE_ELEMENTS,
  TEXT_ATTRIBUTES,
  VERBATIM_ELEMENTS,
  addHtmlText,
  encodeText,
  readAttributeValue,
  tagName,
} from '../markup/html-text.ts';
import { type NodeTest, codeReader, textOf } from '../tree/code-format.ts';
import type { TreeState } from '../tree/tree-reader.ts';
import { cLikeFallback } from './c-like-fallback.ts';

const isRequired: NodeTest = (name, text) =>
  /^\s*=\s*(?:require|await import)\(/.test(text.slice(name.to, name.to + 24));
const isNotOverride: NodeTest = (name) => !name.parent?.getChild('override');

/** `{ name }` takes its name from the object, `{ key: name }` and `{ ...name }` make their own. */
const isRenamed: NodeTest = (name) => name.prevSibling !== null;

/**
 * The keys of an object are its own when it is the value of a variable with no type; elsewhere they follow someone
 * else's.
 */
const isOwnKey: NodeTest = (name) =>
  name.nextSibling !== null && name.parent?.parent?.prevSibling?.prevSibling?.name === 'VariableDefinition';

/** `this.name = …` in a constructor. */
const isOwnField: NodeTest = (name, text) => {
  const assignment = name.parent?.parent;
  if (!text.endsWith('this.', name.from)) return false;
  const isAssigned = assignment?.name === 'AssignmentExpression' && assignment.from === name.parent?.from;
  if (!isAssigned) return false;
  const method = assignment.parent?.parent?.parent;
  return textOf(method?.getChild('PropertyDefinition'), text) === 'constructor';
};

const encodeInJsx: Encoder = (fix, before, after) => (/[{}>]/.test(fix) ? undefined : encodeText(fix, before, after));

/** An inline element's text is read as part of its parent's. */
function readJsxElement(sink: Sink, text: string, element: SyntaxNode): void {
  const name = jsxName(element, text);
  if (isHidden(name)) return;
  const isReadWithParent =
    INLINE_ELEMENTS.has(name) && element.parent?.name === 'JSXElement' && !isInline(element.parent, text);
  if (isReadWithParent) return;
  const builder = new SpanBuilder(sink, text, 'prose', encodeInJsx);
  addJsxChildren(builder, element, !INLINE_ELEMENTS.has(name));
  builder.flush();
}

function addJsxChildren(builder: SpanBuilder, element: SyntaxNode, joinsInline: boolean): void {
  const text = builder.source;
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (child.name === 'JSXText') addHtmlText(builder, child.from, child.to);
    else if (child.name === 'JSXEscape' && /^\{\s*(["']) \1\s*\}$/.test(textOf(child, text)))
      builder.space(child.from, child.to);
    else if (child.name === 'JSXEscape') builder.mask(child.from, child.to);
    else if (child.name !== 'JSXElement') continue;
    else if (joinsInline && isInline(child, text)) addJsxChildren(builder, child, false);
    else builder.maskApart(child.from, child.to);
  }
}

function jsxName(element: SyntaxNode, text: string): string {
  return tagName(text.slice(element.from, element.from + 40));
}

function isInline(element: SyntaxNode, text: string): boolean {
  return INLINE_ELEMENTS.has(jsxName(element, text));
}

function isHidden(name: string): boolean {
  return CODE_ELEMENTS.has(name) || VERBATIM_ELEMENTS.has(name);
}

function readJsxAttribute(sink: Sink, text: string, value: SyntaxNode): void {
  const name = textOf(value.parent?.firstChild, text);
  if (TEXT_ATTRIBUTES.has(name) || /(?:text|label|title|message|description|caption|tooltip)$/i.test(name))
    readAttributeValue(sink, text, value.from, value.to, 'string');
}

function reader(dialect: string): SegmentReader<TreeState> {
  return codeReader({
    parser: parser.configure({ dialect }),
    fallback: cLikeFallback,
    containers: wordSet('Block ClassBody SwitchBody ObjectExpression ArrayExpression ObjectType'),
    blocks: wordSet('Block'),
    sigil: '#',
    names: wordSet(`
      VariableName VariableDefinition PropertyName PropertyDefinition PrivatePropertyName PrivatePropertyDefinition
      TypeName TypeDefinition JSXIdentifier Label
    `),
    definitions: {
      VariableDefinition: true,
      'VariableDeclaration/VariableDefinition': (name, text) => !isRequired(name, text),
      'ImportDeclaration/VariableDefinition': false,
      'ImportGroup/VariableDefinition': false,
      'PatternProperty/VariableDefinition': isRenamed,
      TypeDefinition: true,
      PrivatePropertyDefinition: true,
      PropertyDefinition: isNotOverride,
      'Property/PropertyDefinition': isOwnKey,
      'EnumBody/PropertyName': true,
      'MemberExpression/PropertyName': isOwnField,
    },
    strings: wordSet('String TemplateString'),
    stringSyntax: { apostrophe: "\\'" },
    wordlessParents: wordSet(`
      ImportDeclaration ExportDeclaration DynamicImport ImportType LiteralType NamespaceDeclaration
      TaggedTemplateExpression CaseLabel ExpressionStatement
    `),
    readers: { JSXElement: readJsxElement, JSXAttributeValue: readJsxAttribute },
  });
}

export const typescriptReader: SegmentReader<TreeState> = reader('ts');
export const typescript: Format = segmentedFormat(typescriptReader);
export const tsx: Format = segmentedFormat(reader('ts jsx'));
export const javascript: Format = segmentedFormat(reader('jsx'));
