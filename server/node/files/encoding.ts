/** The one place where users' bytes become text, and text becomes bytes again. Libraries do the work. */
import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import type * as Jschardet from 'jschardet';
import { UserError } from '../../checker/errors.ts';
import type { Decoded } from '../../workspace/host.ts';

export const UTF8 = 'utf-8';
const BOM = '\uFEFF';
/** The longer before those that they begin with. */
const BOMS: readonly (readonly [encoding: string, hex: string])[] = [
  [UTF8, 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];
/** Those in use today. With the Macintosh's and DOS's as well, short English in Windows-1252 is often misread. */
const GUESSED = `utf-8 utf-16-le utf-16-be cp1252 cp1250 iso8859-2 cp1251 koi8-r cp1253 cp1254 cp1255 cp1256 cp874
  cp932 euc-jp gb18030 big5 cp949`.split(/\s+/);

const iconv = (): typeof Iconv => createRequire(import.meta.url)('./iconv.cjs');
const jschardet = (): typeof Jschardet => createRequire(import.meta.url)('./jschardet.cjs');

export const isUtf8Name = (encoding: string): boolean => /^utf-?8$/i.test(encoding);
export const isKnownEncoding = (encoding: string): boolean => isUtf8Name(encoding) || iconv().encodingExists(encoding);

export function markedEncodingOf(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  return BOMS.find(([, mark]) => head.startsWith(mark))?.[0];
}

/** A byte-order mark stays in the text. */
export function textOf(bytes: Buffer, encoding: string): string {
  return isUtf8Name(encoding) ? bytes.toString() : iconv().decode(bytes, encoding, { stripBOM: false });
}

/** A character that the encoding lacks becomes a question mark. */
export function bytesOf(text: string, encoding: string): Buffer {
  return isUtf8Name(encoding) ? Buffer.from(text) : Buffer.from(iconv().encode(text, encoding));
}

function decodeAs(bytes: Buffer, encoding: string): Decoded {
  const text = textOf(bytes, encoding);
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(BOM.length) : text, encoding: isUtf8Name(encoding) ? UTF8 : encoding, hasBom };
}

/** For a document. `stated` are the encodings that its format and the settings name, strongest first. */
export function decode(bytes: Buffer, stated: readonly string[] = []): Decoded {
  const marked = markedEncodingOf(bytes);
  if (marked) return decodeAs(bytes, marked);
  const mayBeUtf8 = isUtf8(bytes) && !bytes.includes(0);
  // Bytes beyond ASCII are not valid UTF-8 by chance, whatever a file says that was saved again since.
  const known = mayBeUtf8 && !isAscii(bytes) ? UTF8 : stated.find((name) => mayBeUtf8 || !isUtf8Name(name));
  if (known !== undefined || mayBeUtf8) return decodeAs(bytes, known ?? UTF8);
  const { encoding } = jschardet().detect(bytes, { detectEncodings: GUESSED });
  return { ...decodeAs(bytes, encoding ?? UTF8), isGuess: true };
}

/** For word lists and settings, which are in UTF-8, UTF-16 or Windows-1252. Two editors may each have added lines. */
export function decodeStored(bytes: Buffer): Decoded {
  const isWide = bytes.includes(0) || (markedEncodingOf(bytes) ?? UTF8) !== UTF8;
  if (isWide || isUtf8(bytes)) return decode(bytes);
  const lines = bytes
    .toString('latin1')
    .split(/(?<=[\r\n])/)
    .map((line) => Buffer.from(line, 'latin1'));
  const parts = lines.map((line) => decodeAs(line, isUtf8(line) ? UTF8 : 'windows-1252'));
  const hasUtf8 = lines.some((line) => isUtf8(line) && !isAscii(line));
  const text = parts.map((part) => part.text).join('');
  return { text, encoding: hasUtf8 ? UTF8 : 'windows-1252', hasBom: parts[0].hasBom };
}

export function encode({ text, encoding, hasBom }: Decoded): Buffer {
  const marked = hasBom ? BOM + text : text;
  const isKept = (some: string): boolean => textOf(bytesOf(some, encoding), encoding) === some;
  if (isKept(marked)) return bytesOf(marked, encoding);
  const lacking = [...text].find((character) => !isKept(character));
  throw new UserError(`it is in ${encoding}, which has no “${lacking}”; save it as UTF-8`);
}

/** Why a file that was read so must not be written again, if it must not. */
export function whyNotRewritten(bytes: Uint8Array, content: Decoded): string | undefined {
  const { text, encoding, hasBom, isGuess } = content;
  if (isGuess)
    return `its encoding, ${encoding}, is only a guess; name it in the setting "encoding", or save it as UTF-8`;
  const isExact = bytesOf(hasBom ? BOM + text : text, encoding).equals(bytes);
  return isExact ? undefined : `it has bytes that are not ${encoding}; save it as UTF-8`;
}
