import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathMatcher } from '../../server/workspace/files/globs.ts';
import { COMMAND_ENV } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { git, repositoryWith } from '../support/git.ts';
import { checkIn } from '../support/in-folder.ts';
import { BINARY } from '../support/lsp-client.ts';

const TYPO = 'It is neccessary to go.\n';
const withTypos = (...names) => Object.fromEntries(names.map((name) => [name, TYPO]));
const filesOf = ({ found }) => found.map((finding) => finding.replace(/ \S+$/, ''));

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

function withSubmodule() {
  const root = repositoryWith(withTypos('a.md'));
  git(root, 'submodule', 'add', repositoryWith(withTypos('b.md')), 'parts/lib');
  return root;
}

describe('The files in a folder', () => {
  it('are those that git lists', async () => {
    const root = repositoryWith({ '.gitignore': '*.txt\nout/\n', ...withTypos('tracked.txt', 'deleted.md') });
    git(root, 'config', 'core.excludesFile', join(folderWith({ ignore: 'mine.md\n' }), 'ignore'));
    rmSync(join(root, 'deleted.md'));
    write(root, { 'a/.gitignore': '!out/\n', ...withTypos('new.md', 'new.txt', 'mine.md', 'out/b.md', 'a/out/b.md') });
    const result = await checkIn(root);
    assert.deepEqual([filesOf(result), result.messages], [['a/out/b.md', 'new.md', 'tracked.txt'], []]);
    assert.deepEqual(filesOf(await checkIn(root, ['out'])), ['out/b.md']);
  });

  it("obey the main repository's excludes in a linked worktree", async () => {
    const root = repositoryWith(withTypos('a.md'));
    const linked = join(folderWith(), 'linked');
    git(root, 'worktree', 'add', linked);
    write(root, { '.git/info/exclude': 'b.md\n' });
    write(linked, withTypos('b.md'));
    assert.deepEqual(filesOf(await checkIn(linked)), ['a.md']);
  });

  it('follow the ignore files where git has no say', async () => {
    const files = { '.gitignore': 'out/\n*.txt\n', 'a/.gitignore': '!out/\n' };
    const typos = withTypos('out/b.md', 'a/out/b.md', 'a/out/b.txt');
    assert.deepEqual(filesOf(await checkIn(folderWith({ ...files, ...typos }))), ['a/out/b.md']);
    const broken = await checkIn(folderWith({ ...files, ...typos, '.git': 'gitdir: nowhere' }));
    assert.deepEqual(filesOf(broken), ['a/out/b.md']);
    assert.match(broken.messages.join(), /^Git did not list .*not a git repository/);
  });

  it('include repositories that lie side by side', async () => {
    const folder = folderWith(withTypos('project/a.md'));
    git(join(folder, 'project'), 'init');
    assert.deepEqual(filesOf(await checkIn(folder)), ['project/a.md']);
  });

  it('leave out links and submodules, and say so', async () => {
    const root = withSubmodule();
    symlinkSync('a.md', join(root, 'link.md'));
    const result = await checkIn(root);
    assert.deepEqual(filesOf(result), ['a.md']);
    assert.match(result.messages.join('\n'), /^Passed over 1 link \(link\.md\).*\n.* 1 submodule \(parts\/lib\)/);
  });

  it('may have round brackets in their paths', async () => {
    const root = folderWith(withTypos('(blog)/a.md', 'blog/a.md'));
    assert.deepEqual(filesOf(await checkIn(root, ['(blog)/*.md'])), ['(blog)/a.md']);
    assert.deepEqual(filesOf(await checkIn(root, ['.', '!(blog)'])), ['blog/a.md']);
    const matches = pathMatcher(
      { cwd: root, home: root, ignoresCase: false },
      ['* (1).md', '*.(js|css)', '*.ts?(x)', 'a(b', '(.)c/[id]'],
      root,
    );
    const names = ['x (1).md', 'x.css', 'x.tsx', 'a(b', '(.)c/[id]/x.md'];
    assert.deepEqual(
      [...names, 'x 1.md'].filter((name) => matches(join(root, name))),
      names,
    );
  });
});

describe('Nothing is fixed', () => {
  it('in a submodule, unless the work is done there', async () => {
    const root = withSubmodule();
    symlinkSync('parts/lib/b.md', join(root, 'link.md'));
    const { fixed, messages } = await checkIn(root, ['a.md', 'parts/lib', 'link.md'], 'fix');
    assert.deepEqual(fixed, ['a.md']);
    assert.deepEqual(
      messages,
      ['parts/lib/b.md', 'link.md'].map((name) => `${name}: Not fixed: it is in a submodule.`),
    );
    assert.deepEqual((await checkIn(join(root, 'parts/lib'), ['.'], 'fix')).fixed, ['b.md']);
  });

  it('in a folder that only .gitmodules marks', async () => {
    const files = { '.gitmodules': '[submodule "x"]\r\n\tpath = "my lib"\r\n', ...withTypos('my lib/a.md') };
    assert.deepEqual((await checkIn(folderWith(files), ['.', 'my lib/a.md'], 'fix')).fixed, []);
  });

  const CAUSES = {
    'a broken configuration in TOML': { 'cspell.config.toml': '[a' },
    'a syntax error': { 'cspell.yaml': 'ignorePaths: [a' },
    'a configuration that is no object': { 'cspell.json': '["a.md"]' },
    'a missing import': { 'cspell.json': { import: 'not-installed' } },
    'a missing dictionary': {
      'cspell.json': { dictionaries: ['a'], dictionaryDefinitions: [{ name: 'a', path: 'a' }] },
    },
    'a broken pattern': { 'cspell.json': { ignoreRegExpList: ['/(/'] } },
    'an exclusion that is not supported': { 'cspell.json': { enabledFileTypes: { markdown: false } } },
    'a language without a dictionary': { 'cspell.json': { language: 'en,tlh' } },
    'a value of the wrong kind': { 'spellsense.json': { ignorePaths: 'a.md' } },
    'a misspelled key': { 'spellsense.json': { ignorePath: ['a.md'] } },
    'a missing word list': { 'spellsense.json': { wordLists: ['gone.txt'] } },
    'a broken directive': { 'a.md': `<!-- cspell:ignoreRegExp /(/ -->\n\n${TYPO}` },
  };
  for (const [cause, files] of Object.entries(CAUSES)) {
    it(`after ${cause}`, async () => {
      const { found, fixed, messages } = await checkIn(folderWith({ 'a.md': TYPO, ...files }), ['a.md'], 'fix');
      assert.deepEqual({ found, fixed }, { found: ['a.md neccessary'], fixed: [] });
      assert.match(messages.join('\n'), /^a\.md: Not fixed: /m);
    });
  }

  it('only for settings that could exclude something', async () => {
    const files = { 'a.md': TYPO, 'spellsense.json': { keyboard: 'odd' }, 'cspell.json': { failFast: true } };
    assert.deepEqual((await checkIn(folderWith(files), ['a.md'], 'fix')).fixed, ['a.md']);
  });
});

describe('What lies around a project', () => {
  it('does not make it test data', async () => {
    const project = join(folderWith(), 'vendor/shop');
    write(project, withTypos('a.md', 'fixtures/b.md'));
    assert.deepEqual((await checkIn(project, ['.'], 'fix')).fixed, ['a.md']);
    git(project, 'init');
    assert.deepEqual((await checkIn(join(project, 'fixtures'), ['.'], 'fix')).fixed, []);
  });

  it("gives a commit message git's comment mark, wherever the comments stand", async () => {
    const root = repositoryWith({});
    write(root, { '.git/COMMIT_EDITMSG': 'Mend it\n\n% Close the wndow.\n\n#12 was not neccessary\n' });
    const words = async () => (await checkIn(root, ['.git/COMMIT_EDITMSG'])).found.map((found) => found.split(' ')[1]);
    assert.deepEqual(await words(), ['wndow']);
    git(root, 'config', 'core.commentChar', '%');
    assert.deepEqual(await words(), ['neccessary']);
  });

  it("adds the user's global cspell configuration to a cspell project, and to no other", () => {
    const home = folderWith({
      'configstore/cspell.json': { import: ['./more.json'] },
      'configstore/more.json': { words: ['neccessary'] },
    });
    const statusIn = (files) =>
      spawnSync(process.execPath, [BINARY, 'check', 'a.md'], {
        cwd: folderWith({ 'a.md': TYPO, ...files }),
        env: { ...COMMAND_ENV, XDG_CONFIG_HOME: home },
      }).status;
    assert.deepEqual([statusIn({ 'cspell.json': {} }), statusIn({})], [0, 1]);
  });
});
