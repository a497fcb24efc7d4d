/** Each reader turns one file of a source into paragraphs, with code masked. */
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { Parser } from 'htmlparser2';
import { MASK } from '../../../server/engine/text/span.ts';
import { readText } from './packages.ts';

const SKIPPED = new Set(['pre', 'script', 'style', 'nav', 'head', 'footer', 'dt']);
const CODE = new Set(['code', 'tt', 'kbd', 'samp', 'var', 'math']);
const INLINE = new Set([
  'a',
  'b',
  'i',
  'em',
  'strong',
  'span',
  'abbr',
  'acronym',
  'cite',
  'dfn',
  'q',
  'small',
  'u',
  'font',
  ...CODE,
]);

export function html(path: string): string[] {
  const paragraphs = [''];
  const hidden: boolean[] = [];
  const breakAt = (tag: string): void => void (INLINE.has(tag) || paragraphs.push(''));
  new Parser({
    onopentag(tag, attributes) {
      breakAt(tag);
      const isCode = CODE.has(tag) || /\b(?:math|code|literal|pre)\b/.test(attributes.class ?? '');
      if (isCode && !hidden.at(-1)) paragraphs[paragraphs.length - 1] += MASK;
      hidden.push(isCode || SKIPPED.has(tag) || hidden.at(-1) === true);
    },
    onclosetag(tag) {
      hidden.pop();
      breakAt(tag);
    },
    ontext(text) {
      if (!hidden.at(-1)) paragraphs[paragraphs.length - 1] += text.replace('¶', '');
    },
  }).end(readText(path));
  return paragraphs;
}

const splitParagraphs = (text: string): string[] => text.replace(/[{}]|^%$|^\s+-- .*$/gm, '').split(/\n\s*\n/);

export const plain = (path: string): string[] => splitParagraphs(readText(path));
export const lines = (path: string): string[] => readText(path).split('\n');

/** The body of a message, without its signature. Quoted text is kept; the repeats go with all other repeats. */
export function mail(path: string): string[] {
  const [, ...body] = splitParagraphs(
    readText(path)
      .split(/^(?:-- ?|_{20,})$/m)[0]
      .replace(/^[> ]*>/gm, ''),
  );
  return body.filter((paragraph) => !/=\n|=20|<\/?[a-z]+>|wrote:|^\s*[\w-]+: /.test(paragraph));
}

/** Definitions are left as fragments; examples that are sentences get a full stop. */
export function wordnet(path: string): string[] {
  return lines(path)
    .flatMap((line) => line.split(' | ')[1]?.trim().split('; ') ?? [])
    .map((part) =>
      part.replace(/^"((?:[A-Z]|he |she |they |we |the |his |her |it |you ).*\w)"$/, '$1.').replace(/^"|"$/g, ''),
    );
}

export function factbook(path: string): string[] {
  const texts = [...readText(path).matchAll(/"text": ("(?:[^"\\]|\\.){120,}")/g)].map(
    (match) => JSON.parse(match[1]) as string,
  );
  return texts.filter((text) => / the /.test(text)).flatMap((text) => text.split(' ++ '));
}

export function docComments(path: string): string[] {
  return [...readText(path).matchAll(/^\s*\* ([A-Z].{30,})$/gm)].flatMap((match) =>
    match[1]
      .replace(/`[^`]*`/g, MASK)
      .replace(/\]\([^)]*\)|\[/g, '')
      .split(/ {2,}| \* /),
  );
}

/** Zlib streams laid end to end, each after its four-byte length. */
function inflateAll(path: string): Buffer[] {
  const file = readFileSync(path);
  const blocks: Buffer[] = [];
  const gap = 4;
  for (let at = gap; at < file.length;) {
    const { buffer, engine } = inflateSync(file.subarray(at), { info: true }) as unknown as {
      buffer: Buffer;
      engine: { bytesWritten: number };
    };
    blocks.push(buffer);
    at += engine.bytesWritten + gap;
  }
  return blocks;
}

/** R's lazy-load database of character vectors: each string follows a type tag and a 32-bit length. */
export function rStrings(path: string): string[] {
  const tag = Buffer.from([0, 9, 0, 0, 0]);
  return inflateAll(path).flatMap((block) => {
    const strings: string[] = [];
    for (let at = block.indexOf(tag); at >= 0; at = block.indexOf(tag, at + tag.length))
      strings.push(block.toString('utf8', at + 6, at + 6 + block[at + 5]));
    return splitParagraphs(strings.join('\n'));
  });
}

/** A SWORD module: compressed blocks of OSIS markup, with an index of twelve bytes a block beside them. */
export function sword(path: string): string[] {
  const file = readFileSync(path);
  const index = readFileSync(path.replace(/z$/, 's'));
  const blocks = Array.from({ length: index.length / 12 }, (_, block) =>
    inflateSync(file.subarray(index.readUInt32LE(12 * block))),
  );
  return blocks
    .flatMap((block) =>
      block
        .toString('utf8')
        .replace(/<(note|title)\b.*?<\/\1>/gs, '')
        .split(/<(?:div|chapter|lg)\b[^>]*>/),
    )
    .map((paragraph) =>
      paragraph
        .replace(/<\/?w\b[^>]*>/g, '')
        .replace(/<[^>]*>/g, ' ')
        .replace(/([a-z][.,;:?!”’]*[.,;:?!”])(?=[A-Za-z“])/g, '$1 '),
    );
}
