import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { MODULE, compileKernels } from '../../server/engine/kernels/build.js';
import { newSharedFiles } from '../../server/engine/model/kernel-memory.ts';
import { Kernels } from '../../server/engine/model/kernels.ts';
import { Model, readModelData } from '../../server/engine/model/model.ts';
import { readModelFiles } from '../../server/node/model-files.ts';
import { profileOf } from '../eval/scoring.ts';
import { check } from '../support/marked.ts';

const TEXT = 'I flew «form>from» Heathrow to see a «graffe>giraffe».';

describe('The kernels', () => {
  it('were compiled from their source as it is now', async function () {
    this.timeout(120_000);
    assert.ok(readFileSync(MODULE, 'utf8') === (await compileKernels()), 'Run `npm run build:kernels`.');
  });

  it('leave the files that they share as they were', async () => {
    const { files } = await readModelFiles();
    const shared = newSharedFiles(files.map(({ length }) => length));
    files.forEach((bytes, at) => shared.files[at].set(bytes));
    const model = new Model(readModelData(shared.files), new Kernels(shared));
    await check(TEXT, { profile: await profileOf(model) });
    files.forEach((bytes, at) => assert.equal(Buffer.compare(shared.files[at], bytes), 0));
  });

  it('work as well on tables from elsewhere, as the model’s build has them', async () => {
    const copies = (await readModelFiles()).files.map((bytes) => new Uint8Array(bytes));
    await check(TEXT, { profile: await profileOf(new Model(readModelData(copies))) });
  });

  it('never give two users of one memory the same room', () => {
    const shared = newSharedFiles([100]);
    const users = [new Kernels(shared), new Kernels(shared)];
    const lengths = [1, 3_000_000, 17, 0, 2_000_000, 500_000, 65_536, 5];
    const tables = lengths.flatMap((length) => users.map((kernels) => kernels.newTable(Uint8Array, length)));
    tables.forEach((table, at) => table.fill(at + 1));
    tables.forEach((table, at) => assert.ok(table.every((byte) => byte === at + 1)));
    assert.ok(shared.files[0].every((byte) => byte === 0));
  });
});
