/** Says why a word was or was not flagged. */
import { finish } from '../common/task.ts';
import type { Survey } from '../detect/survey.ts';
import type { Suspect } from '../detect/suspect.ts';
import { DocumentCheck } from '../document-check.ts';
import type { Verdict } from '../language.ts';
import { type Passage, isOrdinaryWord } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import type { SpanText } from '../text/span.ts';
import type { ProjectUsage } from '../usage/project-usage.ts';
import { type Edit, tokensOf } from './proofreading/edits.ts';
import { summandsOf } from './proofreading/repair-weighing.ts';
import { reasonToAccept } from './spelling/accepted-words.ts';
import { UNKNOWN_WORD_DOCUMENT_FEATURES } from './spelling/document-features.ts';
import { UNKNOWN_WORD_FEATURES } from './spelling/unknown-word-features.ts';
import type { Weighing } from './spelling/weighing.ts';
import { verdictOn } from './verdicts.ts';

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

export const UNKNOWN_WORD_FEATURE_NAMES = [
  ...Object.keys(UNKNOWN_WORD_FEATURES),
  ...Object.keys(UNKNOWN_WORD_DOCUMENT_FEATURES),
];

function reasonsOf({ classifier, ofPassage, ofDocument, summands }: Weighing): Reason[] {
  const names = UNKNOWN_WORD_FEATURE_NAMES;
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

function covers(passage: Passage, suspect: Suspect, at: number): boolean {
  const places = suspect.type === 'context' ? suspect.repairs.map(({ edit }) => tokensOf(passage, edit)) : [];
  return [[suspect.first, suspect.last], ...places].some(([first, last]) => first <= at && at <= last);
}

export class Explainer {
  private readonly survey: Survey;

  constructor(
    private readonly speller: Speller,
    spans: readonly SpanText[],
    project?: ProjectUsage,
  ) {
    this.survey = finish(new DocumentCheck(speller).survey(spans, { usesInCode: () => false, project }));
  }

  /** For the word at an offset in a span's text. */
  explain(span: number, offset: number): Explanation {
    const { passage } = this.survey.entries[span];
    const suspects = this.survey.suspected.find((suspected) => suspected.at === span)?.suspects;
    const at = passage.tokens.findIndex(({ end }, position) => position > 0 && end > offset);
    const suspect = suspects?.find((suspect) => covers(passage, suspect, at));
    if (suspect) return this.explainSuspect(passage, suspect);
    return { summary: `Not flagged: ${this.whyNoSuspect(passage, at)}.`, reasons: [] };
  }

  private explainSuspect(passage: Passage, suspect: Suspect): Explanation {
    const { english } = this.speller;
    const { facts } = this.survey;
    const verdict = verdictOn(english, passage, suspect, facts);
    if (suspect.type === 'unknown') {
      const question = suspect.nearest ? `as a slip for “${suspect.nearest.spelling}”` : 'as a slip';
      return { summary: summaryOf(verdict, question), reasons: verdict.weighing ? reasonsOf(verdict.weighing) : [] };
    }
    if (verdict.repairs) {
      const [repair] = verdict.repairs;
      const reasons = summandsOf(repair).sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
      return { summary: summaryOf(verdict, this.questionOf(passage, repair.edit)), reasons };
    }
    return { summary: summaryOf(verdict, `as a mistake of the kind “${suspect.type}”`), reasons: [] };
  }

  private questionOf({ words }: Passage, { before, after, ids, kind }: Edit): string {
    const meant = ids.map((id) => this.speller.model.lexicon.spelling(id)).join(' ');
    const typed = words[before + 1]?.text;
    if (kind === 'extra') return `for an extra “${typed}”`;
    if (kind !== 'missing') return `as a slip of “${typed}” for “${meant}”`;
    return `for a missing “${meant}” ${words[before] ? `after “${words[before].text}”` : `before “${words[after]?.text}”`}`;
  }

  private whyNoSuspect(passage: Passage, at: number): string {
    const { english } = this.speller;
    const { lexicon, confusions } = english.model;
    const word = passage.words[at];
    if (!word) return 'it is read as code, a number or a symbol';
    if (!english.knows(word)) {
      const reason = reasonToAccept(english, passage, at, word);
      return `it ${reason ?? 'is in another language, marked as quoted, or a name that needs no capital here'}`;
    }
    if (!isOrdinaryWord(passage, at)) return 'it is a known word, and its capital or its length makes it a name';
    const candidates = confusions
      .of(word.entry)
      .map(({ ids }) => ids.map((id) => lexicon.spelling(id)).join(' ') || 'no word');
    if (candidates.length === 0) return 'it is a known word, and no other is confused with it';
    return `it is a known word, and none of these is likely here: ${candidates.join(', ')}`;
  }
}
