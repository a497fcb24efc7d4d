/** GloVe's words and vectors, which were learned from six billion words of news and encyclopaedia. */
import { readFileSync } from 'node:fs';
import { DATA } from '../sources/catalogue.ts';
import { filesOf } from '../sources/packages.ts';

export const GLOVE_WIDTH = 100;
const VECTORS_FIELD = ',"vectors":';
const ENTRY = /"([a-z]+)":\[([^\]]+)\]/g;

/** The file is JSON, but too large to parse whole. */
function readGlove(): string {
  return readFileSync(filesOf(DATA.glove, /100d\.json$/)[0], 'utf8');
}

/** Commonest first. */
export function readGloveWords(): string[] {
  const text = readGlove();
  return JSON.parse(text.slice(text.indexOf('['), text.indexOf(VECTORS_FIELD))) as string[];
}

export function readGloveVectors(wanted: ReadonlySet<string>): Map<string, number[]> {
  const text = readGlove();
  const vectors = new Map<string, number[]>();
  for (const [, word, numbers] of text.slice(text.indexOf(VECTORS_FIELD)).matchAll(ENTRY)) {
    if (wanted.has(word)) vectors.set(word, numbers.split(',', GLOVE_WIDTH).map(Number));
  }
  return vectors;
}
