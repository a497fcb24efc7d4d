import assert from 'node:assert/strict';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkOnce } from '../../server/checker/checker.ts';
import { nodeHost } from '../../server/node/host.ts';
import { Workspace } from '../../server/workspace/workspace.ts';
import { folderWith } from '../support/folders.ts';
import { model } from '../support/marked.ts';

process.env.XDG_CONFIG_HOME = folderWith();
const TEXT = 'The blorvish colour of a frumious snargle.';

/** What is flagged in TEXT as a file of a project, and what the user is told. */
async function inProject(files, { name = 'a.txt', editor = {}, isTrusted = true, root = folderWith(files) } = {}) {
  const warnings = [];
  const workspace = new Workspace(await nodeHost(), model, {
    editorSettings: async () => editor,
    roots: [root],
    isTrusted,
    warn: (message) => warnings.push(message.replaceAll(`${root}/`, '')),
  });
  const place = { path: join(root, name), languageId: undefined };
  const { problems } = await checkOnce(place, TEXT, await workspace.profileFor(place));
  return { flagged: problems.map(({ word }) => word).join(' '), warnings, workspace, root };
}

async function flags(expected, files, options) {
  const { flagged, warnings } = await inProject(files, options);
  assert.deepEqual({ flagged, warnings }, { flagged: expected, warnings: [] });
}

describe('spellsense.json', () => {
  it('is not needed', () => flags('blorvish frumious snargle', {}));

  it("may have comments, and outranks the editor's settings while adding to its lists", () =>
    flags(
      'colour snargle',
      {
        'spellsense.json': '// Ours\n{ "language": "en-US", "words": ["blorvish"], }',
      },
      { editor: { spellsense: { language: 'en-GB', words: ['frumious'], names: null } } },
    ));

  it('is the nearest one upward', () =>
    flags(
      'blorvish snargle',
      { 'spellsense.json': { words: ['blorvish'] }, 'a/spellsense.json': { words: ['frumious'] } },
      { name: 'a/b/c.txt' },
    ));

  it('ignores paths and overrides by glob', async () => {
    const files = {
      'spellsense.json': {
        ignorePaths: ['old/', '!keep.txt'],
        overrides: [{ files: 'docs/*.{md,txt}', language: 'en-US', words: ['snargle'] }],
      },
    };
    await flags('', files, { name: 'x/old/a.txt' });
    await flags('blorvish frumious snargle', files, { name: 'old/keep.txt' });
    await flags('blorvish colour frumious', files, { name: 'docs/a.txt' });
  });

  it('names the file, the key and what is allowed, and applies the rest', async () => {
    const { flagged, warnings } = await inProject({
      'spellsense.json': {
        language: 'French',
        words: ['blorvish', 7],
        wordLists: ['gone.txt'],
        ignorePatterns: ['('],
        colour: true,
      },
    });
    assert.equal(flagged, 'frumious snargle');
    assert.equal(warnings.length, 5);
    for (const expected of [
      /^spellsense\.json: "language" is "French", but must be a language such as "en"/,
      /"words\[1\]" is 7, but must be a string/,
      /"colour" is not a setting/,
      /gone\.txt is skipped: no such file/,
      /pattern \( is skipped/,
    ]) {
      assert.ok(
        warnings.some((warning) => expected.test(warning)),
        `${expected} in ${warnings}`,
      );
    }
  });

  it('names the line of a syntax error', async () => {
    const { flagged, warnings } = await inProject({ 'spellsense.json': '{\n"words": ["blorvish"]\n"names": "auto"}' });
    assert.equal(flagged, 'frumious snargle');
    assert.match(warnings[0], /^spellsense\.json:3: not valid JSON \(comma expected\)/);
  });

  it("reads Harper's, Vim's and Hunspell's lists", () =>
    flags('colour', {
      'spellsense.json': { wordLists: ['en.utf-8.add', { path: 'mine', format: 'hunspell' }] },
      '.harper-dictionary.txt': 'blorvish\n',
      'en.utf-8.add': '/encoding=utf-8\n#snargle\nfrumious/=\n',
      mine: 'snargle/tangle\n*colour\n',
    }));
});

describe("cspell's configuration", () => {
  it('is read from JSON, YAML and package.json', async () => {
    await flags('colour', {
      '.vscode/cspell.json':
        '{ /* */ "words": ["blorvish", "!colour"], "ignoreWords": ["frumious"], ' +
        '"ignoreRegExpList": ["Urls", "/snar\\\\w+/g"] }',
    });
    await flags('colour frumious snargle', { 'cspell.config.yaml': 'language: en-US\nwords:\n  - blorvish\n' });
    await flags('frumious snargle', {
      'package.json': { cspell: { words: ['blorvish'] } },
      'cspell.json': { words: ['frumious'] },
    });
    await flags('', { 'package.json': { name: 'x' }, 'cspell.json': { ignorePaths: ['*.txt'] } });
  });

  it('follows imports, even in a circle, and uses only the dictionaries that are on', () =>
    flags('snargle', {
      'cspell.json': { import: ['./conf/base.json', '@acme/dict'], dictionaries: ['softwareTerms', 'on', '!off'] },
      'conf/base.json': {
        import: '../cspell.json',
        dictionaries: ['off'],
        dictionaryDefinitions: [
          { name: 'on', path: './on.txt' },
          { name: 'off', words: ['snargle'] },
        ],
      },
      'conf/on.txt': '# cspell-dictionary: split\nother blorvish* # why\n',
      'node_modules/@acme/dict/cspell-ext.json': { words: ['frumious'] },
    }));

  it('applies overrides, language settings and named patterns', () =>
    flags('colour', {
      'cspell.json': {
        patterns: [{ name: 'snarls', pattern: ['/snar \\w+ # verbose/x'] }],
        overrides: [
          { filename: '*.txt', words: ['blorvish'], flagWords: ['colour->hue'], ignoreRegExpList: ['snarls'] },
          { filename: '*.md', enabled: false },
        ],
        languageSettings: [{ languageId: 'plaintext', words: ['frumious'] }],
      },
    }));

  it('adds a nested configuration to the root one, and lets an override turn a dictionary off', () =>
    flags(
      'snargle',
      {
        'cspell.json': {
          words: ['blorvish'],
          dictionaries: ['own'],
          dictionaryDefinitions: [{ name: 'own', words: ['snargle'] }],
          overrides: [{ filename: 'docs/**', dictionaries: ['!own'] }],
        },
        'docs/cspell.json': { words: ['frumious'] },
      },
      { name: 'docs/a.txt' },
    ));

  it('is never run, fetches nothing, and says so', async () => {
    const { flagged, warnings, root } = await inProject({
      'cspell.config.cjs': "require('fs').writeFileSync(__dirname + '/ran', '')",
      'cspell.yaml':
        'words: [blorvish]\nimport: https://example.invalid/a.json\ndictionaries: [far]\n' +
        'dictionaryDefinitions: [{ name: far, path: "https://example.invalid/w.txt" }]',
    });
    assert.equal(flagged, 'frumious snargle');
    assert.deepEqual(
      warnings.map((warning) => /never runs|fetches nothing/.exec(warning)?.[0]),
      ['never runs', 'fetches nothing', 'fetches nothing'],
    );
    assert.ok(!existsSync(join(root, 'ran')));
  });
});

describe('cspell in an editor', () => {
  const withSection = (cSpell, name) => ({ name, editor: { cSpell, spellsense: { enabled: true, language: 'en' } } });

  it('has dictionaries, exclusions and a switch', async () => {
    const customDictionaries = { team: { path: '${workspaceFolder}/team.lst' }, shared: true, off: false };
    const dictionaryDefinitions = [
      { name: 'shared', words: ['frumious'] },
      { name: 'off', words: ['snargle'] },
    ];
    const files = { 'team.lst': 'blorvish\n', 'cspell.json': { dictionaryDefinitions, dictionaries: ['off'] } };
    await flags('snargle', files, withSection({ customDictionaries, showStatus: true, diagnosticLevel: 'Hint' }));
    await flags('blorvish', {}, withSection({ ignoreRegExpList: ['/frum.*/'] }));
    await flags('', {}, withSection({ ignorePaths: ['old'] }, 'old/a.txt'));
    await flags('', {}, withSection({ enabled: false }));
  });

  it('has the file types that are off, and a least length that is not the default', async () => {
    const all = 'blorvish frumious snargle';
    await flags(all, {}, withSection({ enabledFileTypes: { '*': true, markdown: false }, minWordLength: 4 }, 'a.txt'));
    await flags('', {}, withSection({ enabledFileTypes: { '*': true, plaintext: false } }, 'a.txt'));
    await flags('', {}, withSection({ enableFiletypes: ['!plaintext'] }, 'a.txt'));
    await flags(all, {}, withSection({ enabledFileTypes: { '*': false, plaintext: true } }, 'a.txt'));
    await flags('blorvish frumious', {}, withSection({ minWordLength: 8 }));
  });

  it('knows a language by any of its names', async () => {
    const languageSettings = ['shellscript', 'latex', 'plaintext'].map((languageId) => ({
      languageId,
      enabled: false,
    }));
    const { workspace, root } = await inProject({ 'cspell.json': { languageSettings } });
    const isChecked = async (languageId) =>
      (await workspace.profileFor({ path: join(root, 'a'), languageId })).settings.enabled;
    const names = ['sh', 'bash-ts-mode', 'tex', 'text', 'python'];
    assert.deepEqual(await Promise.all(names.map(isChecked)), [false, false, false, false, true]);
  });
});

describe('An untrusted workspace', () => {
  it("cannot name an outside file in cspell's editor settings", async () => {
    const path = join(folderWith({ 'a.txt': 'blorvish' }), 'a.txt');
    const editor = { cSpell: { customDictionaries: { outside: { path } } } };
    const { flagged, warnings } = await inProject({}, { editor, isTrusted: false });
    assert.equal(flagged, 'blorvish frumious snargle');
    assert.match(warnings.join(), /outside this untrusted workspace/);
  });

  it('cannot have anything outside it read or written', async () => {
    const outside = folderWith({ 'a.txt': 'blorvish', 'b.txt': 'frumious' });
    const root = folderWith({
      'spellsense.json': { wordLists: [join(outside, 'a.txt'), 'link.txt', 'own.txt'] },
      'own.txt': 'snargle',
    });
    symlinkSync(join(outside, 'b.txt'), join(root, 'link.txt'));
    symlinkSync(join(outside, 'new.txt'), join(root, '.spellsense-words.txt'));
    const { flagged, warnings, workspace } = await inProject({}, { root, isTrusted: false });
    assert.equal(flagged, 'blorvish frumious');
    assert.equal(warnings.filter((warning) => warning.includes('outside this untrusted workspace')).length, 3);
    await assert.rejects(workspace.wordListPath('workspace', undefined), /outside this untrusted workspace/);
    assert.equal((await inProject({}, { root })).flagged, '');
  });
});
