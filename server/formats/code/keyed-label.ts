// A string in code that is a label with an access key: `tr("Pre&ferences")`, `_("_Open")`, `"[r]etry or [q]uit"`.
import type { Range } from '../../engine/text/span.ts';
import { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';
import { accessKeysIn, keepingAccessKeys, type AccessKey } from '../messages/access-keys.ts';
import { isPattern } from './string-filter.ts';

const MARK = /[&_[(]/;
/** Words and marks, with no escape or placeholder. */
const PLAIN_LABEL = /^[\p{L} &_[\]().,:?!…/-]{3,200}$/u;
const CALL = /\(\s*$/;
/** `_(`, `N_(`, `gettext(`, `gtk_button_new_with_mnemonic(`. */
const CALL_FOR_MNEMONIC = /(?:\bN?_|gettext|mnemonic) ?\(\s*$/i;
const CONTEXT = 32;

/** Names have underscores too, and a lone word with another mark may be a type or a pattern. */
function isLabel(text: string, key: AccessKey, before: string): boolean {
  const mark = text[key.start];
  if (mark === '_') return CALL_FOR_MNEMONIC.test(before);
  return text.includes(' ') || (mark === '&' && CALL.test(before));
}

/** Reads the literal's content and returns true, if it is such a label. */
export function readKeyedLabel(sink: Sink, source: string, literal: Range, content: Range, encode: Encoder): boolean {
  const text = source.slice(content.start, content.end);
  const keys = MARK.test(text) && PLAIN_LABEL.test(text) ? accessKeysIn(text) : [];
  if (keys.length === 0) return false;
  const before = source.slice(Math.max(0, literal.start - CONTEXT), literal.start);
  if (!isLabel(text, keys[0], before) || isPattern(source, literal)) return false;

  const built = new Sink(sink.limits, 0);
  const builder = new SpanBuilder(built, text, 'string', encode);
  let done = 0;
  for (const { start, end, letter, isBeforeWord } of keys) {
    builder.copy(done, start);
    if (!isBeforeWord) builder.decode(start, end, letter);
    done = isBeforeWord ? end - letter.length : end;
  }
  builder.copy(done, text.length);
  builder.flush();
  for (const span of built.collected.spans)
    sink.addSpan(
      content.start + span.start,
      keepingAccessKeys(span.content, ({ role }) => role === 'decoded'),
    );
  return true;
}
