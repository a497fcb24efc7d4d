/** The host for a page or a worker. It has no files, and fetches only the model. */
import { UserError } from '../checker/errors.ts';
import type { Model } from '../engine/model/model.ts';
import type { FileSystem, Host } from '../workspace/host.ts';
import { matchPattern } from './patterns.ts';

const missing = async (path: string): Promise<never> => {
  throw Object.assign(new Error(`A browser has no file ${path}.`), { code: 'ENOENT' });
};

const lacking = (what: string) => async (): Promise<never> => {
  throw new UserError(`Spellsense has no ${what} in a browser.`);
};

const NO_FILES: FileSystem = {
  info: async () => undefined,
  destinationOf: async (path) => path,
  namesIn: missing,
  readText: missing,
  readDocument: missing,
  projectFiles: () => [],
  resolveModule: async () => undefined,
};

/** A timer would wait for milliseconds each time, and for a second in a hidden tab. */
function nextTurn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', resolve);
    port1.start();
    port2.postMessage(undefined);
  }).finally(() => port1.close());
}

export function browserHost(model: Model): Host {
  return {
    files: NO_FILES,
    git: {
      repositoryOf: async () => undefined,
      submoduleTest: () => async () => false,
      commentMarkIn: async () => undefined,
    },
    assets: { model: async () => model, thesaurus: lacking('thesaurus'), hunspell: lacking('Hunspell dictionaries') },
    system: {
      cwd: '/',
      home: '/',
      temporaryFolder: '/tmp',
      ignoresCase: false,
      userWords: undefined,
      cspellFolders: [],
      dictionaryFolders: [],
    },
    matchPattern,
    nextTurn,
  };
}
