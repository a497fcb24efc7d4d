/**
 * `npm run eval:code -- FOLDER... [--sample]`: findings in real code beside cspell's, and how many typos put into its
 * comments each finds.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { seededRandom, shuffle } from '../../dictionaries/build/random.ts';
import { applyEdits } from '../../server/checker/ranges.ts';
import { filesBelow } from '../../server/workspace/files/walk.ts';
import { SourceText } from '../../server/workspace/source-text.ts';
import { installPeers } from '../bench/peers.ts';
import { folderWith } from '../support/folders.ts';
import { pick, reportOnFile, slip, wordsIn } from './slips.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { sample: { type: 'boolean' } } });
const peers = installPeers();
const random = seededRandom(4);
const TYPOS_PER_FILE = 3;
const SAMPLE = 100;
const placeOf = (name, source, offset) =>
  (({ line, character }) => `${name}:${line + 1}:${character + 1}`)(source.positionAt(offset));

/** Each checker's findings, from "file:line:column" to the word. */
async function findingsOf(files) {
  const [command, ...args] = peers.cspell('**');
  const spellsense = new Map();
  const cwd = folderWith({
    ...files,
    'cspell.json': { maxNumberOfProblems: 1e6, maxDuplicateProblems: 1e6, ignorePaths: ['cspell.json'] },
  });
  const { stdout } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  for (const [name, text] of Object.entries(files)) {
    const source = new SourceText(text);
    for (const { start, word } of (await reportOnFile(name, text)).problems)
      spellsense.set(placeOf(name, source, start), word);
  }
  return {
    spellsense,
    cspell: new Map([...stdout.matchAll(/^(\S+) - .*?\((.*?)\)/gm)].map(([, place, word]) => [place, word])),
  };
}

async function withTypos(name, text) {
  const words = await wordsIn(name, text, 'comment');
  const source = new SourceText(text);
  const oneALine = new Map(
    Array.from({ length: Math.min(words.length, TYPOS_PER_FILE) }, () => pick(words, random)).map((word) => [
      source.positionAt(word.start).line,
      word,
    ]),
  );
  const edits = [...oneALine.values()]
    .sort((a, b) => a.start - b.start)
    .map(({ word, start }) => ({ start, end: start + word.length, text: slip(word, random) }));
  return { text: applyEdits(text, edits), places: edits.map(({ start }) => placeOf(name, source, start)) };
}

const rows = {};
for (const folder of positionals.map((path) => resolve(path))) {
  const files = Object.fromEntries(
    [...filesBelow(folder, console.error)].map((path) => [relative(folder, path), readFileSync(path, 'utf8')]),
  );
  const lines = Object.values(files).reduce((sum, text) => sum + text.split('\n').length, 0);
  const damaged = {};
  const typos = [];
  for (const [name, text] of Object.entries(files)) {
    const { text: changed, places } = await withTypos(name, text);
    damaged[name] = changed;
    typos.push(...places);
  }
  const [plain, afterTypos] = [await findingsOf(files), await findingsOf(damaged)];
  const row = (rows[basename(folder)] = { lines, typos: typos.length });
  for (const [checker, findings] of Object.entries(plain)) {
    const words = [...findings.values()];
    row[`${checker} findings`] = findings.size;
    row[`${checker} per 1,000`] = Number(((1000 * findings.size) / lines).toFixed(2));
    row[`${checker} found %`] = Number(
      ((100 * typos.filter((place) => afterTypos[checker].has(place)).length) / typos.length).toFixed(1),
    );
    if (values.sample)
      console.log(
        `${basename(folder)}, ${checker}:`,
        [...shuffle(Uint32Array.from(words.keys()), random)]
          .slice(0, SAMPLE)
          .map((at) => words[at])
          .sort()
          .join(', '),
      );
  }
}
console.table(rows);
