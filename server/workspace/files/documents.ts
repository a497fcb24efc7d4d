/** Reads a file as a document, unless no person wrote it. */
import { readFileSync, statSync } from 'node:fs';
import { tooLong } from '../../checker/checker.ts';
import { type Decoded, decode, isBinary } from './encoding.ts';

export type ReadResult =
  { readonly skipped: string } | { readonly skipped?: undefined; readonly bytes: Buffer; readonly content: Decoded };

const BINARY_NAME =
  /\.(?:png|jpe?g|gif|webp|ico|pdf|zip|gz|xz|bz2|zst|jar|wasm|woff2?|ttf|otf|mp[34]|mov|so|dll|exe|o|a|class|pyc|model)$/i;
const PROSE_NAME = /(?:\.(?:mdx?|markdown|txt|rst|a(?:scii)?doc)|[/\\][A-Z_]+)$/;
const MINIFIABLE = /\.(?:[cm]?js|css|json|svg|html?|map)$/i;
/** The marks that generators leave in a comment at the top of a file. */
const GENERATED =
  /^[ \t]*(?:\/\/|\/\*|\*|#|--|<!--|;|%|\.\.).*(?:@generated|\bDO NOT EDIT\b|\b(?:[Aa]uto-?|[Aa]utomatically |[Cc]ode )generated (?:by|from|file)|\b[Ff]ile (?:is|was) (?:auto-?|automatically )?generated)/m;
const HEAD_LENGTH = 1000;
/** No one writes lines this long on average. */
const MINIFIED_LINE = 500;
/** The most that any encoding spends on a character. */
const BYTES_PER_CHARACTER = 3;

function isMinified(path: string, text: string): boolean {
  if (/[.-]min\.\w+$/.test(path)) return true;
  return (
    MINIFIABLE.test(path) &&
    text.length > 2 * MINIFIED_LINE &&
    text.split(/[\r\n]/, Math.ceil(text.length / MINIFIED_LINE)).length < text.length / MINIFIED_LINE
  );
}

export function documentFrom(bytes: Buffer, path: string): ReadResult {
  if (isBinary(bytes)) return { skipped: 'it is binary' };
  const content = decode(bytes);
  const head = content.text.slice(0, HEAD_LENGTH);
  // In prose, "*" and "#" start items and headings.
  if (GENERATED.test(PROSE_NAME.test(path) ? head.replace(/^(?![ \t]*(?:<!--|\.\. |\/\/)).*$/gm, '') : head))
    return { skipped: 'it is generated' };
  return isMinified(path, content.text) ? { skipped: 'it is minified' } : { bytes, content };
}

export function readDocument(path: string, maxLength: number): ReadResult & { readonly isPastLimit?: boolean } {
  const { size } = statSync(path);
  if (BINARY_NAME.test(path)) return { skipped: 'it is binary' };
  return size > BYTES_PER_CHARACTER * maxLength
    ? { skipped: tooLong(maxLength), isPastLimit: true }
    : documentFrom(readFileSync(path), path);
}
