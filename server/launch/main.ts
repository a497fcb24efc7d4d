#!/usr/bin/env node
/** The `spellsense` command. Starting up is most of a short run, so the model is read while the program loads. */
import { join } from 'node:path';
import { readShared } from '../workspace/files/shared-bytes.ts';
import { modelPathsIn } from '../workspace/model-files.ts';
import { needsRestart, restart } from './address-limit.ts';
import { loadProgram } from './load-program.ts';

function start(args: readonly string[]): void {
  const needsModel = args[0] === 'check' || args[0] === 'lsp';
  const model = needsModel ? readShared(modelPathsIn(join(__dirname, '../dictionaries'))) : undefined;
  // The host reports a failure when it asks for the model.
  model?.catch(() => undefined);

  const { program, keepCode } = loadProgram();
  // What `check` compiles is what most runs need.
  if (args[0] === 'check') process.once('exit', keepCode);
  void program.main(args, model);
}

if (needsRestart()) void restart();
else start(process.argv.slice(2));
