// HTML and XML, whose Lezer grammars name their nodes alike.
import type { SyntaxNode, Tree, TreeCursor } from '@lezer/common';
import type { Range } from '../../engine/text/span.ts';
import type { Task } from '../../engine/common/task.ts';
import { readMarkupComment } from '../code/comments.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import { wordSet } from '../core/word-set.ts';
import type { SafetyTest } from '../safety/place.ts';
import { walk } from '../tree/walk.ts';
import {
  addEntity,
  addHtmlText,
  CODE_ELEMENTS,
  encodeText,
  INLINE_ELEMENTS,
  OPTED_OUT,
  readTextAttributes,
  tagName,
  VERBATIM_ELEMENTS,
} from './html-text.ts';

/** Longer than any element name that is looked up. */
const NAME_REACH = 24;
const MENU_ELEMENTS = wordSet('select optgroup datalist');

export interface ElementRules {
  /** Whether a span is language. */
  accepts(text: string): boolean;
  readonly safety: SafetyTest;
  /** Receives the content of each `script` element. */
  onScript?(range: Range): void;
}

function nameOf(element: { from: number }, text: string): string {
  return tagName(text.slice(element.from, element.from + NAME_REACH));
}

function isHidden(element: SyntaxNode, text: string): boolean {
  const name = nameOf(element, text);
  // `option` is code in DocBook and a menu's text in HTML, where it has a `select` around it.
  const isMenuItem = name === 'option' && element.parent && MENU_ELEMENTS.has(nameOf(element.parent, text));
  if (isMenuItem) return false;
  if (CODE_ELEMENTS.has(name) || VERBATIM_ELEMENTS.has(name)) return true;
  return name !== 'html' && OPTED_OUT.test(text.slice(element.from, element.firstChild?.to));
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

export function* readElements(sink: Sink, text: string, tree: Tree, range: Range, rules: ElementRules): Task<void> {
  const builder = new SpanBuilder(sink, text, 'prose', encodeText).safeWhere(rules.safety);
  const endSpan = (): void => (rules.accepts(builder.text) ? builder.flush() : builder.discard());

  const enterElement = (element: TreeCursor): boolean => {
    const name = nameOf(element, text);
    if (isHidden(element.node, text)) {
      const script = name === 'script' ? element.node.getChild('ScriptText') : null;
      if (script) rules.onScript?.({ start: script.from, end: script.to });
      if (name === 'textarea') readTextAttributes(sink, text, element.from, element.node.firstChild?.to ?? element.to);
      if (VERBATIM_ELEMENTS.has(name)) endSpan();
      else if (name === 'sup' || name === 'sub' || name === 'svg') builder.maskApart(element.from, element.to);
      else builder.mask(element.from, element.to);
      return false;
    }
    if (name === 'br') builder.space(element.from, element.to);
    else if (!INLINE_ELEMENTS.has(name)) endSpan();
    // Style sheets often set these apart, so `<span>one</span><span>two</span>` is not one word.
    else if (text[element.from - 1] === '>' && /\p{L}/u.test(builder.text.at(-1) ?? ''))
      builder.space(element.from, element.from);
    return true;
  };

  yield* walk(sink, tree, range, {
    enter(cursor) {
      const { name, from, to } = cursor;
      if (name === 'Element') return enterElement(cursor);
      if (name === 'Text' || name === 'InvalidEntity') addHtmlText(builder, from, Math.min(to, range.end));
      else if (name === 'EntityReference' || name === 'CharacterReference') addEntity(builder, from, to);
      else if (name === 'OpenTag' || name === 'SelfClosingTag') readTextAttributes(sink, text, from, to);
      else if (name === 'Comment') readMarkupComment(sink, text, from, to);
      else if (name === 'ProcessingInst' || name === 'Cdata') builder.mask(from, to);
      else if (name === 'MismatchedCloseTag' && !INLINE_ELEMENTS.has(nameOf(cursor, text))) endSpan();
      return name === 'Document';
    },
    leave(cursor) {
      const name = nameOf(cursor, text);
      if (cursor.name === 'Element' && !INLINE_ELEMENTS.has(name) && name !== 'br') endSpan();
    },
  });
  endSpan();
}
