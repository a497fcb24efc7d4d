import assert from 'node:assert/strict';
import { ESLint } from 'eslint';
import spellsense from 'spellsense/eslint';
import { applyEdits } from '../../server/checker/ranges.ts';
import { folderWith } from '../support/folders.ts';

const SOURCE = '// Opens the windw, and the the door.\nconst widht = 1;\nshow(widht, "Please enter your adress.");\n';

async function messagesFor(files, overrideConfig = []) {
  const cwd = folderWith(files);
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [spellsense.configs.recommended, ...overrideConfig],
  });
  return (await eslint.lintFiles('.')).flatMap(({ messages }) => messages);
}
const placesOf = (messages) => messages.map(({ line, column }) => `${line}:${column}`);

describe('The ESLint plug-in', () => {
  it('reports findings, whose first suggestions mend the file', async () => {
    const messages = await messagesFor({ 'a.js': SOURCE });
    assert.deepEqual(placesOf(messages), ['1:14', '1:25', '2:7', '3:32']);
    const edits = messages.map(({ suggestions: [{ fix }] }) => ({
      start: fix.range[0],
      end: fix.range[1],
      text: fix.text,
    }));
    assert.equal(
      applyEdits(SOURCE, edits),
      '// Opens the window, and the door.\nconst width = 1;\nshow(width, "Please enter your address.");\n',
    );
    assert.ok(messages.every(({ fix }) => fix === undefined));
  });

  it('is not moved by a byte order mark or by CRLF', async () => {
    const messages = await messagesFor({ 'a.js': `\uFEFF${SOURCE.replaceAll('\n', '\r\n')}` });
    assert.deepEqual(placesOf(messages), ['1:14', '1:25', '2:7', '3:32']);
  });

  it("follows the project's settings, and the rule's", async () => {
    const files = {
      '.git/HEAD': '',
      'a.js': SOURCE,
      'b.js': SOURCE,
      'spellsense.json': { words: ['windw'], ignorePaths: ['b.js'] },
    };
    const messages = await messagesFor(files, [{ rules: { 'spellsense/spelling': ['error', { words: ['widht'] }] } }]);
    assert.deepEqual(placesOf(messages), ['1:25', '3:32']);
  });

  it('names a bad setting', () =>
    assert.rejects(
      messagesFor({ 'a.js': SOURCE }, [{ rules: { 'spellsense/spelling': ['error', { realWords: 'always' }] } }]),
      /realWords/,
    ));
});
