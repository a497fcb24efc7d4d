/**
 * `npm run eval:code -- FOLDER... [--list] [--cspell]`: how many slips put into real code are found and fixed, and how
 * many alarms the untouched code raises. docs/formats.md has the method.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { seededRandom } from '../../dictionaries/build/random.ts';
import { hashText } from '../../server/engine/common/maths.ts';
import { filesBelow } from '../../server/node/files/walk.ts';
import { SourceText } from '../../server/workspace/source-text.ts';
import { installPeers } from '../bench/peers.ts';
import { folderWith } from '../support/folders.ts';
import { canLex, lex } from './code-lexer.ts';
import { KINDS, withSlips } from './code-slips.ts';
import { reportOnFile } from './slips.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, cspell: { type: 'boolean' } },
});
/** A word that a folder's comments use this often is one that its authors might type by mistake. */
const LEAST_USES = 3;
const EXCERPT_REACH = 70;
/** Words are counted in all of a file, code included. */
const WORD = /[A-Za-z]+(?:'[A-Za-z]+)?/g;

function filesIn(folder) {
  const paths = [...filesBelow(folder, console.error)];
  const known = paths.filter(canLex);
  if (known.length < paths.length) console.error(`${folder}: ${paths.length - known.length} files are not code.`);
  return known.map((path) => {
    const text = readFileSync(path, 'utf8');
    return { name: relative(folder, path), text, words: lex(path, text) };
  });
}

function usageTest(files) {
  const uses = new Map();
  for (const { word } of files.flatMap(({ words }) => words.comments)) uses.set(word, (uses.get(word) ?? 0) + 1);
  return (word) => uses.get(word) >= LEAST_USES;
}

/** Tells a word that the format left out from one that the engine let pass. */
function isRead(spans, at, word) {
  const startsThere = (span, start) => span.start + span.sourceRange({ start, end: start + word.length }).start === at;
  return spans.some(
    (span) => span.start <= at && [...span.text.matchAll(word)].some(({ index }) => startsThere(span, index)),
  );
}

function show(label, folder, { name, text }, at) {
  const line = new SourceText(text).positionAt(at).line + 1;
  const before = text.slice(Math.max(0, at - EXCERPT_REACH), at).replace(/^[^]*\n\s*/, '');
  const after = text.slice(at, at + EXCERPT_REACH).replace(/\n[^]*/, '');
  console.log(`${label}\t${basename(folder)}/${name}:${line}\t${before}${after}`);
}

async function judge(folder, file) {
  const { problems, spans } = await reportOnFile(file.name, file.text);
  return file.slips.map(({ kind, meant, typed, starts }) => {
    const problem = problems.find(({ start, end }) => starts.some((at) => start <= at && at < end));
    const isFirst = problem?.fixes()[0]?.text.toLowerCase() === meant.toLowerCase();
    const wasRead = starts.some((at) => isRead(spans, at, typed));
    const miss = wasRead ? 'passed' : 'unread';
    if (values.list && !isFirst)
      show(`${problem ? 'misfixed' : miss}\t${kind}\t${typed}>${meant}`, folder, file, starts[0]);
    return { kind, wasRead, isFound: problem !== undefined, isFirst };
  });
}

/** Each finding as "file:line:column". */
function cspellFindings(files) {
  const [command, ...args] = installPeers().cspell('**');
  const cwd = folderWith({
    ...Object.fromEntries(files.map(({ name, text }) => [name, text])),
    'cspell.json': { maxNumberOfProblems: 1e6, maxDuplicateProblems: 1e6, ignorePaths: ['cspell.json'] },
  });
  const { stdout } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  return new Set(stdout.match(/^\S+(?= - )/gm));
}

function foundByCspell(damaged) {
  const findings = cspellFindings(damaged);
  return damaged.flatMap(({ name, text, slips }) => {
    const source = new SourceText(text);
    const placeOf = ({ line, character }) => `${name}:${line + 1}:${character + 1}`;
    return slips.map(({ starts }) => starts.some((at) => findings.has(placeOf(source.positionAt(at)))));
  });
}

async function measure(folder) {
  const files = filesIn(folder);
  const isInUse = usageTest(files);
  const damaged = files.map((file) => withSlips(file, { random: seededRandom(hashText(file.name)), isInUse }));
  const slips = [];
  for (const file of damaged) slips.push(...(await judge(folder, file)));
  let alarms = 0;
  for (const file of files) {
    const { problems } = await reportOnFile(file.name, file.text);
    alarms += problems.length;
    if (values.list) problems.forEach(({ code, word, start }) => show(`alarm\t${code}\t${word}`, folder, file, start));
  }
  if (values.cspell) foundByCspell(damaged).forEach((isFound, at) => (slips[at].isFoundByCspell = isFound));
  const words = files.reduce((sum, { text }) => sum + (text.match(WORD)?.length ?? 0), 0);
  return { name: basename(folder), slips, words, alarms, cspellAlarms: values.cspell ? cspellFindings(files).size : 0 };
}

function slipFigures(slips) {
  const share = (field) => Number(((100 * slips.filter((slip) => slip[field]).length) / slips.length).toFixed(1));
  const ours = { slips: slips.length, 'read %': share('wasRead'), 'found %': share('isFound') };
  return { ...ours, 'first %': share('isFirst'), ...(values.cspell && { 'cspell found %': share('isFoundByCspell') }) };
}

function alarmFigures({ words, alarms, cspellAlarms }) {
  const rate = (count) => Number(((1000 * count) / words).toFixed(2));
  return { words, alarms, 'per 1,000': rate(alarms), ...(values.cspell && { cspell: rate(cspellAlarms) }) };
}

const results = [];
for (const folder of positionals) results.push(await measure(resolve(folder)));
const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
results.push({
  name: 'all',
  slips: results.flatMap(({ slips }) => slips),
  words: total('words'),
  alarms: total('alarms'),
  cspellAlarms: total('cspellAlarms'),
});
const tableOf = (figuresOf) => Object.fromEntries(results.map((result) => [result.name, figuresOf(result)]));
for (const kind of KINDS) {
  console.log(kind);
  console.table(tableOf(({ slips }) => slipFigures(slips.filter((slip) => slip.kind === kind))));
}
console.log('alarms');
console.table(tableOf(alarmFigures));
