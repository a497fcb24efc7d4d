/** What speaks for and against a repair. Each name is shown by `--explain`. */
import { clamp } from '../../common/maths.ts';
import type { Evidence } from './edit-evidence.ts';
import { type Edit, articleAgreement, typedWord } from './edits.ts';
import type { Passage } from '../../lookup/passage.ts';
import { lacksApostrophe } from '../../lookup/words.ts';
import type { Features } from '../../model/classifier.ts';
import type { SlipKind } from '../../model/confusion-sets.ts';
import type { Model } from '../../model/model.ts';
import { FIRST_WORD_ID, Mark, idAt } from '../../text/tokenizer.ts';
import type { DocumentFacts } from '../../detect/document-facts.ts';
import { logCount } from '../spelling/document-features.ts';

export interface RepairInDocument {
  readonly model: Model;
  readonly facts: DocumentFacts;
  readonly passage: Passage;
  readonly edit: Edit;
  readonly evidence: Evidence;
}

/** Slips of the ear, not of the fingers. A writer who makes one makes many. */
const BY_EAR: readonly SlipKind[] = [
  'homophone',
  'commonlyConfused',
  'lostApostrophe',
  'lostPossessive',
  'addedApostrophe',
];
const BRACKETS: readonly number[] = [Mark.open, Mark.close, Mark.quote];
const JOINERS: readonly number[] = [Mark.hyphen, Mark.slash];
const PAUSES: readonly number[] = [Mark.comma, Mark.colon, Mark.semicolon, Mark.dash];
/** More context than this no longer helps. */
const ENOUGH_TOKENS = 4;
const MOST_INFORMAL = 2;

const previous = ({ passage, edit }: RepairInDocument): number => idAt(passage.ids, edit.before);
const next = ({ passage, edit }: RepairInDocument): number => idAt(passage.ids, edit.after);
const isNewWord = (id: number): boolean => id >= Mark.unknown && id < FIRST_WORD_ID;
const isByEar = ({ edit }: RepairInDocument): number => Number(BY_EAR.includes(edit.kind));
const isPossessive = ({ edit }: RepairInDocument): number => Number(edit.kind === 'lostPossessive');
const informality = ({ facts }: RepairInDocument): number => clamp(-facts.technicality, 0, MOST_INFORMAL);
const sentenceModel = ({ evidence: { fit } }: RepairInDocument): number => fit.edited - fit.typed;

function isBeside(marks: readonly number[], repair: RepairInDocument): boolean {
  return marks.includes(previous(repair)) || marks.includes(next(repair));
}

function tokensAfter({ passage, edit }: RepairInDocument): number {
  let count = 0;
  while (count < ENOUGH_TOKENS && idAt(passage.ids, edit.after + count) > Mark.boundary) count++;
  return count;
}

function pairUses({ facts }: RepairInDocument, first: number, second: number): number {
  return facts.usage.pairUses(first, second);
}

function otherUsesOfTypedWord({ facts, passage, edit }: RepairInDocument): number {
  const word = typedWord(passage, edit);
  return word ? facts.usage.uses(word.usageKey) - 1 : 0;
}

function writersApostrophes({ model, facts, passage, edit }: RepairInDocument): number {
  const word = typedWord(passage, edit);
  const meant = edit.ids.length > 0 ? model.lexicon.key(edit.ids[0]) : undefined;
  return word && lacksApostrophe(word, meant) ? facts.apostropheShift : 0;
}

/** In the order in which docs/accuracy.md adds them up. */
export const REPAIR_FEATURE_GROUPS = {
  channel: {
    anySlip: () => 1,
    rateOfThisSlip: ({ edit }) => edit.logSlip,
    missingWord: ({ edit }) => edit.kind === 'missing',
    extraWord: ({ edit }) => edit.kind === 'extra',
    aOrAn: ({ edit }) => edit.kind === 'article',
    possessive: isPossessive,
    slipOfTheEar: isByEar,
    articleAgrees: ({ model, passage, edit }) => articleAgreement(model.lexicon, passage, edit),
  },
  ngrams: {
    writtenNgrams: ({ evidence }) => evidence.writtenNgrams,
    generalNgrams: ({ evidence }) => evidence.generalNgrams,
  },
  screen: { screen: ({ evidence }) => evidence.screen },
  sentenceModel: {
    sentenceModel,
    fitOfNeighbours: ({ evidence }) => evidence.neighbours,
    similarWords: ({ evidence }) => evidence.similarity,
  },
  surroundings: {
    afterNewWord: (repair) => isNewWord(previous(repair)),
    beforeNewWord: (repair) => isNewWord(next(repair)),
    besideBracket: (repair) => isBeside(BRACKETS, repair),
    besideHyphen: (repair) => isBeside(JOINERS, repair),
    beforePause: (repair) => PAUSES.includes(next(repair)),
    tokensAfter,
    outsideProse: ({ passage }) => passage.kind !== 'prose',
  },
  document: {
    typedWordRecurs: (repair) => logCount(otherUsesOfTypedWord(repair)),
    typedPairRecurs: (repair) =>
      logCount(pairUses(repair, repair.passage.ids[repair.edit.after - 1], next(repair)) - 1),
    repairedPairBefore: (repair) => logCount(pairUses(repair, previous(repair), repair.edit.ids[0] ?? next(repair))),
    repairedPairAfter: (repair) => logCount(pairUses(repair, repair.edit.ids.at(-1) ?? previous(repair), next(repair))),
    documentsRegister: ({ facts }) => facts.technicality,
    informalSlipOfTheEar: (repair) => informality(repair) * isByEar(repair),
    informalPossessive: (repair) => informality(repair) * isPossessive(repair),
    informalSentenceModel: (repair) => informality(repair) * sentenceModel(repair),
    informalNgrams: (repair) => informality(repair) * repair.evidence.generalNgrams,
    writersTypoRate: ({ facts }) => facts.slipShift,
    writersSlipsOfTheEar: (repair) => repair.facts.slipShift * isByEar(repair),
    writersApostrophes,
  },
} satisfies Record<string, Features<RepairInDocument>>;

type Groups = typeof REPAIR_FEATURE_GROUPS;
export type RepairFeature = { [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups];

export const REPAIR_FEATURES: Features<RepairInDocument> = Object.assign({}, ...Object.values(REPAIR_FEATURE_GROUPS));
