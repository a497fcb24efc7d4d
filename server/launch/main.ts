#!/usr/bin/env node
/** The `spellsense` command. Starting up is most of a short run, so the model is read while the program loads. */
import { readModelFiles } from '../node/model-files.ts';
import { needsRestart, restart } from './address-limit.ts';
import { loadProgram } from './load-program.ts';

async function start(args: readonly string[]): Promise<void> {
  const needsModel = args[0] === 'check' || args[0] === 'lsp';
  const model = needsModel ? readModelFiles() : undefined;
  // The host reports a failure when it asks for the model.
  model?.catch(() => undefined);

  const { program, keepCode } = await loadProgram();
  // What `check` compiles is what most runs need.
  if (args[0] === 'check') process.once('exit', keepCode);
  await program.main(args, model);
}

if (needsRestart()) void restart();
else void start(process.argv.slice(2));
