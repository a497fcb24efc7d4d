/** What the command line gives to git and to GitHub. */
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { lineHasher } from '../../server/cli/reports/line-hashes.ts';
import { limitNotices } from '../../server/cli/reports/printers.ts';
import { folderWith } from '../support/folders.ts';
import { git, repositoryWith } from '../support/git.ts';
import { BINARY } from '../support/lsp-client.ts';

const TYPO = 'It is neccessary to go.\n';
const env = { ...process.env, XDG_CONFIG_HOME: folderWith() };
const check = (cwd, ...args) => spawnSync(process.execPath, [BINARY, 'check', ...args], { cwd, env, encoding: 'utf8' });
const read = (...path) => readFileSync(join(...path), 'utf8');

describe('spellsense check in a repository', () => {
  it('checks all else when given only an exclusion', () => {
    const { stdout } = check(folderWith({ 'one.md': TYPO, 'two.md': TYPO }), '!two.md');
    assert.deepEqual(stdout.match(/^\w+\.md/gm), ['one.md']);
  });

  it('writes no file at all while some exclusions cannot be read', () => {
    const cwd = folderWith({ 'a.md': TYPO, 'z/a.md': TYPO, 'z/cspell.json': '{ "ignorePaths": [' });
    const { status, stdout, stderr } = check(cwd, '--fix', '.');
    assert.deepEqual([status, read(cwd, 'a.md'), stdout.match(/neccessary →/g).length], [1, TYPO, 2]);
    assert.match(stderr, /not valid JSON[^]*Nothing is fixed, because/);
  });

  it('fixes beside a comment in the settings, but not beside what may be a mistyped exclusion', () => {
    const afterFixing = (key) => {
      const cwd = folderWith({ 'a.md': TYPO, 'spellsense.json': JSON.stringify({ [key]: 'a.md' }) });
      assert.match(check(cwd, '--fix', '.').stderr, /is not a setting/);
      return read(cwd, 'a.md');
    };
    for (const key of ['//', '$comment', '_comment']) assert.equal(afterFixing(key), 'It is necessary to go.\n');
    assert.equal(afterFixing('ignorePath'), TYPO);
  });

  it('says nothing of autocorrect, which is for editors', () => {
    const cwd = folderWith({ 'a.md': TYPO, 'spellsense.json': '{ "autocorrect": true, "wordLists": ["gone.txt"] }' });
    assert.match(check(cwd, '.').stderr, /^[^\n]*gone\.txt[^\n]*\n$/);
  });

  it('prints a patch that git takes, and names what it left out', () => {
    const odd = ['a b.md', 'naïve "x".md'];
    const root = repositoryWith({
      ...Object.fromEntries(odd.map((name) => [`docs/${name}`, `\uFEFF${TYPO}`])),
      'docs/wide.md': Buffer.from(`\uFEFF${TYPO}`, 'utf16le'),
      'above.md': TYPO,
    });
    const cwd = join(root, 'docs');
    symlinkSync('a b.md', join(cwd, 'link.md'));
    const { stdout, stderr } = check(cwd, '--diff', '.', 'link.md', '../above.md');
    execFileSync('git', ['apply'], { cwd, input: stdout });
    for (const name of odd) assert.equal(read(cwd, name), '\uFEFFIt is necessary to go.\n');
    assert.deepEqual(stderr.match(/\S+(?=: Left out of the patch)/g), ['wide.md', 'link.md', '../above.md']);
  });

  it("gives GitHub paths from the repository's root, and the fields that it requires", () => {
    const cwd = join(repositoryWith({ 'docs/a.md': TYPO }), 'docs');
    assert.match(check(cwd, '--format', 'github', 'a.md').stdout, /^::notice file=docs\/a\.md,/);
    const [{ tool, results }] = JSON.parse(check(cwd, '--format', 'sarif', '.').stdout).runs;
    assert.equal(results[0].locations[0].physicalLocation.artifactLocation.uri, 'docs/a.md');
    assert.match(results[0].partialFingerprints.primaryLocationLineHash, /^[\da-f]+:1$/);
    for (const { shortDescription, fullDescription, help } of tool.driver.rules)
      assert.ok(shortDescription.text && fullDescription.text && help.text);
  });

  it("keeps a line's hash when the line moves or is indented", () => {
    assert.equal(lineHasher(`New.\r\n\t${TYPO}`)(2), lineHasher(TYPO)(1));
    assert.notEqual(lineHasher('Other.\n')(1), lineHasher(TYPO)(1));
    assert.match(lineHasher(TYPO.repeat(20))(2), /:2$/);
  });

  it('warns of more SARIF results than GitHub takes', () => {
    assert.deepEqual(limitNotices('sarif', Array(25_000)), []);
    assert.match(limitNotices('sarif', Array(25_001))[0], /25,001 results/);
  });

  it('passes over submodules and links in the documented hook', () => {
    const cwd = repositoryWith({});
    const [, hook] = /```sh\n([^]*?)```/.exec(read(import.meta.dirname, '../../docs/command-line.md'));
    const tools = folderWith({ npx: `#!/bin/sh\nshift 2\nexec "${process.execPath}" "${BINARY}" "$@"\n` });
    chmodSync(join(tools, 'npx'), 0o755);
    const runHook = () => {
      git(cwd, 'add', '.');
      const PATH = tools + delimiter + env.PATH;
      return spawnSync('sh', ['-c', hook], { cwd, env: { ...env, PATH }, encoding: 'utf8' });
    };
    git(cwd, 'submodule', 'add', repositoryWith({ 'a.md': TYPO }), 'lib');
    symlinkSync('lib', join(cwd, 'link'));
    symlinkSync('nowhere', join(cwd, 'dangling'));
    assert.equal(runHook().status, 0);
    writeFileSync(join(cwd, '!a b.md'), TYPO);
    assert.match(runHook().stdout, /^!a b\.md:1:7: neccessary/);
  });
});
