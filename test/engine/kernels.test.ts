import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { MODULE, compileKernels } from '../../kernels/build.js';
import { newSharedFile } from '../../server/engine/model/kernel-memory.ts';
import { Kernels } from '../../server/engine/model/kernels.ts';
import { Model, readModelData } from '../../server/engine/model/model.ts';
import { readModelFile } from '../../server/workspace/load-model.ts';
import { profileOf } from '../eval/scoring.ts';
import { check } from '../support/marked.ts';

const TEXT = 'I flew «form>from» Heathrow to see a «graffe>giraffe».';

describe('The kernels', () => {
  it('were compiled from their source as it is now', async function () {
    this.timeout(120_000);
    assert.ok(readFileSync(MODULE, 'utf8') === (await compileKernels()), 'Run `npm run build:kernels`.');
  });

  it('leave the file that they share as it was', async () => {
    const { bytes } = await readModelFile();
    const file = newSharedFile(bytes.length);
    file.bytes.set(bytes);
    const model = new Model(readModelData(file.bytes), 'full', new Kernels(file));
    await check(TEXT, { profile: profileOf(model) });
    assert.equal(Buffer.compare(file.bytes, bytes), 0);
  });

  it('work as well on tables from elsewhere, as the model’s build has them', async () => {
    const { bytes } = await readModelFile();
    await check(TEXT, { profile: profileOf(new Model(readModelData(new Uint8Array(bytes)))) });
  });

  it('never give two users of one memory the same room', () => {
    const file = newSharedFile(100);
    const users = [new Kernels(file), new Kernels(file)];
    const lengths = [1, 3_000_000, 17, 0, 2_000_000, 500_000, 65_536, 5];
    const tables = lengths.flatMap((length) => users.map((kernels) => kernels.newTable(Uint8Array, length)));
    tables.forEach((table, at) => table.fill(at + 1));
    tables.forEach((table, at) => assert.ok(table.every((byte) => byte === at + 1)));
    assert.ok(file.bytes.every((byte) => byte === 0));
  });
});
