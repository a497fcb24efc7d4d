import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { COMMAND_ENV } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { BINARY } from '../support/lsp-client.ts';
import { installWithoutThesaurus } from '../support/without-thesaurus.ts';

function run(binary, ...args) {
  const options = { cwd: folderWith(), env: COMMAND_ENV, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [binary, 'lookup', ...args], options);
  return { status, stdout, stderr };
}
const lookup = (...args) => run(BINARY, ...args);

describe('spellsense lookup --synonyms', function () {
  this.timeout(60_000);

  it('prints one to a line, best first', () => {
    assert.deepEqual(lookup('--synonyms', 'Mistakes', '--limit', '1'), { status: 0, stdout: 'Errors\n', stderr: '' });
  });

  it('reads the sentence and obeys the dialect', () => {
    assert.match(lookup('--synonyms', 'started', '--context', 'The work has _ already.').stdout, /^begun\n/);
    assert.match(lookup('--synonyms', 'journeyed', '--language', 'en-GB').stdout, /^travelled$/m);
  });

  it('exits with 1 where there are none', () => {
    const { status, stdout, stderr } = lookup('--synonyms', 'zarnish');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /No synonyms were found for “zarnish”/);
  });

  it('refuses what it cannot do', () => {
    for (const [args, message] of [
      [['--synonyms', 'bi*'], /not one word/],
      [['--synonyms', '--sounds-like', 'big'], /Choose one/],
      [['bi*', '--context', 'a _ house'], /only with --synonyms/],
    ]) {
      const { status, stderr } = lookup(...args);
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  });

  it('names a missing thesaurus, which nothing else needs', () => {
    const binary = installWithoutThesaurus();
    const { status, stderr } = run(binary, '--synonyms', 'big');
    assert.equal(status, 2);
    assert.match(stderr, /Cannot use the thesaurus .*english\.thesaurus: no such file or folder\. Install/);
    assert.equal(run(binary, 'giraff*').status, 0);
  });
});
