import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { prepareRun } from '../../server/cli/check-run.ts';
import { Keyboard } from '../../server/cli/interactive/keyboard.ts';
import { reviewIn } from '../../server/cli/interactive/review.ts';
import { parseInvocation } from '../../server/cli/options.ts';
import { check } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';

process.env.XDG_CONFIG_HOME = folderWith();

/** Gives one answer to each question: keys, or a function of the folder that gives them. */
async function review(files, ...answers) {
  const cwd = folderWith(files);
  const input = new PassThrough();
  let screen = '';
  const write = (text) => {
    screen += text;
    if (!text.includes('[q] quit')) return;
    const answer = answers.shift() ?? assert.fail(`A question too many:\n${screen}`);
    input.write(typeof answer === 'string' ? answer : answer(cwd));
  };
  const keyboard = new Keyboard(input, write);
  try {
    const run = await prepareRun(parseInvocation('check', [cwd]), 'report');
    const status = await reviewIn(run, { keyboard, write }, (message) => write(`${message}\n`));
    assert.deepEqual(answers, [], screen);
    const texts = Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));
    return { status, texts, screen };
  } finally {
    keyboard.close();
  }
}

const TWO = 'Open the wndow.\r\nIt is neccessary.\r\n';

describe('--interactive', () => {
  it('undoes answers one by one, across files and word lists', async () => {
    const files = { 'a.txt': TWO, 'b.txt': 'Shut the wndow.\n\nWe recieve it.\n' };
    const { texts, screen } = await review(files, 'u', 'e', 'a', 'u', 'u', 's', 'q');
    assert.deepEqual(texts, files);
    assert.match(screen, /nothing to undo[^]*b\.txt:1: wndow → window[^]*0 fixed, 0 words added/);
  });

  it('shows the line, makes a fix and skips', async () => {
    const { status, texts, screen } = await review({ 'a.txt': `\uFEFF${TWO}` }, 'x1', 's');
    assert.deepEqual([status, texts], [1, { 'a.txt': '\uFEFFOpen the window.\r\nIt is neccessary.\r\n' }]);
    assert.match(screen, /\| Open the wndow\.\n.*\^{5}\n {2}\[1\] window/);
  });

  it('makes one fix everywhere, with the capitals of each place', async () => {
    const files = { 'a.txt': 'It is neccessary.', 'b.txt': 'Neccessary steps are neccessary.' };
    const { status, texts } = await review(files, 'e');
    assert.deepEqual([status, ...Object.values(texts)], [0, 'It is necessary.', 'Necessary steps are necessary.']);
  });

  it('still asks at each place where a fix may break something', async () => {
    const files = {
      'a.txt': 'It is neccessary.',
      'b.rst': 'Neccessary\n==========\n',
      'c.js': 'eq(a, "It is neccessary to go");',
    };
    const { texts } = await review(files, 'e', 's', 's');
    assert.deepEqual(texts, { ...files, 'a.txt': 'It is necessary.' });
  });

  it('still asks before a rename, which changes every use', async () => {
    const code = 'use(neccessary);\nconst neccessary = 1; // Open the wndow.\n';
    const { texts } = await review({ 'a.txt': 'It is neccessary.', 'b.js': code }, 'e', '1', '1');
    assert.equal(texts['b.js'], 'use(necessary);\nconst necessary = 1; // Open the window.\n');
  });

  it("takes a typed fix, and writes it in the file's syntax", async () => {
    const { texts } = await review({ 'a.html': '<p>Open the wndow.</p>' }, 'tdoorx\x7F & gate\r');
    assert.equal(texts['a.html'], '<p>Open the door &amp; gate.</p>');
  });

  it('adds a word, and asks no more about it', async () => {
    const { status, texts } = await review({ 'a.txt': 'Open the wndow.', 'b.txt': 'Shut the wndow.' }, 'a');
    assert.deepEqual([status, texts['.spellsense-words.txt'].trim()], [0, 'wndow']);
  });

  it('skips a word everywhere', async () =>
    assert.match((await review({ 'a.txt': TWO, 'b.txt': TWO }, 'i', 'i')).screen, /4 findings left\./));

  for (const [way, keys, expected] of [
    ['quitting', 'q', 1],
    ['Ctrl-C', '\x03', 130],
    ['Ctrl-C in the middle of a typed fix', 'tneed\x03', 130],
  ]) {
    it(`keeps the earlier answers on ${way}`, async () => {
      const { status, texts } = await review({ 'a.txt': TWO, 'b.txt': TWO }, '1', keys);
      assert.deepEqual([status, texts], [expected, { 'a.txt': TWO.replace('wndow', 'window'), 'b.txt': TWO }]);
    });
  }

  it('does not write over what was saved meanwhile', async () => {
    const { status, texts, screen } = await review({ 'a.txt': TWO }, (cwd) => {
      writeFileSync(join(cwd, 'a.txt'), 'New work.');
      return '1';
    });
    assert.deepEqual([status, texts], [2, { 'a.txt': 'New work.' }]);
    assert.match(screen, /a\.txt: it changed while/);
  });

  it('needs a terminal', () => {
    const { status, stderr } = check(folderWith({ 'a.txt': TWO }), '--interactive');
    assert.equal(status, 2);
    assert.match(stderr, /needs a terminal/);
  });
});
