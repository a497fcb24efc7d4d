/** `npm run eval -- FOLDER`: see docs/accuracy.md. */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadModel } from '../../server/workspace/model-file.ts';
import { plotCurves } from './plot.ts';
import { figuresOf, judge, profileOf, readSets } from './scoring.ts';

const DEPTHS = ['unigram', 'bigram', 'trigram', 'full'];
const USAGE =
  `Usage: npm run eval -- FOLDER [--model ${DEPTHS.join('|')}] ` +
  '[--settings JSON] [--list] [--confidence] [--plot FILE.svg]';
const {
  values,
  positionals: [folder],
} = parseArgs({
  allowPositionals: true,
  options: {
    model: { type: 'string', default: 'full' },
    settings: { type: 'string', default: '{}' },
    list: { type: 'boolean' },
    confidence: { type: 'boolean' },
    plot: { type: 'string' },
  },
});
if (!folder || !DEPTHS.includes(values.model)) {
  console.error(USAGE);
  process.exit(2);
}

const sets = readSets(folder);
const settings = JSON.parse(values.settings);
async function judgeAll(depth, extra = {}) {
  const profile = profileOf(await loadModel(depth), { ...settings, ...extra });
  const results = [];
  for (const { name, documents } of sets)
    results.push({
      name,
      isClean: documents.every(({ errors }) => errors.length === 0),
      ...(await judge(documents, profile)),
    });
  return results;
}

function list({ name, isClean, errors, alarms }) {
  const show = (kind, text, { start, end }, problem, wanted = '') => {
    const before = text.slice(Math.max(0, start - 40), start);
    const excerpt = `${before}«${text.slice(start, end)}»${text.slice(end, end + 30)}`.replace(/\s+/g, ' ');
    console.log([name, kind, excerpt, wanted, problem?.fixes()[0]?.text ?? '-'].join('\t'));
  };
  for (const { text, label, problem, rank } of errors)
    if (rank !== 0 && label.kind !== 'other')
      show(`${problem ? 'misranked' : 'missed'} ${label.kind}`, text, label, problem, label.fix);
  if (isClean) for (const { text, problem } of alarms) show(`alarm ${problem.code}`, text, problem, problem);
}

/** How often the first fix is right at each confidence, and what the automatic fixes do. */
function showConfidence(results) {
  const labelled = results.flatMap(({ errors }) =>
    errors
      .filter(({ problem, label }) => problem && label.kind !== 'other')
      .map(({ problem, rank }) => ({ problem, isRight: rank === 0 })),
  );
  const clean = results.filter(({ isClean }) => isClean);
  const alarms = clean.flatMap((result) => result.alarms).map(({ problem }) => ({ problem, isRight: false }));
  const share = (found) =>
    found.length === 0
      ? '-'
      : `${((100 * found.filter(({ isRight }) => isRight).length) / found.length).toFixed(1)}% of ${found.length}`;
  const edges = [0, 0.3, 0.5, 0.7, 0.9, 0.98, 1.01];
  console.table(
    Object.fromEntries(
      edges
        .slice(1)
        .map((high, at) => [
          `${edges[at]} to ${Math.min(1, high)}`,
          Object.fromEntries(
            ['non-word', 'real-word'].map((code) => [
              code,
              share(
                [...labelled, ...alarms].filter(
                  ({ problem }) =>
                    problem.code === code &&
                    (problem.fixes()[0]?.confidence ?? 0) >= edges[at] &&
                    (problem.fixes()[0]?.confidence ?? 0) < high,
                ),
              ),
            ]),
          ),
        ]),
    ),
  );
  const isAutomatic = ({ problem }) => problem.automaticEdit();
  const automatic = labelled.filter(isAutomatic);
  for (const { name, errors, isClean } of results) {
    if (isClean) continue;
    const inSet = automatic.filter(({ problem }) => errors.some((error) => error.problem === problem));
    console.log(`${name}: automatic fixes right: ${share(inSet)}`);
  }
  console.log(`All labelled errors: automatic fixes right: ${share(automatic)}`);
  const changed = alarms.filter(isAutomatic).map(({ problem }) => problem.word);
  const cleanWords = clean.reduce((sum, { words }) => sum + words, 0);
  console.log(`Clean text: ${changed.length} changes in ${cleanWords} words: ${changed.join(', ')}`);
}

const results = await judgeAll(values.model);
if (values.list) results.forEach(list);
console.table(Object.fromEntries(results.map((result) => [result.name, figuresOf(result)])));
if (values.confidence) showConfidence(results);
if (values.plot) writeFileSync(values.plot, await plotCurves(judgeAll));
