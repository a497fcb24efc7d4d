/** The third stage: writes the files that the sentence model is trained from, and trains it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { FIRST_WORD_ID, Mark } from '../../../server/engine/text/tokenizer.ts';
import { GLOVE_WIDTH, readGloveVectors } from '../lexicon/glove.ts';
import { streamOf } from '../ngrams/streams.ts';
import type { Report } from '../progress.ts';
import { runPython } from '../python.ts';
import type { Text } from '../sources/corpus.ts';
import { increase } from '../tables.ts';
import { classChoices, gloveWordOf } from './word-classes.ts';

/** A gap to hold the engine to PyTorch's numbers with. */
export interface Sample {
  readonly rows: number[];
  readonly gap: number;
}

/** What the trainer is told. A row of the table of vectors stands for a common word, or for a class's rarer words. */
export interface Plan {
  /** A word's key, or a class's name. They are spelled out, so that the network outlives a change to the lexicon. */
  readonly rowNames: string[];
  /** The number of each row's class. */
  readonly classes: number[];
  readonly firstTarget: number;
  readonly passes: number;
  readonly samples: Sample[];
}

/** As many as leave the model within its size. */
const WORDS_WITH_VECTORS = 28_000;
/** A class with fewer members is merged into a coarser one. */
const FEWEST_MEMBERS = 12;
/** About an hour on one core. */
const TOKENS_TO_TRAIN_ON = 150e6;
/** Everyday prose is a small part of the corpus, but not of what people write. */
const READINGS_OF_GENERAL_TEXT = 2;
/** The commonest words in order make no sentence, but they reach every weight as well as one would. */
const SAMPLES: Sample[] = [3, 5, 8].map((gap) => ({
  rows: [Mark.boundary, ...Array.from({ length: 9 }, (_, at) => FIRST_WORD_ID + gap * gap * at), Mark.boundary],
  gap,
}));

function chooseClasses(lexicon: Lexicon): string[] {
  const choices = classChoices(lexicon);
  const members = new Map<string, number>();
  for (const name of choices.flat()) increase(members, name);
  const isLargeEnough = (name: string): boolean => (members.get(name) ?? 0) >= FEWEST_MEMBERS;
  return choices.map((names) => names.find(isLargeEnough) ?? names[names.length - 1]);
}

function gloveTable(rowNames: readonly string[]): Float32Array {
  const vectors = readGloveVectors(new Set(rowNames.map(gloveWordOf)));
  const table = new Float32Array(rowNames.length * GLOVE_WIDTH);
  rowNames.forEach((name, row) => table.set(vectors.get(gloveWordOf(name)) ?? [], row * GLOVE_WIDTH));
  return table;
}

export function trainSentenceModel(corpus: readonly Text[], lexicon: Lexicon, folder: string, report: Report): void {
  const classOf = chooseClasses(lexicon);
  const hasOwnRow = (id: number): boolean => id >= FIRST_WORD_ID && id < WORDS_WITH_VECTORS;
  const rowNameOf = classOf.map((name, id) => (hasOwnRow(id) ? lexicon.key(id) : name));
  const rowNames = [...new Set(rowNameOf)];
  const rows = new Map(rowNames.map((name, row) => [name, row]));
  const rowOf = Uint16Array.from(rowNameOf, (name) => rows.get(name) ?? 0);
  const classNames = [...new Set(classOf)];
  const classes = new Array<number>(rowNames.length);
  classOf.forEach((name, id) => (classes[rowOf[id]] = classNames.indexOf(name)));

  const readings = (text: Text): number => (text.source.genre === 'general' ? READINGS_OF_GENERAL_TEXT : 1);
  const texts = corpus.flatMap((text) => new Array<Text>(readings(text)).fill(text));
  const tokens = streamOf(texts, lexicon).map((id) => rowOf[id]);
  const passes = TOKENS_TO_TRAIN_ON / tokens.length;
  const plan: Plan = { rowNames, classes, firstTarget: Mark.unknown, passes, samples: SAMPLES };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(plan));
  writeFileSync(join(folder, 'tokens.u16'), tokens);
  writeFileSync(join(folder, 'glove.f32'), gloveTable(rowNames));
  report(`${rowNames.length} rows in ${classNames.length} classes; ${passes.toFixed(2)} passes`);
  runPython('train_sentence_model.py', folder);
}
