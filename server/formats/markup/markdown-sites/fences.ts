// Fences with a name: MyST's directives, Quarto's chunks and divs, and the containers of other tools.
import type { BlockContext, Element, Line } from '@lezer/markdown';
import { anyOf, sequence } from '../../../engine/common/patterns.ts';
import { prefixLength } from '../../core/lines.ts';
import { codeCalled } from '../../registrations/code.ts';
import { addPart, isInside, nextLineInside, restOf } from './lines.ts';
import { partsOfDirective } from './names.ts';

const FENCE = /^(?:`{3,}(?!`)(?=[^`]*$)|~{3,}|:{3,})/;
const DIRECTIVE = /^[ \t]*\{(?<name>[A-Za-z][\w:+.-]*)(?<attributes>[ ,][^]*?)?\}(?:[ \t]+|$)/;
/** `tip`, then a title, a title in brackets, or attributes. */
const CONTAINER = sequence({
  name: /^[ \t]*(?<name>[\w.-]*)/,
  label: /(?:\[(?<label>.*)\])?/,
  attributes: /[ \t]*(?<attributes>\{.*\}|[\w-]+=["'].*)?/,
});
const VERSION = /^\S*\s*/;
const OPTION_MARKER = anyOf({
  myst: /^:(?=[\w-]+:(?:\s|$)|\s)/, // :caption: A view
  quarto: /^(?:#|\/\/|%%|--|%) ?\|/, // #| fig-cap: A view
});
const YAML_RULE = /^-{3,}$/;
/** What mkdocstrings takes, indented under `::: module`. */
const HANDLER_OPTIONS = /^(?:options|handler):/;
/** `A title <page>`. */
const ENTRY_TARGET = / <[^<>]+>$/;
const CODE_DIRECTIVE = /^(?:source)?code(?:-|$)/;
const CODE_INDENT = 4;

/** Lezer keeps one number for an open block, so a fence's character and length are packed into it. */
const CHARACTERS = 128;
const packed = (fence: string): number => fence.length * CHARACTERS + fence.charCodeAt(0);

function closes(line: Line, fence: number): boolean {
  if (line.next !== fence % CHARACTERS || line.indent >= line.baseIndent + CODE_INDENT) return false;
  const text = restOf(line);
  return text.length >= Math.floor(fence / CHARACTERS) && text === text[0].repeat(text.length);
}

export function continuesDirective(_context: BlockContext, line: Line, fence: number): boolean {
  if (!closes(line, fence)) return true;
  // Otherwise the closing fence would open a block of code.
  line.moveBase(line.text.length);
  return false;
}

/** Moves past the first line of a block, and the options under it. */
function parseOptions(context: BlockContext, line: Line, fence: number): void {
  const options: Element[] = [];
  const hasLine = (): boolean => nextLineInside(context, line) && !closes(line, fence);
  const add = (start: number): void => {
    options.push(context.elt('OptionLine', context.lineStart + start, context.lineStart + line.text.length));
  };
  if (!hasLine()) return;
  const { indent, pos: margin } = line;
  if (YAML_RULE.test(restOf(line))) {
    while (hasLine() && !YAML_RULE.test(restOf(line))) add(Math.min(margin, line.pos));
    if (isInside(context, line) && YAML_RULE.test(restOf(line))) context.nextLine();
  } else {
    do {
      const marker = prefixLength(OPTION_MARKER, restOf(line));
      const carriesOn = options.length > 0 && line.indent > indent && line.next >= 0;
      if (marker === 0 && !carriesOn) break;
      add(marker > 0 ? line.pos + marker : margin);
    } while (hasLine());
  }
  if (options.length > 0)
    context.addElement(context.elt('Options', options[0].from, options[options.length - 1].to, options));
}

/** Of all such content, only the titles in a table of contents are shown. */
function skipContent(context: BlockContext, line: Line, fence: number, name: string): void {
  while (isInside(context, line)) {
    const isLast = closes(line, fence);
    if (name === 'toctree') addPart(context, line, 'Title', 0, restOf(line).search(ENTRY_TARGET));
    if (!context.nextLine() || isLast) return;
  }
}

/** Lezer would build a tree of the code, which nothing reads. */
function parseListing(context: BlockContext, line: Line, fence: string): void {
  const start = context.lineStart;
  skipContent(context, line, packed(fence), '');
  const end = context.prevLineEnd();
  if (start < end) context.addElement(context.elt('Listing', start, end));
}

function parseDirective(context: BlockContext, line: Line, fence: string, directive: RegExpExecArray): void {
  const text = restOf(line);
  const name = directive.groups?.name ?? '';
  const { title, hasProse } = partsOfDirective(name);
  // What is not known is code between backticks, and prose between colons, as it is to any other renderer.
  const isColons = fence[0] === ':';
  const isProse = hasProse ?? isColons;
  // A line of colons is harmless wherever it stands, so such a block needs no keeping track of.
  if (isProse && !isColons) context.startComposite('Directive', line.pos, packed(fence));
  const argumentStart = fence.length + directive[0].length;
  if (directive.groups?.attributes) addPart(context, line, 'Attributes', fence.length, argumentStart);
  const version = title === 'afterVersion' ? prefixLength(VERSION, text.slice(argumentStart)) : 0;
  if (title !== 'none') addPart(context, line, 'Title', argumentStart + version, text.length);
  parseOptions(context, line, packed(fence));
  if (isProse) return;
  const language = CODE_DIRECTIVE.test(name) ? text.slice(argumentStart) : name;
  if (codeCalled(language)) parseListing(context, line, fence);
  else skipContent(context, line, packed(fence), name);
}

/** `:::tip A title`, `::: {.callout-note title="A title"}`, or the colons that close either. */
function parseContainer(context: BlockContext, line: Line, fence: string): void {
  const text = restOf(line);
  const head = CONTAINER.exec(text.slice(fence.length));
  const { name = '', label, attributes } = head?.groups ?? {};
  const headEnd = fence.length + (head?.[0].length ?? 0);
  const labelStart = text.indexOf('[') + 1;
  if (label) addPart(context, line, 'Title', labelStart, labelStart + label.length);
  if (attributes) addPart(context, line, 'Attributes', headEnd - attributes.length, headEnd);
  addPart(context, line, 'Title', headEnd, text.length);
  const { indent } = line;
  if (!nextLineInside(context, line) || name === '' || line.indent <= indent) return;
  if (HANDLER_OPTIONS.test(restOf(line))) while (nextLineInside(context, line) && line.indent > indent);
}

export function parseFence(context: BlockContext, line: Line): boolean {
  const text = restOf(line);
  const fence = FENCE.exec(text)?.[0];
  if (!fence) return false;
  const directive = DIRECTIVE.exec(text.slice(fence.length));
  addPart(context, line, 'Fence', 0, fence.length);
  if (directive) parseDirective(context, line, fence, directive);
  else if (fence[0] === ':') parseContainer(context, line, fence);
  else if (context.nextLine()) parseListing(context, line, fence);
  return true;
}
