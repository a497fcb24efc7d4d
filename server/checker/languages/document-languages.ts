import { type Task, waitFor } from '../../engine/common/task.ts';
import type { Span } from '../../formats/format.ts';
import { languageOfPath, languageOfSpan } from '../../formats/messages/path-language.ts';
import type { Profile } from '../profile.ts';
import type { Division, DocumentSurroundings } from './division.ts';
import type { MixedDocument } from './mixed-document.ts';
import { ENGLISH, type NamedLanguages, isEnglish } from './tags.ts';

const allEnglish = (spans: readonly Span[]): Division => ({
  english: spans,
  mistakes: [],
  faults: [],
  rulingOn: () => 'fixable',
});

/** The languages of one document's versions. For a document in English alone, nothing more is loaded. */
export class DocumentLanguages {
  private mixed: MixedDocument | undefined;
  private readonly ofPath: string | undefined;

  constructor(private readonly path: string | undefined) {
    this.ofPath = path === undefined ? undefined : languageOfPath(path);
  }

  *divide(
    spans: readonly Span[],
    profile: Profile,
    named: NamedLanguages,
    around: DocumentSurroundings,
  ): Task<Division> {
    const languageOf = (span: Span): string | undefined => languageOfSpan(span, this.ofPath);
    const isInEnglish = (span: Span): boolean => {
      const declared = languageOf(span);
      return declared === undefined || isEnglish(declared);
    };
    if (named.tags.join() === ENGLISH && spans.every(isInEnglish)) return allEnglish(spans);
    if (this.mixed?.profile !== profile || this.mixed.named.tags.join() !== named.tags.join()) {
      const { MixedDocument } = yield* waitFor(import('./mixed-document.ts'));
      this.mixed = new MixedDocument(profile, named, this.path);
    }
    return yield* this.mixed.divide(spans, languageOf, around);
  }
}
