/**
 * `npm run eval:fit-languages -- LANGUAGE=FOLDER...`: prints the weights for server/engine/hunspell/weights.ts. The
 * folders' own unknown words stand for terms, and typos are put in.
 */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../../dictionaries/build/random.ts';
import { finish } from '../../../server/engine/common/task.ts';
import { HunspellLanguage } from '../../../server/engine/hunspell/hunspell-language.ts';
import { featuresOf } from '../../../server/engine/hunspell/weighing.ts';
import { WEIGHTS } from '../../../server/engine/hunspell/weights.ts';
import { model, reportOn } from '../../support/marked.ts';
import { profileOf } from '../scoring.ts';
import { typoOf } from '../language-slips.ts';

const TYPOS_PER_WORD = 0.012;
/** A tenth of the typos are made twice in their document. */
const REPEATED = 0.1;
/** Set so that over 90% of the typos are found. */
const WEIGHT_OF_TYPO = 4;
/** Set by hand: the pages have no project, and the made-up typos have too few of the other kinds. */
const FIXED = ['isInCode', 'otherFiles', 'lacksAccents', 'lacksCapital', 'isEnglishSpelling'];
const WORD_OUTSIDE_TAGS = /(?<![\p{L}&])\p{L}\p{Ll}{2,}(?!\p{L})(?![^<>]*>)/gu;

const names = Object.keys(WEIGHTS);
const random = seededRandom(5);
const examples = [];
let typos = new Set();

HunspellLanguage.prototype.weigh = function* (sighting) {
  const { passage, suspect } = sighting;
  const features = suspect.type === 'unlisted' && finish(featuresOf(this, sighting, 'in full'));
  const isTypo = typos.has(passage.text.slice(suspect.start, suspect.end));
  if (features) examples.push({ values: names.map((name) => Number(features[name] ?? 0)), isTypo });
  yield;
  return { odds: -1, needed: 0 };
};

for (const [language, folder] of process.argv.slice(2).map((operand) => operand.split('='))) {
  const profile = await profileOf(model, { language, maxFindings: 100_000 });
  for (const name of readdirSync(folder)) {
    typos = new Set();
    const again = new Map();
    const text = readFileSync(join(folder, name), 'utf8').replace(WORD_OUTSIDE_TAGS, (word) => {
      const earlier = again.get(word);
      if (again.delete(word)) return earlier;
      if (random() > TYPOS_PER_WORD) return word;
      const typo = typoOf(word, language, random);
      typos.add(typo);
      if (random() < REPEATED) again.set(word, typo);
      return typo;
    });
    await reportOn(text, { profile, languageId: name.endsWith('.html') ? 'html' : 'plaintext' });
  }
}

// A logistic regression, by Adagrad.
const weights = names.map((name) => (FIXED.includes(name) ? WEIGHTS[name] : 0));
const squares = names.map(() => 1e-6);
const oddsOf = (values) => values.reduce((sum, value, at) => sum + value * weights[at], 0);
for (let round = 0; round < 1500; round++) {
  const gradients = weights.map((weight) => weight);
  for (const { values, isTypo } of examples) {
    const error = (isTypo ? WEIGHT_OF_TYPO : 1) * (1 / (1 + Math.exp(-oddsOf(values))) - Number(isTypo));
    for (let at = 0; at < values.length; at++) gradients[at] += error * values[at];
  }
  gradients.forEach((gradient, at) => {
    squares[at] = 0.99 * squares[at] + gradient ** 2;
    if (!FIXED.includes(names[at])) weights[at] -= (0.3 * gradient) / Math.sqrt(squares[at]);
  });
}
for (const isTypo of [true, false]) {
  const own = examples.filter((example) => example.isTypo === isTypo);
  console.error(
    `${own.filter(({ values }) => oddsOf(values) > 0).length} of ${own.length} ${isTypo ? 'typos' : 'terms'} flagged`,
  );
}
console.log(Object.fromEntries(names.map((name, at) => [name, Number(weights[at].toFixed(2))])));
