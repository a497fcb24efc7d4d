/** Turns one source into documents. */
import { scramble } from '../../../server/engine/common/maths.ts';
import { MASK } from '../../../server/engine/text/span.ts';
import type { TextSource } from './catalogue/text-source.ts';
import { namesRestrictiveLicence } from './copyleft.ts';
import { filesOf, readText } from './packages.ts';
import { SeenSentences, countWords, isProse, sentencesOf } from './sentences.ts';

/** The paragraphs of a file, or of a piece of a long one. */
export type Document = readonly string[];

const PIECE_WORDS = 3000;
/** Less than this is a stub or an index, not a page. */
const LEAST_PAGE_WORDS = 100;
/** A paragraph that stands on more pages than this is part of the site's frame. */
const MOST_PAGES_PER_PARAGRAPH = 4;

const ADDRESS = /\b(?:https?|ftp):\/\/[^\s<>]*[\w/]/g;

export const wordsIn = (document: Document): number => document.reduce((sum, text) => sum + countWords(text), 0);

function readFiles(source: TextSource): Document[] {
  const tidy = (paragraph: string): string => paragraph.replace(/\s+/g, ' ').replace(ADDRESS, MASK).trim();
  // Bytes that are not UTF-8 would leave broken words.
  const isLegible = (paragraph: string): boolean => /[A-Za-z]{2}/.test(paragraph) && !paragraph.includes('\uFFFD');
  return filesOf(source, source.files)
    .filter((path) => !namesRestrictiveLicence(readText(path)))
    .map((path) => source.paragraphs(path).map(tidy).filter(isLegible));
}

export function keepSentences(documents: readonly Document[], keep: (sentence: string) => boolean): Document[] {
  const filter = (paragraph: string): string => sentencesOf(paragraph).filter(keep).join(' ');
  return documents.map((document) => document.map(filter).filter(Boolean)).filter((document) => document.length > 0);
}

function newProse(files: readonly Document[]): Document[] {
  const seen = new SeenSentences();
  return keepSentences(files, (sentence) => isProse(sentence) && seen.add(sentence));
}

/** Pages as a user would have them, with their headings, short paragraphs and repeats. */
function wholePages(files: readonly Document[]): Document[] {
  const distinct = [...new Map(files.map((file) => [file.join('\n'), file])).values()];
  const pages = new Map<string, number>();
  for (const paragraph of distinct.flatMap((file) => [...new Set(file)])) {
    pages.set(paragraph, (pages.get(paragraph) ?? 0) + 1);
  }
  const isContent = (paragraph: string): boolean => (pages.get(paragraph) ?? 0) <= MOST_PAGES_PER_PARAGRAPH;
  return distinct.map((file) => file.filter(isContent)).filter((page) => wordsIn(page) >= LEAST_PAGE_WORDS);
}

function cutIntoPieces(file: Document): Document[] {
  const total = wordsIn(file);
  const size = total / Math.max(1, Math.round(total / PIECE_WORDS));
  const pieces: string[][] = [];
  let words = 0;
  for (const paragraph of file) {
    if (words >= pieces.length * size) pieces.push([]);
    pieces[pieces.length - 1].push(paragraph);
    words += countWords(paragraph);
  }
  return pieces;
}

function sample(documents: readonly Document[], mostWords: number): Document[] {
  const share = mostWords / documents.reduce((sum, document) => sum + wordsIn(document), 0);
  return documents.filter((_, at) => scramble(at) / 2 ** 32 < share);
}

export function extract(source: TextSource): Document[] {
  const files = readFiles(source);
  const cleaned = source.heldOut === 1 ? wholePages(files) : newProse(files);
  return sample(cleaned.flatMap(cutIntoPieces), source.mostWords ?? Infinity);
}
