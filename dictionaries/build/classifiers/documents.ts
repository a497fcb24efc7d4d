/** The documents that the classifiers learn from: prose and code that the rest of the model has not seen. */
import { finish } from '../../../server/engine/common/task.ts';
import { DIALECTS } from '../../../server/engine/english/grammar/dialects.ts';
import type { Model } from '../../../server/engine/model/model.ts';
import { Speller } from '../../../server/engine/speller.ts';
import type { SpanText } from '../../../server/engine/text/span.ts';
import { formatNameFor, loadFormat } from '../../../server/formats/registry.ts';
import type { Report } from '../progress.ts';
import { seededRandom } from '../random.ts';
import { CODE_SAMPLES, type CodeSample } from '../sources/catalogue.ts';
import { type Text, isHeldOut } from '../sources/corpus.ts';
import { filesOf, readText } from '../sources/packages.ts';

export interface TrainingDocument {
  readonly spans: readonly SpanText[];
  usesInCode(key: string): boolean;
  /** Whether its writers left many mistakes of their own, which are labelled as right. */
  readonly isUnedited: boolean;
}

export interface Training {
  /** With the classifier that is to be trained still untrained. */
  readonly model: Model;
  readonly documents: readonly TrainingDocument[];
  readonly report: Report;
}

/** Users also check notes and single lines, so this share of the documents is cut into pieces of a few paragraphs. */
const CUT_SHARE = 0.15;
const MOST_PARAGRAPHS_IN_PIECE = 6;
/** Keeps one large sample from outweighing the rest. */
const MOST_CHARACTERS_OF_CODE = 4_000_000;
const MAX_NESTING = 200;

function proseDocuments(corpus: readonly Text[]): TrainingDocument[] {
  const random = seededRandom(5);
  const cut = (paragraphs: readonly string[]): string[][] => {
    const rest = [...paragraphs];
    const pieces: string[][] = [];
    while (rest.length > 0) pieces.push(rest.splice(0, Math.ceil(random() ** 2 * MOST_PARAGRAPHS_IN_PIECE)));
    return pieces;
  };
  // Comments come with their code, from the samples.
  return corpus
    .filter(({ source }) => source.genre !== 'comments')
    .flatMap((text) =>
      text.documents
        .filter((_, number) => isHeldOut(text, number))
        .flatMap((paragraphs) => (random() < CUT_SHARE ? cut(paragraphs) : [paragraphs]))
        .map((paragraphs) => ({
          spans: paragraphs.map((paragraph): SpanText => ({ kind: 'prose', text: paragraph })),
          usesInCode: () => false,
          isUnedited: text.source.isUnedited === true,
        })),
    );
}

async function codeDocuments(sample: CodeSample): Promise<TrainingDocument[]> {
  const random = seededRandom(6);
  const sources = filesOf(sample, sample.files).map(readText);
  const share = MOST_CHARACTERS_OF_CODE / sources.reduce((sum, source) => sum + source.length, 0);
  const format = await loadFormat(formatNameFor({ languageId: sample.languageId, source: '' }));
  return sources
    .filter(() => random() < share)
    .map((source) => finish(format.read(source, { maxNesting: MAX_NESTING })))
    .map((reading) => ({ spans: reading.spans, usesInCode: (key) => reading.usesWord(key), isUnedited: true }));
}

export async function heldOutDocuments(corpus: readonly Text[]): Promise<TrainingDocument[]> {
  return [...proseDocuments(corpus), ...(await Promise.all(CODE_SAMPLES.map(codeDocuments))).flat()];
}

/** With the default settings, but for the search that needs the sentence. */
export function spellerOf(model: Model): Speller {
  return new Speller(model, {
    dialects: DIALECTS,
    names: 'auto',
    realWords: 'off',
    channel: 'typing',
    keyboard: 'qwerty',
  });
}
