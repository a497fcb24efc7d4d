/** Synonyms as the hosts ask for them: for a word in a sentence, or at a place in a document. */
import type { Dialect } from '../engine/english/grammar/dialects.ts';
import type { Passage } from '../engine/lookup/passage.ts';
import type { Speller } from '../engine/speller.ts';
import type { SpanText } from '../engine/text/span.ts';
import { type Replacement, findSynonyms } from '../engine/thesaurus/synonyms.ts';
import type { Thesaurus } from '../engine/thesaurus/thesaurus.ts';
import { DocumentUsage } from '../engine/usage/document-usage.ts';
import type { Span } from '../formats/format.ts';
import { UserError } from './errors.ts';
import type { Edit, Range } from './ranges.ts';
import type { Context } from './words/word-queries.ts';

export interface SourceSynonym {
  readonly text: string;
  readonly partOfSpeech: string;
  /** The word's, after the article's if that changes. */
  readonly edits: readonly Edit[];
}

export interface SourceSynonyms {
  readonly word: string;
  /** Best first, and only those that the syntax allows. */
  readonly synonyms: readonly SourceSynonym[];
}

/** The dialect is judged from this many spans on either side, so that a long book answers as fast as a page. */
const NEARBY_SPANS = 100;
const ONE_WORD = /^[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)*$/u;

function leaningOf(speller: Speller, spans: readonly SpanText[]): Dialect | undefined {
  const usage = new DocumentUsage();
  for (const span of spans) usage.add(speller.english.read(span));
  return usage.dialect;
}

/** Best first. */
export function synonymsOf(speller: Speller, thesaurus: Thesaurus, word: string, { before, after }: Context): string[] {
  if (!ONE_WORD.test(word)) throw new UserError(`${JSON.stringify(word)} is not one word.`);
  const passage = speller.english.read({ kind: 'prose', text: before + word + after });
  const at = passage.tokens.findIndex(({ start }, number) => start === before.length && passage.words[number]);
  if (at < 0) return [];
  const { target, synonyms } = findSynonyms(speller.english, thesaurus, {
    passage,
    at,
    leaning: leaningOf(speller, [passage]),
  });
  const rest = word.slice(target.text.length);
  // A compound's first part is not what was asked about.
  return rest.includes('-') ? [] : synonyms.map(({ text }) => text + rest);
}

function inSource(span: Span, range: Range): Range {
  const { start, end } = span.sourceRange(range);
  return { start: span.start + start, end: span.start + end };
}

function editOf(span: Span, replacement: Replacement): Edit | undefined {
  const text = span.sourceFix(replacement, replacement.text);
  return text === undefined ? undefined : { ...inSource(span, replacement), text };
}

const holds = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** A name in code cannot be reworded in one place. */
const isProse = ({ kind, text }: Span): boolean => kind !== 'identifier' && text !== '';

/** A word of a document. */
export interface WordPlace {
  readonly span: Span;
  readonly passage: Passage;
  readonly at: number;
  readonly nearby: readonly Span[];
}

/** The word that holds a cursor or a selection. `spans` are those that are in English. */
export function wordAt(speller: Speller, spans: readonly Span[], selection: Range): WordPlace | undefined {
  for (const [number, span] of spans.entries()) {
    if (span.start > selection.start || !isProse(span)) continue;
    if (!holds(inSource(span, { start: 0, end: span.text.length }), selection)) continue;
    const passage = speller.english.read(span);
    const at = passage.tokens.findIndex((token, at) => passage.words[at] && holds(inSource(span, token), selection));
    if (at < 0) continue;
    return { span, passage, at, nearby: spans.slice(Math.max(0, number - NEARBY_SPANS), number + NEARBY_SPANS) };
  }
  return undefined;
}

export function synonymsAt(speller: Speller, thesaurus: Thesaurus, place: WordPlace): SourceSynonyms {
  const { span, passage, at, nearby } = place;
  const { target, synonyms } = findSynonyms(speller.english, thesaurus, {
    passage,
    at,
    leaning: leaningOf(speller, nearby),
  });
  const written = synonyms.flatMap(({ text, part, article }) => {
    const word = { start: target.start, end: target.end, text };
    const edits = (article ? [article, word] : [word]).map((replacement) => editOf(span, replacement));
    return edits.every((edit) => edit !== undefined) ? [{ text, partOfSpeech: part, edits }] : [];
  });
  return { word: target.text, synonyms: written };
}
