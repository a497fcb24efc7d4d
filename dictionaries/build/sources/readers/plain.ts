/** Readers of plain text, and of the prose inside data files. */
import { readText } from '../packages.ts';

export const plain = (path: string): string[] =>
  readText(path)
    .replace(/[{}_]/g, '')
    .split(/\n\s*\n/);

export const lines = (path: string): string[] => readText(path).split('\n');

const EXAMPLE_SENTENCE = /^"((?:[A-Z]|(?:he|she|they|we|the|his|her|it|you) ).*\w)"$/;

/** Definitions are left as fragments; examples that are sentences get a full stop. */
export function wordnet(path: string): string[] {
  return lines(path)
    .flatMap((line) => line.split(' | ')[1]?.trim().split('; ') ?? [])
    .map((part) => part.replace(EXAMPLE_SENTENCE, '$1.').replace(/^"|"$/g, ''));
}

const LONG_TEXT_FIELD = /"text": ("(?:[^"\\]|\\.){120,}")/g;

export function factbook(path: string): string[] {
  return [...readText(path).matchAll(LONG_TEXT_FIELD)]
    .map(([, literal]) => JSON.parse(literal) as string)
    .filter((text) => text.includes(' the '))
    .flatMap((text) => text.split(' ++ '));
}

const OBO_PROSE = /^(?:def: "((?:[^"\\]|\\.)*)"|comment: (.*))/gm;

/** An ontology's definitions and comments. */
export function definitions(path: string): string[] {
  const matches = [...readText(path).matchAll(OBO_PROSE)];
  return matches.map(([, definition, comment]) => (definition ?? comment).replace(/\\n/g, ' ').replaceAll('\\', ''));
}

/** What the characters of a Ren'Py story say. */
export function dialogue(path: string): string[] {
  const speeches = [...readText(path).matchAll(/^\s+(?:\w+ )?"(.*)"\s*$/gm)];
  return speeches.map(([, speech]) => speech.replace(/\{.*?\}|\\/g, ''));
}
