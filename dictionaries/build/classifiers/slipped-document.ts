/** Puts slips into a document, and finds what the engine makes of them. */
import { finish } from '../../../server/engine/common/task.ts';
import type { Survey } from '../../../server/engine/detect/survey.ts';
import { DocumentCheck } from '../../../server/engine/document-check.ts';
import type { Sighting } from '../../../server/engine/language.ts';
import type { Passage } from '../../../server/engine/lookup/passage.ts';
import type { Speller } from '../../../server/engine/speller.ts';
import { inCaseOf } from '../../../server/engine/text/casing.ts';
import type { SpanText } from '../../../server/engine/text/span.ts';
import type { TrainingDocument } from './documents.ts';

/** Slips are rare, so two never stand within this many tokens of each other. */
const LEAST_GAP = 5;

export class SlippedDocument {
  private readonly check: DocumentCheck;
  private readonly passages: readonly Passage[];
  /** The suspects of the document as it was written. */
  readonly asWritten: Sighting[];

  constructor(
    speller: Speller,
    private readonly document: TrainingDocument,
  ) {
    this.check = new DocumentCheck(speller);
    const { entries, suspected, facts } = this.survey(document.spans);
    this.passages = entries.map(({ passage }) => passage);
    // A licence header or a name that stands many times teaches no more than once.
    const distinct = new Map(suspected.map(({ passage, suspects }) => [passage, suspects]));
    this.asWritten = [...distinct].flatMap(([passage, suspects]) =>
      suspects.map((suspect) => ({ passage, ids: passage.ids, suspect, facts })),
    );
  }

  /** Offers each word to `slipAt`, checks the document with those slips in it, and gives the suspects at them. */
  withSlips<Slip extends { readonly typed: string }>(
    slipAt: (passage: Passage, at: number) => Slip | undefined,
  ): (Sighting & { slip: Slip })[] {
    const seen = new Set<Passage>();
    const changed = this.passages.map((passage) => {
      const slips = new Map<number, Slip>();
      const isRepeat = seen.has(passage);
      seen.add(passage);
      let text = '';
      let copied = 0;
      for (let at = 1; at < passage.words.length && !isRepeat; at++) {
        const word = passage.words[at];
        const slip = word && slipAt(passage, at);
        if (!slip) continue;
        text += passage.text.slice(copied, passage.tokens[at].start);
        slips.set(text.length, slip);
        text += inCaseOf(word.text, slip.typed);
        copied = passage.tokens[at].end;
        at += LEAST_GAP;
      }
      return { kind: passage.kind, text: text + passage.text.slice(copied), slips };
    });
    const { suspected, facts } = this.survey(changed);
    return suspected.flatMap(({ at, passage, suspects }) =>
      suspects.flatMap((suspect) => {
        const slip = changed[at].slips.get(suspect.start);
        return slip ? [{ passage, ids: passage.ids, suspect, facts, slip }] : [];
      }),
    );
  }

  private survey(spans: readonly SpanText[]): Survey {
    return finish(this.check.survey(spans, { usesInCode: this.document.usesInCode }));
  }
}
