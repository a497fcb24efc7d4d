import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { ResultCache } from '../../server/cli/cache/result-cache.ts';
import { prepareRun, readSettings } from '../../server/cli/check-run.ts';
import { parseInvocation } from '../../server/cli/options.ts';
import { Pool } from '../../server/cli/pool.ts';
import { COMMAND_ENV, check } from '../support/command.ts';
import { ESPERANTO, dictionary } from '../support/dictionaries.ts';
import { folderWith } from '../support/folders.ts';
import { BINARY } from '../support/lsp-client.ts';
import { runs } from '../support/marked.ts';

const PROJECT = {
  Makefile: '',
  'a.md': 'Open the wndow, and start the loadr.\n',
  'docs/b.md': 'We flew form Heathrow to see the colour of the zorbulon.\n',
  'docs/c.md': 'All is well.\n',
};

function write(cwd, name, content) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  if (content === undefined) rmSync(join(cwd, name), { force: true });
  else writeFileSync(join(cwd, name), content);
}

/** In this process, which is far quicker. `checked` is the files that the cache did not spare. */
async function run(cwd, location, args = ['.']) {
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const prepared = await prepareRun(parseInvocation('check', args), 'report');
    const { job, setup, inputs } = prepared;
    await readSettings(prepared);
    const warnings = setup.warnings.splice(0);
    const checked = [];
    const checkThese = (some) => {
      checked.push(...some.map(({ name }) => name));
      return new Pool({ ...job, isCached: Boolean(location) }, some).check(
        setup,
        { inputs: some, isHeld: false },
        () => undefined,
      );
    };
    const results = await (location
      ? new ResultCache(location, job, setup).check(inputs, checkThese, assert.fail)
      : checkThese(inputs));
    const found = results.map(({ name, isChecked, findings, dictionaryFaults }) => [
      name,
      isChecked,
      findings,
      dictionaryFaults,
    ]);
    const messages = [...new Set([...warnings, ...results.flatMap((result) => result.messages)])];
    return { printed: JSON.stringify({ found, messages }), checked };
  } finally {
    process.chdir(before);
  }
}

const SENTENCES = [
  'Open the wndow, and start the loadr.',
  'The zorbulon is started first.',
  'Stop the zorbulon when you are done.',
  'Every zorbulon has a log of its own.',
  'Ask the zorbulom for its state.',
  'Run `loadr` or `zorbulon` to begin.',
  'We flew form Heathrow to see the colour of it.',
  'We flew form Heathrow.',
  'La hundo kuras tra la gardeno.',
  '<!-- cspell:dictionaries terms -->',
  '<!-- cspell:locale en,eo -->',
];
const prose = fc.array(fc.constantFrom(...SENTENCES), { maxLength: 4 }).map((lines) => lines.join('\n\n'));
const json = (...values) => fc.constantFrom(...values.map((value) => JSON.stringify(value)), '{ broken');
const terms = { dictionaryDefinitions: [{ name: 'terms', path: 'terms.txt' }] };
const esperanto = dictionary('node_modules/dictionary-eo/index', ESPERANTO);
const CONTENTS = {
  'a.md': prose,
  'docs/b.md': prose,
  'docs/c.md': prose,
  'docs/more/d.md': prose,
  'loadr.js': fc.constantFrom('', 'const zorbulon = 1;\nzorbulon.start();', '// The wndow is open.'),
  'package.json': json({}, { dependencies: { loadr: '1' } }),
  '.spellsense-words.txt': fc.constantFrom('wndow', 'loadr\nzorbulon'),
  'terms.txt': fc.constantFrom('wndow', 'loadr'),
  'spellsense.json': json(
    { language: 'en-US' },
    { language: ['en', 'eo'] },
    { ignorePaths: ['docs'] },
    { maxFindings: 1 },
  ),
  'docs/spellsense.json': json({ words: ['zorbulon'] }, { wordLists: ['../terms.txt'] }, { projectTerms: false }),
  'cspell.json': json(terms, { import: 'shared-words' }),
  'node_modules/shared-words/cspell.json': json({ words: ['wndow'] }),
  ...Object.fromEntries(
    Object.entries(esperanto).map(([name, text]) => [name, fc.constantFrom(text, text.replace('ĝ', 'g'))]),
  ),
};
const changeOf = (name) => fc.tuple(fc.constant(name), fc.option(CONTENTS[name], { nil: undefined }));
const change = fc.oneof(...Object.keys(CONTENTS).map(changeOf));
const step = fc.tuple(change, fc.constantFrom(['.'], ['.'], ['docs'], ['.', '--language', 'en-GB']));

describe('--cache', () => {
  it('gives what a fresh run would, after any edits', () =>
    fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 8 }), fc.array(step, { minLength: 6 }), async (start, steps) => {
        const cwd = folderWith({ ...PROJECT, 'docs/kept.txt': '' });
        const location = join(folderWith(), 'results');
        for (const [name, content] of start) write(cwd, name, content);
        await run(cwd, location);
        for (const [[name, content], args] of steps) {
          write(cwd, name, content);
          assert.equal((await run(cwd, location, args)).printed, (await run(cwd, undefined, args)).printed);
        }
      }),
      runs(8),
    ));

  it('checks again only what an edit may have changed', async () => {
    const [cwd, location] = [folderWith(PROJECT), folderWith()];
    const checkedAfter = async (name, content) => {
      write(cwd, name, content);
      return (await run(cwd, location, ['**/*.md'])).checked;
    };
    assert.deepEqual(await checkedAfter('a.md', PROJECT['a.md']), ['a.md', 'docs/b.md', 'docs/c.md']);
    assert.deepEqual(await checkedAfter('a.md', PROJECT['a.md']), []);
    assert.deepEqual(await checkedAfter('docs/c.md', 'All is good.\n'), ['docs/c.md']);
    assert.deepEqual(await checkedAfter('docs/c.md', 'Run `loadr`.\n'), ['a.md', 'docs/c.md']);
    assert.deepEqual(await checkedAfter('.spellsense-words.txt', 'wndow'), ['a.md', 'docs/b.md', 'docs/c.md']);
  });

  it('is rebuilt if it is damaged', async () => {
    const cwd = folderWith(PROJECT);
    const location = join(folderWith(), 'spellsense.cache');
    const fresh = await run(cwd, location);
    const whole = readFileSync(location, 'latin1');
    for (const damaged of ['', 'rubbish', whole.slice(0, -9), whole.replace('window', 'widows')]) {
      writeFileSync(location, damaged, 'latin1');
      assert.deepEqual(await run(cwd, location), fresh);
      assert.deepEqual((await run(cwd, location)).checked, []);
    }
  });

  it('prints the same in every format, and still fixes', () => {
    const cwd = folderWith({ ...PROJECT, 'd.md': 'It is not neccessary to go there.\n' });
    const outcome = (...args) =>
      (({ status, stdout, stderr }) => ({ status, stdout, stderr }))(check(cwd, '.', ...args));
    for (const args of [[], ['--words'], ['--format', 'sarif'], ['--diff']]) {
      const fresh = outcome(...args);
      assert.deepEqual([outcome('--cache', ...args), outcome('--cache', ...args)], [fresh, fresh]);
    }
    check(cwd, '--cache', '--fix');
    assert.equal(readFileSync(join(cwd, 'd.md'), 'utf8'), 'It is not necessary to go there.\n');
  });

  it('survives runs at once, even inside the project', async () => {
    const cwd = folderWith(PROJECT);
    const args = [BINARY, 'check', '--cache-location', 'results/'];
    const start = () =>
      new Promise((done) =>
        execFile(process.execPath, args, { cwd, env: COMMAND_ENV }, (_, ...output) => done(output)),
      );
    const fresh = [check(cwd, '.').stdout, ''];
    assert.deepEqual(await Promise.all([start(), start(), start()]), [fresh, fresh, fresh]);
    assert.deepEqual([await start(), readdirSync(join(cwd, 'results'))], [fresh, ['spellsense.cache']]);
  });

  it('is not read as part of the project that it lies in', () => {
    const cwd = folderWith({ Makefile: '', 'a.md': 'Remove the jsbeautify configuration, and close the wndow.\n' });
    const fresh = check(cwd, '.').stdout;
    assert.match(fresh, /jsbeautify →/);
    const cached = () => check(cwd, '--cache-location', 'kept/', '.').stdout;
    assert.deepEqual([cached(), cached(), check(cwd, '.').stdout], [fresh, fresh, fresh]);
  });

  it('refuses a file that is not our cache', () => {
    const others = { 'cache.md': 'Open the wndow.\n', '.cspellcache': '[{"a":1}]', 'cache.json': '{}' };
    const cwd = folderWith({ ...PROJECT, ...others });
    for (const [name, text] of Object.entries(others)) {
      const { status, stderr } = check(cwd, '--cache-location', name);
      assert.deepEqual([status, readFileSync(join(cwd, name), 'utf8')], [2, text]);
      assert.match(stderr, /is not a cache of Spellsense's/);
    }
  });
});
