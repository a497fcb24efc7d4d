import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashText, scramble } from '../../../server/engine/common/maths.ts';
import { TEXTS, type TextSource } from './catalogue.ts';
import { CACHE, filesOf } from './packages.ts';

export interface Text {
  readonly source: TextSource;
  readonly paragraphs: readonly string[];
  readonly words: number;
}

const FUNCTION_WORD =
  /\b(?:the|an?|of|to|and|is|in|for|that|it|you|be|with|this|are|was|not|or|by|on|he|she|we|they|I)\b/i;
const countWords = (text: string): number => text.match(/[A-Za-z][A-Za-z'’]*/g)?.length ?? 0;

function isProse(sentence: string): boolean {
  const words = countWords(sentence);
  const letters = sentence.replace(/[^a-z ]/g, '').length;
  return words >= 3 && letters > 0.72 * sentence.length && (words < 8 || FUNCTION_WORD.test(sentence));
}

/** A source's prose, each sentence once: manuals repeat themselves, and a repeat would count as evidence. */
function extract(source: TextSource): string[] {
  const seen = new Set<string>();
  const isNew = (sentence: string): boolean => {
    const gist = sentence
      .toLowerCase()
      .replace(/[^a-z]+/g, ' ')
      .trim();
    const ends = [gist.slice(0, 70), gist.slice(-70)].map((end) => `${hashText(end)} ${end.length}`);
    if (ends.some((end) => seen.has(end))) return false;
    ends.forEach((end) => seen.add(end));
    return true;
  };
  const paragraphs = filesOf(source, source.files)
    .flatMap(source.paragraphs)
    .map((paragraph) =>
      paragraph
        .replace(/\s+/g, ' ')
        .trim()
        .split(/(?<=[.?!]) (?=[A-Z])/)
        .filter((sentence) => isProse(sentence) && isNew(sentence))
        .join(' '),
    )
    .filter(Boolean);
  const share = (source.mostWords ?? Infinity) / paragraphs.reduce((sum, paragraph) => sum + countWords(paragraph), 0);
  return paragraphs.filter((_, at) => scramble(at) / 2 ** 32 < share);
}

export function readCorpus(report: (message: string) => void): Text[] {
  const readers = [import.meta.filename, join(import.meta.dirname, 'prose-readers.ts')]
    .map((path) => readFileSync(path, 'utf8'))
    .join('');
  return TEXTS.map((source) => {
    const cached = join(
      CACHE,
      `prose-${hashText([readers, source.name, source.version, source.files, source.mostWords].join())}.txt`,
    );
    if (!existsSync(cached)) {
      const paragraphs = extract(source);
      writeFileSync(cached, paragraphs.join('\n'));
    }
    const prose = readFileSync(cached, 'utf8');
    const words = countWords(prose);
    report(`${source.name}: ${words.toLocaleString('en')} words`);
    return { source, paragraphs: prose.split('\n'), words };
  });
}

/** Paragraphs are held out in blocks, so that a held-out sentence's neighbours were not trained on. */
export function isHeldOut({ source }: Text, paragraph: number): boolean {
  return scramble(Math.floor(paragraph / 50) + 1) / 2 ** 32 < (source.heldOut ?? 0);
}
