/** `npm run build:model`: builds the model's two files and their NOTICE. docs/model.md describes the stages. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { once } from '../../server/engine/common/caches.ts';
import { UNTRAINED } from '../../server/engine/model/classifier.ts';
import { type ConfusionData, ConfusionSets } from '../../server/engine/model/confusion-sets.ts';
import { type Sections, packSections, unpackSections } from '../../server/engine/model/container.ts';
import { TypingErrorModel } from '../../server/engine/model/error-model.ts';
import { Kernels } from '../../server/engine/model/kernels.ts';
import { Lexicon } from '../../server/engine/model/lexicon.ts';
import { Model, type NetworkFile, type WordsFile } from '../../server/engine/model/model.ts';
import { NgramModel } from '../../server/engine/model/ngrams.ts';
import { SentenceModel } from '../../server/engine/model/sentence-model.ts';
import { heldOutDocuments } from './classifiers/documents.ts';
import { trainUnknownWordClassifier } from './classifiers/unknown-words.ts';
import { buildConfusionSets } from './confusions/confusion-sets.ts';
import { buildTrie } from './lexicon/indexes.ts';
import { buildWords } from './lexicon/stage.ts';
import { wellKnownMisspellings } from './lexicon/well-known.ts';
import { readWordLists } from './lexicon/word-lists.ts';
import type { Run } from './networks/plan.ts';
import { namesOf, packRows, rowsOf } from './networks/rows.ts';
import { trainScreen } from './networks/screen.ts';
import { type Sources, trainSentenceModel } from './networks/sentence-model.ts';
import { buildNgrams } from './ngrams/stage.ts';
import { writeNotice } from './notice.ts';
import { progressReport } from './progress.ts';
import { requirePyTorch } from './python.ts';
import { readCorpus } from './sources/corpus.ts';
import { CACHE } from './sources/packages.ts';

const MOST_BYTES = 40_000_000;
const STAGES = ['words', 'ngrams', 'sentence-model', 'screen', 'misspellings', 'unknown-words'] as const;
type Stage = (typeof STAGES)[number];
/** They hold the lexicon's ids, or what it lacks. */
const AFTER_WORDS: readonly Stage[] = ['ngrams', 'unknown-words'];
/** The screen is far smaller, and needs this share of the sentence model's time. */
const SCREEN_SHARE = 0.1;
const SHIPPED = join(import.meta.dirname, '..');

const { values: options } = parseArgs({
  options: {
    stages: { type: 'string', default: STAGES.join() },
    minutes: { type: 'string', default: '90' },
    workers: { type: 'string', default: String(Math.min(2, availableParallelism())) },
    from: { type: 'string', default: SHIPPED },
    out: { type: 'string', default: SHIPPED },
  },
});
const chosenStages = options.stages.split(',').filter(Boolean);
const unknownStage = chosenStages.find((name) => !STAGES.includes(name as Stage));
if (unknownStage) throw new Error(`There is no stage "${unknownStage}". The stages are ${STAGES.join(', ')}.`);
const [minutes, workers] = [Number(options.minutes), Number(options.workers)];
if (!(minutes > 0 && Number.isInteger(workers) && workers > 0))
  throw new Error('--minutes needs a number above 0, and --workers a whole one.');

const report = progressReport();
const corpus = once(() => readCorpus(() => undefined));

function earlier<File extends Sections>(name: string): File | undefined {
  const path = join(options.from, name);
  return existsSync(path) ? (unpackSections(readFileSync(path)) as File) : undefined;
}

const earlierWords = earlier<WordsFile>('english.model');
const earlierNetworks = earlier<NetworkFile>('english.network');

/** Runs a stage if it is called for, and else takes what the earlier files have of it. */
async function stage<Parts>(name: Stage, kept: Parts | undefined, build: () => Parts | Promise<Parts>): Promise<Parts> {
  const isChosen = chosenStages.includes(name) || (chosenStages.includes('words') && AFTER_WORDS.includes(name));
  if (kept && !isChosen) return kept;
  report(name);
  return build();
}

function runOf(name: 'sentence' | 'screen', share: number): Run {
  return { folder: join(CACHE, 'training', name), minutes: share * minutes, workers, start: earlierNetworks?.[name] };
}

if (chosenStages.length > 0) requirePyTorch();
const builtWords = once(() => buildWords(corpus(), report));
const words = await stage('words', earlierWords, () => builtWords().data);
const lexicon = new Lexicon(words.lexicon);
const { general, written } = await stage('ngrams', earlierWords, () => buildNgrams(corpus(), lexicon, report));

const rows = rowsOf(lexicon, earlierNetworks && namesOf(earlierNetworks.rows));
const sourcesWith = (confusions: ConfusionData): Sources => ({
  corpus: corpus(),
  lexicon,
  written: new NgramModel(written, new Kernels()),
  rows,
  confusions: new ConfusionSets(confusions),
});
const keptSentence = earlierNetworks && { network: earlierNetworks.sentence, shares: earlierNetworks.rows.shares };
const { network: sentence, shares } = await stage('sentence-model', keptSentence, () =>
  // Until it is trained, no two words are known to be alike.
  trainSentenceModel(sourcesWith(buildConfusionSets(lexicon, words.channel, () => 0)), runOf('sentence', 1)),
);
const rowData = packRows(words.lexicon, rows, shares);
const sentenceModel = new SentenceModel(sentence, rowData);
const confusions = buildConfusionSets(lexicon, words.channel, (id, otherId) => sentenceModel.similarity(id, otherId));
const screen = await stage('screen', earlierNetworks?.screen, () =>
  trainScreen(sourcesWith(confusions), sentence, runOf('screen', SCREEN_SHARE)),
);
const misspellings = await stage('misspellings', earlierNetworks?.misspellings, () => {
  const keys = wellKnownMisspellings(corpus(), readWordLists(), new TypingErrorModel(words.channel, 'qwerty'));
  // To be read before the model is shipped.
  writeFileSync(join(CACHE, 'misspellings.txt'), keys.join('\n'));
  return { trie: buildTrie(keys) };
});
const networks: NetworkFile = { rows: rowData, sentence, screen, confusions, misspellings };

const unknownWordClassifier = await stage('unknown-words', earlierWords?.unknownWordClassifier, async () => {
  const model = new Model({ ...words, general, written, ...networks, unknownWordClassifier: UNTRAINED });
  const training = { model, documents: await heldOutDocuments(corpus()), report };
  return trainUnknownWordClassifier(training, builtWords().misspellings, join(CACHE, 'training', 'unknown-words'));
});

const wordsFile: WordsFile = { ...words, general, written, unknownWordClassifier };
const files = { 'english.model': packSections(wordsFile), 'english.network': packSections(networks) };
for (const [name, bytes] of Object.entries(files)) {
  writeFileSync(join(options.out, name), bytes);
  report(`wrote ${name}, ${(bytes.length / 1e6).toFixed(1)} MB`);
}
writeFileSync(join(options.out, 'NOTICE'), writeNotice());
const bytes = Object.values(files).reduce((sum, { length }) => sum + length, 0);
if (bytes > MOST_BYTES) throw new Error(`The model takes ${bytes} bytes, and may take ${MOST_BYTES}`);
