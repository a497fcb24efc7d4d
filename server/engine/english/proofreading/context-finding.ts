/** A slip that only the sentence shows, as the writer sees it. */
import { logAdd } from '../../common/maths.ts';
import type { DocumentFacts } from '../../detect/document-facts.ts';
import type { Finding, FindingCode, Fix } from '../../finding.ts';
import type { Passage } from '../../lookup/passage.ts';
import { DISMISSAL_REACH, phraseAround } from '../../lookup/user-words.ts';
import type { SlipKind } from '../../model/confusion-sets.ts';
import type { Range, WordChange } from '../../text/span.ts';
import { styled } from '../fixes/ranking.ts';
import { USUAL_DIALECT } from '../grammar/dialects.ts';
import { FUNCTION_WORD } from '../grammar/function-words.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { type Edit, tokensOf } from './edits.ts';
import type { WeighedRepair } from './repair-weighing.ts';

const FORMS: readonly SlipKind[] = ['lostS', 'addedS', 'lostEd', 'addedEd', 'otherForm', 'agreement', 'adverb'];

/** Another word's form is offered too, and underlined, if its log odds are within this of the best repair's. */
const RIVAL = { odds: 3, reach: 3 };
/** Below this confidence the message hedges. */
const SURE = 0.75;

function codeOf({ kind }: Edit): FindingCode {
  if (kind === 'missing') return 'missing-word';
  if (kind === 'extra') return 'extra-word';
  return FORMS.includes(kind) ? 'word-form' : 'real-word';
}

/** The first and last tokens to underline. An extra word takes a neighbour along, so that its fix has a text. */
function underlined(passage: Passage, edit: Edit): [first: number, last: number] {
  const [first, last] = tokensOf(passage, edit);
  if (edit.kind !== 'extra') return [first, last];
  if (passage.words[last + 1]) return [first, last + 1];
  return [passage.words[first - 1] ? first - 1 : first, last];
}

/** Whether either of two words could change, as in "the values is". */
function isRival({ words }: Passage, best: WeighedRepair, other: WeighedRepair): boolean {
  const [from, to] = [best.edit.before, other.edit.before].sort((a, b) => a - b);
  const areForms = [best, other].every(({ edit }) => codeOf(edit) === 'word-form');
  const isNear = to - from <= RIVAL.reach && words.slice(from + 1, to + 2).every(Boolean);
  return areForms && isNear && best.odds - other.odds < RIVAL.odds;
}

function rangeOf(change: WordChange): Range {
  if (change.type === 'insert') return change.space;
  return change.type === 'remove' ? change.places[0] : change.place;
}

export class ContextFinding implements Finding {
  readonly start: number;
  readonly end: number;
  readonly code: FindingCode;
  private readonly first: number;
  private readonly last: number;

  /** `repairs` come likeliest first. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly facts: DocumentFacts,
    private readonly passage: Passage,
    private readonly repairs: readonly WeighedRepair[],
  ) {
    const [best] = repairs;
    const shown = repairs.filter((repair) => repair === best || isRival(passage, best, repair));
    const tokens = shown.flatMap(({ edit }) => underlined(passage, edit));
    this.first = Math.min(...tokens);
    this.last = Math.max(...tokens);
    this.start = passage.tokens[this.first].start;
    this.end = passage.tokens[this.last].end;
    this.code = codeOf(best.edit);
  }

  get text(): string {
    return this.textOf(this);
  }

  get acceptance(): string | undefined {
    return this.phrase(this.code === 'missing-word' ? 0 : 1);
  }

  get dismissal(): string | undefined {
    return this.phrase(DISMISSAL_REACH);
  }

  get smallWords(): Range[] {
    const { lexicon } = this.vocabulary.model;
    const { tokens, words } = this.passage;
    const isSmall = (at: number): boolean => lexicon.logFrequency(words[at]?.contextId ?? 0) > FUNCTION_WORD;
    return tokensOf(this.passage, this.repairs[0].edit)
      .filter(isSmall)
      .map((at) => tokens[at]);
  }

  get message(): string {
    const [{ change, confidence }] = this.fixes();
    const isSure = confidence >= SURE;
    const word = `“${change.word}”`;
    if (change.type === 'insert') return `${word} ${isSure ? 'is' : 'may be'} missing here.`;
    if (change.type === 'remove') return `${word} ${isSure ? 'does' : 'may'} not belong here.`;
    const typed = `“${change.typed}”`;
    if (this.code === 'word-form') return `${typed} ${isSure ? 'should' : 'may need to'} be ${word} here.`;
    return `${typed} is a word, but ${word} ${isSure ? 'fits' : 'may fit'} better here.`;
  }

  /** Those that lie inside the underlined range. */
  fixes(): Required<Fix>[] {
    // What was typed is one of the readings.
    const total = this.repairs.reduce((sum, { odds }) => logAdd(sum, odds), 0);
    return this.repairs
      .filter(({ edit }) => tokensOf(this.passage, edit).every((at) => this.first <= at && at <= this.last))
      .map(({ edit, odds }) => {
        const change = this.changeOf(edit);
        return { text: this.textAfter(change), confidence: Math.exp(odds - total), change };
      });
  }

  private phrase(reach: number): string | undefined {
    const [first, last] = tokensOf(this.passage, this.repairs[0].edit);
    return phraseAround(this.passage, first, last, first === last ? Math.max(1, reach) : reach);
  }

  private textOf({ start, end }: Range): string {
    return this.passage.text.slice(start, end).replace(/\s+/g, ' ');
  }

  private changeOf({ before, after, ids }: Edit): WordChange {
    const { vocabulary, facts } = this;
    const { lexicon } = vocabulary.model;
    const { tokens } = this.passage;
    const dialect = vocabulary.dialectFor(facts.usage.dialect) ?? USUAL_DIALECT;
    const words = ids.map((id) => lexicon.spelling(lexicon.inDialect(id, dialect))).join(' ');
    if (after - before === 1)
      return { type: 'insert', word: words, space: { start: tokens[before].end, end: tokens[after].start } };
    const place = tokens[before + 1];
    const typed = this.textOf(place);
    if (ids.length === 0) return { type: 'remove', word: typed, places: [place] };
    return { type: 'replace', typed, word: styled(typed, words, facts.usage), place };
  }

  private textAfter(change: WordChange): string {
    const place = rangeOf(change);
    const written = { insert: ` ${change.word} `, remove: '', replace: change.word }[change.type];
    const { text } = this.passage;
    return (text.slice(this.start, place.start) + written + text.slice(place.end, this.end))
      .replace(/\s+/g, ' ')
      .trim();
  }
}
