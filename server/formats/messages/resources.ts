// The messages of Android's and .NET's resource files, of XLIFF, and of GTK's and Qt's forms. They are told from other
// XML by their elements.
import type { SyntaxNode } from '@lezer/common';
import { decodeHTMLStrict } from 'entities/decode';
import { wordSet } from '../../engine/common/patterns.ts';
import { MASK } from '../../engine/text/span.ts';
import type { Sink } from '../core/sink.ts';
import type { Encoder } from '../core/span-content.ts';
import { attributeOf, nameOf, openTagOf } from '../markup/tags.ts';
import { UNDETERMINED, tagOf } from './language-tags.ts';
import { type MessageStyle, encodeInMessage, readMessage } from './message.ts';
import { Unescaped } from './unescaped.ts';

/** `data` is a resource that is not language. */
export type Resource = 'android' | 'plain' | 'source' | 'target' | 'data';

const ANDROID_LISTS = wordSet('string-array plurals');
const GTK_ELEMENTS = wordSet('property attribute item col');
const QT_OWNERS = wordSet('widget action item column');
const QT_TEXT_PROPERTY = /(?:[Tt]ext|[Tt]itle|Tip|whatsThis|accessible\w+)$/;
const XLIFF_UNITS = wordSet('trans-unit segment');
/** Elements in a message that stand for a value or for markup. */
const PLACEHOLDERS = wordSet('xliff:g x ph bx ex bpt ept it sc ec code tt');
/** A property of a form's control, as in `okButton.Anchor`, unless it is one that is shown. */
const CONTROL_PROPERTY = /^&gt;|^>|\.(?:Name|Type|Parent|ZOrder|ImageKey|Font\w*|Mask|Filter|Format\w*|Uri)$/;
/** `@string/other`, `?attr/title`. */
const REFERENCE = /^\s*[@?][\w*:+.]+(?:\/[\w.]+)?\s*$/;
const ANDROID_SYNTAX = /\\(?:u[\da-fA-F]{4}|[^])|"/g;
/** More elements than this are never open in a message, or around one. */
const MAX_DEPTH = 16;

const encodeInAndroid: Encoder = (fix, before, after) => encodeInMessage(fix, before, after)?.replaceAll("'", "\\'");

/** What an element holds, if it is a resource. */
export function resourceOf(element: SyntaxNode, text: string): Resource | undefined {
  const { parent } = element;
  if (parent?.name !== 'Element') return undefined;
  const name = nameOf(element, text);
  const parentName = nameOf(parent, text);
  const isAndroid = name === 'string' ? parentName === 'resources' : name === 'item' && ANDROID_LISTS.has(parentName);
  const isDotNet = name === 'value' && parentName === 'data' && nameOf(parent.parent ?? parent, text) === 'root';
  if (isAndroid) {
    const isFixed = [element, parent].some((node) => attributeOf(openTagOf(node, text), 'translatable') === 'false');
    return isFixed ? 'data' : 'android';
  }
  if (isDotNet) {
    const tag = openTagOf(parent, text);
    const isTyped = (attributeOf(tag, 'type') ?? attributeOf(tag, 'mimetype')) !== undefined;
    return isTyped || CONTROL_PROPERTY.test(attributeOf(tag, 'name') ?? '') ? 'data' : 'plain';
  }
  if (name === 'string' && parentName === 'property' && QT_OWNERS.has(nameOf(parent.parent ?? parent, text))) {
    const isShown = QT_TEXT_PROPERTY.test(attributeOf(openTagOf(parent, text), 'name') ?? '');
    return isShown && attributeOf(openTagOf(element, text), 'notr') !== 'true' ? 'plain' : 'data';
  }
  if (GTK_ELEMENTS.has(name) && attributeOf(openTagOf(element, text), 'translatable') === 'yes') return 'plain';
  if (parentName === 'resheader') return 'data';
  return (name === 'source' || name === 'target') && XLIFF_UNITS.has(parentName) ? name : undefined;
}

export function isInResource(node: SyntaxNode, text: string): boolean {
  let { parent } = node;
  for (let depth = 0; parent?.name === 'Element' && depth < MAX_DEPTH; depth++, parent = parent.parent)
    if (resourceOf(parent, text)) return true;
  return false;
}

/** The language that the first of these attributes gives, on the element or the nearest one around it. */
function declaredBy(names: readonly string[], element: SyntaxNode, text: string): string | undefined {
  let node: SyntaxNode | null = element;
  for (let depth = 0; node?.name === 'Element' && depth < MAX_DEPTH; depth++, node = node.parent) {
    const tag = openTagOf(node, text);
    const locale = names.map((name) => attributeOf(tag, name)).find(Boolean);
    if (locale) return tagOf(locale) ?? UNDETERMINED;
  }
  return undefined;
}

function styleOf(resource: Resource, element: SyntaxNode, text: string): MessageStyle {
  const encode = resource === 'android' ? encodeInAndroid : encodeInMessage;
  if (resource === 'source')
    return { encode, language: declaredBy(['xml:lang', 'source-language', 'srcLang'], element, text) ?? 'en' };
  if (resource === 'target')
    return { encode, language: declaredBy(['xml:lang', 'target-language', 'trgLang'], element, text) ?? UNDETERMINED };
  return { encode };
}

/** Android drops a quote that is not escaped. */
function meaningInAndroid(found: string): string {
  if (found === '"') return '';
  if (found.length > 2) return String.fromCharCode(parseInt(found.slice(2), 16));
  return /[nrt]/.test(found[1]) ? ' ' : found[1];
}

function addContent(message: Unescaped, element: SyntaxNode, resource: Resource, depth: number): void {
  const { source } = message;
  const addText = (start: number, end: number): void =>
    resource === 'android'
      ? message.copyDecoding(start, end, ANDROID_SYNTAX, meaningInAndroid)
      : message.copy(start, end);
  for (let child = element.firstChild; child; child = child.nextSibling) {
    const { name, from, to } = child;
    const written = source.slice(from, to);
    if (name === 'Text') addText(from, to);
    else if (name === 'Cdata') addText(from + '<![CDATA['.length, written.endsWith(']]>') ? to - ']]>'.length : to);
    else if (name.endsWith('Reference')) {
      const meaning = decodeHTMLStrict(written);
      message.decode(from, to, meaning === written ? MASK : meaning);
    } else if (name !== 'Element') continue;
    else if (nameOf(child, source) === 'br') message.decode(from, to, ' ');
    else if (PLACEHOLDERS.has(nameOf(child, source)) || depth === MAX_DEPTH) message.decode(from, to, MASK);
    else addContent(message, child, resource, depth + 1);
  }
}

export function readResource(sink: Sink, text: string, element: SyntaxNode, resource: Resource): void {
  if (resource === 'data') return;
  const message = new Unescaped(text);
  addContent(message, element, resource, 0);
  // Android's arrays also hold the values that a list of labels stands for.
  const isValue = nameOf(element.parent ?? element, text) === 'string-array' && /^[a-z][\w.-]*$/.test(message.text);
  if (!isValue && !REFERENCE.test(message.text)) readMessage(sink, message, styleOf(resource, element, text));
}
