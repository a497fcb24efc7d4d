/**
 * `npm run eval:languages -- LANGUAGE DICTIONARY FILE... [--list] [--typos N]`: a manual in another language, beside
 * the `hunspell` program. docs/languages.md has the method.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { seededRandom } from '../../dictionaries/build/random.ts';
import { applyEdits } from '../../server/checker/ranges.ts';
import { finish } from '../../server/engine/common/task.ts';
import { formatNameFor, loadFormat } from '../../server/formats/registry.ts';
import { model } from '../support/marked.ts';
import { typoOf } from './language-slips.ts';
import { profileOf } from './scoring.ts';
import { pick, reportOnFile } from './slips.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, typos: { type: 'string', default: '400' } },
});
const [language, dictionary, ...paths] = positionals;
const profile = await profileOf(model, { language, maxFindings: 100_000 });
/** Few enough that a page is still mostly right. */
const TYPOS_PER_PAGE = 10;

function hunspell(flag, lines) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const options = { input: lines.join('\n'), encoding: 'utf8', env, maxBuffer: 1 << 28 };
  const { stdout, status, stderr, error } = spawnSync('hunspell', ['-d', dictionary, '-i', 'utf-8', flag], options);
  if (status !== 0) throw new Error(`hunspell failed: ${error ?? stderr}`);
  return stdout.split('\n').filter(Boolean);
}

async function pageAt(path) {
  const text = readFileSync(path, 'utf8');
  const format = await loadFormat(formatNameFor({ fileName: path, source: text }));
  const spans = finish(format.read(text, profile.settings)).spans.filter(({ kind }) => kind === 'prose');
  const { problems, dictionaryFaults } = await reportOnFile(path, text, profile);
  if (dictionaryFaults.length > 0) throw new Error(`No dictionary: ${JSON.stringify(dictionaryFaults)}`);
  const words = spans.flatMap((span) =>
    [...span.text.matchAll(/(?<= )\p{L}\p{Ll}{3,}(?=[ ,.])/gu)].map(({ 0: word, index }) => ({
      word,
      start: span.start + span.sourceRange({ start: index, end: index + word.length }).start,
    })),
  );
  const prose = spans.map((span) => span.text.replace(/[\uFFFC\s]+/g, ' '));
  return { path, text, prose, problems, words: words.filter(({ word, start }) => text.startsWith(word, start)) };
}

/** Puts typos that Hunspell refuses into a page, and gives our fixes for each, or undefined if it is missed. */
async function trial({ path, text, words }, random) {
  const chosen = [...new Set(Array.from({ length: TYPOS_PER_PAGE }, () => pick(words, random)))];
  const all = chosen.map((place) => ({ ...place, typo: typoOf(place.word, language, random) }));
  const unknown = new Set(
    hunspell(
      '-l',
      all.flatMap(({ word, typo }) => [word, typo]),
    ),
  );
  const typos = all.filter(({ word, typo }) => !unknown.has(word) && unknown.has(typo));
  typos.sort((a, b) => a.start - b.start);
  const edits = typos.map(({ word, start, typo }) => ({ start, end: start + word.length, text: typo }));
  const { problems } = await reportOnFile(path, applyEdits(text, edits), profile);
  let shift = 0;
  return typos.map(({ word, start, typo }) => {
    const problem = problems.find((found) => found.start === start + shift);
    shift += typo.length - word.length;
    return { word, typo, fixes: problem?.fixes().map((fix) => fix.text) };
  });
}

const pages = [];
for (const path of paths) pages.push(await pageAt(path));
const prose = pages.flatMap((page) => page.prose);
const flagged = pages.flatMap(({ text, problems }) => problems.map(({ start, end }) => text.slice(start, end)));

const random = seededRandom(13);
const longPages = pages.filter(({ words }) => words.length >= 10 * TYPOS_PER_PAGE);
const trials = [];
while (trials.length < Number(values.typos)) trials.push(...(await trial(pick(longPages, random), random)));
const found = trials.filter(({ fixes }) => fixes);
const answers = hunspell(
  '-a',
  found.map(({ typo }) => `^${typo}`),
).slice(1);
const theirFirst = answers.map((answer) => answer.split(': ')[1]?.split(', ')[0]);

if (values.list) {
  console.log(flagged.join(' '));
  for (const { word, typo, fixes } of trials) if (fixes?.[0] !== word) console.log(typo, word, fixes ?? 'missed');
}
const percent = (part, whole) => Math.round((1000 * part.length) / whole.length) / 10;
console.table({
  words: prose.join(' ').match(/\p{L}+/gu).length,
  'flagged by Spellsense': flagged.length,
  'flagged by hunspell': hunspell('-l', prose).length,
  typos: trials.length,
  '% found': percent(found, trials),
  '% of those with the right fix first': percent(
    found.filter(({ word, fixes }) => fixes[0] === word),
    found,
  ),
  '% with it first from hunspell': percent(
    found.filter(({ word }, at) => theirFirst[at] === word),
    found,
  ),
});
