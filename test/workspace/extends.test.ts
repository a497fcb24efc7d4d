import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Checker } from '../../server/checker/checker.ts';
import { complete } from '../../server/engine/common/task.ts';
import { nodeHost } from '../../server/node/host.ts';
import { Workspace } from '../../server/workspace/workspace.ts';
import { folderWith } from '../support/folders.ts';
import { checkIn } from '../support/in-folder.ts';
import { model } from '../support/marked.ts';

const TEXT = 'Open the wndow in the gardn. It is neccessary.';

async function finds(expected, files) {
  const { found, messages } = await checkIn(folderWith(files));
  assert.deepEqual({ found, messages }, { found: expected, messages: [] });
}

describe('extends', () => {
  it("adds to the root's lists, and keeps its paths and globs", () =>
    finds(['app/a.txt neccessary'], {
      'spellsense.json': { wordLists: ['terms.txt'], ignorePaths: ['app/old.txt'], enabled: false },
      'terms.txt': 'wndow',
      'app/spellsense.json': { extends: '..', words: ['gardn'], enabled: true },
      'app/a.txt': TEXT,
      'app/old.txt': TEXT,
    }));

  it('follows a list and a package, whose globs are about the project', () =>
    finds(['a.txt neccessary'], {
      'spellsense.json': { extends: ['@team/spelling', 'config/base.json'] },
      'node_modules/@team/spelling/spellsense.json': { words: ['wndow'], ignorePaths: ['*.old.txt'] },
      'config/base.json': '// A wndow in the hosue.\n{ "words": ["gardn"], "ignorePaths": ["../b.txt"] }',
      'a.txt': TEXT,
      'a.old.txt': TEXT,
      'b.txt': TEXT,
    }));

  it('takes two ways to one file for no circle', () =>
    finds(['a.txt gardn', 'a.txt neccessary'], {
      'spellsense.json': { extends: ['one.json', 'two.json'] },
      'one.json': { extends: 'base.json' },
      'two.json': { extends: 'base.json' },
      'base.json': { words: ['wndow'] },
      'a.txt': TEXT,
    }));

  const FAULTS = {
    'a circle': ['b.json', /^b\.json: "extends" goes in a circle: spellsense\.json → b\.json → spellsense\.json\.$/],
    'a missing file': ['gone.json', /^spellsense\.json: gone\.json is skipped: no such file/],
    'a number': [7, /"extends" has 7, but must be a path/],
  };
  for (const [fault, [value, message]] of Object.entries(FAULTS)) {
    it(`names ${fault}, applies the rest and fixes nothing`, async () => {
      const files = {
        'spellsense.json': { extends: value, words: ['wndow', 'gardn'] },
        'b.json': { extends: './spellsense.json' },
        'a.txt': TEXT,
      };
      const { found, messages, fixed } = await checkIn(folderWith(files), ['a.txt'], 'fix');
      assert.deepEqual({ found, fixed }, { found: ['a.txt neccessary'], fixed: [] });
      assert.match(messages[0], message);
    });
  }

  it('reads nothing outside an untrusted workspace', async () => {
    const folder = folderWith({ 'base.json': { enabled: false }, 'app/spellsense.json': { extends: '../base.json' } });
    const warnings = [];
    const roots = [join(folder, 'app')];
    const workspace = new Workspace(await nodeHost(), model, {
      roots,
      isTrusted: false,
      warn: (message) => warnings.push(message),
    });
    assert.equal((await workspace.profileFor({ path: join(folder, 'app/a.txt') })).settings.enabled, true);
    assert.match(warnings[0], /outside this untrusted workspace/);
  });
});

describe('A format in an override', () => {
  const SCRIPT = 'gardn(hosue)  # Open the wndow.\n';

  for (const format of ['python', 'py', 'Python']) {
    it(`may be called ${format}`, () =>
      finds(['a.txt wndow'], { 'spellsense.json': { overrides: [{ files: 'a.*', format }] }, 'a.txt': SCRIPT }));
  }

  it("may be cspell's languageId", () =>
    finds(['a.txt wndow'], {
      'cspell.json': { overrides: [{ filename: '*.txt', languageId: 'jinja2000,python' }] },
      'a.txt': SCRIPT,
    }));

  it('gets a message if it is unknown', async () => {
    const files = { 'spellsense.json': { overrides: [{ files: '*.txt', format: 'htlm' }] }, 'a.txt': TEXT };
    const { messages, fixed } = await checkIn(folderWith(files), ['.'], 'fix');
    assert.match(messages[0], /"format" is "htlm", but must be a known format/);
    assert.deepEqual(fixed, []);
  });

  it("outranks the editor's language, and takes effect in an open document", async () => {
    const root = folderWith();
    const workspace = new Workspace(await nodeHost(), model, { roots: [root], isTrusted: true, warn: assert.fail });
    const place = { path: join(root, 'a.txt'), languageId: 'markdown' };
    const checker = await Checker.open(place, SCRIPT);
    const flagged = async () =>
      (await complete(checker.check(SCRIPT, await workspace.profileFor(place)))).problems.map(({ word }) => word);
    const before = await flagged();
    writeFileSync(join(root, 'spellsense.json'), '{ "overrides": [{ "files": "*.txt", "format": "data" }] }');
    await workspace.refresh();
    assert.deepEqual([before.includes('wndow'), await flagged()], [true, []]);
  });
});
