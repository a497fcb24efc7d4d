/** Readers of books that are kept in compressed binary files. */
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';

interface Inflated {
  readonly buffer: Buffer;
  readonly engine: { readonly bytesWritten: number };
}

/** Zlib streams laid end to end, each after its four-byte length. */
function inflateAll(path: string): Buffer[] {
  const file = readFileSync(path);
  const blocks: Buffer[] = [];
  const gap = 4;
  let at = gap;
  while (at < file.length) {
    const { buffer, engine } = inflateSync(file.subarray(at), { info: true }) as unknown as Inflated;
    blocks.push(buffer);
    at += engine.bytesWritten + gap;
  }
  return blocks;
}

/** R's lazy-load database of character vectors: each string follows a type tag and a 32-bit length. */
export function rStrings(path: string): string[] {
  const tag = Buffer.from([0, 9, 0, 0, 0]);
  return inflateAll(path).flatMap((block) => {
    const lines: string[] = [];
    for (let at = block.indexOf(tag); at >= 0; at = block.indexOf(tag, at + tag.length)) {
      const start = at + tag.length + 1;
      lines.push(block.toString('utf8', start, start + block[start - 1]));
    }
    const book = lines.join('\n').replaceAll('_', '');
    return book.split(/\n\s*\n/);
  });
}

const OSIS_ASIDE = /<(note|title)\b.*?<\/\1>/gs;
const OSIS_BREAK = /<(?:div|chapter|lg)\b[^>]*>/;
const STOP_WITHOUT_SPACE = /([a-z][.,;:?!”’]*[.,;:?!”])(?=[A-Za-z“])/g;

/** A SWORD module: compressed blocks of OSIS markup, with an index of twelve bytes a block beside them. */
export function sword(path: string): string[] {
  const file = readFileSync(path);
  const index = readFileSync(path.replace(/z$/, 's'));
  const starts = Array.from({ length: index.length / 12 }, (_, block) => index.readUInt32LE(12 * block));
  return starts
    .map((start) => inflateSync(file.subarray(start)).toString('utf8'))
    .flatMap((block) => block.replace(OSIS_ASIDE, '').split(OSIS_BREAK))
    .map((paragraph) =>
      paragraph
        .replace(/<\/?w\b[^>]*>/g, '')
        .replace(/<[^>]*>/g, ' ')
        .replace(STOP_WITHOUT_SPACE, '$1 '),
    );
}
