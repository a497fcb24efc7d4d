import { decodeHTMLStrict } from 'entities/decode';
import { MASK, type SpanKind } from '../../engine/text/span.ts';
import { hasPhrase, readsAsLanguage } from '../code/string-filter.ts';
import { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';
import { accessKeysIn, keepingAccessKeys, type AccessKey } from './access-keys.ts';
import { marksIn, type MessageMark } from './message-syntax.ts';
import type { Unescaped } from './unescaped.ts';

export interface MessageStyle {
  readonly encode: Encoder;
  readonly language?: string;
  /** A string, unless given. */
  readonly kind?: SpanKind;
  /** Whether the value may be a setting, and so must read as language. */
  readonly mayBeSetting?: boolean;
}

/** No fix of a word needs these, and each is special in some kind of message. */
const SPECIAL = /["`\\$%&<>{}#|\r\n]/;
export const encodeInMessage: Encoder = (fix) => (SPECIAL.test(fix) ? undefined : fix);

/** `dd MMM yyyy`, `HH:mm`. */
const DATE_FORMAT = /^(?:([dDMyYHhmsSEaLZz])\1{0,4}(?!\p{L})|[\P{L}T])+$/u;

function isLanguage(text: string, { mayBeSetting }: MessageStyle): boolean {
  if (text.length < 80 && DATE_FORMAT.test(text)) return false;
  if (!/\s/.test(text) || readsAsLanguage(text)) return true;
  return !mayBeSetting && hasPhrase(text);
}

/** Builds the spans of one message: its sentence, and one for each branch. */
class MessageReader {
  readonly #sink: Sink;
  /** Holds the spans until their access keys are seen to. */
  readonly #built: Sink;
  readonly #message: Unescaped;
  readonly #style: MessageStyle;
  readonly #keys: AccessKey[];
  /** Where the marked letters start in the source. */
  readonly #keyStarts = new Set<number>();
  readonly #open: SpanBuilder[] = [];
  #done = 0;

  constructor(sink: Sink, message: Unescaped, style: MessageStyle) {
    this.#sink = sink;
    this.#built = new Sink(sink.limits, 0);
    this.#message = message;
    this.#style = style;
    this.#keys = accessKeysIn(message.text).reverse();
    this.#openSpan();
  }

  read(): void {
    const { text } = this.#message;
    for (const mark of marksIn(text)) {
      this.#addText(mark.start);
      this.#addMark(mark);
      this.#done = mark.end;
      if (this.#open.length <= this.#sink.limits.maxNesting + 1) continue;
      this.#sink.skipTooDeep(this.#message.sourceOf(mark.start, mark.end).start);
      this.#done = text.length;
      break;
    }
    this.#addText(text.length);
    while (this.#open.length > 0) this.#closeSpan();
    for (const { start, content } of this.#built.collected.spans) {
      const kept = keepingAccessKeys(content, (piece) => this.#keyStarts.has(start + piece.sourceStart));
      this.#sink.addSpan(start, kept);
    }
  }

  get #builder(): SpanBuilder {
    return this.#open[this.#open.length - 1];
  }

  #addText(end: number): void {
    for (let key = this.#keys.at(-1); key && key.end <= end; key = this.#keys.at(-1)) {
      this.#keys.pop();
      if (key.start >= this.#done) this.#addKey(key);
    }
    this.#message.addTo(this.#builder, this.#done, end);
  }

  #addKey({ start, end, letter, isBeforeWord }: AccessKey): void {
    this.#message.addTo(this.#builder, this.#done, start);
    this.#done = isBeforeWord ? end - letter.length : end;
    if (isBeforeWord) return;
    const source = this.#message.sourceOf(start, end);
    this.#builder.decode(source.start, source.end, letter);
    this.#keyStarts.add(source.start);
  }

  #addMark(mark: MessageMark): void {
    const { role } = mark;
    if (role === 'dropped') return;
    if (role === 'close') return this.#closeSpan();
    const { start, end } = this.#message.sourceOf(mark.start, mark.end);
    if (role === 'open') return this.#openBranch(start, end);
    const written = this.#message.text.slice(mark.start, mark.end);
    const entity = role === 'entity' ? decodeHTMLStrict(written) : written;
    if (role === 'apart') this.#builder.maskApart(start, end);
    else if (role === 'apostrophe') this.#builder.decode(start, end, "'");
    else if (entity !== written) this.#builder.decode(start, end, entity);
    else this.#builder.mask(start, end);
  }

  #openBranch(start: number, end: number): void {
    const [before = '', last] = this.#builder.text.slice(-2);
    this.#openSpan();
    // In `categor{n, plural, one {y} other {ies}}` a branch is the end of a word.
    if (last === MASK && /\p{L}/u.test(before)) this.#builder.mask(start, end);
  }

  #openSpan(): void {
    const { kind = 'string', encode, language } = this.#style;
    this.#open.push(new SpanBuilder(this.#built, this.#message.source, kind, encode).inLanguage(language));
  }

  #closeSpan(): void {
    const builder = this.#open.pop();
    if (builder && isLanguage(builder.text.trim(), this.#style)) builder.flush();
  }
}

/** Reads a text that a program shows. None of it is safe to fix unasked: a message may be a key, or be tested for. */
export function readMessage(sink: Sink, message: Unescaped, style: MessageStyle): void {
  if (message.text.length > 1) new MessageReader(sink, message, style).read();
}
