import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Weighing } from '../../../server/engine/english/spelling/weighing.ts';
import type { ClassifierData } from '../../../server/engine/model/classifier.ts';
import type { Report } from '../progress.ts';
import { readBuffer, runPython } from '../python.ts';

export interface Label {
  readonly isSlip: boolean;
  /** The log of the rate at which such slips were put in. It is added to the classifier's odds, and so not learned. */
  readonly offset: number;
  /** The writers' own slips, which are labelled as right, as a share of those put in. */
  readonly noise: number;
  readonly weight: number;
}

/** Gathers examples for a classifier, and trains it. */
export class Examples {
  private readonly rows: Float32Array[] = [];
  private slips = 0;

  constructor(private readonly featureNames: readonly string[]) {}

  add({ ofPassage, ofDocument }: Weighing, { isSlip, offset, noise, weight }: Label): void {
    this.rows.push(Float32Array.of(Number(isSlip), offset, noise, weight, ...ofPassage, ...ofDocument));
    if (isSlip) this.slips++;
  }

  train(folder: string, report: Report): ClassifierData {
    report(`${this.rows.length} examples, ${this.slips} of them slips`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'names.json'), JSON.stringify(this.featureNames));
    writeFileSync(join(folder, 'examples.f32'), Buffer.concat(this.rows.map((row) => new Uint8Array(row.buffer))));
    runPython('train_classifier.py', folder);
    const read = (name: string): Float32Array => new Float32Array(readBuffer(join(folder, `${name}.f32`)));
    return {
      names: new TextEncoder().encode(this.featureNames.join()),
      means: read('means'),
      lows: read('lows'),
      highs: read('highs'),
      hiddenLayer: read('hidden-layer'),
      outputLayer: read('output-layer'),
    };
  }
}
