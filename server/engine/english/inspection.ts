/** Finds the suspects that an English passage shows by its own words. */
import { slipInName } from './spelling/in-names.ts';
import { Inspection } from '../detect/inspection.ts';
import { type Passage, isSentence } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Model } from '../model/model.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';
import type { SearchableVocabulary } from './candidates/candidate.ts';
import { CAPITAL_PRONOUN } from './grammar/capitals.ts';
import { repeatedWord } from './proofreading/repeats.ts';
import { type ScanSources, takeIfMisread, takeMisreadRuns } from './scans/misread-words.ts';
import { reasonToAccept } from './spelling/accepted-words.ts';
import { wrongForm } from './spelling/forms.ts';
import { type Respacing, respace, splitWord } from './spelling/spacing.ts';
import { weighUnknownWord } from './spelling/unknown-words.ts';

/** From these log odds, an unknown word is read as the word it is nearest to. */
const LIKELY_SLIP = 0;
/** A sentence's last word must be this long not to be taken for an abbreviation. */
const SHORTEST_LAST_WORD = 4;

function countMissingCapitals({ words, ids, tokens }: Passage): number {
  let count = 0;
  for (let at = 1; at < words.length; at++) {
    const word = words[at];
    if (word?.casing !== 'lower') continue;
    const followsSentence =
      at > 2 &&
      ids[at - 1] === Mark.boundary &&
      tokens[at - 1].end - tokens[at - 1].start === 1 &&
      (words[at - 2]?.key.length ?? 0) >= SHORTEST_LAST_WORD;
    if (followsSentence || (word.key === CAPITAL_PRONOUN.key && words[at + 1] !== undefined)) count++;
  }
  return count;
}

function technicalityOf({ lexicon, sentence }: Model, { ids }: Passage): number {
  let sum = 0;
  for (const id of ids) if (id >= FIRST_WORD_ID) sum += sentence.logFrequency(id) - lexicon.logFrequency(id);
  return sum;
}

/** Takes the slips in names, and gives the positions of the words that need weighing. */
function scan(vocabulary: SearchableVocabulary, inspection: Inspection): number[] {
  const { passage, style } = inspection;
  const { words, ids, kind } = passage;
  const unknown: number[] = [];
  for (let at = 1; at < words.length; at++) {
    if (kind !== 'identifier' && ids[at] === Mark.code && inspection.isOpen(at)) {
      const slip = slipInName(vocabulary, passage, at);
      if (slip) inspection.take(slip);
    }
    const word = words[at];
    if (!word || vocabulary.knows(word) || !inspection.isOpen(at)) continue;
    if (reasonToAccept(vocabulary, passage, at, word) === undefined) unknown.push(at);
    else if (word.casing === 'lower') style.termCount++;
  }
  return unknown;
}

function bestRespacing(vocabulary: SearchableVocabulary, inspection: Inspection, at: number): Respacing | undefined {
  return [at - 1, at]
    .filter((first) => inspection.isOpen(first) && inspection.isOpen(first + 1))
    .flatMap((first) => respace(vocabulary, inspection.passage, inspection.ids, first) ?? [])
    .sort((a, b) => b.mistake.odds - a.mistake.odds)[0];
}

/** Tries a misplaced space, then a wrong dialect or capital, a misreading, and last a slip for another word. */
function explainUnknown(vocabulary: SearchableVocabulary & ScanSources, inspection: Inspection, at: number): void {
  const { passage } = inspection;
  const word = passage.words[at] as Word;
  const respacing = isSentence(passage) ? bestRespacing(vocabulary, inspection, at) : undefined;
  if (respacing) return inspection.take(respacing.mistake, respacing.ids);
  const form = wrongForm(vocabulary, passage, at, word);
  if (form === 'acceptable') return;
  if (form) return inspection.take(form);
  if (takeIfMisread(vocabulary, inspection, at)) return;
  const suspect = weighUnknownWord(vocabulary, passage, inspection.ids, at);
  const { nearest, odds, slipOdds } = suspect;
  inspection.take(suspect, odds > LIKELY_SLIP && nearest?.ids.length === 1 ? nearest.ids : []);
  if (slipOdds < 0 && word.casing === 'lower') inspection.style.termCount++;
}

/** For a word that is repeated, or split in two. */
function checkPairs(vocabulary: SearchableVocabulary, inspection: Inspection): void {
  const { passage } = inspection;
  const { model, options } = vocabulary;
  const seeksRealWords = options.realWords !== 'off';
  for (let at = 1; at + 1 < passage.words.length; at++) {
    if (!passage.words[at] || !inspection.isOpen(at) || !inspection.isOpen(at + 1)) continue;
    let mistake = repeatedWord(vocabulary, passage, at);
    if (seeksRealWords) mistake ??= splitWord(model, passage, inspection.ids, at);
    if (mistake) inspection.take(mistake);
  }
}

export function inspectEnglish(vocabulary: SearchableVocabulary & ScanSources, inspection: Inspection): void {
  const { passage, style } = inspection;
  if (isSentence(passage)) takeMisreadRuns(vocabulary, inspection);
  for (const at of scan(vocabulary, inspection)) if (inspection.isOpen(at)) explainUnknown(vocabulary, inspection, at);
  if (isSentence(passage)) checkPairs(vocabulary, inspection);
  if (vocabulary.scanner) for (let at = 1; at < passage.words.length; at++) takeIfMisread(vocabulary, inspection, at);
  if (passage.kind === 'prose') style.missingCapitals = countMissingCapitals(passage);
  style.technicality = technicalityOf(vocabulary.model, passage);
}
