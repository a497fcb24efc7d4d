import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { UserWords } from '../../server/engine/lookup/user-words.ts';
import { UserError } from '../../server/checker/errors.ts';
import { decodeStored, encode, whyNotRewritten } from '../../server/node/files/encoding.ts';
import { parseProjectModel } from '../../server/checker/training/project-model-json.ts';
import { appendWord } from '../../server/node/files/add-word.ts';
import { parseWordList } from '../../server/checker/words/word-lists.ts';
import { LIST_FORMATS } from '../../shared/settings.ts';
import { folderWith } from '../support/folders.ts';
import { check, runs } from '../support/marked.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

function afterAdding(bytes, word) {
  const path = join(folderWith({ list: bytes }), 'list');
  appendWord(path, word);
  return readFileSync(path);
}

describe('Adding a word', () => {
  const FILES = {
    'an empty file': ['', 'naïf\n'],
    'a last line with no end': ['# ours\none', '# ours\none\nnaïf\n'],
    CRLF: ['one\r\n', 'one\r\nnaïf\r\n'],
    CR: ['one\r', 'one\rnaïf\r'],
    'a word that is there': ['naïf # why\n', 'naïf # why\n'],
    'UTF-8 with a mark': ['\uFEFFone\n', '\uFEFFone\nnaïf\n'],
    'UTF-16LE': [utf16('\uFEFFone\r\n'), utf16('\uFEFFone\r\nnaïf\r\n')],
    'UTF-16BE': [utf16('\uFEFFone').swap16(), utf16('\uFEFFone\nnaïf\n').swap16()],
    'Windows-1252': [latin1('caf\xE9\n'), latin1('caf\xE9\nna\xEFf\n')],
  };
  for (const [title, [before, after]] of Object.entries(FILES))
    it(`keeps every byte of ${title}`, () =>
      assert.deepEqual(afterAdding(Buffer.from(before), 'naïf'), Buffer.from(after)));

  it('refuses what the file cannot hold', () => {
    assert.throws(() => afterAdding(latin1('caf\xE9\n'), 'Dvořák'), /windows-1252, which has no “ř”/);
    for (const word of ['', 'a\nb', '#a', '!a']) assert.throws(() => afterAdding('', word), /not a word or a phrase/);
  });
});

describe('The readers of word lists', () => {
  it("keep each tool's meaning for a mark", () => {
    assert.deepEqual(parseWordList('*one\n!two->deux, dos\n', 'plain'), {
      parts: ['*one'],
      accepted: ['one'],
      ignored: [],
      forbidden: [{ word: 'two', replacements: ['deux', 'dos'] }],
    });
    assert.deepEqual(parseWordList('*one\nglorby/fly', 'hunspell'), {
      parts: [],
      accepted: ['glorby'],
      ignored: ['glorbies', 'glorbied', 'glorbying'],
      forbidden: [{ word: 'one', replacements: [] }],
    });
    assert.deepEqual(parseWordList('one/!\n#two\nthree four/=', 'vim'), {
      parts: [],
      accepted: ['three four'],
      ignored: [],
      forbidden: [{ word: 'one', replacements: [] }],
    });
  });

  it("read Hunspell's flags", () => {
    const { accepted, ignored } = parseWordList('3\nglorb/SM\nsnargle/DU po:verb\nfrum # plain\n', 'dic');
    assert.deepEqual(accepted, ['glorb', 'snargle', 'frum']);
    assert.deepEqual(ignored, ['glorbs', 'snargled', 'unsnargle', 'unsnargled']);
  });

  it('take any bytes, and write back only what they can keep exactly', () => {
    const pieces = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom('word', '\n', '\r', '!', '/', '#', ':', '*', 'é', '\uFEFF').map((text) => Buffer.from(text)),
    );
    fc.assert(
      fc.property(
        fc.array(pieces).map((parts) => Buffer.concat(parts)),
        fc.constantFrom(...LIST_FORMATS),
        (bytes, format) => {
          try {
            const content = decodeStored(bytes);
            new UserWords(parseWordList(content.text, format), (text) => text);
            if (whyNotRewritten(bytes, content) === undefined) assert.deepEqual(encode(content), bytes);
          } catch (error) {
            if (!(error instanceof UserError)) throw error;
          }
        },
      ),
      runs(1000),
    );
  });
});

describe('A project model', () => {
  it('opens in format version 1', () => {
    const stored =
      '{ "format": "spellsense-project-model", "version": 1, "words": ["Zorbulon"], "phrases": { "form data": 3 } }';
    assert.deepEqual(parseProjectModel(stored), { words: ['Zorbulon'], phrases: { 'form data': 3 } });
    assert.throws(() => parseProjectModel(stored.slice(0, 60)), /truncated/);
    assert.throws(() => parseProjectModel(stored.replace('1', '2')), /format version 2/);
    assert.throws(() => parseProjectModel(stored.replace('3', '"3"')), /damaged/);
  });

  const withPhrases = (phrases) => ({
    projectModel: join(
      folderWith({ 'model.json': { format: 'spellsense-project-model', version: 1, words: [], phrases } }),
      'model.json',
    ),
  });

  it("lets the project's own phrase stand", async () => {
    await check('The reply is fetched «form>from» each worker.');
    await check('The reply is fetched form each worker.', withPhrases({ 'fetched form': 5000, 'form each': 5000 }));
  });

  it('does not excuse a word by a phrase whose rival is commoner still', () =>
    check(
      'The reply is fetched «form>from» each worker.',
      withPhrases({ 'fetched form': 5000, 'form each': 5000, 'fetched from': 9000, 'from each': 9000 }),
    ));
});
