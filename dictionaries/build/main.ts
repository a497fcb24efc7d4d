/** `npm run build:model`: builds english.model and its NOTICE. The same packages give the same bytes. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { TypingErrorModel } from '../../server/engine/model/error-model.ts';
import { ConfusionSets } from '../../server/engine/model/confusion-sets.ts';
import { packSections } from '../../server/engine/model/container.ts';
import { Lexicon } from '../../server/engine/model/lexicon.ts';
import { Model, type ModelData, readModelData } from '../../server/engine/model/model.ts';
import { learnChannel } from './lexicon/channel.ts';
import { buildKgrams, buildSounds } from './lexicon/indexes.ts';
import { buildLexicon } from './lexicon/lexicon.ts';
import { readMisspellings } from './lexicon/misspellings.ts';
import { buildNewWords } from './lexicon/new-words.ts';
import { readPronunciations } from './lexicon/pronunciations.ts';
import { Usage } from './lexicon/usage.ts';
import { chooseVocabulary } from './lexicon/vocabulary.ts';
import { estimate } from './ngrams/kneser-ney.ts';
import { packNgrams } from './ngrams/pack.ts';
import { estimatesOf, readSphinx } from './ngrams/sphinx.ts';
import { Trait, select, streamOf } from './ngrams/streams.ts';
import { writeNotice } from './notice.ts';
import { buildConfusions } from './second-stage/confusions.ts';
import { trainContextNet } from './second-stage/context-net.ts';
import { trainJudge } from './second-stage/judge.ts';
import { Workbench, compileKernels } from './second-stage/workbench.ts';
import { readCorpus } from './sources/corpus.ts';

const MOST_BYTES = 30_000_000;
/** As many n-grams as fit in that. */
const BUDGETS = {
  general: { bigrams: 1_550_000, trigrams: 1_400_000 },
  written: { bigrams: 1_000_000, trigrams: 1_100_000 },
};

const { values: options } = parseArgs({ options: { out: { type: 'string' }, 'context-net-from': { type: 'string' } } });
const folder = join(import.meta.dirname, '..');
const started = Date.now();
const report = (message: string): void =>
  console.log(`${String(Math.round((Date.now() - started) / 1000)).padStart(5)} s    ${message}`);
const stage = (name: string): void => console.log(name);

/** Training the context network takes most of the time, so a trial may borrow one that was trained on the same words. */
function borrowedContextNet(path: string, lexicon: ModelData['lexicon']): ModelData['contextNet'] {
  if (!existsSync(path)) throw new Error(`${path} does not exist`);
  const other = readModelData(readFileSync(path));
  if (Buffer.compare(other.lexicon.spellings, lexicon.spellings) !== 0)
    throw new Error(`${path} has another lexicon, so its context network does not fit`);
  return other.contextNet;
}

stage('1/7 Corpus');
const corpus = readCorpus(report);
report(`in all: ${corpus.reduce((sum, text) => sum + text.words, 0).toLocaleString('en')} words`);

stage('2/7 ErrorModel and lexicon');
const misspellings = readMisspellings();
const pronunciations = readPronunciations();
const sphinx = readSphinx();
const channelData = learnChannel(misspellings);
const channel = new TypingErrorModel(channelData, 'qwerty');
const vocabulary = chooseVocabulary(new Usage(corpus, sphinx), channel, misspellings);
const { data: lexiconData, keys } = buildLexicon(vocabulary.entries, pronunciations);
const lexicon = new Lexicon(lexiconData);
const confusions = buildConfusions(lexicon, channel, pronunciations);
report(`${misspellings.length} misspellings, ${lexicon.size} words, ${confusions.words.length} confusions`);
report(
  Object.entries(vocabulary.attested)
    .map(([as, words]) => `${words.size} ${as}`)
    .join(', '),
);

stage('3/7 General n-grams');
const general = packNgrams(estimatesOf(sphinx, lexicon), BUDGETS.general);
report(`${general.bigramWords.length} bigrams, ${general.trigramCosts.length} trigrams`);

stage('4/7 Written n-grams, without the held-out text');
const stream = streamOf(corpus, lexicon);
const training = select(stream, (traits) => !(traits & Trait.heldOut));
const heldOut = select(stream, (traits) => (traits & Trait.heldOut) !== 0);
const written = packNgrams(estimate(training.ids, lexicon), BUDGETS.written);
report(`${training.ids.length} tokens, and ${heldOut.ids.length} held out`);

stage('5/7 Context network');
const kernels = await compileKernels();
const contextNet = options['context-net-from']
  ? borrowedContextNet(options['context-net-from'], lexiconData)
  : trainContextNet(new Workbench(kernels), training, lexicon, new ConfusionSets(confusions), report);

stage('6/7 Judge');
const data: ModelData = {
  lexicon: lexiconData,
  newWords: buildNewWords(vocabulary),
  kgrams: buildKgrams(keys),
  sounds: buildSounds(keys),
  channel: channelData,
  general,
  written,
  confusions,
  contextNet,
  kernels: { code: kernels },
  judge: { hiddenLayer: new Float32Array(), outputLayer: new Float32Array() },
};
data.judge = trainJudge(new Model(data), heldOut, report);

stage('7/7 Written n-grams, from all the text');
data.written = packNgrams(estimate(stream.ids, lexicon), BUDGETS.written);
report(`${data.written.bigramWords.length} bigrams, ${data.written.trigramCosts.length} trigrams`);
const file = packSections(data);
report(
  Object.entries(data)
    .map(
      ([part, arrays]) =>
        `${part} ${(Object.values(arrays).reduce((sum, array) => sum + array.byteLength, 0) / 1e6).toFixed(1)}`,
    )
    .join(', '),
);
writeFileSync(options.out ?? join(folder, 'english.model'), file);
if (!options.out) writeFileSync(join(folder, 'NOTICE'), writeNotice());
report(`wrote ${(file.length / 1e6).toFixed(1)} MB`);
// Only now, so that the context network is not lost with the rest.
if (file.length > MOST_BYTES) throw new Error(`The model takes ${file.length} bytes, and may take ${MOST_BYTES}`);
