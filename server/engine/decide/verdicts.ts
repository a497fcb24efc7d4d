/** Decides, with the whole document in view, which suspects are findings. */
import { clamp } from '../common/maths.ts';
import { showsEnglish } from '../detect/foreign.ts';
import type { ConfusedWord, Suspect, UnknownWord } from '../detect/suspect.ts';
import { FUNCTION_WORD } from '../english/function-words.ts';
import { LONGEST_WORD } from '../english/letters.ts';
import type { DocumentCounts } from '../lookup/document-counts.ts';
import type { Eagerness } from '../lookup/options.ts';
import { type Passage, isJoined, startsSentence } from '../lookup/passage.ts';
import type { ProjectPhrases, Vocabulary } from '../lookup/vocabulary.ts';
import type { Word } from '../lookup/words.ts';
import type { Lexicon } from '../model/lexicon.ts';
import type { SpanKind } from '../text/span.ts';

export interface VerdictSources extends Pick<Vocabulary, 'model' | 'options'> {
  readonly project?: ProjectPhrases;
}

export interface DocumentFacts {
  readonly counts: DocumentCounts;
  /** How much likelier than usual this writer is to slip, as a log. */
  readonly slipShift: number;
  /** The same, for leaving out an apostrophe. */
  readonly apostropheShift: number;
  /** How many of its words are in another language. */
  readonly foreignWords: number;
  /** Whether the document's code uses a word. */
  usesInCode(key: string): boolean;
}

/** The log odds that a real-word finding needs. Each is a point on the curve in docs/accuracy.md. */
export const REAL_WORD_ODDS: Readonly<Record<Eagerness, number>> = {
  off: Infinity,
  careful: 1,
  balanced: -0.7,
  eager: -1.8,
};
/** Comments and strings are terser than what the model was trained on. */
const TERSENESS: Readonly<Record<SpanKind, number>> = {
  prose: 0,
  comment: 2,
  string: 3,
  identifier: Infinity,
  unknown: Infinity,
};

/** Two words that might be one have had no classifier, and are more often a matter of style. */
const SPLIT_MARGIN = 2.5;
/** A word that the code around a comment uses is less likely a slip there, unless it is as common as "is" or "it". */
const NAMED_IN_CODE = 2;

/**
 * The log odds that an unknown word needs where it might be a name or a term.
 * Set by reading the findings in news and in source code.
 */
const UNKNOWN_WORD_ODDS: Readonly<Record<SpanKind, number>> = {
  prose: 1,
  comment: 2.5,
  string: 3.5,
  identifier: 4.5,
  unknown: 6,
};
/**
 * A lower-case word in a comment that is too long for an abbreviation.
 * From 2.5 down to here, missed typos fall by half for about one alarm in 15,000 lines.
 */
const WORD_IN_COMMENT = { odds: 0, letters: 4 };
const NAME_ODDS = { atSentenceStart: -1, inside: 2.5 };
/** Many a misspelling is a known word with an affix, so that excuses a word only below these odds. */
const NO_SLIP_IN_SIGHT = -5;
/**
 * What each doubling of an unknown word's uses takes from its odds.
 * A clear slip has odds to spare, so it stays one when made twice.
 */
const REPEATED_UNKNOWN = 1.8;
const NEAREST_IN_DOCUMENT = 1.5;

/**
 * From this share of foreign words, a passage too short to tell is taken to be foreign too.
 * It is under half, to cover texts in two languages.
 */
const FOREIGN_DOCUMENT = 1 / 3;

/**
 * A writer is expected to show one sign of careless typing in this many words.
 * The rest was tuned for recall at a fixed rate of false alarms.
 */
const TYPO_SIGNS = { words: 300, effect: 0.8, least: -1.8, most: 1.5 };
/**
 * Slips are this much commoner, as a log, than the rates that the model is built with.
 * Set so that confidences come true.
 */
const USUAL_SHIFT = 1.4;

/** Someone who leaves typos also leaves the wrong word; a long text without any has been proofread. */
export function slipShift(typoSigns: number, words: number): number {
  return (
    USUAL_SHIFT +
    clamp(
      TYPO_SIGNS.effect * Math.log((typoSigns + 1) / (words / TYPO_SIGNS.words + 1)),
      TYPO_SIGNS.least,
      TYPO_SIGNS.most,
    )
  );
}

/** Someone who writes "dont" also writes "its" for "it's"; someone who keeps other apostrophes seldom does. */
export function apostropheShift(lost: number, kept: number): number {
  return clamp(0.3 + 0.6 * Math.log((lost + 0.3) / (0.1 * kept + 0.3)), -0.7, 2.3);
}

function unknownWordOdds(
  sources: VerdictSources,
  passage: Passage,
  suspect: UnknownWord,
  word: Word,
  facts: DocumentFacts,
): number | undefined {
  const { kind } = passage;
  const { counts } = facts;
  const uses = counts.uses(word.stem);
  if (kind !== 'prose' && kind !== 'identifier' && facts.usesInCode(word.stem)) return undefined;
  const isNearestUsed =
    suspect.nearest !== undefined && suspect.nearest.length > 3 && counts.uses(suspect.nearest) >= uses;
  const odds =
    suspect.odds +
    (isNearestUsed ? NEAREST_IN_DOCUMENT : 0) -
    (suspect.isHabitual ? 0 : REPEATED_UNKNOWN * Math.log2(uses)) / (kind === 'identifier' ? 2 : 1);
  const isName = word.casing !== 'lower' && kind !== 'identifier';
  if (
    isName &&
    sources.options.names === 'strict' &&
    !(suspect.excuse === 'derivation' && startsSentence(passage, suspect.first))
  )
    return odds;
  if (word.isListed || (kind === 'prose' && word.key.length > LONGEST_WORD)) return Math.max(odds, 0);
  if (isName) {
    const needed = startsSentence(passage, suspect.first) ? NAME_ODDS.atSentenceStart : NAME_ODDS.inside;
    return odds > needed + (kind === 'prose' ? 0 : UNKNOWN_WORD_ODDS[kind]) ? odds : undefined;
  }
  if (kind === 'comment' && word.key.length >= WORD_IN_COMMENT.letters)
    return odds > WORD_IN_COMMENT.odds ? odds : undefined;
  if (kind !== 'prose') return odds > UNKNOWN_WORD_ODDS[kind] ? odds : undefined;
  // In prose, a lower-case word needs a reason to be let off.
  if (suspect.excuse === 'compound' && uses > 1) return undefined;
  if (suspect.excuse === 'jargon' || uses > 2) return odds > UNKNOWN_WORD_ODDS.prose ? odds : undefined;
  return (suspect.excuse === 'derivation' || isJoined(passage, suspect.first)) && odds < NO_SLIP_IN_SIGHT
    ? undefined
    : odds;
}

/**
 * The weights of a document's other uses of a word and of its phrases, tuned like TYPO_SIGNS.
 * They count for the word that stands more than for a candidate; and for less where an apostrophe is missing,
 * since a writer who leaves one out does so every time.
 */
const SUPPORT = {
  typed: { phrases: 1.3, word: 0.7, own: 1 },
  candidate: { phrases: 0.3, word: 0.3, own: 0 },
  mostForCandidate: 1.5,
  whenHabitual: 0.3,
};
/** A document's count of a word is weighed against this many words of ordinary English. */
const BACKGROUND_WORDS = 2000;

function support(
  lexicon: Lexicon,
  { counts }: DocumentFacts,
  ids: readonly number[],
  at: number,
  id: number,
  weights: typeof SUPPORT.typed,
): number {
  const previous = ids[at - 1];
  const next = ids[at + 1] ?? 0;
  const others = (count: number): number => Math.max(0, count - weights.own);
  const phrases = Math.log1p(others(counts.phraseUses(previous, id))) + Math.log1p(others(counts.phraseUses(id, next)));
  // A rare word that the document uses elsewhere is not rare here.
  const share = others(counts.uses(lexicon.key(id))) / (counts.wordCount + BACKGROUND_WORDS);
  return weights.phrases * phrases + weights.word * Math.log1p(share / Math.exp(lexicon.logFrequency(id)));
}

/** The candidates again, likeliest first, now that the document has had its say. */
export function candidatesInDocument(
  sources: VerdictSources,
  passage: Passage,
  { candidates, first }: ConfusedWord,
  facts: DocumentFacts,
): ConfusedWord['candidates'] {
  const { ids, words, kind } = passage;
  const { lexicon } = sources.model;
  const isNamedInCode =
    kind !== 'prose' && lexicon.logFrequency(ids[first]) < FUNCTION_WORD && facts.usesInCode(lexicon.key(ids[first]));
  const asTyped = support(lexicon, facts, ids, first, ids[first], SUPPORT.typed) + (isNamedInCode ? NAMED_IN_CODE : 0);
  const inProject = (id: number): number => sources.project?.phraseSupport(ids[first - 1], id, ids[first + 1]) ?? 0;
  const typedInProject = inProject(ids[first]);
  return candidates
    .map(({ id, odds }) => {
      // Only the lead counts: a project that often has "is an" has "is a" more often still.
      const projectLead = typedInProject - inProject(id);
      const lacksApostrophe = lexicon.key(id).replace("'", '') === words[first]?.key;
      const forTyped = asTyped + Math.max(0, projectLead);
      const forCandidate = support(lexicon, facts, ids, first, id, SUPPORT.candidate) + Math.max(0, -projectLead);
      const against = lacksApostrophe ? SUPPORT.whenHabitual * forTyped - facts.apostropheShift : forTyped;
      return {
        id,
        odds: odds + facts.slipShift - TERSENESS[kind] + Math.min(SUPPORT.mostForCandidate, forCandidate) - against,
      };
    })
    .sort((a, b) => b.odds - a.odds);
}

/** The log odds that a suspect is a mistake, or undefined if it is not to be shown. */
export function verdict(
  sources: VerdictSources,
  passage: Passage,
  suspect: Suspect,
  facts: DocumentFacts,
): number | undefined {
  const word = passage.words[suspect.first] as Word;
  const needed = REAL_WORD_ODDS[sources.options.realWords];
  const above = (odds: number, least: number): number | undefined => (odds > least ? odds : undefined);
  const isAmongForeign =
    facts.foreignWords > FOREIGN_DOCUMENT * facts.counts.wordCount && passage.kind !== 'identifier';
  if (isAmongForeign && suspect.type !== 'forbidden' && !showsEnglish(sources.model.lexicon, passage)) return undefined;
  switch (suspect.type) {
    case 'unknown':
      return unknownWordOdds(sources, passage, suspect, word, facts);
    case 'confused':
      if (
        suspect.odds +
          facts.slipShift -
          TERSENESS[passage.kind] +
          Math.max(0, facts.apostropheShift) +
          SUPPORT.mostForCandidate <=
        needed
      )
        return undefined;
      return above(candidatesInDocument(sources, passage, suspect, facts)[0].odds, needed);
    case 'split': {
      const repeats = facts.counts.phraseUses(passage.ids[suspect.first], passage.ids[suspect.last]);
      return above(
        suspect.odds + facts.slipShift - TERSENESS[passage.kind] - 2 * Math.log(Math.max(1, repeats)),
        needed + SPLIT_MARGIN,
      );
    }
    case 'spacing':
      return passage.kind === 'prose' ? suspect.odds : above(suspect.odds, UNKNOWN_WORD_ODDS[passage.kind]);
    case 'capital':
      return passage.kind === 'prose' ? suspect.odds : undefined;
    default:
      return suspect.odds;
  }
}
