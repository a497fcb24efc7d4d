import type { Code, Severity } from '../../shared/settings.ts';
import type { Task } from '../engine/common/task.ts';
import type { Finding, Fix } from '../engine/finding.ts';
import type { Language } from '../engine/language.ts';
import type { WordChange } from '../engine/text/span.ts';
import type { Span } from '../formats/format.ts';
import { type Boldness, type HoldReason, isSafePlace, whyHeldBack } from './automatic-fix.ts';
import { type BaselineEntry, entryFor } from './baseline.ts';
import type { CheckedSource } from './checked-source.ts';
import { mayBeDefinedElsewhere } from './name-uses.ts';
import type { Edit, Range } from './ranges.ts';

export interface Rename {
  readonly from: string;
  readonly to: string;
  /** A name that is taken may be the very reason for the fix, or may make two names one: the user must judge. */
  readonly isTaken: boolean;
  /** Whether a string or a comment keeps the old name, which the program may look up there. */
  readonly leavesSome: boolean;
  /** Whether some use of the name may be another file's or library's. Then the fix has no edits. */
  readonly mayBeOthers: boolean;
}

export interface SourceFix {
  /** The fix as it reads. */
  readonly text: string;
  readonly confidence: number;
  /** One edit; or for an identifier, one for each occurrence. */
  readonly edits: readonly Edit[];
  readonly renames?: Rename;
  /** Where it changes less than the problem's whole text. */
  readonly change?: WordChange;
}

const MOVES_A_SPACE: readonly Code[] = ['missing-word', 'extra-word', 'repeated-word'];
const MOST_FIXES = 5;
/** A fix this far below the best is noise. */
const LEAST_RELATIVE_CONFIDENCE = 1e-9;
/** When the syntax refuses the best fix, one this far below it would only mislead. */
const LEAST_STAND_IN = 0.01;

/** A finding in terms of the document's source. */
export class Problem implements Range {
  readonly start: number;
  readonly end: number;
  private knownFixes: SourceFix[] | undefined;

  constructor(
    private readonly checked: CheckedSource,
    private readonly span: Span,
    private readonly finding: Finding,
    readonly language: Language,
    readonly severity: Severity,
  ) {
    const own = span.sourceRange(finding);
    // The space that goes with a word may lie just outside, beyond a line break or some markup.
    const change = MOVES_A_SPACE.includes(finding.code) ? finding.fixes()[0]?.change : undefined;
    const edit = (change && span.sourceChange(change, finding)) ?? own;
    this.start = span.start + Math.min(own.start, edit.start);
    this.end = span.start + Math.max(own.end, edit.end);
  }

  get code(): Code {
    return this.finding.code;
  }

  get word(): string {
    return this.finding.text;
  }

  get message(): string {
    return this.finding.message;
  }

  /** The word or phrase that would put an end to this problem if a word list had it. */
  get acceptance(): string | undefined {
    return this.finding.acceptance;
  }

  /** A phrase that would put an end to this one problem, and to no other like it. */
  get dismissal(): string | undefined {
    return this.finding.dismissal;
  }

  get reason(): string | undefined {
    return this.finding.reason;
  }

  get baselineEntry(): BaselineEntry {
    const { start, end, code } = this.finding;
    return entryFor(this.span, { start, end, code });
  }

  get isInIdentifier(): boolean {
    return this.span.kind === 'identifier' && !this.span.isLiteral;
  }

  /** As `fixes`, with pauses. */
  *searchFixes(): Task<readonly SourceFix[]> {
    if (this.finding.searchFixes) yield* this.finding.searchFixes();
    return this.fixes();
  }

  /** Best first, and only those that the syntax allows. */
  fixes(): readonly SourceFix[] {
    if (this.knownFixes) return this.knownFixes;
    const fixes: SourceFix[] = [];
    const all = this.finding.fixes();
    for (const found of all) {
      const leastShare = fixes.length === 0 ? LEAST_STAND_IN : LEAST_RELATIVE_CONFIDENCE;
      if (fixes.length === MOST_FIXES || found.confidence < leastShare * all[0].confidence) break;
      const fix = this.inSource(found);
      if (fix?.edits.every((edit) => this.isInIdentifier || this.holds(edit))) fixes.push(fix);
    }
    this.knownFixes = fixes;
    return fixes;
  }

  /** The edit that may be made without asking: by default, only a near-certain fix for a non-word in prose. */
  automaticEdit(boldness: Boldness = 'certain'): Edit | undefined {
    return this.whyHeldBack(boldness) === undefined ? this.fixes()[0].edits[0] : undefined;
  }

  whyHeldBack(boldness: Boldness): HoldReason | undefined {
    const { checked, span, finding } = this;
    return whyHeldBack({ checked, span, finding, range: this, fixes: () => this.fixes() }, boldness);
  }

  /** Whether a fix that the user has chosen for every place may be made here without asking again. */
  isInSafePlace(): boolean {
    const { checked, span, finding } = this;
    return isSafePlace({ checked, span, finding, range: this });
  }

  /** For a text that the user gives. */
  fixWith(text: string): SourceFix | undefined {
    const own = this.language.hasSlowFixes ? undefined : this.fixes().find((fix) => fix.text === text);
    return own ?? this.inSource({ text, confidence: 0 });
  }

  private holds({ start, end }: Range): boolean {
    return this.start <= start && end <= this.end;
  }

  private inSource({ text, confidence, change }: Fix): SourceFix | undefined {
    const { span, finding } = this;
    const edit = span.sourceChange(
      change ?? { type: 'replace', typed: finding.text, word: text, place: finding },
      finding,
    );
    if (edit === undefined) return undefined;
    if (this.isInIdentifier) return { text, confidence, ...this.renameWith(edit.text) };
    const edits = [{ start: span.start + edit.start, end: span.start + edit.end, text: edit.text }];
    return { text, confidence, edits, change };
  }

  /** Changes the word in every occurrence of its identifier. */
  private renameWith(written: string): { edits: Edit[]; renames: Rename } {
    const { span, finding, checked } = this;
    const from = span.text;
    const to = from.slice(0, finding.start) + written + from.slice(finding.end);
    const occurrences = checked.reading.occurrences(from);
    const occurrenceStarts = occurrences.map(({ start }) => start + finding.start);
    const starts = [...new Set([this.start, ...occurrenceStarts])].sort((a, b) => a - b);
    const length = this.end - this.start;
    const edits = starts.map((start) => ({ start, end: start + length, text: written }));
    const isTaken = checked.reading.occurrences(to).length > 0;
    const leavesSome = checked.mentions(from) > edits.length;
    const mayBeOthers = occurrences.some((use) => use.start !== span.start && mayBeDefinedElsewhere(checked.page, use));
    return { edits: mayBeOthers ? [] : edits, renames: { from, to, isTaken, leavesSome, mayBeOthers } };
  }
}

/** A problem that only a person may fix. */
export class HeldProblem extends Problem {
  override whyHeldBack(): HoldReason {
    return 'file';
  }

  override isInSafePlace(): boolean {
    return false;
  }
}
