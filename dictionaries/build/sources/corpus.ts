import { scramble } from '../../../server/engine/common/maths.ts';
import { cached, codeOf, isCached, keyOf, sourceKey } from './cache.ts';
import { TEXTS, type TextSource } from './catalogue.ts';
import { type Document, extract, keepSentences, wordsIn } from './extraction.ts';
import { SeenSentences, sentencesOf } from './sentences.ts';

export interface Text {
  readonly source: TextSource;
  /** The paragraphs of each file. A long file is cut into several documents. */
  readonly documents: readonly (readonly string[])[];
  /** The paragraphs of all documents. */
  readonly paragraphs: readonly string[];
  readonly words: number;
}

type Prose = Pick<Text, 'documents' | 'words'>;

const isWhollyHeldOut = (source: TextSource): boolean => source.heldOut === 1;

export const documentsOf = (source: TextSource): Document[] => cached(sourceKey(source), () => extract(source));

/** Training starts from these as already seen, so that it never meets a held-out sentence. */
function heldOutSentences(): SeenSentences {
  const seen = new SeenSentences();
  for (const paragraph of TEXTS.filter(isWhollyHeldOut).flatMap(documentsOf).flat()) {
    for (const sentence of sentencesOf(paragraph)) seen.add(sentence);
  }
  return seen;
}

function withoutRepeats(source: TextSource, seen: SeenSentences): Prose {
  const all = documentsOf(source);
  const documents = isWhollyHeldOut(source) ? all : keepSentences(all, (sentence) => seen.add(sentence));
  return { documents, words: documents.reduce((sum, document) => sum + wordsIn(document), 0) };
}

/** Every source's prose. A sentence that several sources share stays in the first. */
export function readCorpus(report: (message: string) => void): Text[] {
  const corpusKey = keyOf([codeOf('corpus.ts'), ...TEXTS.map(sourceKey)]);
  const keys = TEXTS.map((_, at) => keyOf([corpusKey, at]));
  const seen = keys.every(isCached) ? undefined : heldOutSentences();
  return TEXTS.map((source, at) => {
    // Each source depends on all before it, so if one is missing, all are read again.
    const fresh = seen && withoutRepeats(source, seen);
    const { documents, words } = cached(keys[at], () => fresh as Prose);
    report(`${source.name}: ${words.toLocaleString('en')} words`);
    return { source, documents, paragraphs: documents.flat(), words };
  });
}

export function isHeldOut({ source }: Text, documentNumber: number): boolean {
  // Offset, so that the choice does not follow the one that `mostWords` made.
  return scramble(documentNumber + 1_000_003) / 2 ** 32 < (source.heldOut ?? 0);
}
