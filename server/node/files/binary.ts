import { isUtf8 } from 'node:buffer';
import { markedEncodingOf } from './encoding.ts';

const SAMPLE_BYTES = 4096;
/** All but white space, and the likes of escape. */
const CONTROL = /[^\t-\r\cZ-\xFF]/g;
/** Text in UTF-16 has a zero beside each Latin letter. */
const WIDE_LETTERS = /(?:[ -~]\0){4}/g;
const LEAST_SHARE_OF_WIDE_LETTERS = 0.5;

/** Text has hardly any control characters; compressed data has one in ten. */
export function isBinary(bytes: Buffer): boolean {
  if (markedEncodingOf(bytes)) return false;
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const controls = sample.match(CONTROL)?.length ?? 0;
  if (controls > 0 && sample.replace(WIDE_LETTERS, '').length < LEAST_SHARE_OF_WIDE_LETTERS * sample.length)
    return false;
  const hasManyControls = controls > 0.02 * sample.length + 1;
  const isPdf = sample.startsWith('%PDF-');
  return hasManyControls || isPdf || (controls > 0 && !isUtf8(bytes));
}
