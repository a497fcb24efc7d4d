/** Makes suspects of what a scanner may have misread: each reading of a run is weighed against the run as it stands. */
import { logAdd, totalOdds } from '../../common/maths.ts';
import type { Inspection } from '../../detect/inspection.ts';
import type { Misreading } from '../../detect/suspect.ts';
import { type Passage, isCapitalExpected } from '../../lookup/passage.ts';
import { contextFit, surroundingsOf } from '../../model/context-fit.ts';
import type { Model } from '../../model/model.ts';
import { untypeset } from '../../text/keys.ts';
import { FIRST_WORD_ID, Mark } from '../../text/tokenizer.ts';
import { type CandidateSources, entryCandidate, isSuggested } from '../candidates/candidate.ts';
import { caseCost, mayBeLowerCase } from '../candidates/case-cost.ts';
import { type PassageReader, isInAcceptedDialect } from '../vocabulary.ts';
import { CLEAR_ODDS } from './habits.ts';
import { LINE_BREAK, type Run, runsWithMarks } from './runs.ts';
import type { ScanErrorModel } from './scan-error-model.ts';

export interface ScanSources extends CandidateSources, PassageReader {
  readonly scanner: ScanErrorModel | undefined;
}

/** Log probabilities that a right text has these, beyond what the n-grams say of their tokens. Set by hand. */
const AS_IT_STANDS = { digit: -2.5, characterOfCode: -4, strangeMark: -7, lackOfSpace: -3 };
/** Below these log odds, nothing in the document can make a finding of it. */
const LEAST_ODDS = -2;

/** The log probability of a token's characters, given its id. */
function spellingFit(model: Model, { text, tokens, words, ids }: Passage, at: number): number {
  const { lexicon, nameLetters, termLetters } = model;
  const word = words[at];
  const characters = text.slice(tokens[at].start, tokens[at].end);
  if (word?.isListed)
    return ids[at] >= FIRST_WORD_ID ? 0 : lexicon.logFrequency(word.entry) - lexicon.logFrequency(ids[at]);
  if (word) return logAdd(nameLetters.logProbability(word.stem), termLetters.logProbability(word.stem));
  if (ids[at] === Mark.number) return AS_IT_STANDS.digit * characters.length;
  if (ids[at] === Mark.code) return AS_IT_STANDS.characterOfCode * characters.length;
  return /^[-.,:;/&'’"()$£%]+$/.test(characters) ? 0 : AS_IT_STANDS.strangeMark * characters.length;
}

/** Takes the run if it may be misread, and says whether it did. */
function weighRun(sources: ScanSources, scanner: ScanErrorModel, inspection: Inspection, run: Run): boolean {
  const { model, userWords } = sources;
  const { lexicon } = model;
  const { passage, ids } = inspection;
  const { start, end, first, last } = run;
  const read = untypeset(passage.text.slice(start, end).replace(LINE_BREAK, ''));
  const word = sources.wordOf(read);
  const isWord = /^[\p{L}']+$/u.test(read) && sources.knows(word);
  if (userWords.accepts(read) || (isWord && (first < last || word.key !== word.stem))) return false;
  const found = isWord ? scanner.readingsOfWord(read) : scanner.readingsOfNonWord(read);
  if (found.length === 0) return false;

  const surroundings = surroundingsOf(ids, first, last);
  let asItStands = contextFit(model, surroundings, ids.slice(first, last + 1));
  for (let at = first; at <= last; at++) asItStands += spellingFit(model, passage, at);
  asItStands += AS_IT_STANDS.lackOfSpace * (last - first);
  const expectsCapital = isCapitalExpected(passage, first);
  const readings = found
    .filter(({ entry }) => isSuggested(sources, entry) && isInAcceptedDialect(sources, entry))
    .map(({ entry, cost, confusions }) => {
      const candidate = entryCandidate(lexicon, entry, cost);
      const keepsFirstLetter = candidate.key[0] === word.key[0];
      const capitals = keepsFirstLetter
        ? caseCost(word, candidate, expectsCapital, mayBeLowerCase(lexicon, candidate))
        : 0;
      const fit = contextFit(model, surroundings, candidate.ids) + candidate.logShare;
      return { candidate, confusions, odds: fit - cost - capitals - asItStands };
    })
    .filter(({ candidate }) => !userWords.forbidden.includes(candidate.spelling))
    .sort((a, b) => b.odds - a.odds);
  const odds = totalOdds(readings);
  // An unknown word that is no clear misreading is left to be weighed as a typo.
  const isUnknownWord = first === last && passage.words[first] !== undefined && !isWord;
  if (odds < (isUnknownWord ? CLEAR_ODDS : LEAST_ODDS)) return false;
  const misreading: Misreading = { type: 'misread', start, end, first, last, odds, isWord, readings };
  inspection.take(misreading, odds > CLEAR_ODDS && first === last ? readings[0].candidate.ids : []);
  return true;
}

export function takeMisreadRuns(sources: ScanSources, inspection: Inspection): void {
  if (!sources.scanner) return;
  for (const run of runsWithMarks(inspection.passage)) {
    const isOpen = inspection.isOpen(run.first) && inspection.isOpen(run.last);
    if (isOpen) weighRun(sources, sources.scanner, inspection, run);
  }
}

export function takeIfMisread(sources: ScanSources, inspection: Inspection, at: number): boolean {
  const { tokens, words } = inspection.passage;
  if (!sources.scanner || !words[at] || !inspection.isOpen(at)) return false;
  return weighRun(sources, sources.scanner, inspection, { ...tokens[at], first: at, last: at });
}
