/** Decides which suspects are findings: each has its odds, and the odds that it needs. */
import { isLoneName, neededAsTerm } from './spelling/likely-terms.ts';
import { totalOdds } from '../common/maths.ts';
import { type DocumentFacts, isForeignDocument } from '../detect/document-facts.ts';
import { CERTAIN, type FixedMistake, type Suspect, type UnknownWord } from '../detect/suspect.ts';
import type { Verdict } from '../language.ts';
import { type Passage, isCapitalExpected } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Eagerness, SpellerOptions } from '../options.ts';
import type { SpanKind } from '../text/span.ts';
import { showsEnglish } from './foreignness.ts';
import { LONGEST_WORD } from './grammar/orthography.ts';
import { type WeighedRepair, weighRepairs } from './proofreading/repair-weighing.ts';
import { verdictOnMisreading } from './scans/misreading-verdicts.ts';
import { type Weighing, type WeighingSources, weighInProject } from './spelling/weighing.ts';

export interface VerdictSources extends WeighingSources {
  readonly options: SpellerOptions;
}

/** With the reasons for it. */
export interface ReasonedVerdict extends Verdict {
  /** For a suspect that a classifier weighed. */
  readonly weighing?: Weighing;
  /** For a slip that only the sentence shows. Likeliest first. */
  readonly repairs?: readonly WeighedRepair[];
}

/**
 * What a finding from the sentence needs. `balanced` is about the least at which clean text stays quiet.
 * docs/accuracy.md has each one's figures.
 */
const CONTEXT_ODDS: Readonly<Record<Eagerness, number>> = {
  off: Infinity,
  careful: 0.8,
  balanced: -0.75,
  eager: -1.8,
};

/** Comments and strings are terser than prose. With this much more, as many of their findings are real (model-labelled). */
const TERSENESS = 1;

/** What an unknown word needs. Tuned for errors found at a fixed rate of false alarms. */
const UNKNOWN_WORD_ODDS: Readonly<Record<SpanKind, number>> = {
  prose: -5.4,
  comment: -1.5,
  string: -1,
  identifier: -0.4,
  unknown: 2,
};
/** A word with a capital may be a name, which is seldom worth adding to a word list, so an alarm on it costs more. */
const NAME_ODDS = { whereExpected: -4.1, elsewhere: -2 };
/** So does one on a word that has a good reason to be there. */
const PLAUSIBLE_WORD_ODDS = -3.2;
/** The classifier expects typos, and takes a badly misread word for a term. Tuned on rendered pages. */
const EAGERNESS_IN_SCANS = 3;
/** No classifier weighs a misplaced space. Outside prose, it needs these odds from the n-grams. */
const SPACING_IN_CODE = 3;
/** Nor two words that might be one, which are more often a matter of style: they need this much more than a slip. */
const SPLIT = { margin: 0.3, outsideProse: 1.5, forEachRepeat: 2, mostShift: 1.5 };

function isAmongForeignText({ model }: VerdictSources, passage: Passage, facts: DocumentFacts): boolean {
  return isForeignDocument(facts) && !showsEnglish(model.lexicon, passage);
}

function neededByUnknownWord(
  { model, options }: VerdictSources,
  passage: Passage,
  suspect: UnknownWord,
  facts: DocumentFacts,
): number {
  const { kind, words } = passage;
  const { first, isPlausible } = suspect;
  const { casing, isListed, key, stem } = words[first] as Word;
  const isName = casing !== 'lower' && kind !== 'identifier';
  // A listed word is here because its dialect is not accepted.
  const isWrongByRule =
    isListed || (isName && options.names === 'strict') || (kind === 'prose' && key.length > LONGEST_WORD);
  if (isWrongByRule || model.misspellings.has(stem)) return -Infinity;
  const needed = Math.max(
    UNKNOWN_WORD_ODDS[kind],
    isPlausible ? PLAUSIBLE_WORD_ODDS : -Infinity,
    neededAsTerm(model, passage, suspect, facts),
  );
  if (!isName) return needed;
  const asName = isCapitalExpected(passage, first) ? NAME_ODDS.whereExpected : NAME_ODDS.elsewhere;
  return Math.max(asName, needed);
}

function neededByKnownWord({ realWords }: SpellerOptions, kind: SpanKind): number {
  return CONTEXT_ODDS[realWords] + (kind === 'prose' ? 0 : TERSENESS);
}

function verdictByRule(
  { model, options }: VerdictSources,
  passage: Passage,
  mistake: FixedMistake,
  facts: DocumentFacts,
): ReasonedVerdict {
  const { type, odds, first, last } = mistake;
  const isProse = passage.kind === 'prose';
  if (type === 'split') {
    const uses = Math.max(1, facts.usage.pairUses(passage.ids[first], passage.ids[last]));
    const margin = SPLIT.margin + (isProse ? 0 : SPLIT.outsideProse) + SPLIT.forEachRepeat * Math.log(uses);
    return {
      odds: odds + Math.min(facts.slipShift, SPLIT.mostShift),
      needed: neededByKnownWord(options, passage.kind) + margin,
    };
  }
  // The code has that name, and it is flagged where it is defined.
  if (type === 'in-name' && facts.usesInCode(passage.text.slice(mistake.start, mistake.end).toLowerCase()))
    return { odds, needed: Infinity };
  if (type === 'spacing' && !isProse) return { odds, needed: SPACING_IN_CODE };
  if (type === 'capital' && (!isProse || isLoneName(model, passage, facts))) return { odds, needed: Infinity };
  return { odds, needed: -Infinity };
}

/** Accepting one word must not make a typo of another that the project vouches for, so that one is weighed without the lists. */
function asWeighed(sources: VerdictSources, passage: Passage, suspect: UnknownWord, facts: DocumentFacts): UnknownWord {
  const { apartFromLists } = suspect;
  if (!apartFromLists) return suspect;
  const { projectVouches } = weighInProject(sources, passage, apartFromLists, facts, -Infinity).summands;
  return projectVouches < 0 ? apartFromLists : suspect;
}

/** `until settled` leaves out whatever cannot make a suspect a finding any more. */
export function verdictOn(
  sources: VerdictSources,
  passage: Passage,
  suspect: Suspect,
  facts: DocumentFacts,
  extent: 'in full' | 'until settled' = 'in full',
): ReasonedVerdict {
  const { options } = sources;
  if (suspect.type !== 'forbidden' && isAmongForeignText(sources, passage, facts)) {
    return { odds: suspect.odds, needed: Infinity };
  }
  if (suspect.type === 'unknown') {
    const weighed = asWeighed(sources, passage, suspect, facts);
    const needed =
      neededByUnknownWord(sources, passage, weighed, facts) - (options.channel === 'ocr' ? EAGERNESS_IN_SCANS : 0);
    const weighing = weighInProject(sources, passage, weighed, facts, extent === 'in full' ? -Infinity : needed);
    return { odds: weighing.odds, needed, weighing };
  }
  if (suspect.type === 'context') {
    const repairs = weighRepairs(sources.model, passage, suspect, facts);
    const odds = totalOdds(repairs);
    return { odds, needed: neededByKnownWord(options, passage.kind), repairs };
  }
  if (suspect.type === 'misread') return verdictOnMisreading(options, { passage, suspect, facts });
  if (suspect.type === 'unlisted') throw new Error('English has no such suspect.');
  if (sources.termsOf(facts.project)?.excuses(passage, suspect)) return { odds: suspect.odds, needed: CERTAIN };
  return verdictByRule(sources, passage, suspect, facts);
}
