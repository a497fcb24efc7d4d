import { closeSync, fstatSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { dirname } from 'node:path';
import { UserError } from '../../checker/errors.ts';
import { reasonOf } from '../errors.ts';
import { decode, encode } from './encoding.ts';
import { parseWordList } from '../../checker/words/word-lists.ts';

/** Nothing that a list would read as a comment, a mark or a second line. */
const ENTRY = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}\p{Cf}'’ʼ ._-]{0,200}$/u;

function withList<Result>(path: string, use: (file: number) => Result): Result {
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(path, 'a+');
  try {
    if (!fstatSync(file).isFile()) throw new UserError('it is not a regular file');
    return use(file);
  } finally {
    closeSync(file);
  }
}

export function createWordList(path: string): void {
  try {
    withList(path, () => undefined);
  } catch (error) {
    throw new UserError(`Cannot open ${path}: ${reasonOf(error)}.`);
  }
}

/** Only ever appends, in one write: no existing byte is touched, and two writers at once lose nothing. */
export function appendWord(path: string, word: string): void {
  if (!ENTRY.test(word))
    throw new UserError(`Cannot add ${JSON.stringify(word)} to a word list: it is not a word or a phrase.`);
  try {
    withList(path, (file) => {
      const { text, encoding } = decode(readFileSync(file));
      if (parseWordList(text, 'plain').accepted.includes(word)) return;
      const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? EOL;
      const isLastLineOpen = /[^\r\n]/.test(text.slice(-1));
      const line = (isLastLineOpen ? lineEnd : '') + word + lineEnd;
      writeFileSync(file, encode({ text: line, encoding: encoding === 'mixed' ? 'utf-8' : encoding, hasBom: false }));
    });
  } catch (error) {
    throw new UserError(`Cannot add “${word}” to ${path}: ${reasonOf(error)}.`);
  }
}
