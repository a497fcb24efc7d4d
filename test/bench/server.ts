/** What the server costs while it is being used. */
import { SourceText } from '../../server/workspace/source-text.ts';
import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { folderWith } from '../support/folders.ts';
import { Client, at } from '../support/lsp-client.ts';
import { timed } from './measure.ts';

async function withServer(work, options = {}) {
  const client = await Client.start(options);
  try {
    return await work(client);
  } finally {
    client.stop();
  }
}

export const startToDiagnostics = (text) => timed(() => withServer((client) => client.open('a.md', text, 'markdown')));

/**
 * Types a few words at places all through a document. Each time is from an edit to its diagnostics. A request for
 * actions ends the debounce, so with `hurries` it is the time of the work alone.
 */
export function keystrokes(text, languageId, anchor, hurries) {
  return withServer(async (client) => {
    const source = new SourceText(text);
    const times = [];
    const places = [...text.matchAll(anchor)].map(({ 0: match, index }) => index + match.length);
    await client.open('a', text, languageId);
    for (let burst = 10; burst > 0; burst--) {
      const start = places[Math.floor((places.length * (burst - 0.5)) / 10)];
      for (const [typed, key] of [...'some more typed words '].entries()) {
        const range = source.rangeOf({ start: start + typed, end: start + typed });
        source.apply({ range, text: key });
        const type = () => Promise.all([client.change('a', range, key), hurries && client.actions('a', at(0, 0))]);
        times.push(await timed(type));
      }
    }
    return times;
  });
}

const junk = (number) =>
  [...(number * 2654435761).toString(26)]
    .slice(0, 8)
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
    .join('');
const MEGABYTE = 1e6;
const filled = (unit) => unit.repeat(Math.ceil(MEGABYTE / unit.length));
const HOSTILE = {
  'one line of prose': filled('the quick brown fox jumps over the lazy dog and '),
  'one word': filled('z'),
  'a.': filled('a.'),
  'open brackets': '([{'.repeat(20_000),
  'open quotes': '"a \'b `c '.repeat(20_000),
  'open tags': '<a <b>'.repeat(20_000),
  'open links': '[a]('.repeat(30_000),
  'lone surrogates': filled('ab\uD83D '),
  NULs: filled('ab\0'),
  'one typo repeated': filled('teh '),
  'real-word errors': filled('came form the '),
  'all misspelled': Array.from({ length: 110_000 }, (_, number) => junk(number + 1)).join(' '),
  'all names': Array.from({ length: 110_000 }, (_, number) => `Q${junk(number + 1)}`).join(' '),
};

/** The time to diagnostics for each hostile document in each of some formats, all on one server. */
export function hostileDocuments() {
  return withServer(async (client) => {
    const times = {};
    for (const languageId of ['plaintext', 'markdown', 'typescript', 'python', 'html', 'latex', 'shellscript']) {
      for (const [name, text] of Object.entries(HOSTILE)) {
        times[`${name} as ${languageId}`] = await timed(() => client.open('a', text, languageId));
        await client.close('a');
      }
    }
    return times;
  });
}

/** The heap after a full collection, in MiB: after each fifth of 10,000 edits and 1,000 opens and closes. */
export function heapOverTime(text) {
  const folder = folderWith({
    'heap.cjs':
      "process.on('SIGUSR2', () => { gc(); " +
      "require('fs').writeFileSync(__dirname + '/heap', String(process.memoryUsage().heapUsed)); });",
  });
  return withServer(
    async (client) => {
      const heaps = [];
      const firstWord = { start: { line: 0, character: 0 }, end: { line: 0, character: 8 } };
      await client.open('kept', `abcdefgh ${text.slice(0, 20_000)}`, 'markdown');
      for (let step = 1; step <= 10_000; step++) {
        client.edit('kept', firstWord, junk(step).padEnd(8, 'x'));
        await client.actions('kept', { start: { line: 1, character: 0 }, end: { line: 1, character: 0 } });
        if (step % 10 === 0)
          await client
            .open(`${step}.md`, text.slice((step * 50) % text.length).slice(0, 5000), 'markdown')
            .then(() => client.close(`${step}.md`));
        client.received.length = 0;
        if (step % 2000 !== 0) continue;
        client.process.kill('SIGUSR2');
        await delay(500);
        heaps.push(readFileSync(join(folder, 'heap'), 'utf8') / 2 ** 20);
      }
      return heaps;
    },
    { nodeArgs: ['--expose-gc', '--require', join(folder, 'heap.cjs')] },
  );
}
