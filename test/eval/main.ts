/** `npm run eval -- FOLDER`: see docs/accuracy.md. */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadModel } from '../../server/workspace/load-model.ts';
import { showConfidence } from './confidence.ts';
import { list } from './listing.ts';
import { plotCurves } from './plot.ts';
import { figuresOf, score, profileOf, readSets } from './scoring.ts';

const DEPTHS = ['unigram', 'bigram', 'trigram', 'sentence', 'full'];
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
async function scoreAll(depth, extra = {}) {
  const profile = profileOf(await loadModel(depth), { ...settings, ...extra });
  const results = [];
  for (const { name, documents } of sets)
    results.push({
      name,
      speller: profile.speller,
      isClean: documents.every(({ errors }) => errors.length === 0),
      ...(await score(documents, profile)),
    });
  return results;
}

const results = await scoreAll(values.model);
if (values.list) results.forEach(list);
console.table(Object.fromEntries(results.map((result) => [result.name, figuresOf(result)])));
if (values.confidence) showConfidence(results);
if (values.plot) writeFileSync(values.plot, await plotCurves(scoreAll));
