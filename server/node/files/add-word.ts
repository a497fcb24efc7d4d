import { closeSync, fstatSync, ftruncateSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { dirname } from 'node:path';
import { UserError, reasonOf } from '../../checker/errors.ts';
import { parseWordList } from '../../checker/words/word-lists.ts';
import { isUnderNoHome } from '../user-folders.ts';
import { decodeStored, encode } from './encoding.ts';

/** Nothing that a list would read as a comment, a mark or a second line. */
const ENTRY = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}\p{Cf}'’ʼ ._-]{0,200}$/u;

function withList<Result>(path: string, use: (file: number) => Result): Result {
  if (isUnderNoHome(path)) throw new UserError('there is no home folder; set HOME or XDG_CONFIG_HOME');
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

/** A full disk may take a part of the line, which would then be an entry. */
function append(file: number, size: number, line: Buffer): void {
  try {
    writeFileSync(file, line);
  } catch (error) {
    const written = fstatSync(file).size - size;
    if (written > 0 && written < line.length) ftruncateSync(file, size);
    throw error;
  }
}

/** Only ever appends, in one write: no existing byte is touched, and two writers at once lose nothing. */
export function appendWord(path: string, word: string): void {
  if (!ENTRY.test(word))
    throw new UserError(`Cannot add ${JSON.stringify(word)} to a word list: it is not a word or a phrase.`);
  try {
    withList(path, (file) => {
      const before = readFileSync(file);
      const { text, encoding } = decodeStored(before);
      if (parseWordList(text, 'plain').accepted.includes(word)) return;
      const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? EOL;
      const isLastLineOpen = /[^\r\n]/.test(text.slice(-1));
      const line = (isLastLineOpen ? lineEnd : '') + word + lineEnd;
      append(file, before.length, encode({ text: line, encoding, hasBom: false }));
    });
  } catch (error) {
    throw new UserError(`Cannot add “${word}” to ${path}: ${reasonOf(error)}.`);
  }
}
