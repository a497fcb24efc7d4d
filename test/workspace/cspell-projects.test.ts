import assert from 'node:assert/strict';
import { folderWith } from '../support/folders.ts';
import { checkIn } from '../support/in-folder.ts';
import { PROJECTS, setUp } from './cspell-projects.ts';

describe('A cspell project', () => {
  for (const [title, project] of Object.entries(PROJECTS)) {
    it(`works with ${title}`, async () => {
      const { cwd, operands, expected } = setUp(project);
      const { found, messages } = await checkIn(cwd, operands);
      const warnings = messages.filter((message) => !message.includes('the settings leave it out'));
      assert.deepEqual({ found, warnings }, { found: expected, warnings: [] });
    });
  }

  // cspell 9.8 first applies the settings for the language "*", which `!python` matches, and so excepts nothing.
  it('may have settings for all languages but some', async () => {
    const { cwd, expected } = setUp({
      'cspell.json': { languageSettings: [{ languageId: '!python,!latex', words: ['wndow'] }] },
      'a.py': '# Open the «wndow».',
      'a.tex': 'Open the «wndow».',
      'a.md': 'Open the wndow.',
    });
    assert.deepEqual((await checkIn(cwd)).found, expected);
  });

  it('is told of whatever is not obeyed', async () => {
    const cwd = folderWith({
      'cspell.json': { version: '0.2', suggestWords: ['a->b'], failFast: true, dictionaries: ['node', 'medical'] },
      'a.md': '<!-- cspell:dictionaries legal -->\n',
    });
    assert.deepEqual((await checkIn(cwd)).messages, [
      'cspell.json: "suggestWords", "failFast" are skipped, because Spellsense does not support them.',
      'cspell.json: the dictionary "medical" is skipped, because nothing defines it.',
      'a.md: A directive: the dictionary "legal" is skipped, because nothing defines it.',
    ]);
  });
});

describe('A word that cspell forbids', () => {
  it('is spared in camel case, as cspell spares it', async () => {
    const files = { 'cspell.json': { words: ['!viewbox'] }, 'a.md': 'Set the viewBox first, and never the viewbox.' };
    assert.deepEqual((await checkIn(folderWith(files), ['a.md'])).found, ['a.md viewbox']);
  });
});
