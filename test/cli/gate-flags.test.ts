import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, foundBy, inShell } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';

const TYPO = 'It is not neccessary.\n';
const FILES = { 'a.md': TYPO, 'b c.md': TYPO, 'docs/d.md': TYPO };

describe('check', () => {
  it('takes settings from elsewhere, whose globs start here', () => {
    const folder = folderWith({
      ...FILES,
      'spellsense.json': { enabled: false },
      'ci/s.json': { ignorePaths: ['/docs', 'a.md'] },
    });
    assert.deepEqual(foundBy(folder, '--config', 'ci/s.json', '.'), ['b c.md:1 neccessary']);
    assert.match(check(folder, '--config', 'none.json', '.').stderr, /none\.json, which is no file/);
  });

  it('leaves out each glob that it is given', () =>
    assert.deepEqual(foundBy(folderWith(FILES), '--exclude', 'docs', '--exclude', 'b*'), ['a.md:1 neccessary']));

  it('takes a list of files, which may be empty', () => {
    const folder = folderWith(FILES);
    const heads = (list) =>
      inShell(folder, `printf '${list}' | spellsense check --files-from - | grep -o '^[a-z][^:]*'`).stdout;
    assert.deepEqual([heads('b c.md\\r\\na.md'), heads('docs/d.md\\0')], ['b c.md\na.md\n', 'docs/d.md\n']);
    assert.equal(inShell(folder, ': | spellsense check --files-from -').status, 0);
  });

  it('gives each finding its confidence, and can leave out the less sure', () => {
    const folder = folderWith({ 'a.md': `${TYPO}\nTake the fot of it.\n` });
    const [sure, unsure] = JSON.parse(check(folder, '--format', 'json', '.').stdout);
    assert.deepEqual(
      [sure.endColumn, sure.severity, sure.automatic, unsure.automatic],
      [21, 'information', true, false],
    );
    assert.ok(sure.confidence > 0.98 && unsure.confidence < 0.9 && sure.message.includes('neccessary'));
    assert.deepEqual(foundBy(folder, '--min-confidence', '0.9', '.'), ['a.md:1 neccessary']);
    assert.equal(check(folder, '--min-confidence', '90', '.').status, 2);
  });

  it('says what --fix held back and why, and --unsafe-fixes mends more, but no name', () => {
    const files = {
      'a.md': '# Neccessary steps\n\nOpen the the file.\n',
      'a.py': 'def recieve():\n    pass  # We call recieve here.\n',
    };
    const folder = folderWith(files);
    const { stderr } = check(folder, '--fix', '.');
    assert.match(
      stderr,
      /Held back 2, in a name.*“Neccessary”, “recieve”\n.*Held back 1, of another kind.*\n.*Held back 1, without a sure fix.*\n.*1 of them/,
    );
    check(folder, '--fix', '--unsafe-fixes', '.');
    const texts = Object.keys(files).map((name) => readFileSync(join(folder, name), 'utf8'));
    assert.deepEqual(texts, ['# Neccessary steps\n\nOpen the file.\n', files['a.py']]);
  });

  it('gives a notice only once in a hook, and none when quiet', () => {
    const folder = folderWith({ 'a.md': TYPO, 'cspell.json': { reporters: ['x'] } });
    const said = (line) => /reporters/.test(inShell(folder, line).stderr);
    const hook = 'export PRE_COMMIT=1; spellsense check .';
    assert.deepEqual([hook, hook, 'spellsense check .', 'spellsense check --quiet .'].map(said), [
      true,
      false,
      true,
      false,
    ]);
  });
});

describe('suggest', () => {
  it('prints JSON', () => {
    const [first] = JSON.parse(inShell(folderWith(), 'spellsense suggest neccessary --format json').stdout);
    assert.ok(first.text === 'necessary' && first.confidence > 0.9);
  });
});
