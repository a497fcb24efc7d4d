/** The encodings that dictionaries declare. Hunspell takes each word in its dictionary's own. */
import { TextDecoder } from 'node:util';
import { UserError } from '../../checker/errors.ts';

export interface Codec {
  decode(bytes: Uint8Array): string;
  /** Ends the text with a zero. False if it does not fit, or has a letter that the encoding lacks. */
  encodeInto(text: string, bytes: Uint8Array): boolean;
}

function decoderFor(declared: string): TextDecoder {
  try {
    return new TextDecoder(declared.replace(/^microsoft-/i, '').replace(/^tis620.*/i, 'tis-620'));
  } catch {
    throw new UserError(`its encoding, ${declared}, is not known`);
  }
}

export function codecFor(declared: string): Codec {
  const decoder = decoderFor(declared);
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes);
  if (decoder.encoding === 'utf-8') {
    const encoder = new TextEncoder();
    return { decode, encodeInto: (text, bytes) => encoder.encodeInto(`${text}\0`, bytes).read > text.length };
  }
  const letters = decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const encodeInto = (text: string, bytes: Uint8Array): boolean => {
    const codes = `${text}\0`.split('').map((letter) => letters.indexOf(letter));
    if (codes.length > bytes.length || codes.includes(-1)) return false;
    bytes.set(codes);
    return true;
  };
  return { decode, encodeInto };
}
