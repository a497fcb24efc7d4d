/** Decides which suspects are findings: each has its odds, and the odds that it needs. */
import { logAdd } from '../common/maths.ts';
import { showsEnglish } from '../detect/foreign.ts';
import { CERTAIN, type FixedMistake, type Suspect, type UnknownWord } from '../detect/suspect.ts';
import { LONGEST_WORD } from '../english/letters.ts';
import type { Eagerness, SpellerOptions } from '../lookup/options.ts';
import { type Passage, isCapitalExpected } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { SpanKind } from '../text/span.ts';
import type { DocumentFacts } from './document-facts.ts';
import { type WeighedRepair, weighRepairs } from './repair-weighing.ts';
import { type Weighing, type WeighingSources, weighInProject } from './weighing.ts';

export interface VerdictSources extends WeighingSources {
  readonly options: SpellerOptions;
}

/** Log odds. A suspect is a finding if it has more than it needs. */
export interface Verdict {
  readonly odds: number;
  readonly needed: number;
  /** For a suspect that a classifier weighed. */
  readonly weighing?: Weighing;
  /** For a slip that only the sentence shows. Likeliest first. */
  readonly repairs?: readonly WeighedRepair[];
}

/**
 * What a finding from the sentence needs. `balanced` is the least at which clean text stays quiet and four findings in
 * five are real errors; docs/accuracy.md has each one's figures.
 */
const CONTEXT_ODDS: Readonly<Record<Eagerness, number>> = {
  off: Infinity,
  careful: 0.8,
  balanced: -0.6,
  eager: -1.8,
};

/** Comments and strings are terser than prose. With this much more, as many of their findings are real (model-labelled). */
const TERSENESS = 1;

/** What an unknown word needs. Tuned for errors found at a fixed rate of false alarms. */
const UNKNOWN_WORD_ODDS: Readonly<Record<SpanKind, number>> = {
  prose: -5.4,
  comment: -1,
  string: -1,
  identifier: -0.4,
  unknown: 2,
};
/** A word with a capital may be a name, which is seldom worth adding to a word list, so an alarm on it costs more. */
const NAME_ODDS = { whereExpected: -4.1, elsewhere: -2 };
/** So does one on a word that has a good reason to be there. */
const PLAUSIBLE_WORD_ODDS = -3.2;
/** No classifier weighs a misplaced space. Outside prose, it needs these odds from the n-grams. */
const SPACING_IN_CODE = 3;
/** Nor two words that might be one, which are more often a matter of style: they need this much more than a slip. */
const SPLIT = { margin: 0.3, outsideProse: 1.5, forEachRepeat: 2, mostShift: 1.5 };

/** From this share of foreign words, a passage too short to tell is foreign too. Under half, for bilingual texts. */
const FOREIGN_DOCUMENT = 1 / 3;
/** Fewer are a language's name or a motto, and say nothing of the rest. */
const FEWEST_FOREIGN_WORDS = 8;

export function isForeignDocument(facts: DocumentFacts): boolean {
  const { hasForeignLabels, foreignWords, counts } = facts;
  return hasForeignLabels || foreignWords >= Math.max(FEWEST_FOREIGN_WORDS, FOREIGN_DOCUMENT * counts.wordCount);
}

function isAmongForeignText({ model }: VerdictSources, passage: Passage, facts: DocumentFacts): boolean {
  return isForeignDocument(facts) && !showsEnglish(model.lexicon, passage);
}

function neededByUnknownWord({ names }: SpellerOptions, passage: Passage, suspect: UnknownWord): number {
  const { kind, words } = passage;
  const { first, isPlausible } = suspect;
  const { casing, isListed, key } = words[first] as Word;
  const isName = casing !== 'lower' && kind !== 'identifier';
  // A listed word is here because its dialect is not accepted.
  const isWrongByRule = isListed || (isName && names === 'strict') || (kind === 'prose' && key.length > LONGEST_WORD);
  if (isWrongByRule) return -Infinity;
  const needed = Math.max(UNKNOWN_WORD_ODDS[kind], isPlausible ? PLAUSIBLE_WORD_ODDS : -Infinity);
  if (!isName) return needed;
  const asName = isCapitalExpected(passage, first) ? NAME_ODDS.whereExpected : NAME_ODDS.elsewhere;
  return Math.max(asName, needed);
}

function neededByKnownWord({ realWords }: SpellerOptions, kind: SpanKind): number {
  return CONTEXT_ODDS[realWords] + (kind === 'prose' ? 0 : TERSENESS);
}

function verdictByRule(
  options: SpellerOptions,
  passage: Passage,
  mistake: FixedMistake,
  facts: DocumentFacts,
): Verdict {
  const { type, odds, first, last } = mistake;
  const isProse = passage.kind === 'prose';
  if (type === 'split') {
    const uses = Math.max(1, facts.counts.phraseUses(passage.ids[first], passage.ids[last]));
    const margin = SPLIT.margin + (isProse ? 0 : SPLIT.outsideProse) + SPLIT.forEachRepeat * Math.log(uses);
    return {
      odds: odds + Math.min(facts.slipShift, SPLIT.mostShift),
      needed: neededByKnownWord(options, passage.kind) + margin,
    };
  }
  if (type === 'spacing' && !isProse) return { odds, needed: SPACING_IN_CODE };
  if (type === 'capital' && !isProse) return { odds, needed: Infinity };
  return { odds, needed: -Infinity };
}

/** `until settled` leaves out whatever cannot make a suspect a finding any more. */
export function verdictOn(
  sources: VerdictSources,
  passage: Passage,
  suspect: Suspect,
  facts: DocumentFacts,
  extent: 'in full' | 'until settled' = 'in full',
): Verdict {
  const { options } = sources;
  if (suspect.type !== 'forbidden' && isAmongForeignText(sources, passage, facts)) {
    return { odds: suspect.odds, needed: Infinity };
  }
  if (suspect.type === 'unknown') {
    // Accepting one word must not make a typo of another that the project vouches for.
    const { apartFromLists = suspect } = suspect;
    const isVouched =
      apartFromLists !== suspect &&
      weighInProject(sources, passage, apartFromLists, facts, -Infinity).summands.projectVouches < 0;
    const weighed = isVouched ? apartFromLists : suspect;
    const needed = neededByUnknownWord(options, passage, weighed);
    const weighing = weighInProject(sources, passage, weighed, facts, extent === 'in full' ? -Infinity : needed);
    return { odds: weighing.odds, needed, weighing };
  }
  if (suspect.type === 'context') {
    const repairs = weighRepairs(sources, passage, suspect, facts);
    const odds = repairs.reduce((sum, repair) => logAdd(sum, repair.odds), -Infinity);
    return { odds, needed: neededByKnownWord(options, passage.kind), repairs };
  }
  if (sources.terms?.excuses(passage, suspect)) return { odds: suspect.odds, needed: CERTAIN };
  return verdictByRule(options, passage, suspect, facts);
}
