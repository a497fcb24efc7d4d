/** Weighs a misreading, and ranks its fixes, with the whole document in view. */
import { sigmoid, totalOdds } from '../../common/maths.ts';
import type { Misreading } from '../../detect/suspect.ts';
import type { Fix } from '../../finding.ts';
import type { Sighting, Verdict } from '../../language.ts';
import { isCapitalExpected } from '../../lookup/passage.ts';
import type { SpellerOptions } from '../../options.ts';
import { casingOf } from '../../text/casing.ts';
import { styled } from '../fixes/ranking.ts';
import { CAPITAL_PRONOUN } from '../grammar/capitals.ts';
import { withLineBreakOf } from './runs.ts';

/** Tuned on the pages that gave the costs, for about four alarms in a thousand words. The rest are set by hand. */
const NEEDED = { nonWord: -1, word: 1 };
/** For a reading that the document has elsewhere. */
const USED_IN_DOCUMENT = 1;
/** Times the log of an unknown word's uses. It is low, since a scanner repeats its mistakes. */
const FOR_REPEATS = 2;
/** The odds of scans are not calibrated, so no fix is sure enough to be made unasked. */
const MOST_CONFIDENCE = 0.85;

type Scored = Misreading['readings'][number];

function inDocument({ passage, suspect, facts }: Omit<Sighting<Misreading>, 'ids'>): Scored[] {
  const { scannerHabits, usage, wordCount } = facts;
  const word = suspect.first === suspect.last ? passage.words[suspect.first] : undefined;
  const uses = word && !suspect.isWord ? usage.uses(word.usageKey) : 1;
  const shift = scannerHabits.rateShift(wordCount) - FOR_REPEATS * Math.log(Math.max(1, uses));
  return suspect.readings.map((reading) => {
    const isUsed = !suspect.isWord && usage.uses(reading.candidate.key) > 0;
    const support = scannerHabits.support(reading) + (isUsed ? USED_IN_DOCUMENT : 0);
    return { ...reading, odds: reading.odds + shift + support };
  });
}

export function verdictOnMisreading(options: SpellerOptions, sighting: Omit<Sighting<Misreading>, 'ids'>): Verdict {
  const odds = totalOdds(inDocument(sighting));
  if (!sighting.suspect.isWord) return { odds, needed: NEEDED.nonWord };
  return { odds, needed: options.realWords === 'off' ? Infinity : NEEDED.word };
}

/** Letters that show the capitals of what was printed. A capital that was itself misread shows nothing. */
function capitalsOf(read: string, key: string, isExpected: boolean): string {
  if (key === CAPITAL_PRONOUN.key) return 'Xx';
  const letters = read.replace(/\P{L}/gu, '');
  if (letters.length > 1 && casingOf(letters) === 'upper') return letters;
  const hasCapital = read[0].toLowerCase() === key[0] ? read[0] !== key[0] : isExpected && !/^[a-z]/.test(read);
  return hasCapital ? 'Xx' : 'x';
}

export function fixesForMisreading(sighting: Sighting<Misreading>): Fix[] {
  const { passage, suspect, facts } = sighting;
  const read = passage.text.slice(suspect.start, suspect.end);
  const readings = inDocument(sighting).sort((a, b) => b.odds - a.odds);
  const total = totalOdds(readings);
  const isExpected = isCapitalExpected(passage, suspect.first);
  return readings.map(({ candidate, odds }) => ({
    text: withLineBreakOf(read, styled(capitalsOf(read, candidate.key, isExpected), candidate.spelling, facts.usage)),
    confidence: MOST_CONFIDENCE * sigmoid(total) * Math.exp(odds - total),
  }));
}
