import { isMarkedAsQuoted } from '../english/grammar/orthography.ts';
import type { Language } from '../language.ts';
import { type Passage, isSentence } from '../lookup/passage.ts';
import type { Assignment } from './assignment.ts';
import type { PassageFacts } from './document-facts.ts';
import { Inspection, type Style } from './inspection.ts';
import { CERTAIN, type ContextSlip, type Suspect } from './suspect.ts';

/** All that can be said of one passage without the rest of its document. It is kept until the passage's text changes. */
export interface Analysis extends PassageFacts {
  readonly assignment: Assignment;
  /** The passage's ids with the clear slips put right. */
  readonly ids: readonly number[];
  /** What is left to a proofreader, if the passage has one. */
  readonly proofreading: { readonly language: Language; readonly closed: ReadonlySet<number> } | undefined;
  /** `suspects`, with the slips that only the sentence shows, once those have been sought. */
  allSuspects: readonly Suspect[] | undefined;
}

const NO_SUSPECTS: readonly Suspect[] = [];
const NONE_CLOSED: ReadonlySet<number> = new Set();
const NO_STYLE: Style = { missingCapitals: 0, termCount: 0, technicality: 0 };

/** Those that neither a word list nor a "[sic]" excuses, in text order. */
function unexcused(passage: Passage, assignment: Assignment, suspects: readonly Suspect[]): readonly Suspect[] {
  if (suspects.length === 0) return NO_SUSPECTS;
  return suspects
    .filter(({ first, last }) => !assignment.languageAt(first).userWords.acceptsPhrase(passage, first, last))
    .filter(({ type, end }) => type === 'forbidden' || !isMarkedAsQuoted(passage.text, end))
    .sort((a, b) => a.start - b.start);
}

/** They are flagged in any language, checked or not. */
function forbiddenIn(passage: Passage, assignment: Assignment): Suspect[] {
  const suspects: Suspect[] = [];
  // Every language has the same lists.
  if (assignment.languageAt(0).userWords.forbidden.isEmpty) return suspects;
  for (let at = 1; at < passage.tokens.length; at++) {
    const match = assignment.languageAt(at).userWords.forbidden.startingAt(passage, at);
    if (!match) continue;
    const { start, end, last, replacements, reason } = match;
    suspects.push({ type: 'forbidden', start, end, first: at, last, odds: CERTAIN, fixes: replacements, reason });
    at = last;
  }
  return suspects;
}

export function analyse(passage: Passage, assignment: Assignment): Analysis {
  const forbidden = forbiddenIn(passage, assignment);
  const suspects = [...forbidden];
  let { ids } = passage;
  let style = NO_STYLE;
  let proofreading: Analysis['proofreading'];
  for (const language of assignment.checked) {
    const inspection = new Inspection(passage, assignment.tokensOutside(language));
    for (const suspect of forbidden) inspection.close(suspect);
    language.inspect(inspection);
    suspects.push(...inspection.suspects);
    if (language !== assignment.english) continue;
    ({ ids, style } = inspection);
    if (language.proofreader && isSentence(passage))
      proofreading = { language, closed: inspection.closed ?? NONE_CLOSED };
  }
  const own = unexcused(passage, assignment, suspects);
  const { unnamedWords, namedWords } = assignment.countOthers(passage);
  const allSuspects = proofreading ? undefined : own;
  return { assignment, suspects: own, ids, style, unnamedWords, namedWords, proofreading, allSuspects };
}

/** With the slips that only the sentence shows. Another thread may have `found` those. */
export function allSuspects(passage: Passage, analysis: Analysis, found?: readonly ContextSlip[]): readonly Suspect[] {
  const { proofreading, suspects, ids, assignment } = analysis;
  const slips = found ?? proofreading?.language.proofreader?.slipsIn({ passage, ids, closed: proofreading.closed });
  return slips?.length ? unexcused(passage, assignment, [...suspects, ...slips]) : suspects;
}
