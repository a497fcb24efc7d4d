/** `npm run build:model`: builds english.model and its NOTICE. docs/model.md describes the stages and the flags. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { UNTRAINED } from '../../server/engine/model/classifier.ts';
import { type Sections, packSections, unpackSections } from '../../server/engine/model/container.ts';
import { Lexicon } from '../../server/engine/model/lexicon.ts';
import { Model, type ModelData } from '../../server/engine/model/model.ts';
import { SentenceModel } from '../../server/engine/model/sentence-model.ts';
import { heldOutDocuments } from './classifiers/documents.ts';
import { trainRealWordClassifier } from './classifiers/real-words.ts';
import { trainUnknownWordClassifier } from './classifiers/unknown-words.ts';
import { buildConfusionSets } from './confusions/confusion-sets.ts';
import type { Misspelling } from './lexicon/misspellings.ts';
import { type WordData, buildWords } from './lexicon/stage.ts';
import { type NgramModels, buildNgrams } from './ngrams/stage.ts';
import { writeNotice } from './notice.ts';
import { progressReport } from './progress.ts';
import { requirePyTorch } from './python.ts';
import { packSentenceModel, referenceLifts } from './sentence-model/pack.ts';
import { trainSentenceModel } from './sentence-model/train.ts';
import { type Text, readCorpus } from './sources/corpus.ts';
import { CACHE } from './sources/packages.ts';

const MOST_BYTES = 30_000_000;
const STAGES = ['words', 'ngrams', 'sentence-model', 'unknown-words', 'real-words'] as const;
type Stage = (typeof STAGES)[number];

const { values: options } = parseArgs({
  options: {
    out: { type: 'string' },
    stages: { type: 'string', default: STAGES.join() },
    work: { type: 'string', default: join(CACHE, 'stages') },
  },
});
const chosenStages = options.stages.split(',').filter(Boolean);
const unknownStage = chosenStages.find((name) => !STAGES.includes(name as Stage));
if (unknownStage) throw new Error(`There is no stage "${unknownStage}". The stages are ${STAGES.join(', ')}.`);

const report = progressReport();
const inWorkFolder = (name: string): string => join(options.work, name);

let texts: Text[] | undefined;
function corpus(): Text[] {
  if (texts) return texts;
  texts = readCorpus(() => undefined);
  report(`${texts.reduce((sum, text) => sum + text.words, 0).toLocaleString('en')} words of text`);
  return texts;
}

/** Runs a stage if it was chosen or has never run, and else takes what it left last time. */
async function stage<Parts extends Sections>(name: Stage, build: () => Parts | Promise<Parts>): Promise<Parts> {
  const path = inWorkFolder(`${name}.part`);
  if (chosenStages.includes(name) || !existsSync(path)) {
    console.log(name);
    writeFileSync(path, packSections(await build()));
  }
  return unpackSections(readFileSync(path)) as Parts;
}

function describeSizes(data: ModelData): string {
  const megabytes = (arrays: Sections[string]): string =>
    (Object.values(arrays).reduce((sum, array) => sum + array.byteLength, 0) / 1e6).toFixed(1);
  return Object.entries(data)
    .map(([part, arrays]) => `${part} ${megabytes(arrays)}`)
    .join(', ');
}

requirePyTorch();
mkdirSync(options.work, { recursive: true });
const misspellingsFile = inWorkFolder('misspellings.json');
const sentenceFolder = inWorkFolder('sentence-model');

const words = await stage<WordData>('words', () => {
  const { data, misspellings } = buildWords(corpus(), report);
  writeFileSync(misspellingsFile, JSON.stringify(misspellings));
  return data;
});
const lexicon = new Lexicon(words.lexicon);
const ngrams = await stage<NgramModels>('ngrams', () => buildNgrams(corpus(), lexicon, report));
await stage('sentence-model', () => {
  trainSentenceModel(corpus(), lexicon, sentenceFolder, report);
  return {};
});
const sentence = packSentenceModel(sentenceFolder, lexicon);
const data: ModelData = {
  ...words,
  ...ngrams,
  sentence,
  confusions: buildConfusionSets(lexicon, words.channel, new SentenceModel(sentence)),
  unknownWordClassifier: UNTRAINED,
  realWordClassifier: UNTRAINED,
};
const { unknownWordClassifier } = await stage('unknown-words', async () => {
  const misspellings = JSON.parse(readFileSync(misspellingsFile, 'utf8')) as Misspelling[];
  const training = { model: new Model(data), documents: await heldOutDocuments(corpus()), report };
  return { unknownWordClassifier: trainUnknownWordClassifier(training, misspellings, inWorkFolder('unknown-words')) };
});
data.unknownWordClassifier = unknownWordClassifier;
const { realWordClassifier } = await stage('real-words', async () => {
  const training = { model: new Model(data), documents: await heldOutDocuments(corpus()), report };
  return { realWordClassifier: trainRealWordClassifier(training, inWorkFolder('real-words')) };
});
data.realWordClassifier = realWordClassifier;

const file = packSections(data);
report(describeSizes(data));
const folder = join(import.meta.dirname, '..');
writeFileSync(options.out ?? join(folder, 'english.model'), file);
if (!options.out) {
  writeFileSync(join(folder, 'NOTICE'), writeNotice());
  writeFileSync(join(folder, 'sentence-samples.json'), referenceLifts(sentenceFolder));
}
report(`wrote ${(file.length / 1e6).toFixed(1)} MB`);
if (file.length > MOST_BYTES) throw new Error(`The model takes ${file.length} bytes, and may take ${MOST_BYTES}`);
