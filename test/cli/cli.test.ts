import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/folders.ts';
import { BINARY } from '../support/lsp-client.ts';

const home = folderWith();
function run(args, { files = {}, cwd = folderWith(files), input = '' } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BINARY, ...args], { cwd, input, encoding: 'utf8', env: { ...process.env, XDG_CONFIG_HOME: home } });
  return { status, stdout, stderr, cwd };
}
const found = (args, options) => JSON.parse(run(['check', '--format', 'json', ...args], options).stdout);
const lines = (args) => run(args).stdout.trimEnd().split('\n');

const ENCODINGS = {
  'utf-8': (text) => Buffer.from(text), 'utf-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'utf-16le': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), 'utf-16be': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'unmarked utf-16': (text) => Buffer.from(text, 'utf16le'), 'windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1'),
};

describe('spellsense check', () => {
  it('prints the place, the fixes and the line, and exits with 1', () => {
    const { status, stdout } = run(['check', 'a.txt'], { files: { 'a.txt': 'Fine.\n  Open the wndow.\n' } });
    assert.match(stdout, /^a\.txt:2:12: wndow → window, .* \[non-word\]\n {2}\| Open the wndow\.\n {2}\| {10}\^{5}\n$/);
    assert.equal(status, 1);
  });

  it('is silent and exits with 0 when all is well', () => {
    const { status, stdout, stderr } = run(['check', '-'], { input: 'Open the window.' });
    assert.deepEqual([status, stdout, stderr], [0, '', '']);
  });

  it('names a failure, exits with 2, and still checks the rest', () => {
    const { status, stdout, stderr } = run(['check', 'gone.txt', 'a.txt'], { files: { 'a.txt': 'A wndow.' } });
    assert.deepEqual([status, stderr, stdout.startsWith('a.txt:1:3')], [2, 'spellsense: Cannot read gone.txt: no such file or folder.\n', true]);
    for (const [args, message] of [[['check', '--format', 'xml'], /one of text, json/], [['check', '--nope'], /no option --nope/], [['check'], /Nothing to check/], [['chek'], /no command "chek"/], [['check', '*.zzz'], /No file matches/]]) {
      const result = run(args);
      assert.equal(result.status, 2);
      assert.match(result.stderr, message);
      assert.doesNotMatch(result.stderr, /\n\s+at /);
    }
  });

  it('walks folders and globs, past what is ignored, binary, generated or minified', () => {
    const typo = '// Open the wndow.\n', files = {
      '.gitignore': 'out/\n*.log.js\n', 'a.js': typo, 'out/a.js': typo, 'x.log.js': typo, 'src/.gitignore': 'b.js\n!y.log.js', 'src/b.js': typo, 'src/y.log.js': typo, 'src/c.md': 'A wndow.',
      'node_modules/d.js': typo, 'e.min.js': typo, 'f.js': `// @generated\n${typo}`, 'g.txt': Buffer.from(`\0\x01\x02\xFF${typo}`, 'latin1'), 'h.js': `${'a();'.repeat(900)}${typo}`,
    };
    assert.deepEqual(found(['.'], { files }).map(({ file }) => file), ['a.js', 'src/c.md', 'src/y.log.js']);
    assert.deepEqual(found(['**/*.md', 'out/a.js'], { files }).map(({ file }) => file), ['src/c.md', 'out/a.js']);
  });

  it('gives the same results, in order, on several threads', () => {
    const names = Array.from({ length: 700 }, (_, number) => `${1000 + number}.txt`);
    assert.deepEqual(found(['.'], { files: Object.fromEntries(names.map((name) => [name, 'A wndow.'])) }).map(({ file, word }) => `${file} ${word}`), names.map((name) => `${name} wndow`));
  });

  it('takes the format of standard input from a name', () => {
    const [{ suggestions, ...rest }, ...others] = found(['--stdin-name', 'a.py', '-'], { input: 'qzxv()  # a wndow' });
    assert.deepEqual([rest, suggestions[0], others], [{ file: 'a.py', line: 1, column: 13, word: 'wndow', code: 'non-word' }, 'window', []]);
  });

  it("keeps users' text as text in every format", () => {
    const name = 'a,b:%\n::error::c.txt', files = { [name]: '\x1B[2J A wndow.' }, print = (format) => run(['check', '--format', format, '.'], { files }).stdout;
    assert.ok(!print('text').includes('\x1B') && !/^::/m.test(print('text')));
    assert.match(print('github'), /^::notice file=a%2Cb%3A%25%0A%3A%3Aerror%3A%3Ac\.txt,line=1,endLine=1,col=8,endColumn=13,title=spellsense non-word::“wndow” is not a known word\. Try: window[^\n]*\n$/);
    const { artifactLocation, region } = JSON.parse(print('sarif')).runs[0].results[0].locations[0].physicalLocation;
    assert.deepEqual([decodeURIComponent(artifactLocation.uri), region], [name, { startLine: 1, startColumn: 8, endLine: 1, endColumn: 13 }]);
  });

  for (const [encoding, encode] of Object.entries(ENCODINGS)) {
    it(`reads and fixes ${encoding}, keeping the line ends, the mode and the link`, () => {
      const text = 'The café isn’t blörvish or snärgly.\r\nIt is neccessary to qwzx.\r\n';
      const cwd = folderWith({ 'real.txt': encode(text), '.spellsense-words.txt': encode('blörvish\r\n'), 'spellsense.json': encode('{ "words": ["snärgly"] }') });
      chmodSync(join(cwd, 'real.txt'), 0o750);
      symlinkSync('real.txt', join(cwd, 'a.txt'));
      assert.deepEqual(found(['a.txt'], { cwd }).map(({ line, column, word }) => [line, column, word]), [[2, 7, 'neccessary'], [2, 21, 'qwzx']]);
      assert.deepEqual(found(['--fix', 'a.txt'], { cwd }).map(({ column, word }) => [column, word]), [[20, 'qwzx']]);
      assert.deepEqual(readFileSync(join(cwd, 'real.txt')), encode(text.replace('neccessary', 'necessary')));
      assert.deepEqual([statSync(join(cwd, 'real.txt')).mode & 0o777, lstatSync(join(cwd, 'a.txt')).isSymbolicLink(), readdirSync(cwd).length], [0o750, true, 4]);
    });
  }

  it('does not rewrite a file whose bytes it could not keep', () => {
    const bytes = Buffer.concat([Buffer.from('The café is neccessary. '), Buffer.of(0xe9)]), { status, stderr, cwd } = run(['check', '--fix', 'a.txt'], { files: { 'a.txt': bytes } });
    assert.deepEqual([status, readFileSync(join(cwd, 'a.txt'))], [2, bytes]);
    assert.match(stderr, /Cannot fix a\.txt: it mixes UTF-8/);
  });

  it('fixes standard input as a filter', () => assert.equal(run(['check', '--fix', '-'], { input: 'It is neccessary to qwzx.' }).stdout, 'It is necessary to qwzx.'));

  it('prints a patch that git applies', () => {
    const { stdout, cwd } = run(['check', '--diff', 'a.txt'], { files: { 'a.txt': 'One.\r\nIt is neccessary.' } });
    assert.equal(readFileSync(join(cwd, 'a.txt'), 'utf8'), 'One.\r\nIt is neccessary.');
    execFileSync('git', ['apply'], { cwd, input: stdout });
    assert.equal(readFileSync(join(cwd, 'a.txt'), 'utf8'), 'One.\r\nIt is necessary.');
  });

  it('lists unknown words as a word list that then clears them', () => {
    const { stdout, cwd } = run(['check', '--words', '.'], { files: { 'a.txt': "A blorvish snargle's tail.", 'b.txt': 'A snargle.' } });
    assert.equal(stdout, 'snargle # 2\nblorvish # 1\n');
    writeFileSync(join(cwd, '.spellsense-words.txt'), stdout);
    assert.equal(run(['check', '.'], { cwd }).status, 0);
  });
});

describe('spellsense suggest', () => {
  it('ranks by the context', () => {
    assert.equal(lines(['suggest', 'bal', '--context', 'he kicked the _ over the fence'])[0], 'ball');
    assert.equal(lines(['suggest', 'bal', '--context', 'that was a _ idea'])[0], 'bad');
  });

  it('explains its ranking', () => {
    const [head, first, ...rest] = lines(['suggest', 'wndow', '--explain', '--limit', '2']);
    assert.deepEqual([head.split(/ {2,}/), rest.length], [['candidate', 'edits', 'P(x|w)', 'P(w|context)', 'score'], 1]);
    assert.match(first, /^window +\S*i\S*→\S* +[\d.e-]+ +[\d.e-]+ +-[\d.]+$/);
  });

  it('ranks for scanned text', () => assert.equal(lines(['suggest', 'cloor', '--channel', 'ocr'])[0], 'door'));
});

describe('spellsense lookup', () => {
  it('finds by pattern', () => assert.deepEqual(lines(['lookup', 'b*r*cracy']), ['bureaucracy']));
  it('finds by sound', () => assert.deepEqual(['chaikofski', 'numonia'].map((word) => lines(['lookup', '--sounds-like', word])[0]), ['Tchaikovsky', 'pneumonia']));
  it('exits with 1 when nothing matches', () => assert.equal(run(['lookup', 'qq*zz']).status, 1));
});

describe('spellsense train', () => {
  it("learns a project's terms and not its typos", () => {
    const page = 'Each snargle can recieve a message.', { status, cwd } = run(['train', 'docs'], { files: { 'docs/a.md': page, 'docs/b.md': page, 'docs/c.md': 'A blorvish one.', 'new.md': `${page} It is blorvish.` } });
    assert.equal(status, 0);
    writeFileSync(join(cwd, 'spellsense.json'), '{ "projectModel": ".spellsense-model.json" }');
    assert.deepEqual(found(['new.md'], { cwd }).map(({ word }) => word), ['recieve', 'blorvish']);
  });

  it('overwrites only a project model', () => assert.match(run(['train', '.', '--out', 'a.md'], { files: { 'a.md': 'Mine.', 'b.md': 'Mine.' } }).stderr, /exists and is not a project model/));
});
