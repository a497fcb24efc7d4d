/** Does what `spellsense check` does, in this process, which is far quicker than starting one. */
import { faultMessages } from '../../server/checker/languages/dictionaries.ts';
import { writeFixes } from '../../server/cli/check.ts';
import { FileChecker, setupOf } from '../../server/cli/file-check.ts';
import { expandOperands } from '../../server/cli/inputs.ts';
import { loadModel } from '../../server/node/assets.ts';
import { folderWith } from './folders.ts';

process.env.XDG_CONFIG_HOME = folderWith();

export async function checkIn(cwd, operands = ['.'], mode = 'report') {
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const job = { mode, model: (await loadModel()).files, hasOperands: operands.length > 0 };
    const setup = await setupOf(job);
    const { inputs, failures, notices } = await expandOperands(job.hasOperands ? operands : ['.'], setup.service);
    const results = [];
    for (const input of inputs) results.push(await new FileChecker(job, setup).check(input));
    await writeFixes(results);
    const faults = faultMessages(results.flatMap(({ dictionaryFaults = [] }) => dictionaryFaults));
    const messages = [...results.flatMap((result) => result.messages), ...notices, ...failures, ...faults];
    return {
      found: results.flatMap(({ name, findings }) => findings.map(({ word }) => `${name} ${word}`)).sort(),
      messages: [...new Set(messages)].map((message) => message.replaceAll(`${cwd}/`, '')),
      fixed: results.filter(({ fixCount }) => fixCount > 0).map(({ name }) => name),
    };
  } finally {
    process.chdir(before);
  }
}
