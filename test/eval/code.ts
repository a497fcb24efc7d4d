/** `npm run eval:code -- FOLDER... [--sample]`: findings in real code beside cspell's, and how many typos put into its comments each finds. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { seededRandom, shuffle } from '../../dictionaries/build/random.ts';
import { checkOnce } from '../../server/workspace/checking/checker.ts';
import { applyEdits } from '../../server/workspace/checking/ranges.ts';
import { filesBelow } from '../../server/workspace/files/walk.ts';
import { SourceText } from '../../server/workspace/source-text.ts';
import { installPeers } from '../bench/peers.ts';
import { folderWith } from '../support/folders.ts';
import { defaults } from '../support/marked.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { sample: { type: 'boolean' } } });
const peers = installPeers(), random = seededRandom(4), pick = (items) => items[Math.floor(random() * items.length)];
const TYPOS_PER_FILE = 3, SAMPLE = 100;
const placeOf = (name, source, offset) => (({ line, character }) => `${name}:${line + 1}:${character + 1}`)(source.positionAt(offset));
const report = (name, text) => checkOnce({ path: name, languageId: undefined }, text, defaults);

/** Each checker's findings, from "file:line:column" to the word. */
async function findingsOf(files) {
  const [command, ...args] = peers.cspell('**'), spellsense = new Map();
  const cwd = folderWith({ ...files, 'cspell.json': { maxNumberOfProblems: 1e6, maxDuplicateProblems: 1e6, ignorePaths: ['cspell.json'] } });
  const { stdout } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  for (const [name, text] of Object.entries(files)) {
    const source = new SourceText(text);
    for (const { start, word } of (await report(name, text)).problems) spellsense.set(placeOf(name, source, start), word);
  }
  return { spellsense, cspell: new Map([...stdout.matchAll(/^(\S+) - .*?\((.*?)\)/gm)].map(([, place, word]) => [place, word])) };
}

/** One deletion, transposition, insertion or substitution, anywhere in the word and of any letter. */
function slip(word) {
  const at = Math.floor(random() * (word.length - 1)), letter = pick([...'abcdefghijklmnopqrstuvwxyz']), [head, tail] = [word.slice(0, at), word.slice(at + 1)];
  const typo = pick([head + tail, head + tail[0] + word[at] + tail.slice(1), head + letter + word[at] + tail, head + letter + tail]);
  return typo === word ? slip(word) : typo;
}

async function withTypos(name, text) {
  const words = (await report(name, text)).spans.filter(({ kind }) => kind === 'comment').flatMap((span) =>
    [...span.text.matchAll(/(?<= )[a-z]{4,}(?= )/g)].map(({ 0: word, index }) => ({ word, start: span.start + span.sourceRange({ start: index, end: index + word.length }).start })))
    .filter(({ word, start }) => text.startsWith(word, start) && defaults.speller.knows(defaults.speller.wordOf(word)));
  const source = new SourceText(text), oneALine = new Map(Array.from({ length: Math.min(words.length, TYPOS_PER_FILE) }, () => pick(words)).map((word) => [source.positionAt(word.start).line, word]));
  const edits = [...oneALine.values()].sort((a, b) => a.start - b.start).map(({ word, start }) => ({ start, end: start + word.length, text: slip(word) }));
  return { text: applyEdits(text, edits), places: edits.map(({ start }) => placeOf(name, source, start)) };
}

const rows = {};
for (const folder of positionals.map((path) => resolve(path))) {
  const files = Object.fromEntries([...filesBelow(folder, console.error)].map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
  const lines = Object.values(files).reduce((sum, text) => sum + text.split('\n').length, 0), damaged = {}, typos = [];
  for (const [name, text] of Object.entries(files)) {
    const { text: changed, places } = await withTypos(name, text);
    damaged[name] = changed;
    typos.push(...places);
  }
  const [plain, afterTypos] = [await findingsOf(files), await findingsOf(damaged)], row = (rows[basename(folder)] = { lines, typos: typos.length });
  for (const [checker, findings] of Object.entries(plain)) {
    const words = [...findings.values()];
    row[`${checker} findings`] = findings.size;
    row[`${checker} per 1,000`] = Number(((1000 * findings.size) / lines).toFixed(2));
    row[`${checker} found %`] = Number(((100 * typos.filter((place) => afterTypos[checker].has(place)).length) / typos.length).toFixed(1));
    if (values.sample) console.log(`${basename(folder)}, ${checker}:`, [...shuffle(Uint32Array.from(words.keys()), random)].slice(0, SAMPLE).map((at) => words[at]).sort().join(', '));
  }
}
console.table(rows);
