import assert from 'node:assert/strict';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, foundBy } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { git, repositoryWith } from '../support/git.ts';
import { BINARY } from '../support/lsp-client.ts';

const OLD = 'It is neccessary to go.\n';
const NEW = '\nWe will definately stay.\n';
const LONG = `${OLD}\n${'The rest of this page is as it was.\n'.repeat(9)}`;
const append = (cwd, name, text = NEW) => appendFileSync(join(cwd, name), text);
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

describe('Changed lines', () => {
  function changed(before, after) {
    const cwd = repositoryWith({ 'a.txt': before });
    writeFileSync(join(cwd, 'a.txt'), after);
    return foundBy(cwd, '--since', 'HEAD').map((finding) => finding.split(' ')[1]);
  }
  const [A, B, C, X] = ['neccessary', 'definately', 'goverment', 'recieve'];
  it('are the new and the edited', () =>
    assert.deepEqual(changed(`${A}\n${B}\n${C}\n`, `${X}\n${A}\n${B}.\n${C}`), [X, B]));
  it('include a copy of an old one', () => assert.deepEqual(changed(`${A}\n${B}\n`, `${A}\n${B}\n${A}\n`), [A]));
  it('are none for other line ends', () => assert.deepEqual(changed(`${A}\n${B}\n${C}`, `${A}\r\n${B}\r${C}\r\n`), []));
});

describe('--since', () => {
  it('reports new lines and new files, from any folder', () => {
    const cwd = repositoryWith({ 'docs/a "é".md': OLD, 'docs/same.md': OLD, 'top.md': OLD });
    for (const name of ['docs/a "é".md', 'docs/new.md', 'top.md']) append(cwd, name);
    assert.deepEqual(foundBy(join(cwd, 'docs'), '--since', 'HEAD'), ['a "é".md:3 definately', 'new.md:2 definately']);
  });

  it('reads the whole file for context', () => {
    const cwd = repositoryWith({ 'a.md': '```\ncode\n```\n', 'spellsense.json': { literals: false } });
    writeFileSync(join(cwd, 'a.md'), `\`\`\`\ncode\n${OLD}\`\`\`\n${NEW}`);
    assert.deepEqual(foundBy(cwd, '--since', 'HEAD'), ['a.md:6 definately']);
  });

  it('follows a rename, and reads UTF-16', () => {
    const cwd = repositoryWith({ 'a.md': LONG, 'wide.txt': Buffer.from(`\uFEFF${OLD}`, 'utf16le') });
    git(cwd, 'mv', 'a.md', 'b.md');
    append(cwd, 'b.md');
    append(cwd, 'wide.txt', Buffer.from(NEW, 'utf16le'));
    assert.deepEqual(foundBy(cwd, '--since', 'HEAD'), ['b.md:13 definately', 'wide.txt:3 definately']);
  });

  it('does not count what the other branch has done since they parted', () => {
    const cwd = repositoryWith({ 'a.md': OLD, 'b.md': OLD });
    git(cwd, 'checkout', '-b', 'trunk');
    writeFileSync(join(cwd, 'a.md'), 'All is well.\n');
    git(cwd, 'commit', '-am', 'Mend');
    git(cwd, 'checkout', '-b', 'topic', 'HEAD~');
    append(cwd, 'b.md');
    git(cwd, 'commit', '-am', 'Add');
    assert.deepEqual(foundBy(cwd, '--since', 'trunk'), ['b.md:3 definately']);
  });

  it('fixes only the changed lines', () => {
    const cwd = repositoryWith({ 'a.md': OLD });
    append(cwd, 'a.md', `\nSo: ${OLD}`);
    assert.equal(check(cwd, '--since', 'HEAD', '--fix').status, 0);
    assert.equal(read(cwd, 'a.md'), `${OLD}\nSo: It is necessary to go.\n`);
  });

  it('exits with 2 for an unknown reference, a range, an option, or no repository', () => {
    const cwd = repositoryWith({ 'a.md': OLD });
    const cases = [
      [cwd, 'no-such-branch', /knows no reference "no-such-branch"/],
      [cwd, 'HEAD..HEAD', /not a range/],
      [cwd, '--all', /knows no reference "--all"/],
      [folderWith(), 'HEAD', /is in no git repository/],
    ];
    for (const [folder, reference, message] of cases) {
      const { status, stderr } = check(folder, '--since', reference);
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  });
});

describe('--staged', () => {
  it('reads what is staged, whatever the working copy has', () => {
    const cwd = repositoryWith({ 'a.md': OLD, 'b.md': OLD });
    for (const name of ['a.md', 'b.md', 'gone.md', 'loose.md']) append(cwd, name);
    git(cwd, 'add', 'a.md', 'gone.md');
    writeFileSync(join(cwd, 'a.md'), 'All is well.\n');
    rmSync(join(cwd, 'gone.md'));
    assert.deepEqual(foundBy(cwd, '--staged'), ['a.md:3 definately', 'gone.md:2 definately']);
  });

  it('works before the first commit', () => {
    const cwd = folderWith({ 'a.md': OLD });
    git(cwd, 'init');
    git(cwd, 'add', '.');
    assert.deepEqual(foundBy(cwd, '--staged'), ['a.md:1 neccessary']);
  });

  it('fixes only a file that is wholly staged, and fails until the fix is staged too', () => {
    const cwd = repositoryWith({});
    for (const name of ['whole.md', 'part.md']) append(cwd, name, OLD);
    git(cwd, 'add', '.');
    append(cwd, 'part.md');
    assert.match(check(cwd, '--staged', '--fix', 'part.md').stderr, /Not fixed: it has changes that are not staged/);
    const { status, stderr } = check(cwd, '--staged', '--fix', 'whole.md');
    assert.deepEqual([status, read(cwd, 'whole.md'), read(cwd, 'part.md')], [1, 'It is necessary to go.\n', OLD + NEW]);
    assert.match(stderr, /Stage them with git add/);
  });

  it('sees what `git commit --all` is about to commit', () => {
    const cwd = repositoryWith({ 'a.md': OLD });
    const hook = `#!/bin/sh\nexec "${process.execPath}" "${BINARY}" check --staged\n`;
    writeFileSync(join(cwd, '.git/hooks/pre-commit'), hook, { mode: 0o755 });
    append(cwd, 'a.md');
    assert.throws(() => git(cwd, 'commit', '--all', '--message', 'More'), /a\.md:3:9: definately/);
  });
});

describe('A commit message', () => {
  it('is checked though the settings leave out .git', () => {
    const cwd = repositoryWith({ 'cspell.json': { ignorePaths: ['.git'] } });
    writeFileSync(join(cwd, '.git/COMMIT_EDITMSG'), `${OLD}\n# We will definately stay.\n`);
    assert.deepEqual(foundBy(cwd, '.git/COMMIT_EDITMSG'), ['.git/COMMIT_EDITMSG:1 neccessary']);
  });
});
