/** The other checkers, installed under .cache on first use, so that `npm test` does not need them. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CACHE, findOnPath, npmIn } from '../editors/tools.ts';

const VERSIONS = { cspell: '9.8.0', 'harper.js': '2.10.0' };
const FOLDER = join(CACHE, 'peers');

export function installPeers() {
  if (!Object.keys(VERSIONS).every((name) => existsSync(join(FOLDER, 'node_modules', name)))) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(
      join(FOLDER, 'package.json'),
      JSON.stringify({ private: true, type: 'module', dependencies: VERSIONS }),
    );
    npmIn(FOLDER, ['install', '--ignore-scripts']);
  }
  writeFileSync(
    join(FOLDER, 'harper.mjs'),
    [
      "import { readFileSync } from 'node:fs';",
      "import { LocalLinter } from 'harper.js';",
      "import { binary } from 'harper.js/binary';",
      "console.log((await new LocalLinter({ binary }).lint(readFileSync(process.argv[2], 'utf8'))).length);",
    ].join('\n'),
  );
  writeFileSync(join(FOLDER, 'cspell-lib.mjs'), "export * from 'cspell-lib';");
  return {
    cspell: (target) => [
      process.execPath,
      join(FOLDER, 'node_modules/cspell/bin.mjs'),
      '--no-progress',
      '--no-summary',
      '--no-cache',
      target,
    ],
    harper: (file) => [process.execPath, join(FOLDER, 'harper.mjs'), file],
    aspell: findOnPath('aspell') && ((file) => ['sh', '-c', 'aspell list --lang en < "$0"', file]),
    cspellLibrary: () => import(pathToFileURL(join(FOLDER, 'cspell-lib.mjs')).href),
  };
}
