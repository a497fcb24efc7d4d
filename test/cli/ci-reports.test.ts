/** What the command line gives to a build server. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { check } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { repositoryWith } from '../support/git.ts';

const TYPO = 'Open the wndow.\n';

describe('--fail-on', () => {
  const cwd = folderWith({ 'a.txt': TYPO, 'spellsense.json': { severity: 'warning' } });

  it('fails only for findings that are at least so severe, and reports them all', () => {
    const runs = ['error', 'warning', 'hint', 'never'].map((least) => check(cwd, '--fail-on', least, '.'));
    assert.deepEqual(
      runs.map(({ status, stdout }) => `${status} ${stdout.split(' ')[1]}`),
      ['0 wndow', '1 wndow', '1 wndow', '0 wndow'],
    );
  });

  it('does not hide a failure', () => assert.equal(check(cwd, '--fail-on', 'never', 'gone.txt').status, 2));
});

describe('--format gitlab', () => {
  const report = (cwd) => JSON.parse(check(cwd, '--format', 'gitlab', '.').stdout);

  it("has the required fields, and paths from the repository's root", () => {
    const cwd = repositoryWith({ 'docs/a.txt': `\n${TYPO}`, 'spellsense.json': { severity: 'error' } });
    const [{ description, check_name, fingerprint, severity, location }] = report(join(cwd, 'docs'));
    assert.match(description, /^“wndow” is not a known word\. Try: window/);
    assert.match(fingerprint, /^[\da-f]{64}$/);
    assert.deepEqual(
      [check_name, severity, location],
      ['spellsense/non-word', 'major', { path: 'docs/a.txt', lines: { begin: 2, end: 2 } }],
    );
  });

  it('has fingerprints that differ, and that stay when lines move', () => {
    const cwd = folderWith({ 'a.txt': TYPO + TYPO, 'b.txt': TYPO });
    const fingerprints = () => report(cwd).map(({ fingerprint }) => fingerprint);
    const before = fingerprints();
    writeFileSync(join(cwd, 'a.txt'), `A new line.\n${TYPO}${TYPO}`);
    assert.deepEqual([new Set(before).size, fingerprints()], [3, before]);
  });
});

describe('--format junit', () => {
  function report(files, ...operands) {
    const { stdout } = check(folderWith(files), '--format', 'junit', '.', ...operands);
    const document = parseDocument(stdout, { xmlMode: true });
    return { stdout, all: (name) => DomUtils.getElementsByTagName(name, document) };
  }

  it('has a test with its own name for each finding, clean file and failure', () => {
    const { all } = report({ 'a.txt': TYPO + TYPO, 'b.txt': 'All is well.' }, 'gone.txt');
    assert.deepEqual(all('testsuite')[0].attribs, {
      name: 'spellsense',
      tests: '4',
      failures: '2',
      errors: '1',
      time: '0',
    });
    assert.equal(new Set(all('testcase').map(({ attribs }) => attribs.name)).size, 4);
    assert.match(all('error')[0].attribs.message, /Cannot read gone\.txt/);
  });

  it("keeps users' text as text", () => {
    const { stdout, all } = report({ 'a"<&.txt': 'Open the wndow. ]]></failure> &lt; \x1B \uFFFF\n' });
    assert.equal(all('testcase')[0].attribs.classname, 'a"<&.txt');
    assert.match(DomUtils.textContent(all('failure')), /wndow\. \]\]><\/failure> &lt; \uFFFD \uFFFD$/);
    assert.ok(!stdout.includes(']]>'));
  });

  it('is never without a test', () => assert.equal(report({}).all('testcase').length, 1));
});
