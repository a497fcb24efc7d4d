/** The one place where users' bytes become text, and text becomes bytes again. */
import { isUtf8 } from 'node:buffer';
import { UserError } from '../../checker/errors.ts';

/** `mixed` is UTF-8 with stray Windows-1252 bytes: it can be read, but not written back as it was. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'mixed';

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasBom: boolean;
}

/** Bytes 0x80 to 0x9F. Some releases of Node 20 decode Windows-1252 as Latin-1, so `TextDecoder` will not do. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;
const BOMS: readonly (readonly [Encoding, string])[] = [
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];
const UTF32_LE_BOM = 'fffe0000';
const UTF32_BE_BOM = '0000feff';
const SAMPLE_BYTES = 4096;

const fromWindows1252 = (latin1: string): string =>
  latin1.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);

function toWindows1252(character: string): string {
  const at = WINDOWS_1252.indexOf(character);
  if (at < 0) throw new UserError(`it is in Windows-1252, which has no “${character}”; save it as UTF-8`);
  return String.fromCharCode(0x80 + at);
}

/** English in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at % 2]++;
  const many = Math.max(...zeros);
  const few = Math.min(...zeros);
  if (many < 0.35 * sample.length || few > 0.02 * sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

export function decode(bytes: Buffer): Decoded {
  const head = bytes.toString('hex', 0, 4);
  if (head === UTF32_LE_BOM || head === UTF32_BE_BOM) throw new UserError('it is in UTF-32; save it as UTF-8');
  const [marked, bom = ''] = BOMS.find(([, mark]) => head.startsWith(mark)) ?? [];
  const body = bytes.subarray(bom.length / 2);
  const hasBom = bom !== '';
  const encoding = marked ?? unmarkedUtf16(bytes);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    if (body.length % 2 === 1) throw new UserError('it is UTF-16 that stops in the middle of a character');
    return {
      text: (encoding === 'utf-16be' ? Buffer.from(body).swap16() : body).toString('utf16le'),
      encoding,
      hasBom,
    };
  }
  if (isUtf8(body)) return { text: body.toString('utf8'), encoding: 'utf-8', hasBom };
  return decodeLegacy(body, hasBom);
}

/** For bytes that are not valid UTF-8. */
function decodeLegacy(body: Buffer, hasBom: boolean): Decoded {
  const latin1 = body.toString('latin1');
  const sequences = latin1.match(UTF8_SEQUENCE) ?? [];
  const strayBytes = (latin1.match(/[\x80-\xFF]/g)?.length ?? 0) - sequences.join('').length;
  // "É”" is valid UTF-8 by chance, so one sequence among many stray bytes proves nothing.
  if (!hasBom && sequences.length * 2 <= strayBytes)
    return { text: fromWindows1252(latin1), encoding: 'windows-1252', hasBom };
  const text = latin1.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\x9F]`, 'g'), (run) =>
    run.length > 1 ? Buffer.from(run, 'latin1').toString('utf8') : fromWindows1252(run),
  );
  return { text, encoding: 'mixed', hasBom };
}

export function encode({ text, encoding, hasBom }: Decoded): Buffer {
  const marked = hasBom ? `\uFEFF${text}` : text;
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(marked, 'utf8');
    case 'utf-16le':
      return Buffer.from(marked, 'utf16le');
    case 'utf-16be':
      return Buffer.from(marked, 'utf16le').swap16();
    case 'mixed':
      throw new UserError('it mixes UTF-8 with another encoding; save it as UTF-8');
    case 'windows-1252':
      return Buffer.from(text.replace(/[\u0100-\u{10FFFF}]/gu, toWindows1252), 'latin1');
  }
}

/** All but white space, and the likes of escape. */
const CONTROL = /[^\t-\r\cZ-\xFF]/g;

/** Text has hardly any control characters; compressed data has one in ten. */
export function isBinary(bytes: Buffer): boolean {
  const head = bytes.toString('hex', 0, 4);
  const hasBom = BOMS.some(([, mark]) => head.startsWith(mark)) || head === UTF32_BE_BOM;
  if (hasBom || unmarkedUtf16(bytes)) return false;
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const controls = sample.match(CONTROL)?.length ?? 0;
  const hasManyControls = controls > 0.02 * sample.length + 1;
  const isPdf = sample.startsWith('%PDF-');
  return hasManyControls || isPdf || (controls > 0 && !isUtf8(bytes));
}
