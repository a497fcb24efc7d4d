import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith } from '../support/folders.ts';
import { git } from '../support/git.ts';
import { ROOT, ensureNode, npmIn } from './tools.ts';

const GIT_URL = `git+${pathToFileURL(ROOT).href}`;
const newProject = () => folderWith({ 'package.json': { private: true }, 'note.py': '# Open the windw first.\n' });

function assertChecks(command, cwd = newProject()) {
  const { status, stdout } = spawnSync(command, ['check', 'note.py'], { cwd, encoding: 'utf8' });
  assert.match(stdout, /^note\.py:1:12: windw → window/);
  assert.equal(status, 1);
}

function checksAfterInstalling(args, env = {}) {
  const folder = newProject();
  npmIn(folder, ['install', '--save-dev', ...args], env);
  assertChecks(join(folder, 'node_modules/.bin/spellsense'), folder);
}

/** An environment in which `npm` is of this version. The newest needs Node 24. */
function withNpm(version) {
  const folder = newProject();
  npmIn(folder, ['install', `npm@${version}`]);
  return { PATH: [join(folder, 'node_modules/.bin'), join(ensureNode(24), 'bin'), process.env.PATH].join(delimiter) };
}

describe('Installed elsewhere', () => {
  it('works from the tarball', () => {
    const folder = folderWith();
    checksAfterInstalling([join(folder, npmIn(ROOT, ['pack', '--silent', '--pack-destination', folder]).trim())]);
  });

  it('is a library that a script imports, and type-checks against', () => {
    const folder = folderWith({
      'package.json': { private: true, type: 'module' },
      'use.ts': `import { type Finding, createChecker } from 'spellsense';
        const checker = await createChecker({ language: 'en-GB', words: ['Zorbulon'] });
        const findings: Finding[] = await checker.check('Zorbulon opens the windw.', { format: 'markdown' });
        // @ts-expect-error: the declarations are not \`any\`.
        findings[0].line;
        console.log(findings.map(({ word, fixes }) => word + '>' + fixes[0].text).join());`,
    });
    npmIn(folder, ['install', join(folder, npmIn(ROOT, ['pack', '--silent', '--pack-destination', folder]).trim())]);
    const run = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    run(join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
    assert.equal(run('use.js'), 'windw>window\n');
  });

  for (const version of [10, 11, 12]) {
    it(`works by the manual’s commands with npm ${version}`, () => {
      const env = withNpm(version);
      const [clone, prefix] = [folderWith(), folderWith()];
      git(ROOT, 'clone', '.', clone);
      // Installing from git, below, shows that the build fetches these for itself.
      symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
      npmIn(clone, ['run', 'build'], env);
      npmIn(clone, ['install', '-g', '--prefix', prefix, '.'], env);
      assertChecks(join(prefix, 'bin/spellsense'));
      checksAfterInstalling(['--allow-git=root', GIT_URL], env);
    });
  }
});
