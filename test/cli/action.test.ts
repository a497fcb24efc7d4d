import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { installed } from '../../server/installation.ts';
import { folderWith } from '../support/folders.ts';
import { git, repositoryWith } from '../support/git.ts';

const { steps } = parse(readFileSync(installed('action.yml'), 'utf8')).runs;

/** Runs the last step as GitHub would, in a shallow clone of a pull request that adds a typo. */
function runAction(inputsFor) {
  const origin = repositoryWith({ 'a.md': 'Open the windw first.\n' });
  const base = git(origin, 'rev-parse', 'HEAD').toString().trim();
  appendFileSync(`${origin}/a.md`, '\nIt is neccessary.\n');
  git(origin, 'commit', '-am', 'Add a line');
  const cwd = folderWith();
  git(cwd, 'clone', '--depth=1', pathToFileURL(origin).href, '.');
  const env = { ...process.env, GITHUB_ACTION_PATH: installed(''), ...inputsFor(base) };
  const { status, stdout } = spawnSync('bash', ['-eo', 'pipefail', '-c', steps.at(-1).run], {
    cwd,
    env,
    encoding: 'utf8',
  });
  return { status, lines: stdout.match(/(?<=file=a\.md,line=)\d+/g) };
}

describe('The GitHub action', () => {
  it("annotates a pull request's changed lines", () =>
    assert.deepEqual(
      runAction((base) => ({ SINCE: base, FAIL_ON: 'hint' })),
      { status: 1, lines: ['3'] },
    ));

  it('annotates every line where there is no base', () =>
    assert.deepEqual(
      runAction(() => ({ SINCE: '', FAIL_ON: 'never' })),
      { status: 0, lines: ['1', '3'] },
    ));
});
