/** `npm run eval -- FOLDER`: see docs/accuracy.md. */
import { parseArgs } from 'node:util';
import { assets } from '../../server/node/assets.ts';
import { showConfidence } from './confidence.ts';
import { list } from './listing.ts';
import { figuresOf, profileOf, readSets, score } from './scoring.ts';

const {
  values,
  positionals: [folder],
} = parseArgs({
  allowPositionals: true,
  options: {
    settings: { type: 'string', default: '{}' },
    list: { type: 'boolean' },
    confidence: { type: 'boolean' },
  },
});
if (!folder) {
  console.error('Usage: npm run eval -- FOLDER [--settings JSON] [--list] [--confidence]');
  process.exit(2);
}

const profile = await profileOf(await assets.model(), JSON.parse(values.settings));
const results = [];
for (const { name, documents } of readSets(folder)) {
  const isClean = documents.every(({ errors }) => errors.length === 0);
  results.push({ name, speller: profile.speller, isClean, ...(await score(documents, profile)) });
}

if (values.list) results.forEach(list);
console.table(Object.fromEntries(results.map((result) => [result.name, figuresOf(result)])));
if (values.confidence) showConfidence(results);
