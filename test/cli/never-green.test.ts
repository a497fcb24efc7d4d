// Text that was not read must not pass for text without findings.
import assert from 'node:assert/strict';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, foundBy } from '../support/command.ts';
import { ESPERANTO, dictionary } from '../support/dictionaries.ts';
import { folderWith } from '../support/folders.ts';
import { git, repositoryWith } from '../support/git.ts';
import { checkIn } from '../support/in-folder.ts';

describe('A check of changed lines', () => {
  it('finds a new typo after more old ones than maxFindings', () => {
    const cwd = repositoryWith({
      'a.md': 'It is definately so.\n\n'.repeat(30),
      'spellsense.json': { maxFindings: 10 },
    });
    appendFileSync(join(cwd, 'a.md'), 'Open the wndow.\n');
    assert.deepEqual(foundBy(cwd, '--since', 'HEAD'), ['a.md:61 wndow']);
  });

  it('sees a file as its clean filter does', () => {
    const cwd = repositoryWith({ '.gitattributes': '*.md filter=upper\n' });
    git(cwd, 'config', 'filter.upper.clean', 'tr a-z A-Z');
    writeFileSync(join(cwd, 'a.md'), 'It is definately so.\n');
    git(cwd, 'add', '.');
    git(cwd, 'commit', '--message', 'Add');
    appendFileSync(join(cwd, 'a.md'), 'Open the wndow.\n');
    assert.deepEqual(foundBy(cwd, '--since', 'HEAD'), ['a.md:2 wndow']);
  });

  it('does not blame a merge for the other branch’s typos', () => {
    const cwd = repositoryWith({ 'a.md': 'Fine.\n' });
    git(cwd, 'checkout', '-b', 'other');
    appendFileSync(join(cwd, 'a.md'), '\nIt is definately so.\n');
    git(cwd, 'commit', '--all', '--message', 'Other');
    git(cwd, 'checkout', '-');
    git(cwd, 'merge', '--no-ff', '--no-commit', 'other');
    appendFileSync(join(cwd, 'a.md'), '\nOpen the wndow.\n');
    git(cwd, 'add', '.');
    assert.deepEqual(foundBy(cwd, '--staged'), ['a.md:5 wndow']);
  });
});

describe('A language that the settings ask for', () => {
  const text = { 'a.md': 'La hundo kuras tra la ĝardeno kaj dormas en la domo.\n' };
  const settings = { 'spellsense.json': { language: 'eo', dictionaryPaths: ['dictionaries'] } };

  it('fails the check if it has no dictionary', () => {
    const { status, stderr } = check(folderWith({ ...text, 'spellsense.json': { language: 'eo' } }), 'a.md');
    assert.equal(status, 2);
    assert.match(stderr, /Esperanto|\beo\b/);
  });

  it('fails the check if its dictionary was cut short', () => {
    const cut = { ...dictionary('dictionaries/eo', ESPERANTO), 'dictionaries/eo.dic': '90000\nla\nhundo\nka' };
    const { status, stderr } = check(folderWith({ ...text, ...settings, ...cut }), 'a.md');
    assert.equal(status, 2);
    assert.match(stderr, /eo\.dic/);
  });
});

describe('Text is foreign', () => {
  it('never on typos alone', async () => {
    const { found } = await checkIn(
      folderWith({
        'a.js': 'alert("File not fuond"); alert("Access was denyed"); alert("Please try agian");\n',
        'locales/en.json': { open: 'Open the wndow', name: 'Français et español también', close: 'Close the windwo' },
      }),
    );
    for (const typo of ['a.js fuond', 'a.js denyed', 'a.js agian', 'locales/en.json wndow', 'locales/en.json windwo'])
      assert.ok(found.includes(typo), `${typo} is not in ${found}`);
  });

  it('with a message', async () => {
    const text = 'Der schnelle braune Fuchs springt über den faulen Hund, und dann läuft er wieder nach Hause.\n';
    const { found, messages } = await checkIn(folderWith({ 'a.md': text }));
    assert.deepEqual(found, []);
    assert.match(messages.join(), /a\.md.*not in English/);
  });
});

describe('A file that is named and not checked', () => {
  it('gets a message', () => assert.match(check(folderWith({ 'a.csv': 'a,wndow\n' }), 'a.csv').stderr, /a\.csv/));
});
