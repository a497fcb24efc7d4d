/** `npm run eval:fit -- FOLDER` prints the proofreader's weights, and what each group of features adds. */
import { REPAIR_FEATURES, REPAIR_FEATURE_GROUPS } from '../../../server/engine/english/proofreading/repair-features.ts';
import { assets } from '../../../server/node/assets.ts';
import { profileOf, readSets } from '../scoring.ts';
import { readSet } from './places.ts';
import { dot, fitWeights } from './regression.ts';

/** In 1,000 words of the clean sets together. */
const ALARMS = 0.15;

/** A place's odds, and whether its first fix is the label's. */
function verdictOn({ repairs }, weights) {
  const odds = repairs.map(({ values }) => Math.exp(dot(weights, values)));
  return { odds: odds.reduce((sum, some) => sum + some), isRight: repairs[odds.indexOf(Math.max(...odds))].isRight };
}

function shareFixed(sets, weights) {
  const clean = sets.filter(({ isClean }) => isClean);
  const alarms = clean.flatMap(({ places }) => places.map((place) => verdictOn(place, weights).odds));
  const allowed = Math.round((ALARMS * clean.reduce((sum, { words }) => sum + words, 0)) / 1000);
  const needed = alarms.sort((a, b) => b - a)[allowed];
  const percentIn = ({ places, slips }) => {
    const fixed = places
      .map((place) => verdictOn(place, weights))
      .filter(({ odds, isRight }) => isRight && odds > needed);
    return Math.round((1000 * fixed.length) / slips) / 10;
  };
  return Object.fromEntries(sets.filter(({ slips }) => slips > 0).map((set) => [set.name, percentIn(set)]));
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run eval:fit -- FOLDER');
  process.exit(2);
}

const { speller } = await profileOf(await assets.model());
const sets = [];
for (const set of readSets(folder)) sets.push(await readSet(speller, set));

const rows = {};
let weights = [];
for (const [group, features] of Object.entries(REPAIR_FEATURE_GROUPS)) {
  weights = fitWeights(sets, weights.length + Object.keys(features).length);
  rows[group] = shareFixed(sets, weights);
}
console.table(rows);
Object.keys(REPAIR_FEATURES).forEach((name, at) => console.log(`  ${name}: ${Number(weights[at].toFixed(3))},`));
