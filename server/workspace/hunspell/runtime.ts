/** Hunspell itself, compiled to WebAssembly. Its licence keeps it a file of its own, beside the bundle. */
import { existsSync } from 'node:fs';
import { UserError } from '../../checker/errors.ts';
import type { Dictionary } from '../../engine/languages/language.ts';
import { importFile } from '../build.ts';
import { codecFor } from './codecs.ts';

interface Runtime {
  readonly HEAPU8: Uint8Array;
  readonly FS: { writeFile(name: string, bytes: Uint8Array): void; unlink(name: string): void };
  _malloc(bytes: number): number;
  _Hunspell_create(affixName: number, entryName: number): number;
  _Hunspell_spell(handle: number, word: number): number;
}

interface RuntimeModule {
  default(options: { print(): void; printErr(): void }): Promise<Runtime>;
}

const BUILT = new URL('hunspell/hunspell.js', import.meta.url);
/** The tests run this module unbuilt. */
const UNBUILT = new URL('../../../node_modules/hunspell-wasm/wasm/hunspell.js', import.meta.url);
/** Room for the longest word that Hunspell takes, in UTF-8. */
const WORD_BYTES = 512;
const DECLARED_ENCODING = /^(?:\xEF\xBB\xBF)?SET[ \t]+(\S+)/m;
/** Hunspell's default. */
const UNDECLARED_ENCODING = 'ISO8859-1';
const COUNT_THEN_ENTRY = /^(?:\xEF\xBB\xBF)?[ \t]*0*[1-9]\d{0,7}(?!\d).*\r?\n\s*\S/;
const AFFIX_OPTION = /^(?:\xEF\xBB\xBF)?[A-Z]{2,}\b/m;

let starting: Promise<Runtime> | undefined;

async function start(): Promise<Runtime> {
  const { default: create } = (await importFile(existsSync(BUILT) ? BUILT : UNBUILT)) as RuntimeModule;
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

/** Throws if the files are not a dictionary. */
export async function openHunspell(affixFile: Buffer, entryFile: Buffer): Promise<Dictionary> {
  const [affixes, entries] = [affixFile, entryFile].map(tidied);
  if (!AFFIX_OPTION.test(affixes.toString('latin1')) && entries.includes('/'))
    throw new UserError('its .aff file lacks the rules that its words refer to');
  if (!COUNT_THEN_ENTRY.test(entries.toString('latin1', 0, 1000)) || affixes.includes(0))
    throw new UserError("it is not in Hunspell's format, in which a count of the words comes before them");
  const codec = codecFor(DECLARED_ENCODING.exec(affixes.toString('latin1'))?.[1] ?? UNDECLARED_ENCODING);
  starting ??= start();
  const runtime = await starting;
  const area = runtime._malloc(WORD_BYTES);
  // The heap is replaced whenever it grows.
  const put = (text: string, at: number): boolean =>
    codec.encodeInto(text, runtime.HEAPU8.subarray(at, area + WORD_BYTES));

  runtime.FS.writeFile('aff', affixes);
  runtime.FS.writeFile('dic', entries);
  put('aff', area);
  put('dic', area + WORD_BYTES / 2);
  const handle = runtime._Hunspell_create(area, area + WORD_BYTES / 2);
  runtime.FS.unlink('aff');
  runtime.FS.unlink('dic');
  return {
    spell: (word) => put(word, area) && runtime._Hunspell_spell(handle, area) !== 0,
    affixText: () => codec.decode(affixes),
    entryText: () => codec.decode(entries),
  };
}
