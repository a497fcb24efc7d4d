import type { Format } from '../format.ts';
import { quotedAt, scannedFormat } from '../stream/scanner.ts';
import { encodeInMessage, readMessage } from './message.ts';
import { Unescaped } from './unescaped.ts';

/** Apple's `"key" = "value";`. */
export const format: Format = scannedFormat({
  initial: { isValue: false },
  tokens: /\/[/*]|["=;]/g,
  read({ sink, source, start, text }, state) {
    const { isValue } = state;
    state.isValue = text === '=';
    if (text !== '"') return start + 1;
    const { content, end } = quotedAt(source, start);
    if (!isValue) return end;
    const message = new Unescaped(source);
    message.copyEscaped(content.start, content.end);
    readMessage(sink, message, { encode: encodeInMessage });
    return end;
  },
});
