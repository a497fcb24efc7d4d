/** Gives the classifier an unknown word with its whole document in view, and adds what it is not trained on. */
import { undoubled } from '../../text/keys.ts';
import type { DocumentFacts } from '../../detect/document-facts.ts';
import type { UnknownWord } from '../../detect/suspect.ts';
import type { Passage } from '../../lookup/passage.ts';
import { type Word, lacksApostrophe } from '../../lookup/words.ts';
import { type Classifier, measurer } from '../../model/classifier.ts';
import type { Model } from '../../model/model.ts';
import type { ProjectUsage } from '../../usage/project-usage.ts';
import { UNKNOWN_WORD_DOCUMENT_FEATURES } from './document-features.ts';
import { MOST_ADDED_ODDS, type ProjectTerms } from './project-terms.ts';

export interface WeighingSources {
  readonly model: Model;
  termsOf(project: ProjectUsage): ProjectTerms | undefined;
}

export interface Weighing {
  readonly classifier: Classifier;
  /** The values of the passage's features, and of the document's. */
  readonly ofPassage: readonly number[];
  readonly ofDocument: readonly number[];
  /** Logs, by name, that add up to `odds`. */
  readonly summands: Readonly<Record<string, number>>;
  /** The log odds that the word is a mistake. */
  readonly odds: number;
}

/** Everyday text has more names and loanwords than the classifier has met. Tuned with the thresholds. */
const UNKNOWN_WORD_TECHNICALITY = 0.5;
const USES_OF_A_TERM = 3;

/**
 * The classifier takes a word that code repeats for a name, but writers also repeat their misspellings. Tuned with the
 * thresholds.
 */
const COMMON_SLIP = { odds: 3, letters: 7, mostCost: 3.5, leastSlipOdds: 2 };

function isCommonSlip({ stem }: Word, { nearest, slipOdds }: UnknownWord): boolean {
  const { letters, mostCost, leastSlipOdds } = COMMON_SLIP;
  if (stem.length < letters || nearest === undefined || nearest.cost >= mostCost) return false;
  // A doubled first letter is a tag: "mmapped".
  const differsByDoubling = undoubled(stem) === undoubled(nearest.key) && stem[0] !== stem[1];
  return differsByDoubling || slipOdds > leastSlipOdds;
}

const measureUnknownWord = measurer(UNKNOWN_WORD_DOCUMENT_FEATURES);

/** By the passage's features. Every suspect is weighed at every edit, and few edits change its features. */
const lastResults = new WeakMap<readonly number[], { ofDocument: readonly number[]; odds: number }>();

function classify(classifier: Classifier, ofPassage: readonly number[], ofDocument: readonly number[]): number {
  const last = lastResults.get(ofPassage);
  if (last?.ofDocument.every((value, at) => value === ofDocument[at])) return last.odds;
  const odds = classifier.logOdds(ofPassage.concat(ofDocument));
  lastResults.set(ofPassage, { ofDocument, odds });
  return odds;
}

function sumOf(summands: Weighing['summands']): number {
  let sum = 0;
  for (const name in summands) sum += summands[name];
  return sum;
}

/** A short text may be a careless note. That says nothing against its code, nor against what looks like a term. */
function mostSlipShift({ kind }: Passage, { isPlausible }: UnknownWord, uses: number): number {
  const mayBeTerm = isPlausible || uses >= USES_OF_A_TERM;
  return kind === 'prose' && !mayBeTerm ? Infinity : 0;
}

export function weighUnknown(model: Model, passage: Passage, suspect: UnknownWord, facts: DocumentFacts): Weighing {
  const classifier = model.unknownWordClassifier;
  const word = passage.words[suspect.first] as Word;
  const ofDocument = measureUnknownWord({ facts, passage, word, suspect });
  const summands = {
    classifier: classify(classifier, suspect.features, ofDocument),
    writersTypoRate: Math.min(facts.slipShift, mostSlipShift(passage, suspect, facts.usage.uses(word.usageKey))),
    commonSlipInCode: passage.kind !== 'prose' && isCommonSlip(word, suspect) ? COMMON_SLIP.odds : 0,
    documentsRegister: UNKNOWN_WORD_TECHNICALITY * facts.technicality,
    writersApostrophes: lacksApostrophe(word, suspect.nearest?.key) ? facts.apostropheShift : 0,
  };
  return { classifier, ofPassage: suspect.features, ofDocument, summands, odds: sumOf(summands) };
}

/** As `weighUnknown`, with what the document's project says of the word, if that could bring it past `needed`. */
export function weighInProject(
  sources: WeighingSources,
  passage: Passage,
  suspect: UnknownWord,
  facts: DocumentFacts,
  needed: number,
): Weighing {
  const { model } = sources;
  const terms = sources.termsOf(facts.project);
  if (!terms) return weighUnknown(model, passage, suspect, facts);
  const { stem } = passage.words[suspect.first] as Word;
  // The classifier credits any use in the document's code, and a misspelled part of a name must not count.
  const usesInCode = (key: string): boolean => key !== stem && facts.usesInCode(key);
  const trusted = terms.isSlipInOneName(passage, suspect) ? { ...facts, usesInCode } : facts;
  const own = weighUnknown(model, passage, suspect, trusted);
  if (own.odds + MOST_ADDED_ODDS <= needed) return own;
  const summands = { ...own.summands, ...terms.weigh(passage, suspect, own.summands.classifier) };
  return { ...own, summands, odds: sumOf(summands) };
}
