/** Teaches the real-word classifier how much likelier a candidate is than the typed word, where it stands. */
import { weighCandidate } from '../../../server/engine/decide/weighing.ts';
import { FEATURE_NAMES } from '../../../server/engine/explanation.ts';
import { type Passage, isOrdinaryWord } from '../../../server/engine/lookup/passage.ts';
import type { ClassifierData } from '../../../server/engine/model/classifier.ts';
import type { Model } from '../../../server/engine/model/model.ts';
import { seededRandom } from '../random.ts';
import { append } from '../tables.ts';
import { type Training, spellerOf } from './documents.ts';
import { Examples } from './examples.ts';
import { type Sighting, SlippedDocument } from './slipped-document.ts';

interface Slip {
  readonly typed: string;
  readonly intended: number;
  readonly chance: number;
}

/** Slips are put in at this many times their rate, up to a chance. */
const BOOST = 12;
const MOST_CHANCE = 0.02;
/** How often writers slip, against the rates of the confusion sets. Guesses, from reading the surest alarms. */
const OWN_SLIPS = { edited: 0.1, unedited: 0.3 };

const chanceOf = (logSlip: number): number => Math.min(MOST_CHANCE, BOOST * Math.exp(logSlip));

function slipsByIntended({ lexicon, confusions }: Model): Map<number, Slip[]> {
  const slips = new Map<number, Slip[]>();
  for (let entry = 0; entry < lexicon.size; entry++) {
    for (let at = confusions.start(entry); at < confusions.start(entry + 1); at++) {
      const intended = confusions.intended(at);
      const typed = lexicon.spelling(entry).toLowerCase();
      append(slips, intended, { typed, intended, chance: chanceOf(confusions.logSlip(at)) });
    }
  }
  return slips;
}

export function trainRealWordClassifier({ model, documents, report }: Training, folder: string): ClassifierData {
  const speller = spellerOf(model, 'balanced');
  const slips = slipsByIntended(model);
  const random = seededRandom(2);
  const examples = new Examples(FEATURE_NAMES.confused);
  const slipAt = (passage: Passage, at: number): Slip | undefined => {
    if (passage.kind === 'identifier' || !isOrdinaryWord(passage, at)) return undefined;
    let left = random();
    return slips.get(passage.ids[at])?.find(({ chance }) => {
      left -= chance;
      return left < 0;
    });
  };

  for (const document of documents) {
    const add = ({ passage, suspect, facts }: Sighting, slip?: Slip): void => {
      if (suspect.type !== 'confused') return;
      for (const candidate of suspect.candidates.filter(({ id }) => !slip || id === slip.intended)) {
        const putIn = chanceOf(candidate.logSlip);
        const ownSlips = (document.isUnedited ? OWN_SLIPS.unedited : OWN_SLIPS.edited) * Math.exp(candidate.logSlip);
        const label = { isSlip: slip !== undefined, offset: Math.log(putIn), noise: ownSlips / putIn, weight: 1 };
        examples.add(weighCandidate(speller, passage, suspect, candidate, facts), label);
      }
    };
    const slipped = new SlippedDocument(speller, document);
    for (const sighting of slipped.asWritten) add(sighting);
    for (const sighting of slipped.withSlips(slipAt)) add(sighting, sighting.slip);
  }
  return examples.train(folder, report);
}
