import { existsSync, readFileSync } from 'node:fs';
import { plural } from '../../shared/plural.ts';
import { NO_DOCUMENT } from '../checker/checker.ts';
import { UserError, reasonOf } from '../checker/errors.ts';
import { mayBeProjectModel } from '../checker/training/project-model-json.ts';
import { Training } from '../checker/training/training.ts';
import { overwrite } from '../node/files/overwrite.ts';
import { uninterrupted } from '../node/signals.ts';
import { serviceHere } from './here.ts';
import { expandOperands, withFolder } from './inputs.ts';
import type { Invocation } from './options.ts';
import { print, progressOver, tell } from './terminal.ts';

export async function train(invocation: Invocation): Promise<number> {
  const { operands, values } = invocation;
  const { out = '.spellsense-model.json' } = values;
  if (operands.length === 0) throw new UserError('Name the folder to train on.');
  if (existsSync(out) && !mayBeProjectModel(readFileSync(out, 'utf8')))
    throw new UserError(`${out} exists and is not a project model. Choose another file with --out.`);
  const service = await serviceHere(invocation);
  const { inputs, failures, notices } = await expandOperands(withFolder(operands), service);
  if (failures.length > 0) throw new UserError(failures.join(' '));
  notices.forEach(tell);
  const progress = progressOver(inputs.length);
  const training = new Training(await service.profileFor(NO_DOCUMENT));
  let files = 0;
  for (const { path, name } of inputs) {
    try {
      const file = await service.readFile(path);
      if (file && file.skipped === undefined) {
        await training.add(path, file.content.text);
        files++;
      }
    } catch (error) {
      tell(`${name} is skipped: ${reasonOf(error)}.`);
    }
    progress.advance();
  }
  progress.clear();
  if (files < 2)
    throw new UserError(
      `Found ${plural(files, 'file')} to train on. ` +
        'It takes at least two, since only what several files agree on is learned.',
    );
  try {
    const { json, words, phrases } = training.finish();
    await uninterrupted(() => overwrite(out, Buffer.from(json)));
    print(
      `Learned ${plural(words, 'word')} and ${plural(phrases, 'phrase')} from ${plural(files, 'file')}. ` +
        `To use them, put this in spellsense.json:\n  "projectModel": ${JSON.stringify(out)}\n`,
    );
  } catch (error) {
    throw new UserError(`Cannot write ${out}: ${reasonOf(error)}.`);
  }
  return 0;
}
