import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith } from '../support/folders.ts';
import { ROOT, npmIn } from './tools.ts';

function checksAfterInstalling(source) {
  const folder = folderWith({ 'package.json': { private: true }, 'note.py': '# Open the windw first.\n' });
  npmIn(folder, ['install', source]);
  const { status, stdout } = spawnSync(join(folder, 'node_modules/.bin/spellsense'), ['check', 'note.py'], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.match(stdout, /^note\.py:1:12: windw → window/);
  assert.equal(status, 1);
}

describe('Installed elsewhere', () => {
  it('works from the tarball', () => {
    const folder = folderWith();
    checksAfterInstalling(join(folder, npmIn(ROOT, ['pack', '--silent', '--pack-destination', folder]).trim()));
  });

  it('works from the last commit', () => checksAfterInstalling(`git+${pathToFileURL(ROOT).href}`));
});
