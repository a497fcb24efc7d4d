/** `npm run bench -- [--text FILE] [--tree FOLDER] [--only NAME,...]`: see docs/performance.md. */
import { cpSync, existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { suggest } from '../../server/checker/words/word-queries.ts';
import { DEBOUNCE_MS } from '../../server/lsp/open-document.ts';
import { ROOT } from '../editors/tools.ts';
import { folderWith } from '../support/folders.ts';
import { BINARY } from '../support/lsp-client.ts';
import { defaults } from '../support/marked.ts';
import { mean, median, percentile, race, timed, warmed } from './measure.ts';
import { installPeers } from './peers.ts';
import { heapOverTime, hostileDocuments, keystrokes, startToDiagnostics } from './server.ts';
import { filesOf, realTree } from './tree.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { text: { type: 'string' }, tree: { type: 'string' }, only: { type: 'string' } },
});
for (const path of positionals) values[statSync(path).isDirectory() ? 'tree' : 'text'] = path;

const MODULES = join(ROOT, 'node_modules');
const installed = (pattern) =>
  readdirSync(MODULES, { recursive: true })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(MODULES, name));

/** A file, or the texts of a labelled set; by default, the dependencies' READMEs. */
function readProse(path) {
  if (!path)
    return installed(/README\.md$/)
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n\n')
      .slice(0, 700_000);
  const content = readFileSync(path, 'utf8');
  return path.endsWith('.jsonl')
    ? content
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).text)
        .join('\n\n')
    : content;
}

const prose = readProse(values.text);
const peers = installPeers();
const LINE = 'I flew form Heathrow to see a graffe.\n';
const texts = folderWith();
const ours = (...args) => [process.execPath, BINARY, 'check', ...args];
const ms = (value) => `${value.toFixed(value < 20 ? 1 : 0)} ms`;
const row = (measure, result, goal = '') =>
  console.log(`${measure.padEnd(42)} ${result}${goal && `  (goal: ${goal})`}`);

function beside(title, own, cspell, speedGoal) {
  row(title, `${(cspell.ms / own.ms).toFixed(1)}× cspell: ${ms(own.ms)} to ${ms(cspell.ms)}`, speedGoal);
  const memory = `${own.mib.toFixed(0)} to ${cspell.mib.toFixed(0)} MiB`;
  row('  peak memory', `${(own.mib / cspell.mib).toFixed(2)} of cspell's: ${memory}`, '0.75');
}

/** Alone in its folder, which is then all of its project. */
function oneText(title, text, rounds, speedGoal) {
  const folder = folderWith({ 'a.md': text });
  const { own, cspell } = race({ own: ours('a.md'), cspell: peers.cspell('a.md') }, folder, rounds);
  beside(title, own, cspell, speedGoal);
  const others = race({ 'harper.js': peers.harper('a.md'), Aspell: peers.aspell?.('a.md') }, folder, 1);
  for (const [name, result] of Object.entries(others)) row(`  ${name}`, ms(result.ms));
}

const tree = values.tree ? resolve(values.tree) : realTree();

/** Of the files of one kind, the one of middling size. */
function typicalFile(extension) {
  const sizeOf = (name) => statSync(join(tree, name)).size;
  const names = filesOf(tree).filter((name) => extension.test(name));
  return names.sort((a, b) => sizeOf(a) - sizeOf(b))[names.length >> 1];
}

const BENCHMARKS = {
  line: () => oneText('one line', LINE, 9, '8×'),
  prose: () => oneText(`${Math.round(Buffer.byteLength(prose) / 1000)} KB of Markdown`, prose, 15, '1.5×'),
  tree() {
    const commands = { first: ours('.'), cached: warmed(ours('.', '--cache'), tree), cspell: peers.cspell('**') };
    const { first, cached, cspell } = race(commands, tree, 9);
    beside('a repository, never seen before', first, cspell, '2×');
    beside('the same again with --cache', cached, cspell, '20×');
  },
  hook() {
    for (const file of [typicalFile(/\.md$/), typicalFile(/\.(?:[jt]s|go|py|rs|c|java)$/)].filter(Boolean)) {
      const { own, cspell } = race({ own: warmed(ours(file), tree), cspell: peers.cspell(file) }, tree, 7);
      beside(`one ${extname(file)} file of it, from the second time`, own, cspell, '5×');
    }
  },
  files() {
    const tenth = folderWith();
    for (const name of filesOf(tree).filter((_, at) => at % 10 === 0)) cpSync(join(tree, name), join(tenth, name));
    const times = race({ tenth: ours(tenth), all: ours(tree) }, texts, 3);
    row('ten times the files', `${(times.all.ms / times.tenth.ms).toFixed(1)}× the time`, '10×');
  },
  async start() {
    const server = [];
    const bare = [];
    for (let round = 0; round < 15; round++) {
      server.push(await startToDiagnostics(LINE));
      bare.push(race({ node: [process.execPath, '-e', '0'] }, texts, 1).node.ms);
    }
    row(
      'server start to first diagnostics',
      `${(median(server) / median(bare)).toFixed(1)}× bare Node: ${ms(median(server))} to ${ms(median(bare))}`,
      '3×',
    );
  },
  async suggest() {
    // Words of the text, each with two letters swapped and every third also short of one.
    const words = [...new Set(prose.match(/\b[a-z]{4,}\b/g))]
      .slice(0, 1000)
      .map((word, at) => word[0] + word[2] + word[1] + word.slice(at % 3 === 0 ? 4 : 3));
    const { suggestionsForWord } = await peers.cspellLibrary();
    const mine = [];
    const theirs = [];
    for (const word of words)
      mine.push(await timed(() => suggest(defaults.speller, word, { before: 'It is the ', after: ' of it.' }, 5)));
    for (const word of words.slice(0, 105)) theirs.push(await timed(() => suggestionsForWord(word, { locale: 'en' })));
    const [own, peer] = [mine, theirs].map((times) => mean(times.slice(5)));
    row(
      'suggestions for one word',
      `${(peer / own).toFixed(0)}× cspell: ${own.toFixed(2)} ms to ${ms(peer)}; p99 ${ms(percentile(mine, 0.99))}`,
      '50×, 10 ms',
    );
  },
  async keystroke() {
    const code = readFileSync(join(MODULES, 'typescript/lib/typescript.js'), 'utf8').slice(3e6);
    const documents = [
      ['Markdown', `${prose}\n\n${prose.replaceAll('. ', '.  ')}`.slice(0, 1e6), / the /g],
      ['TypeScript', code.slice(code.indexOf('\nfunction ')).slice(0, 1e6), /\n *(?:\/\/ |return )/g],
    ];
    for (const [language, text, anchor] of documents) {
      const spread = (times) => `p95 ${ms(percentile(times, 0.95))}, median ${ms(median(times))}`;
      const times = await keystrokes(text, language.toLowerCase(), anchor, false);
      row(`keystroke in 1 MB of ${language}`, spread(times));
      row('  less the debounce', spread(times.map((time) => time - DEBOUNCE_MS)), '16 ms');
      row('  the work alone', spread(await keystrokes(text, language.toLowerCase(), anchor, true)));
    }
  },
  scale() {
    const timeOf = (text) => race({ own: ours('a.md') }, folderWith({ 'a.md': text }), 3).own;
    const [empty, tenth, all] = ['', prose.slice(0, prose.length / 10), prose].map(timeOf);
    row('ten times the text', `${((all.ms - empty.ms) / (tenth.ms - empty.ms)).toFixed(1)}× the time`, '10×');
  },
  async hostile() {
    const slowest = Object.entries(await hostileDocuments())
      .sort((a, b) => b[1] - a[1])
      .slice(0, 5);
    row('slowest hostile documents', slowest.map(([name, time]) => `${name} ${ms(time)}`).join('; '), '2 s');
  },
  memory: async () =>
    row(
      'heap over 10,000 edits and 1,000 opens',
      `${(await heapOverTime(prose)).map((heap) => heap.toFixed(1)).join(', ')} MiB`,
      'flat',
    ),
  size: () =>
    row(
      '.vsix',
      existsSync(join(ROOT, 'spellsense.vsix'))
        ? `${(statSync(join(ROOT, 'spellsense.vsix')).size / 1e6).toFixed(1)} MB`
        : 'not built',
      '30 MB',
    ),
};

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of values.only?.split(',') ?? Object.keys(BENCHMARKS)) {
  if (!BENCHMARKS[name]) throw new Error(`--only takes ${Object.keys(BENCHMARKS).join(', ')}`);
  await BENCHMARKS[name]();
}
