/** Teaches the unknown-word classifier to tell typos, which are put in, from the documents' own names and terms. */
import { WORDS_PER_TYPO } from '../../../server/engine/detect/document-facts.ts';
import { UNKNOWN_WORD_FEATURE_NAMES } from '../../../server/engine/english/explanation.ts';
import { weighUnknown } from '../../../server/engine/english/spelling/weighing.ts';
import type { Sighting } from '../../../server/engine/language.ts';
import { type Passage, startsSentence } from '../../../server/engine/lookup/passage.ts';
import type { Word } from '../../../server/engine/lookup/words.ts';
import type { ClassifierData } from '../../../server/engine/model/classifier.ts';
import type { Misspelling } from '../lexicon/misspellings.ts';
import { type Random, seededRandom } from '../random.ts';
import { type Training, spellerOf } from './documents.ts';
import { Examples } from './examples.ts';
import { SlippedDocument } from './slipped-document.ts';
import { Typist } from './typist.ts';

/** How often typos are put in, in each pass. */
const RATE = 0.006;
const PASSES = 3;
/** The writers' own typos per word. Guesses, from reading the surest alarms. */
const OWN_TYPOS = { edited: 2e-4, unedited: 8e-4 };
/** A word's chance of a typo grows with its letters past the first two, and is usual at this length. */
const USUAL_LENGTH = 5;
/** Names and acronyms get more care than other words. */
const CAPITALS_SHARE = 0.5;
/** Among the typos: those that the writer makes every time, and those that lose a space. */
const HABITUAL_SHARE = 0.08;
const LOST_SPACE_SHARE = 0.03;

/** Gives the typos for one pass over one document. */
function typoMaker(typist: Typist, random: Random): (passage: Passage, at: number) => { typed: string } | undefined {
  const habits = new Map<string, string>();
  return (passage, at) => {
    const { key, isListed, casing } = passage.words[at] as Word;
    const habit = habits.get(key);
    if (habit !== undefined) return { typed: habit };
    const isName = casing !== 'lower' && passage.kind !== 'identifier' && !startsSentence(passage, at);
    const chance = (RATE * Math.max(0.3, key.length - 2) * (isName ? CAPITALS_SHARE : 1)) / (USUAL_LENGTH - 2);
    if (!isListed || key.length < 2 || random() > chance) return undefined;
    const next = passage.words[at + 1];
    // The next word stays too, which the context forgives.
    if (next && passage.kind === 'prose' && random() < LOST_SPACE_SHARE) return { typed: key + next.key };
    const newHabit = random() < HABITUAL_SHARE ? typist.habitual(key) : undefined;
    if (newHabit !== undefined) habits.set(key, newHabit);
    return { typed: newHabit ?? typist.misspell(key) };
  };
}

export function trainUnknownWordClassifier(
  { model, documents, report }: Training,
  misspellings: readonly Misspelling[],
  folder: string,
): ClassifierData {
  const speller = spellerOf(model);
  const random = seededRandom(3);
  const typist = new Typist(misspellings, random);
  const examples = new Examples(UNKNOWN_WORD_FEATURE_NAMES);
  const putIn = PASSES * RATE;
  for (const document of documents) {
    const noise = (document.isUnedited ? OWN_TYPOS.unedited : OWN_TYPOS.edited) / putIn;
    const add = ({ passage, suspect, facts }: Sighting, isSlip: boolean): void => {
      if (suspect.type !== 'unknown') return;
      // A word that a document keeps using would otherwise outweigh many others.
      const weight = 1 / Math.sqrt(facts.usage.uses((passage.words[suspect.first] as Word).usageKey));
      const label = { isSlip, offset: Math.log(putIn * WORDS_PER_TYPO), noise, weight };
      examples.add(weighUnknown(model, passage, suspect, facts), label);
    };
    const slipped = new SlippedDocument(speller, document);
    for (const sighting of slipped.asWritten) add(sighting, false);
    for (let pass = 0; pass < PASSES; pass++) {
      for (const sighting of slipped.withSlips(typoMaker(typist, random))) add(sighting, true);
    }
  }
  return examples.train(folder, report);
}
