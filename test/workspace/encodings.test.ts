import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { decodeDocument } from '../../server/node/files/declared-encoding.ts';
import { decode } from '../../server/node/files/encoding.ts';
import { check, foundBy } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';

const ENGLISH = 'The café’s “naïve” waiter – he was new – said that it is definately so.\n';
const POLISH = 'Ta książka leży na stole, a żółta łódź płynie już w stronę mostu. Wszyscy się cieszą.\n';

describe('A document that is not in UTF-8', () => {
  it('is read as it was written', () => {
    const texts = {
      'windows-1252': ENGLISH,
      'iso-8859-2': POLISH,
      shift_jis: 'この機能は、設定を変更すると使えるようになります。\n',
      'windows-1251': 'Эта книга лежит на столе, а жёлтая лодка плывёт к мосту.\n',
      'utf-16le': ENGLISH,
    };
    for (const [encoding, text] of Object.entries(texts)) assert.equal(decode(iconv.encode(text, encoding)).text, text);
  });

  it('is not rewritten on a guess, and --fix names the setting', () => {
    const bytes = iconv.encode(ENGLISH, 'windows-1252');
    const cwd = folderWith({ 'a.md': bytes });
    assert.deepEqual(foundBy(cwd, 'a.md'), ['a.md:1 definately']);
    assert.match(check(cwd, '--fix', 'a.md').stderr, /a\.md.*guess.*"encoding"/);
    assert.deepEqual(readFileSync(join(cwd, 'a.md')), bytes);
  });

  it('is fixed in the encoding that the settings or the file itself name', () => {
    const files = {
      'a.md': [ENGLISH, 'windows-1252'],
      'a.html': ['<meta charset="iso-8859-2"><p>Łódź</p><p>It is definately so.</p>', 'iso-8859-2'],
      'a.py': ['# coding: shift_jis\na = "能"\n# It is definately so.\n', 'shift_jis'],
    };
    const bytes = Object.entries(files).map(([name, [text, encoding]]) => [name, iconv.encode(text, encoding)]);
    const cwd = folderWith({ ...Object.fromEntries(bytes), 'spellsense.json': { encoding: 'windows-1252' } });
    check(cwd, '--fix', '.');
    for (const [name, [text, encoding]] of Object.entries(files))
      assert.equal(iconv.decode(readFileSync(join(cwd, name)), encoding), text.replace('definately', 'definitely'));
  });

  it('follows gettext’s charset', () => {
    const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-2\\n"\n\n';
    const text = `${header}msgid "Łódź"\nmsgstr ""\n`;
    const { text: read, isGuess } = decodeDocument(iconv.encode(text, 'iso-8859-2'), 'a.po', 'windows-1252');
    assert.deepEqual([read, isGuess], [text, undefined]);
  });
});
