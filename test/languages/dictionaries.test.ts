import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bestFor } from '../../server/workspace/dictionaries/search.ts';
import { usualFolders } from '../../server/node/hunspell/folders.ts';
import { COMMAND_ENV } from '../support/command.ts';
import { ESPERANTO, dictionary } from '../support/dictionaries.ts';
import { folderWith } from '../support/folders.ts';
import { checkIn } from '../support/in-folder.ts';
import { BINARY, Client, at } from '../support/lsp-client.ts';
import { check } from '../support/marked.ts';

const PAGE = { 'a.md': 'La hundo kuras tra la gardeno.\n\nWe left the wndow open all night.\n' };
const BOTH = ['a.md gardeno', 'a.md wndow'];
const settings = (more = {}) => ({ 'spellsense.json': { language: ['en', 'eo'], ...more } });
const named = { ...settings({ dictionaryPaths: ['dicts'] }), ...PAGE };
const outcome = async (files) => checkIn(folderWith(files), ['a.md']);

describe('A Hunspell dictionary', () => {
  it('is found at a path in the settings', async () => {
    assert.deepEqual((await outcome({ ...named, ...dictionary('dicts/eo', ESPERANTO) })).found, BOTH);
  });

  it("is found in the project's npm packages", async () => {
    const installed = dictionary('node_modules/dictionary-eo/index', ESPERANTO);
    assert.deepEqual((await outcome({ ...settings(), ...PAGE, ...installed })).found, BOTH);
  });

  it("is named by cspell's language, by a directive and by an override", async () => {
    const installed = dictionary('node_modules/dictionary-eo/index', ESPERANTO);
    for (const files of [
      { ...PAGE, 'cspell.json': { language: 'en,eo' } },
      { 'a.md': `<!-- cspell:locale en,eo -->\n\n${PAGE['a.md']}` },
      { ...PAGE, 'spellsense.json': { overrides: [{ files: '*.md', language: ['en', 'eo'] }] } },
    ])
      assert.deepEqual((await outcome({ ...files, ...installed })).found, BOTH);
  });

  it('serves text that declares its language, by its path, its header or its markup', async () => {
    const text = 'La hundo kuras tra la gardeno.';
    const files = {
      'locales/eo/main.json': { story: text },
      'story.po': `msgid ""\nmsgstr "Language: eo\\n"\n\nmsgid "Close the wndow"\nmsgstr "${text}"\n`,
      'story.html': `<p>Close the wndow.</p><p lang="eo">${text}</p>`,
    };
    const installed = dictionary('node_modules/dictionary-eo/index', ESPERANTO);
    const english = ['story.html wndow', 'story.po wndow'];
    const esperanto = Object.keys(files).map((name) => `${name} gardeno`);
    assert.deepEqual((await checkIn(folderWith({ ...files, ...installed }))).found, [...english, ...esperanto].sort());
    assert.deepEqual((await checkIn(folderWith(files))).found, english);
  });

  it('is found in DICPATH, listed, and used to suggest', () => {
    const cwd = folderWith({ ...PAGE, ...dictionary('dicts/eo', ESPERANTO) });
    const options = { cwd, env: { ...COMMAND_ENV, DICPATH: join(cwd, 'dicts') }, encoding: 'utf8' };
    const spellsense = (args) => spawnSync(process.execPath, [BINARY, ...args], options);
    assert.match(spellsense(['languages']).stdout, /^eo +Esperanto +.*dicts.eo\.dic$/m);
    assert.match(spellsense(['check', '--language', 'en,eo', 'a.md']).stdout, /gardeno → ĝardeno/);
    assert.equal(spellsense(['suggest', '--language', 'eo', 'ciam']).stdout, 'ĉiam\n');
  });

  it("is sought in each system's usual folders", () => {
    const folders = (platform, environment) => usualFolders('own', platform, environment).map(({ path }) => path);
    assert.ok(folders('linux', {}).includes('/usr/share/hunspell'));
    assert.ok(folders('darwin', {}).includes('/Library/Spelling'));
    assert.ok(folders('win32', { APPDATA: 'Roaming' }).includes(join('Roaming', 'hunspell')));
  });

  it('is chosen by region, and never from a region that spells differently', () => {
    const found = ['de-AT', 'de-DE', 'fr', 'pt-BR'].map((tag) => ({ tag, path: tag }));
    const chosen = ['de', 'de-AT', 'de-CH', 'fr-CA', 'pt-PT'].map((tag) => bestFor(tag, found)?.tag);
    assert.deepEqual(chosen, ['de-DE', 'de-AT', undefined, 'fr', undefined]);
  });

  it('is read in the encoding that it declares', () => {
    const folder = folderWith({ 'is.aff': 'SET ISO8859-1\n' });
    writeFileSync(join(folder, 'is.dic'), '4\nþað\ner\ngóður\ndagur\n', 'latin1');
    return check('Það er «goður>góður» dagur.', { language: 'is', dictionaryPaths: [folder] });
  });

  it('is read whatever ends its lines', async () => {
    for (const ending of ['\r', '\r\n', '  \n']) {
      const folder = folderWith({
        'eo.aff': ['SET UTF-8', 'SFX A Y 1', 'SFX A 0 j .', ''].join(ending),
        'eo.dic': ['5', 'la', 'hundo/A', 'kuras', 'tra', 'ĝardeno', ''].join(ending),
      });
      await check('La hundoj kuras tra la «gardeno>ĝardeno».', { language: 'eo', dictionaryPaths: [folder] });
    }
  });

  it('keeps the Turkish i apart from the dotless one', () => {
    const folder = folderWith(dictionary('tr_TR', 'ışık için bir iyi', 'LANG tr_TR\n'));
    return check('Işık için iyi. İyi bir «işik>ışık». «Için>İçin» bir ışık.', {
      language: 'tr',
      dictionaryPaths: [folder],
    });
  });

  it('gets one message if it is missing, and only English is checked', async () => {
    const { found, messages } = await outcome({ ...PAGE, 'spellsense.json': { language: ['en', 'tlh'] } });
    assert.deepEqual(found, ['a.md wndow']);
    assert.equal(messages.length, 1);
    assert.match(
      messages[0],
      /Klingon \(tlh\) is not checked, because no dictionary was found\. Install .*dictionary-tlh/,
    );
  });

  it('leaves English to be checked if nothing else can be', async () => {
    for (const language of ['tlh', 'gb', 'ja'])
      assert.deepEqual((await outcome({ ...PAGE, 'spellsense.json': { language } })).found, ['a.md wndow']);
  });

  it('is needed for any language that a flag names', () => {
    const cwd = folderWith({ ...PAGE, ...dictionary('node_modules/dictionary-zz/index', ESPERANTO) });
    const run = (language) =>
      spawnSync(process.execPath, [BINARY, 'check', '--language', language, 'a.md'], { cwd, env: COMMAND_ENV });
    assert.deepEqual(
      ['zz', 'tlh', 'gb'].map((language) => run(language).status),
      [1, 2, 2],
    );
  });

  it('gets a message that names it if it is broken', async () => {
    for (const [files, cause] of [
      [{ 'dicts/eo.aff': 'SET UTF-8\n', 'dicts/eo.dic': '<html>' }, /not in Hunspell's format/],
      [dictionary('dicts/eo', ESPERANTO, '', 'EBCDIC'), /its encoding, EBCDIC, is not known/],
      [{ 'dicts/eo.aff': '', 'dicts/eo.dic': '1\nhundo/A\n' }, /lacks the rules/],
      [{ 'dicts/eo.aff': 'SET UTF-8\n' }, /eo\.dic cannot be used/],
    ]) {
      const { found, messages } = await outcome({ ...named, ...files });
      assert.deepEqual(found, ['a.md wndow']);
      assert.match(messages.join(), cause);
    }
  });
});

describe('Another language in an editor', () => {
  let client;
  afterEach(() => client.stop());

  it('is flagged, fixed on request, and offered in the menu', async () => {
    const root = folderWith(dictionary('node_modules/dictionary-eo/index', ESPERANTO));
    client = await Client.start({ root, settings: { language: ['en', 'eo'] } });
    const [{ message }] = await client.open('a.md', PAGE['a.md'], 'markdown');
    assert.equal(message, '“gardeno” is not a known word in Esperanto.');
    assert.equal((await client.actions('a.md', at(0, 24)))[0].title, 'Change “gardeno” to “ĝardeno”');
    const { choices, chosen, decidedBy } = await client.request('spellsense/languages', { uri: client.uri('a.md') });
    assert.deepEqual([chosen, decidedBy], [['en', 'eo'], undefined]);
    assert.equal(choices.find(({ tag }) => tag === 'eo').name, 'Esperanto');
  });

  it('is checked once its dictionary is installed', async () => {
    const root = folderWith({ 'node_modules/other/index.js': '', ...settings() });
    client = await Client.start({ root });
    assert.equal((await client.open('a.md', PAGE['a.md'], 'markdown')).length, 1);
    const rechecked = client.diagnostics('a.md', (diagnostics) => diagnostics.length === 2);
    const installed = folderWith(dictionary('index', ESPERANTO));
    cpSync(installed, join(root, 'node_modules/dictionary-eo'), { recursive: true });
    assert.equal((await rechecked)[0].message, '“gardeno” is not a known word in Esperanto.');
  });

  it('is told of once if its dictionary is missing', async () => {
    client = await Client.start({ root: folderWith({ 'spellsense.json': { language: ['en', 'tlh'] } }) });
    for (const name of ['a.md', 'b.md']) await client.open(name, PAGE['a.md'], 'markdown');
    assert.equal((await client.request('spellsense/languages', {})).decidedBy, 'spellsense.json');
    assert.equal(client.messages().filter((message) => message.includes('tlh')).length, 1);
  });
});
