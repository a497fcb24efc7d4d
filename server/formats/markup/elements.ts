// HTML and XML, whose Lezer grammars name their nodes alike.
import type { SyntaxNode, Tree, TreeCursor } from '@lezer/common';
import { wordSet } from '../../engine/common/patterns.ts';
import type { Task } from '../../engine/common/task.ts';
import type { Range } from '../../engine/text/span.ts';
import { readMarkupComment } from '../code/comments.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { SafetyTest } from '../safety/place.ts';
import { walk } from '../tree/walk.ts';
import { hasUnknownLang, languageOf } from './element-language.ts';
import {
  CODE_ELEMENTS,
  INLINE_ELEMENTS,
  NOT_CHECKED,
  VERBATIM_ELEMENTS,
  addEntity,
  addHtmlText,
  encodeText,
  opensEmptyElement,
  readTextAttributes,
} from './html-text.ts';
import { nameOf } from './tags.ts';

const MENU_ELEMENTS = wordSet('select optgroup datalist');

export interface ElementRules {
  /** Whether a span is language. */
  accepts(text: string): boolean;
  readonly safety: SafetyTest;
  /** Receives the content of each `script` element. */
  onScript?(range: Range): void;
  /** Returns true if it has dealt with the element and all that is in it. */
  readElement?(element: SyntaxNode): boolean;
}

/** The text of an element that changes the language. */
interface Scope {
  /** Where the element starts. */
  readonly start: number;
  readonly language: string | undefined;
  readonly builder: SpanBuilder;
}

function isHidden(element: SyntaxNode, text: string): boolean {
  const name = nameOf(element, text);
  // `option` is code in DocBook and a menu's text in HTML, where it has a `select` around it.
  const isMenuItem = name === 'option' && element.parent && MENU_ELEMENTS.has(nameOf(element.parent, text));
  if (isMenuItem) return false;
  if (CODE_ELEMENTS.has(name) || VERBATIM_ELEMENTS.has(name)) return true;
  return name !== 'html' && isOptedOut(element, text);
}

function isOptedOut(element: SyntaxNode, text: string): boolean {
  return NOT_CHECKED.test(text.slice(element.from, element.firstChild?.to)) || hasUnknownLang(element, text);
}

/** A cut must not fall inside a sentence, nor inside an element that hides its content. */
export function canCutBeforeElement(item: SyntaxNode, text: string): boolean {
  const name = nameOf(item, text);
  if (item.name !== 'Element' || INLINE_ELEMENTS.has(name) || CODE_ELEMENTS.has(name) || name === 'br') return false;
  // The nearest few ancestors are enough, and keep deep documents linear.
  let parent = item.parent;
  for (let depth = 0; parent?.name === 'Element' && depth < 8; depth++, parent = parent.parent)
    if (isHidden(parent, text)) return false;
  return true;
}

/** The elements of the prefix that are open where the range starts, the outermost first. */
function elementsAround(tree: Tree, { start }: Range): SyntaxNode[] {
  const elements: SyntaxNode[] = [];
  for (let node: SyntaxNode | null = tree.resolveInner(start, -1); node; node = node.parent)
    if (node.name === 'Element' && node.from < start) elements.push(node);
  return elements.reverse();
}

export function* readElements(sink: Sink, text: string, tree: Tree, range: Range, rules: ElementRules): Task<void> {
  const scopeAt = (start: number, language: string | undefined): Scope => {
    const builder = new SpanBuilder(sink, text, 'prose', encodeText).safeWhere(rules.safety).inLanguage(language);
    return { start, language, builder };
  };
  const outerScopes: Scope[] = [];
  let scope = scopeAt(-1, undefined);
  const endSpan = (): void => (rules.accepts(scope.builder.text) ? scope.builder.flush() : scope.builder.discard());

  const followLanguage = (element: SyntaxNode): void => {
    const language = languageOf(element, text, scope.language);
    if (language === scope.language) return;
    if (element.from >= range.start) scope.builder.mask(element.from, element.to);
    outerScopes.push(scope);
    scope = scopeAt(element.from, language);
  };
  const leaveScope = (): void => {
    endSpan();
    scope = outerScopes.pop() ?? scope;
  };

  const enterElement = (element: TreeCursor): boolean => {
    const name = nameOf(element, text);
    const { builder } = scope;
    if (rules.readElement?.(element.node)) return false;
    if (isHidden(element.node, text)) {
      const script = name === 'script' ? element.node.getChild('ScriptText') : null;
      if (script) rules.onScript?.({ start: script.from, end: script.to });
      if (isOptedOut(element.node, text)) sink.leaveAlone(element.from, element.to);
      else if (name === 'pre' || name === 'programlisting') sink.addListing(element.from, element.to);
      if (name === 'textarea')
        readTextAttributes(sink, text, element.from, element.node.firstChild?.to ?? element.to, scope.language);
      if (VERBATIM_ELEMENTS.has(name)) endSpan();
      else if (name === 'sup' || name === 'sub' || name === 'svg') builder.maskApart(element.from, element.to);
      else builder.mask(element.from, element.to);
      return false;
    }
    if (name === 'br') builder.maskApart(element.from, element.to);
    else if (!INLINE_ELEMENTS.has(name)) endSpan();
    else if (opensEmptyElement(text, name, element.node.firstChild?.to ?? element.to))
      builder.maskApart(element.from, element.from);
    // Style sheets often set these apart, so `<span>one</span><span>two</span>` is not one word.
    else if (text[element.from - 1] === '>' && /\p{L}/u.test(builder.text.at(-1) ?? ''))
      builder.space(element.from, element.from);
    followLanguage(element.node);
    return true;
  };

  for (const element of elementsAround(tree, range)) followLanguage(element);
  yield* walk(sink, tree, range, {
    enter(cursor) {
      const { name, from, to } = cursor;
      const { builder, language } = scope;
      if (name === 'Element') return enterElement(cursor);
      if (name === 'Text' || name === 'InvalidEntity') addHtmlText(builder, from, Math.min(to, range.end));
      else if (name === 'EntityReference' || name === 'CharacterReference') addEntity(builder, from, to);
      else if (name === 'OpenTag' || name === 'SelfClosingTag') readTextAttributes(sink, text, from, to, language);
      else if (name === 'Comment') readMarkupComment(sink, text, from, to);
      else if (name === 'ProcessingInst' || name === 'Cdata') builder.mask(from, to);
      else if (name === 'MismatchedCloseTag' && !INLINE_ELEMENTS.has(nameOf(cursor, text))) endSpan();
      return name === 'Document';
    },
    leave(cursor) {
      const name = nameOf(cursor, text);
      if (cursor.name !== 'Element') return;
      if (cursor.from === scope.start) leaveScope();
      if (!INLINE_ELEMENTS.has(name) && name !== 'br') endSpan();
    },
  });
  while (outerScopes.length > 0) leaveScope();
  endSpan();
}
