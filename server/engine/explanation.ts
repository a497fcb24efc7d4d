/** Says why a word was or was not flagged. */
import { finish } from './common/task.ts';
import { REAL_WORD_DOCUMENT_FEATURES, UNKNOWN_WORD_DOCUMENT_FEATURES } from './decide/document-features.ts';
import type { Survey } from './decide/survey.ts';
import { type Verdict, verdictOn } from './decide/verdicts.ts';
import { type Weighing, weighCandidates } from './decide/weighing.ts';
import { reasonToAccept } from './detect/accepted-words.ts';
import { REAL_WORD_FEATURES } from './detect/real-word-features.ts';
import type { Suspect } from './detect/suspect.ts';
import { UNKNOWN_WORD_FEATURES } from './detect/unknown-word-features.ts';
import { DocumentCheck } from './document-check.ts';
import { type Passage, isOrdinaryWord } from './lookup/passage.ts';
import type { Speller } from './speller.ts';
import type { SpanText } from './text/span.ts';

export interface Reason {
  readonly name: string;
  /** A feature's value. A summand has none. */
  readonly value?: number;
  /** What it adds to the log odds that the word is wrong. */
  readonly effect: number;
}

export interface Explanation {
  readonly summary: string;
  /** The summands, and then the classifier's features, strongest first. */
  readonly reasons: readonly Reason[];
}

export const FEATURE_NAMES = {
  unknown: [...Object.keys(UNKNOWN_WORD_FEATURES), ...Object.keys(UNKNOWN_WORD_DOCUMENT_FEATURES)],
  confused: [...Object.keys(REAL_WORD_FEATURES), ...Object.keys(REAL_WORD_DOCUMENT_FEATURES)],
};

function reasonsOf({ classifier, ofPassage, ofDocument, summands }: Weighing, names: readonly string[]): Reason[] {
  const values = ofPassage.concat(ofDocument);
  const features = classifier.effects(values).map((effect, at) => ({ name: names[at], value: values[at], effect }));
  const added = Object.entries(summands).map(([name, effect]) => ({ name, effect }));
  const [ofClassifier, ...others] = added;
  features.sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
  return [...others.filter(({ effect }) => effect !== 0), ofClassifier, ...features];
}

function summaryOf({ odds, needed }: Verdict, question: string): string {
  if (needed === Infinity) return `Not flagged ${question}: this is not English prose.`;
  if (needed === -Infinity) return `Flagged ${question}, by rule.`;
  const outcome = odds > needed ? 'Flagged' : 'Not flagged';
  return `${outcome} ${question}: the log odds are ${odds.toFixed(1)}, and must pass ${needed.toFixed(1)}.`;
}

export class Explainer {
  private readonly survey: Survey;

  constructor(
    private readonly speller: Speller,
    spans: readonly SpanText[],
    usesInCode: (key: string) => boolean = () => false,
  ) {
    this.survey = finish(new DocumentCheck(speller).survey(spans, { usesInCode }));
  }

  /** For the word at an offset in a span's text. */
  explain(span: number, offset: number): Explanation {
    const { passage } = this.survey.entries[span];
    const suspects = this.survey.suspected.find((suspected) => suspected.at === span)?.suspects;
    const at = passage.tokens.findIndex(({ end }, position) => position > 0 && end > offset);
    const suspect = suspects?.find(({ first, last }) => first <= at && at <= last);
    if (suspect) return this.explainSuspect(passage, suspect);
    return { summary: `Not flagged: ${this.whyNoSuspect(passage, at)}.`, reasons: [] };
  }

  private explainSuspect(passage: Passage, suspect: Suspect): Explanation {
    const { speller } = this;
    const { facts } = this.survey;
    const verdict = verdictOn(speller, passage, suspect, facts);
    const reasons = (names: readonly string[]): Reason[] =>
      verdict.weighing ? reasonsOf(verdict.weighing, names) : [];
    if (suspect.type === 'unknown') {
      const question = suspect.nearest ? `as a slip for “${suspect.nearest.spelling}”` : 'as a slip';
      return { summary: summaryOf(verdict, question), reasons: reasons(FEATURE_NAMES.unknown) };
    }
    if (suspect.type === 'confused') {
      const [{ id }] = weighCandidates(speller, passage, suspect, facts);
      const question = `as a slip for “${speller.model.lexicon.spelling(id)}”`;
      return { summary: summaryOf(verdict, question), reasons: reasons(FEATURE_NAMES.confused) };
    }
    return { summary: summaryOf(verdict, `as a mistake of the kind “${suspect.type}”`), reasons: [] };
  }

  private whyNoSuspect(passage: Passage, at: number): string {
    const { speller } = this;
    const { lexicon, confusions } = speller.model;
    const word = passage.words[at];
    if (!word) return 'it is read as code, a number or a symbol';
    if (!speller.knows(word)) {
      const reason = reasonToAccept(speller, passage, at, word);
      return `it ${reason ?? 'is in another language, marked as quoted, or a name that needs no capital here'}`;
    }
    if (!isOrdinaryWord(passage, at)) return 'it is a known word, and its capital or its length makes it a name';
    const candidates: string[] = [];
    for (let position = confusions.start(word.entry); position < confusions.start(word.entry + 1); position++) {
      candidates.push(lexicon.spelling(confusions.intended(position)));
    }
    if (candidates.length === 0) return 'it is a known word, and no other is confused with it';
    return `it is a known word, and none of these is likely here: ${candidates.join(', ')}`;
  }
}
