import { ScannerHabits } from '../english/scans/habits.ts';
/** What one passage adds to its document's facts. */
export interface PassageFacts {
  /** In text order. The slips that only the sentence shows are not among them. */
  readonly suspects: readonly Suspect[];
  readonly style: Style;
  /** How many of its words are in another language than English: in one that nobody named, and in one that was. */
  readonly unnamedWords: number;
  readonly namedWords: number;
}

/** What a whole document says about its writer and its subject. */
import { clamp, sigmoid } from '../common/maths.ts';
import type { Passage } from '../lookup/passage.ts';
import { type Word, lacksApostrophe } from '../lookup/words.ts';
import type { DocumentUsage } from '../usage/document-usage.ts';
import type { ProjectUsage } from '../usage/project-usage.ts';
import type { Style } from './inspection.ts';
import type { Suspect } from './suspect.ts';

export interface DocumentFacts {
  readonly usage: DocumentUsage;
  readonly project: ProjectUsage;
  /** Without the words of the other languages that are named. */
  readonly wordCount: number;
  /** The log of its words, and of the share of them that are terms which the lexicon lacks. */
  readonly logLength: number;
  readonly logShareOfTerms: number;
  /** From about -1.5 for everyday English to 0.5 for a manual: the sentence model knows the latter far better. */
  readonly technicality: number;
  /** How much likelier than usual this writer is to slip, as a log. */
  readonly slipShift: number;
  /** The same, for leaving out an apostrophe. */
  readonly apostropheShift: number;
  /** How many of its words are in a language that nobody named. */
  readonly foreignWords: number;
  /** Whether its comments and strings seem to be in another language, though none is long enough to show it. */
  readonly hasForeignLabels: boolean;
  readonly scannerHabits: ScannerHabits;
  /** Whether the document's code uses a word. */
  usesInCode(key: string): boolean;
}

/** The writer that the classifiers are trained for makes one typo in this many words. */
export const WORDS_PER_TYPO = 300;
// These two were tuned for errors found at a fixed rate of false alarms.
/** Before any text is seen, a writer is taken to have shown so many `signs` of carelessness in so many `words`. */
const SLIP_SHIFT = { signs: 0.5, words: 30, least: -2.5, most: 4 };
const APOSTROPHE_SHIFT = { usual: 0.3, effect: 0.6, prior: 0.3, lostPerKept: 0.1, least: -2.5, most: 2.3 };
/** As a sign of carelessness, against a typo's 1. */
const MISSING_CAPITAL = 0.5;
/** English code has a few words in a hundred of its comments and strings that are no clear slip for a known one, and never so many. */
const FOREIGN_LABELS = { words: 3, share: 0.2, mostSlipOdds: 4 };
/** A short text is taken to have one term in this many words. */
const WORDS_PER_TERM = 300;
/** A short text is taken to be neither everyday nor technical. */
const TECHNICALITY = { scale: 5, neutralWords: 50 };
/** The document's features move in these steps, so that most edits change none and nothing is weighed again. */
const STEPS_PER_UNIT = 4;

const inSteps = (value: number): number => Math.round(value * STEPS_PER_UNIT) / STEPS_PER_UNIT;

/** Someone who leaves typos also leaves the wrong word; a long text without any has been proofread. */
function slipShift(signs: number, words: number): number {
  const rate = (signs + SLIP_SHIFT.signs) / (words + SLIP_SHIFT.words);
  return clamp(Math.log(rate * WORDS_PER_TYPO), SLIP_SHIFT.least, SLIP_SHIFT.most);
}

/** Someone who writes "dont" also writes "its" for "it's"; someone who keeps other apostrophes seldom does. */
function apostropheShift(lost: number, kept: number): number {
  const { usual, effect, prior, lostPerKept, least, most } = APOSTROPHE_SHIFT;
  return clamp(usual + effect * Math.log((lost + prior) / (lostPerKept * kept + prior)), least, most);
}

/** Adds up the passages' analyses. */
export class FactsTally {
  /** For each unknown word, the chance that it is a typo where that is highest. A repeat is no new sign. */
  private readonly typoChances = new Map<string, number>();
  private readonly unknownInLabels = new Set<string>();
  private readonly scannerHabits = new ScannerHabits();
  private tokensInLabels = 0;
  private typos = 0;
  private missingCapitals = 0;
  private lostApostrophes = 0;
  private termCount = 0;
  private technicality = 0;
  private foreignWords = 0;
  private namedWords = 0;

  get unknownWords(): number {
    return this.typoChances.size;
  }

  add({ kind, words }: Passage, { suspects, style, unnamedWords, namedWords }: PassageFacts): void {
    const isLabel = (kind === 'comment' || kind === 'string') && namedWords === 0;
    if (isLabel) this.tokensInLabels += words.length - 1;
    this.missingCapitals += style.missingCapitals;
    this.termCount += style.termCount;
    this.technicality += style.technicality;
    this.foreignWords += unnamedWords;
    this.namedWords += namedWords;
    for (const suspect of suspects) {
      if (suspect.type === 'misread') this.scannerHabits.add(suspect);
      if (suspect.type !== 'unknown') continue;
      const word = words[suspect.first] as Word;
      const { stem } = word;
      // A typo is no sign of another language.
      if (isLabel && suspect.slipOdds < FOREIGN_LABELS.mostSlipOdds) this.unknownInLabels.add(stem);
      const chance = sigmoid(suspect.odds);
      const before = this.typoChances.get(stem);
      if (before === undefined || chance > before) {
        this.typos += chance - (before ?? 0);
        this.typoChances.set(stem, chance);
      }
      if (suspect.odds > 0 && lacksApostrophe(word, suspect.nearest?.key)) this.lostApostrophes++;
    }
  }

  facts(usage: DocumentUsage, project: ProjectUsage, usesInCode: (key: string) => boolean): DocumentFacts {
    const wordCount = usage.wordCount - this.namedWords;
    return {
      usage,
      project,
      wordCount,
      logLength: inSteps(Math.log1p(wordCount)),
      logShareOfTerms: inSteps(Math.log((this.termCount + 1) / (wordCount + WORDS_PER_TERM))),
      technicality: inSteps((TECHNICALITY.scale * this.technicality) / (wordCount + TECHNICALITY.neutralWords)),
      slipShift: slipShift(this.typos + MISSING_CAPITAL * this.missingCapitals, wordCount),
      apostropheShift: apostropheShift(this.lostApostrophes, usage.apostropheCount),
      foreignWords: this.foreignWords,
      hasForeignLabels:
        this.unknownInLabels.size >= Math.max(FOREIGN_LABELS.words, FOREIGN_LABELS.share * this.tokensInLabels),
      scannerHabits: this.scannerHabits,
      usesInCode,
    };
  }
}

/** From this share of foreign words, a passage too short to tell is foreign too. Under half, for bilingual texts. */
const FOREIGN_DOCUMENT = 1 / 3;
/** Fewer are a language's name or a motto, and say nothing of the rest. */
const FEWEST_FOREIGN_WORDS = 8;

export function isForeignDocument(facts: DocumentFacts): boolean {
  const { hasForeignLabels, foreignWords, wordCount } = facts;
  return hasForeignLabels || foreignWords >= Math.max(FEWEST_FOREIGN_WORDS, FOREIGN_DOCUMENT * wordCount);
}
