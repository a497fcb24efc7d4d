/** Hunspell itself, compiled to WebAssembly. Its licence keeps it a file of its own, beside the bundle. */
import { createRequire } from 'node:module';
import { UserError } from '../../checker/errors.ts';
import type { Hunspell } from '../../engine/hunspell/dictionary.ts';
import { installed } from '../../installation.ts';
import { bytesOf, isKnownEncoding, isUtf8Name, textOf } from '../files/encoding.ts';

interface Runtime {
  readonly HEAPU8: Uint8Array;
  readonly FS: { writeFile(name: string, bytes: Uint8Array): void; unlink(name: string): void };
  _malloc(bytes: number): number;
  _Hunspell_create(affixName: number, entryName: number): number;
  _Hunspell_destroy(handle: number): void;
  _free(address: number): void;
  _Hunspell_spell(handle: number, word: number): number;
}

interface RuntimeModule {
  default(options: { print(): void; printErr(): void }): Promise<Runtime>;
}

/** Code that is run from V8's cache cannot import by itself, so a module of its own does. */
const importFile = (path: string): Promise<unknown> => createRequire(import.meta.url)('./import-file.cjs')(path);
/** Room for the longest word that Hunspell takes, in UTF-8. */
const WORD_BYTES = 512;
const DECLARED_ENCODING = /^(?:\xEF\xBB\xBF)?SET[ \t]+(\S+)/m;
/** Hunspell's default. */
const UNDECLARED_ENCODING = 'ISO8859-1';
const COUNT_THEN_ENTRY = /^(?:\xEF\xBB\xBF)?[ \t]*0*[1-9]\d{0,7}(?!\d).*\r?\n\s*\S/;
const AFFIX_OPTION = /^(?:\xEF\xBB\xBF)?[A-Z]{2,}\b/m;

/** Dictionaries' authors round the count of words, or forget to raise it, but none is out by this much. */
const LEAST_SHARE_OF_COUNT = 0.8;
/** A short list is written by hand, with any count. */
const SMALL_DICTIONARY = 1000;
const UTF8_ENCODER = new TextEncoder();

let starting: Promise<Runtime> | undefined;

async function start(): Promise<Runtime> {
  const { default: create } = (await importFile(installed('dist/hunspell/hunspell.js'))) as RuntimeModule;
  // It would print its remarks on a dictionary into the findings, or into the protocol.
  const unheard = (): void => undefined;
  return create({ print: unheard, printErr: unheard });
}

/** Hunspell would take a space at the end of a line for part of its word, and a lone CR for no line end. */
function tidied(file: Buffer): Buffer {
  const text = file.toString('latin1');
  const tidy = text.replace(/\r(?!\n)/g, '\n').replace(/(?<![ \t])[ \t]+$/gm, '');
  return tidy === text ? file : Buffer.from(tidy, 'latin1');
}

function encodingOf(affixes: Buffer): string {
  const declared = DECLARED_ENCODING.exec(affixes.toString('latin1'))?.[1] ?? UNDECLARED_ENCODING;
  const encoding = declared.replace(/^microsoft-/i, '').replace(/^tis620.*/i, 'tis620');
  if (!isKnownEncoding(encoding)) throw new UserError(`its encoding, ${declared}, is not known`);
  return encoding;
}

/** Most of a language would look misspelled, and so its text would pass for another's. */
function refuseTruncated(entries: Buffer): void {
  const count = Number(/\d+/.exec(entries.toString('latin1', 0, 100))?.[0]);
  let lines = 0;
  for (let at = entries.indexOf('\n'); at >= 0; at = entries.indexOf('\n', at + 1)) lines++;
  if (count > SMALL_DICTIONARY && lines < LEAST_SHARE_OF_COUNT * count)
    throw new UserError(`it is cut short: it says that it has ${count} words, and has ${lines}`);
}

/** Throws if the files are not a dictionary. */
export async function openHunspell(affixFile: Buffer, entryFile: Buffer): Promise<Hunspell> {
  const [affixes, entries] = [affixFile, entryFile].map(tidied);
  if (!AFFIX_OPTION.test(affixes.toString('latin1')) && entries.includes('/'))
    throw new UserError('its .aff file lacks the rules that its words refer to');
  if (!COUNT_THEN_ENTRY.test(entries.toString('latin1', 0, 1000)) || affixes.includes(0))
    throw new UserError("it is not in Hunspell's format, in which a count of the words comes before them");
  refuseTruncated(entries);
  const encoding = encodingOf(affixes);
  starting ??= start();
  const runtime = await starting;
  const area = runtime._malloc(WORD_BYTES);
  // The heap is replaced whenever it grows.
  const put = (text: string, at: number): boolean => {
    const room = runtime.HEAPU8.subarray(at, area + WORD_BYTES);
    if (isUtf8Name(encoding)) return UTF8_ENCODER.encodeInto(`${text}\0`, room).read > text.length;
    const bytes = bytesOf(`${text}\0`, encoding);
    // A letter that the encoding lacks has become a question mark.
    if (bytes.length > room.length || bytes.includes('?')) return false;
    room.set(bytes);
    return true;
  };

  runtime.FS.writeFile('aff', affixes);
  runtime.FS.writeFile('dic', entries);
  put('aff', area);
  put('dic', area + WORD_BYTES / 2);
  const handle = runtime._Hunspell_create(area, area + WORD_BYTES / 2);
  runtime.FS.unlink('aff');
  runtime.FS.unlink('dic');
  let isClosed = false;
  return {
    spell: (word) => isClosed || (put(word, area) && runtime._Hunspell_spell(handle, area) !== 0),
    close() {
      isClosed = true;
      runtime._Hunspell_destroy(handle);
      runtime._free(area);
    },
    affixText: () => textOf(affixes, encoding),
    entryText: () => textOf(entries, encoding),
  };
}
