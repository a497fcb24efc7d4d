/** Lays a trained sentence model out as the engine reads it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import {
  ACTIVATION_STEPS,
  LAYERS,
  type SentenceData,
  layerBytes,
} from '../../../server/engine/model/sentence-model.ts';
import { FIRST_WORD_ID } from '../../../server/engine/text/tokenizer.ts';
import { readBuffer } from '../python.ts';
import { toCost } from '../tables.ts';
import type { Plan } from './train.ts';
import { classChoices } from './word-classes.ts';

/** The outputs that the kernel sums at once. */
const BLOCK = 32;
/** The share of a word's frequency that comes from the lexicon, for words that the training text hardly has. */
const LEXICON_SHARE = 0.3;

const readJson = <Value>(folder: string, name: string): Value => JSON.parse(readFileSync(join(folder, name), 'utf8'));

/** kernels/layer.ts describes the layout. */
function packLayer(folder: string, name: keyof typeof LAYERS): Uint8Array {
  const { inputs, outputs } = LAYERS[name];
  const weights = new Int8Array(readBuffer(join(folder, `${name}-weights.i8`)));
  const scales = new Float32Array(readBuffer(join(folder, `${name}-scales.f32`)));
  const biases = new Float32Array(readBuffer(join(folder, `${name}-biases.f32`)));
  if (weights.length !== inputs * outputs) throw new Error(`The layer "${name}" has another shape than the engine's`);
  const layer = new DataView(new ArrayBuffer(layerBytes(name)));
  let at = 0;
  for (let block = 0; block < outputs; block += BLOCK) {
    for (let input = 0; input < inputs; input += 2) {
      for (let output = block; output < block + BLOCK; output++) {
        layer.setInt8(at++, weights[output * inputs + input]);
        layer.setInt8(at++, weights[output * inputs + input + 1]);
      }
    }
    const blockScales = scales.slice(block, block + BLOCK).map((scale) => scale / ACTIVATION_STEPS);
    for (const value of [...blockScales, ...biases.slice(block, block + BLOCK)]) {
      layer.setFloat32(at, value, true);
      at += Float32Array.BYTES_PER_ELEMENT;
    }
  }
  return new Uint8Array(layer.buffer);
}

function rowsOf(lexicon: Lexicon, { rowNames }: Plan): Uint16Array {
  const rows = new Map(rowNames.map((name, row) => [name, row]));
  const anyWord = rowNames.length - 1;
  return Uint16Array.from(classChoices(lexicon), (classes, id) => {
    const name = [lexicon.key(id), ...classes].find((choice) => rows.has(choice));
    return rows.get(name ?? '') ?? anyWord;
  });
}

/** A row's share of the training text. A class's share goes to its members by their frequencies in the lexicon. */
function frequencyCosts(lexicon: Lexicon, rows: Uint16Array, tokens: Uint16Array): Uint8Array {
  const rowShares = new Float64Array(rows.length);
  for (const row of tokens) rowShares[row] += 1 / tokens.length;
  const listed = Float64Array.from(rows, (_, id) => Math.exp(lexicon.logFrequency(id)));
  const listedInRow = new Float64Array(rows.length);
  rows.forEach((row, id) => (listedInRow[row] += listed[id]));
  return Uint8Array.from(rows, (row, id) => {
    const inText = (rowShares[row] * listed[id]) / listedInRow[row];
    return toCost(Math.log(id < FIRST_WORD_ID ? inText : (1 - LEXICON_SHARE) * inText + LEXICON_SHARE * listed[id]));
  });
}

export function packSentenceModel(folder: string, lexicon: Lexicon): SentenceData {
  const rows = rowsOf(lexicon, readJson(folder, 'plan.json'));
  const names = Object.keys(LAYERS) as (keyof typeof LAYERS)[];
  return {
    rows,
    vectors: new Int8Array(readBuffer(join(folder, 'vectors.i8'))),
    vectorScales: new Float32Array(readBuffer(join(folder, 'vector-scales.f32'))),
    frequencyCosts: frequencyCosts(lexicon, rows, new Uint16Array(readBuffer(join(folder, 'tokens.u16')))),
    layers: Uint8Array.from(Buffer.concat(names.map((name) => packLayer(folder, name)))),
  };
}

/** What PyTorch gave for the plan's samples, for the test that holds the engine to the same numbers. */
export function referenceLifts(folder: string): string {
  const { samples } = readJson<Plan>(folder, 'plan.json');
  const lifts = readJson<number[]>(folder, 'lifts.json');
  return `${JSON.stringify(samples.map((sample, at) => ({ ...sample, lift: lifts[at] })))}\n`;
}
