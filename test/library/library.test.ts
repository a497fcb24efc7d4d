import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createChecker } from 'spellsense';
import { applyEdits } from '../../server/checker/ranges.ts';
import { ESPERANTO, dictionary } from '../support/dictionaries.ts';
import { folderWith } from '../support/folders.ts';

const wordsIn = async (checker, text, options) => (await checker.check(text, options)).map(({ word }) => word);

describe('The library', () => {
  it('gives plain findings, whose first fixes mend the text', async () => {
    const text = 'A `recieve` call is **neccessary**. You need install it.';
    const findings = await (await createChecker()).check(text, { format: 'markdown' });
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['non-word', 'missing-word'],
    );
    assert.deepEqual(Object.keys(findings[0]), ['start', 'end', 'word', 'code', 'message', 'fixes']);
    assert.deepEqual(JSON.parse(JSON.stringify(findings)), findings);
    const fixed = applyEdits(
      text,
      findings.flatMap(({ fixes }) => fixes[0].edits),
    );
    assert.equal(fixed, 'A `recieve` call is **necessary**. You need to install it.');
  });

  it('takes any setting', async () => {
    const checker = await createChecker({ language: 'en-GB', words: ['zorbulon'], ignorePatterns: ['/tehh/'] });
    assert.deepEqual(await wordsIn(checker, 'The color of a zorbulon is tehh best.'), ['color']);
  });

  it("reads a user's own words only for a file", async () => {
    const { XDG_CONFIG_HOME } = process.env;
    process.env.XDG_CONFIG_HOME = folderWith({ 'spellsense/words.txt': 'wndow\n' });
    const checker = await createChecker().finally(() => Object.assign(process.env, { XDG_CONFIG_HOME }));
    const text = 'Please open the wndow.';
    assert.equal((await checker.check(text, { path: join(folderWith(), 'a.txt') })).length, 0);
    assert.equal((await checker.check(text)).length, 1);
  });

  it("checks unsaved text with its file's format, settings and terms, and follows their changes", async () => {
    const root = folderWith({ 'Cargo.toml': '[dependencies]\nloadr = "1"\n', 'spellsense.json': { words: ['wndow'] } });
    const checker = await createChecker();
    const text = '// The loadr opens a wndow when it is neccessary.\nrecieve();';
    const path = join(root, 'new.rs');
    assert.deepEqual(await wordsIn(checker, text, { format: 'rust' }), ['loadr', 'wndow', 'neccessary']);
    assert.deepEqual(await wordsIn(checker, text, { path }), ['neccessary']);
    writeFileSync(join(root, 'spellsense.json'), '{ "words": ["neccessary"] }');
    assert.deepEqual(await wordsIn(checker, text, { path }), ['wndow']);
  });

  it('ranks the fixes for a word', async () => {
    const [first, second] = await (await createChecker()).suggest('recieve');
    assert.equal(first.text, 'receive');
    assert.ok(first.confidence > second.confidence);
  });

  it('checks another language, and says when it cannot', async () => {
    const dictionaryPaths = [folderWith(dictionary('eo', ESPERANTO))];
    const checker = await createChecker({ language: 'eo', dictionaryPaths });
    const [{ word, fixes }] = await checker.check('La hundo kuras tra la gardeno.');
    assert.deepEqual([word, fixes[0].text], ['gardeno', 'ĝardeno']);
    const warnings = [];
    await (await createChecker({ language: 'kw', onWarning: (text) => warnings.push(text) })).check('Myttin da.');
    assert.match(warnings.join(), /Cornish \(kw\) is not checked/);
  });

  it('stops when it is told to', async () => {
    const checker = await createChecker();
    const controller = new AbortController();
    const text = Array.from({ length: 20_000 }, (_, at) => `The line ${at} is here.`).join('\n\n');
    const checking = checker.check(text, { signal: controller.signal });
    setImmediate(() => controller.abort());
    await assert.rejects(checking, { name: 'AbortError' });
    await assert.rejects(checker.check('', { signal: controller.signal }), { name: 'AbortError' });
  });

  it('refuses bad input, and names the cause', async () => {
    await assert.rejects(createChecker({ realWords: 'always' }), /"realWords" is "always", but must be one of/);
    await assert.rejects(createChecker({ word: [] }), /"word" is not a setting/);
    await assert.rejects(createChecker({ ignorePatterns: ['/(/'] }), /the pattern \/\(\/ is skipped/);
    const checker = await createChecker({ maxDocumentLength: 1000 });
    await assert.rejects(checker.check(Buffer.from('a')), /The text must be a string/);
    await assert.rejects(checker.check('a', { format: 'markdwn' }), /There is no format "markdwn"/);
    await assert.rejects(checker.check('a'.repeat(1001)), /longer than 1,000 characters/);
    await assert.rejects(checker.suggest('two words'), /is not one word/);
  });
});
