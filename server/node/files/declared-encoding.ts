/** The encodings that formats let a file name for itself. */
import { UserError } from '../../checker/errors.ts';
import type { Decoded, DocumentFile } from '../../workspace/host.ts';
import { isBinary } from './binary.ts';
import { decode, isKnownEncoding } from './encoding.ts';

const NAME = /([\w.:-]{2,40})/.source;
/** By the names of the files that may have one. */
const DECLARATIONS: readonly (readonly [name: RegExp, declaration: RegExp])[] = [
  [/\.pot?$/i, new RegExp(`^(?:msgstr )?"Content-Type: [^"]*charset=${NAME}`, 'im')],
  [/\.(?:x?html?|php)$/i, new RegExp(`<meta [^<>]*charset=["']?${NAME}`, 'i')],
  [/\.(?:css|scss|less)$/i, new RegExp(`^@charset "${NAME}"`)],
  [/\.(?:tex|ltx|sty|cls)$/i, new RegExp(String.raw`^[ \t]*\\usepackage\[${NAME}\]\{inputenc\}`, 'm')],
  [/(?:)/, new RegExp(`^<\\?xml [^<>]*encoding=["']${NAME}`)],
  // Python's, Ruby's and Emacs's, in a comment on one of the first two lines.
  [/(?:)/, new RegExp(String.raw`^(?:.*\r?\n)?[ \t]*(?:#|.{0,9}-\*-).{0,200}?coding[:=][ \t]*${NAME}`)],
];
/** A message file's header follows its licence. */
const HEAD_BYTES = 4096;
/** A declaration that can be read as ASCII is not in one of these. */
const WIDE = /^(?:utf|ucs)-?(?:16|32|2|4|7)/i;

export function declaredEncodingOf(bytes: Buffer, path: string): string | undefined {
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  for (const [name, declaration] of DECLARATIONS) {
    const declared = name.test(path) ? declaration.exec(head)?.[1] : undefined;
    if (declared !== undefined && !WIDE.test(declared) && isKnownEncoding(declared)) return declared;
  }
  return undefined;
}

/** `setting` is the encoding that the settings name, or empty. */
export function decodeDocument(bytes: Buffer, path: string, setting: string): Decoded {
  if (setting !== '' && !isKnownEncoding(setting))
    throw new UserError(`the setting "encoding" is "${setting}", but must be an encoding, such as "windows-1252"`);
  return decode(bytes, [declaredEncodingOf(bytes, path) ?? '', setting].filter(Boolean));
}

/** Undefined if the bytes are no text. */
export function documentFileOf(bytes: Buffer, path: string, encoding: string): DocumentFile | undefined {
  return isBinary(bytes) ? undefined : { bytes, content: decodeDocument(bytes, path, encoding) };
}
