// Astro's markup holds JavaScript in braces, which holds markup in turn. This reads the JavaScript, and masks it so that
// the rest can be parsed as HTML.
import { anyOf, wordSet } from '../../engine/common/patterns.ts';
import type { Task } from '../../engine/common/task.ts';
import { MASK, type Range } from '../../engine/text/span.ts';
import { CommentReader } from '../code/comments.ts';
import { type StringSyntax, readString } from '../code/strings.ts';
import type { Sink } from '../core/sink.ts';
import { commentEnd, quotedAt } from '../stream/scanner.ts';
import { TEXT_ATTRIBUTES } from './html-text.ts';

interface Markup {
  readonly kind: 'markup';
  /** The elements that are open. Markup in an expression ends when there are none. */
  depth: number;
}

interface Tag {
  readonly kind: 'tag';
  readonly name: string;
  readonly start: number;
}

interface Code {
  readonly kind: 'code';
  /** Whether its strings may be language. */
  readonly isShown: boolean;
}

interface Template {
  readonly kind: 'template';
  readonly start: number;
  readonly isShown: boolean;
  readonly interpolations: { start: number; end: number }[];
}

type Context = Markup | Tag | Code | Template;

const TAG_OPENER = /<(?:[A-Za-z][\w:.-]*|(?=>))/;
const TOKENS: Readonly<Record<Context['kind'], RegExp>> = {
  markup: anyOf({ comment: /<!--/, closingTag: /<\/[\w:.-]{0,80}\s{0,80}>/, TAG_OPENER, expression: /\{/ }, 'g'),
  tag: /["'`{]|\/?>/g,
  code: anyOf({ comment: /\/[/*]/, mark: /["'`{}/]/, TAG_OPENER, name: /[A-Za-z_$][\w$]*/ }, 'g'),
  template: /\\[^]|`|\$\{/g,
};
/** After these, `<` opens a tag and `/` a pattern. Anywhere else they are operators. */
const BEFORE_VALUE = /(?:[({[,:?=&|]|=>|\breturn|\*\/|\/\/.*[\r\n])\s*$/;
const CONTEXT = 200;
const PATTERN = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.){0,50}\]){1,100}\//y;
const ATTRIBUTE_NAME = /([\w:-]{1,40})=$/;
const VOID_ELEMENTS = wordSet('area base br col embed hr img input link meta source track wbr');
const RAW_ELEMENTS = wordSet('script style');
const STRINGS: StringSyntax = { apostrophe: "\\'", phrasesOnly: true };
const TOKENS_PER_PAUSE = 500;

function isCode({ kind }: Context): boolean {
  return kind === 'code' || kind === 'template';
}

class ExpressionReader {
  readonly #sink: Sink;
  readonly #source: string;
  readonly #contexts: Context[] = [{ kind: 'markup', depth: Infinity }];
  /** The source so far, with its code masked. */
  #masked = '';
  /** Where the last expression that is in no other starts. */
  #lastAtTop = 0;

  constructor(sink: Sink, source: string) {
    this.#sink = sink;
    this.#source = source;
  }

  *read(): Task<string> {
    const source = this.#source;
    for (let count = 1; this.#masked.length < source.length; count++) {
      const context = this.#contexts[this.#contexts.length - 1];
      const tokens = TOKENS[context.kind];
      tokens.lastIndex = this.#masked.length;
      const { 0: token, index: start } = tokens.exec(source) ?? { 0: '', index: source.length };
      if (context.kind === 'markup' || context.kind === 'tag') this.#keep(start);
      else this.#mask(start);
      if (token === '') break;
      if (context.kind === 'markup') this.#inMarkup(context, token, start);
      else if (context.kind === 'tag') this.#inTag(context, token, start);
      else if (context.kind === 'code') this.#inCode(context, token, start);
      else this.#inTemplate(context, token, start);
      if (this.#contexts.length > this.#sink.limits.maxNesting + 1) {
        this.#sink.skipTooDeep(start);
        return this.#masked;
      }
      if (count % TOKENS_PER_PAUSE === 0) yield;
    }
    if (this.#contexts.some(isCode))
      this.#sink.skip(this.#lastAtTop, 'An expression has no end, so what follows it was taken for code.');
    return this.#masked;
  }

  #inMarkup(markup: Markup, token: string, start: number): void {
    if (token === '{') return this.#openCode(start + 1, true);
    if (token === '<!--') return this.#keep(this.#endOf('-->', start));
    if (!token.startsWith('</')) return this.#openTag(token, start);
    if (token === '</>') this.#blank(start + token.length);
    else this.#keep(start + token.length);
    this.#addComponentName(token, start);
    markup.depth--;
    if (markup.depth <= 0) this.#contexts.pop();
  }

  #openTag(token: string, start: number): void {
    this.#contexts.push({ kind: 'tag', name: token.slice(1), start });
    this.#addComponentName(token, start);
    if (token === '<') this.#blank(start + 1);
    else this.#keep(start + token.length);
  }

  #inTag(tag: Tag, token: string, start: number): void {
    if (token === '"' || token === "'") return this.#keep(this.#endOf(token, start + 1));
    if (token === '{' || token === '`') {
      const attribute = ATTRIBUTE_NAME.exec(this.#source.slice(Math.max(0, start - 41), start))?.[1];
      const isShown = TEXT_ATTRIBUTES.has(attribute ?? '');
      return token === '{' ? this.#openCode(start + 1, isShown) : this.#openTemplate(start, isShown);
    }
    const end = start + token.length;
    if (tag.name === '') this.#blank(end);
    else this.#keep(end);
    this.#contexts.pop();
    const markup = this.#contexts[this.#contexts.length - 1] as Markup;
    if (token === '>' && !VOID_ELEMENTS.has(tag.name)) {
      markup.depth++;
      const isRaw = RAW_ELEMENTS.has(tag.name) || /\sis:raw\b/.test(this.#source.slice(tag.start, end));
      if (isRaw) this.#keep(this.#startOf(`</${tag.name}`, end));
    } else if (markup.depth === 0) this.#contexts.pop();
  }

  #inCode({ isShown }: Code, token: string, start: number): void {
    const source = this.#source;
    let end = start + token.length;
    const endOfComment = commentEnd(source, start, token);
    const startsValue = (): boolean => BEFORE_VALUE.test(source.slice(Math.max(0, start - CONTEXT), start));
    if (token === '{') return this.#openCode(end, isShown);
    if (token === '`') return this.#openTemplate(start, isShown);
    if (token === '}') return this.#closeCode(end);
    if (token[0] === '<' && startsValue()) {
      this.#contexts.push({ kind: 'markup', depth: 0 });
      return this.#openTag(token, start);
    }
    if (endOfComment !== undefined) {
      end = endOfComment;
      const comments = new CommentReader(this.#sink, source);
      comments.add(start, end);
      comments.flush();
    } else if (token === '"' || token === "'") {
      end = quotedAt(source, start).end;
      if (isShown) readString(this.#sink, source, { start, end }, [], STRINGS);
    } else if (token === '/') {
      PATTERN.lastIndex = start;
      if (startsValue() && PATTERN.test(source)) end = PATTERN.lastIndex;
    } else this.#sink.addName(token[0] === '<' ? start + 1 : start, end);
    this.#mask(end);
  }

  #inTemplate(template: Template, token: string, start: number): void {
    const end = start + token.length;
    if (token === '${') {
      template.interpolations.push({ start, end });
      return this.#openCode(end, false);
    }
    this.#mask(end);
    if (token !== '`') return;
    this.#contexts.pop();
    const literal: Range = { start: template.start, end };
    if (template.isShown) readString(this.#sink, this.#source, literal, template.interpolations, STRINGS);
  }

  #openCode(end: number, isShown: boolean): void {
    if (!this.#contexts.some(isCode)) this.#lastAtTop = end - 1;
    this.#contexts.push({ kind: 'code', isShown });
    this.#mask(end);
  }

  #closeCode(end: number): void {
    this.#mask(end);
    this.#contexts.pop();
    const outer = this.#contexts.at(-1);
    if (outer?.kind === 'template') outer.interpolations[outer.interpolations.length - 1].end = end;
  }

  #openTemplate(start: number, isShown: boolean): void {
    this.#contexts.push({ kind: 'template', start, isShown, interpolations: [] });
    this.#mask(start + 1);
  }

  /** A component may be defined in the front matter, and must then be renamed here too. */
  #addComponentName(tag: string, start: number): void {
    const name = /(?<=^<\/?)[A-Z]\w*/.exec(tag);
    if (name) this.#sink.addName(start + name.index, start + name.index + name[0].length);
  }

  #startOf(closer: string, from: number): number {
    const start = this.#source.indexOf(closer, from);
    return start < 0 ? this.#source.length : start;
  }

  #endOf(closer: string, from: number): number {
    return Math.min(this.#source.length, this.#startOf(closer, from) + closer.length);
  }

  #keep(end: number): void {
    this.#masked += this.#source.slice(this.#masked.length, end);
  }

  #mask(end: number): void {
    this.#masked += MASK.repeat(end - this.#masked.length);
  }

  /** HTML has no `<>` and `</>`. */
  #blank(end: number): void {
    this.#masked += ' '.repeat(end - this.#masked.length);
  }
}

/** Reads the expressions of Astro's markup, and returns that markup with masks in their place. */
export function readExpressions(sink: Sink, markup: string): Task<string> {
  return new ExpressionReader(sink, markup).read();
}
