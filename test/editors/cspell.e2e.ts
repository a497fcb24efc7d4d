/** Runs cspell and Spellsense on the same projects. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPeers } from '../bench/peers.ts';
import { folderWith } from '../support/folders.ts';
import { BINARY } from '../support/lsp-client.ts';
import { PROJECTS, setUp } from '../workspace/cspell-projects.ts';

/** `docs/a.md:1:10 - Unknown word (wndow)` */
const CSPELL_FINDING = /^(\S+):\d+:\d+ - \w+ word \((.*?)\)/gm;
/** cspell checks its own settings, too. */
const SETTINGS = /(?:\.json|\.yaml) |^node_modules\//;

describe('cspell and Spellsense', () => {
  const home = folderWith();
  const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: join(home, '.config'), NO_COLOR: '1' };
  const output = (cwd, [command, ...args]) =>
    spawnSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).stdout;
  let peers;
  before(() => {
    peers = installPeers();
  });

  for (const [title, project] of Object.entries(PROJECTS)) {
    it(`agree on ${title}`, () => {
      const { cwd, operands, expected } = setUp(project);
      const theirs = [...output(cwd, [...peers.cspell('.').slice(0, -1), ...operands]).matchAll(CSPELL_FINDING)]
        .map(([, file, word]) => `${file} ${word}`)
        .filter((finding) => !SETTINGS.test(finding));
      // cspell knows nothing of a project's own terms, which would excuse some of these made-up words.
      writeFileSync(join(cwd, 'spellsense.json'), '{ "projectTerms": false }');
      const json = output(cwd, [process.execPath, BINARY, 'check', '--format', 'json', ...operands]);
      const ours = JSON.parse(json).map(({ file, word }) => `${file} ${word}`);
      assert.deepEqual({ theirs: theirs.sort(), ours: ours.sort() }, { theirs: expected, ours: expected });
    });
  }
});
