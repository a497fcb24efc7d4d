import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { prepareRun } from '../../server/cli/check-run.ts';
import { FileChecker } from '../../server/cli/file-check.ts';
import { parseInvocation } from '../../server/cli/options.ts';
import { threadsFor } from '../../server/cli/pool.ts';
import { queuesFor, take } from '../../server/cli/work-queue.ts';
import { finish } from '../../server/engine/common/task.ts';
import { searchFromEnd } from '../../server/engine/detect/search-helper.ts';
import { DocumentCheck } from '../../server/engine/document-check.ts';
import { Speller } from '../../server/engine/speller.ts';
import { check } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { defaults, model, runs } from '../support/marked.ts';

const TEXT = 'Every night the loadr sends the rows. It is neccessary.\n';
const PROJECT = { 'package.json': '{}', 'tools/loadr/main.go': 'package main\n' };
const wordsIn = ({ findings }) => findings.map(({ word }) => word);

describe('A run on several threads', function () {
  // Writing and checking so many files is slow on a busy machine.
  this.timeout(120_000);
  const names = Array.from({ length: 700 }, (_, number) => `${1000 + number}.txt`);
  const files = { ...PROJECT, ...Object.fromEntries(names.map((name) => [name, TEXT])) };

  it("gives the results in order, with the project's terms", () => {
    const { status, stdout, stderr } = check(folderWith(files), '--format', 'json', '.');
    assert.deepEqual({ status, stderr }, { status: 1, stderr: '' });
    assert.deepEqual(
      JSON.parse(stdout).map(({ file, word }) => `${file} ${word}`),
      names.map((name) => `${name} neccessary`),
    );
  });

  it('fixes nothing on any thread while some exclusions cannot be read', () => {
    const cwd = folderWith({ ...files, 'z/a.md': TEXT, 'z/cspell.json': '{ "ignorePaths": [' });
    assert.match(check(cwd, '--fix', '.').stderr, /Nothing is fixed, because/);
    assert.deepEqual(new Set(names.map((name) => readFileSync(join(cwd, name), 'utf8'))), new Set([TEXT]));
  });
});

describe('One long text', () => {
  it('has the same findings on two threads as on one', () => {
    const paragraph = (_, at) =>
      `In part ${at} it came form my bank, and teh clerk said that you will need install it.`;
    const cwd = folderWith({
      'a.md': Array.from({ length: 1900 }, paragraph).join('\n\n'),
      'spellsense.json': { maxFindings: 9000 },
    });
    const [one, two] = ['1', '2'].map(
      (threads) => check(cwd, '--threads', threads, '--format', 'github', 'a.md').stdout,
    );
    assert.equal(one.match(/real-word/g).length, 1900);
    assert.ok(one === two);
  });

  it('has the same slips whichever thread searches a passage', () => {
    const spans = ['It came form my bank.', 'Teh clerk will need install it.'].map((text) => ({ kind: 'prose', text }));
    const suspectsWith = (helper) =>
      finish(
        new DocumentCheck(new Speller(model, defaults.speller.options)).survey(spans, {
          usesInCode: () => false,
          helper,
        }),
      ).suspected.map(({ suspects }) => suspects);
    const alone = suspectsWith(undefined);
    let found;
    const helper = {
      begin: (order) => (found = new Map(structuredClone([...searchFromEnd(model, structuredClone(order))]))),
      slipsAt: (at) => found.get(at),
    };
    assert.deepEqual(suspectsWith(helper), alone);
    assert.deepEqual(
      [...found.values()].map(({ length }) => length),
      [1, 1],
    );
  });
});

describe('The number of threads', () => {
  it('fits the memory, unless the user names it', () => {
    assert.deepEqual(
      [threadsFor(9000, undefined, 16, 8e9), threadsFor(9000, undefined, 16, 512e6), threadsFor(9000, 5, 2, 512e6)],
      [8, 2, 5],
    );
  });
});

describe('A file that was read ahead', () => {
  async function readAhead(path) {
    const { job, setup, inputs } = await prepareRun(parseInvocation('check', [path]), 'report');
    const checker = new FileChecker(job, setup);
    const length = await checker.readAhead({ ...inputs[0], membership: undefined });
    return { length, finish: async () => wordsIn(await checker.check(inputs[0])) };
  }

  it("is still judged with its project's terms", async () => {
    const { length, finish } = await readAhead(join(folderWith({ ...PROJECT, 'a.md': TEXT }), 'a.md'));
    assert.deepEqual([length, await finish()], [TEXT.length, ['neccessary']]);
  });

  it('is judged as it is now, if it has changed since', async () => {
    const path = join(folderWith({ ...PROJECT, 'a.md': TEXT }), 'a.md');
    const { finish } = await readAhead(path);
    writeFileSync(path, TEXT.replace('neccessary', 'importent'));
    assert.deepEqual(await finish(), ['importent']);
  });

  it('is never a pipe, whose text would be lost', async function () {
    if (process.platform === 'win32') this.skip();
    const path = join(folderWith(), 'a.txt');
    execFileSync('mkfifo', [path]);
    spawn('sh', ['-c', 'echo It is neccessary. > "$0"', path]).unref();
    const { length, finish } = await readAhead(path);
    assert.equal(length, 0);
    assert.deepEqual(await finish(), ['neccessary']);
  });
});

describe("The threads' queues", () => {
  const inputsNamed = (names) => names.map((path) => ({ path }));

  it('give out each file once, in whatever turns the threads ask', () =>
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom('a.md', 'b.ts', 'c.py', 'README')),
        fc.integer({ min: 1, max: 8 }),
        fc.array(fc.nat()),
        (names, threads, turns) => {
          const inputs = inputsNamed(names);
          const takers = queuesFor(inputs, threads).map((queue) => take(queue, inputs));
          const early = turns.flatMap((turn) => takers[turn % threads].next().value ?? []);
          const given = [...early, ...takers[0]].sort((a, b) => a - b);
          assert.deepEqual(given, [...names.keys()]);
        },
      ),
      runs(100),
    ));

  it('start one thread on the code, and the other on the prose', () => {
    const names = ['a.md', 'b.ts', 'c.txt', 'd.yml'];
    const starts = queuesFor(inputsNamed(names), 2).map(({ order }) => order.slice(0, 2).map((at) => names[at]));
    assert.deepEqual(starts, [
      ['b.ts', 'd.yml'],
      ['c.txt', 'a.md'],
    ]);
  });

  it('give a large file first', () => {
    const cwd = folderWith({ 'a.md': TEXT, 'b.md': TEXT.repeat(2000), 'c.md': TEXT });
    const inputs = inputsNamed(['a.md', 'b.md', 'c.md'].map((name) => join(cwd, name)));
    assert.deepEqual([...take(queuesFor(inputs, 2)[0], inputs)], [1, 0, 2]);
  });
});
