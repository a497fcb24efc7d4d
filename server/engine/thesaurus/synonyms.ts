/** Ranks a word's synonyms by the meaning that they share with it, and by how well they fit its sentence. */
import { logAdd } from '../common/maths.ts';
import type { Candidate } from '../english/candidates/candidate.ts';
import { type Slot, contextScores } from '../english/fixes/context-scores.ts';
import { DEFINITE_ARTICLE } from '../english/grammar/articles.ts';
import { type Dialect, USUAL_DIALECT } from '../english/grammar/dialects.ts';
import type { PassageReader, Vocabulary } from '../english/vocabulary.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Model } from '../model/model.ts';
import { casingOf, inCaseOf } from '../text/casing.ts';
import { keyOf } from '../text/keys.ts';
import type { Range } from '../text/span.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';
import { GRAMMAR_WORDS, articleBefore } from './grammar.ts';
import { type Reading, likelyReadings } from './readings.ts';
import { sharedMeanings } from './senses.ts';
import { candidateOf, inDialect, spellingsOf } from './spellings.ts';
import { type Target, targetsAt } from './target.ts';
import { type PartOfSpeech, type Thesaurus, inflected } from './thesaurus.ts';

export interface Replacement extends Range {
  readonly text: string;
}

export interface Synonym {
  readonly text: string;
  readonly part: PartOfSpeech;
  /** The change to "a" or "an" that it calls for. */
  readonly article: Replacement | undefined;
}

export interface Synonyms {
  readonly target: Target;
  /** Best first. */
  readonly synonyms: readonly Synonym[];
}

export interface SynonymPlace {
  readonly passage: Passage;
  readonly at: number;
  /** The dialect that the document leans to. */
  readonly leaning: Dialect | undefined;
}

type Sources = Vocabulary & PassageReader;

interface Option {
  readonly part: PartOfSpeech;
  logMeaning: number;
}

// These were set by reading the lists for sample sentences.
/** Below 1, or the commonest and vaguest words would always come first. */
const CONTEXT_WEIGHT = 0.55;
/** For standing where the word stands in other sentences too. */
const LIKENESS_WEIGHT = 3;

const lettersOf = (phrase: string): string => phrase.replace(/[ -]/g, '');

/** "The" stands in for "a" or "an", which would favour the synonyms that open with the same sound. */
function gapOf(sources: Sources, passage: Passage, { first, last, article }: Target): Slot {
  const asOneToken = <Item>(items: readonly Item[]): Item[] => items.toSpliced(first + 1, last - first);
  const words = asOneToken(passage.words);
  if (article !== undefined) words[article] = sources.wordOf(DEFINITE_ARTICLE);
  const ids = asOneToken(passage.ids).map((id, at) => words[at]?.contextId ?? id);
  return { passage: { ...passage, tokens: asOneToken(passage.tokens), words, ids }, ids, at: first };
}

/** By their spellings in the dialect. */
function optionsFor(
  { model }: Sources,
  thesaurus: Thesaurus,
  readings: readonly Reading[],
  dialect: Dialect,
): Map<string, Option> {
  const options = new Map<string, Option>();
  for (const { headword, form, logChance } of readings) {
    for (const { headword: other, share } of sharedMeanings(thesaurus, headword)) {
      const written = inflected(other, form);
      const spelling = written && inDialect(model.lexicon, written, dialect);
      if (!spelling) continue;
      const option = options.get(spelling) ?? { part: headword.part, logMeaning: -Infinity };
      option.logMeaning = logAdd(option.logMeaning, logChance + Math.log(share));
      options.set(spelling, option);
    }
  }
  return options;
}

function likeness({ sentence }: Model, id: number, { ids }: Candidate): number {
  return ids.length === 1 && Math.min(id, ids[0]) >= FIRST_WORD_ID ? sentence.similarity(id, ids[0]) : 0;
}

function articleChange(model: Model, passage: Passage, target: Target, spelling: string): Replacement | undefined {
  if (target.article === undefined) return undefined;
  const { start, end } = passage.tokens[target.article];
  const typed = passage.text.slice(start, end);
  const wanted = articleBefore(model.lexicon, spelling);
  if (wanted === keyOf(typed)) return undefined;
  const isShouted = typed === 'A' && casingOf(target.text) === 'upper';
  return { start, end, text: isShouted ? wanted.toUpperCase() : inCaseOf(typed, wanted) };
}

function rankSynonyms(sources: Sources, thesaurus: Thesaurus, place: SynonymPlace, target: Target): Synonym[] {
  const { model, userWords } = sources;
  const { passage } = place;
  const key = keyOf(target.text);
  if (GRAMMAR_WORDS.has(key) || key.length < 2) return [];
  const ownSpellings = spellingsOf(model.lexicon, key);
  const slot = gapOf(sources, passage, target);
  const inflections = [...ownSpellings].flatMap((spelling) => thesaurus.inflectionsOf(spelling));
  const readings = likelyReadings(model, slot, inflections);
  const dialect = sources.dialectFor(place.leaning) ?? USUAL_DIALECT;
  const ownLetters = new Set([...ownSpellings].map(lettersOf));
  const options = [...optionsFor(sources, thesaurus, readings, dialect)]
    .filter(([spelling]) => !ownLetters.has(lettersOf(spelling)) && !GRAMMAR_WORDS.has(spelling))
    .filter(([spelling]) => !userWords.forbidden.includes(inCaseOf(target.text, spelling)));
  const candidates = options.map(([spelling]) => candidateOf(sources, model.lexicon, spelling));
  const fits = contextScores(model, slot, candidates);
  const { contextId } = sources.wordOf(key);
  return options
    .map(([spelling, { part, logMeaning }], number) => {
      const alike = likeness(model, contextId, candidates[number]);
      return { spelling, part, score: logMeaning + CONTEXT_WEIGHT * fits[number] + LIKENESS_WEIGHT * alike };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ spelling, part }) => ({
      text: inCaseOf(target.text, spelling),
      part,
      article: articleChange(model, passage, target, spelling),
    }));
}

export function findSynonyms(sources: Sources, thesaurus: Thesaurus, place: SynonymPlace): Synonyms {
  const found = targetsAt(place.passage, place.at).map((target) => ({
    target,
    synonyms: rankSynonyms(sources, thesaurus, place, target),
  }));
  return found.find(({ synonyms }) => synonyms.length > 0) ?? found[found.length - 1];
}
