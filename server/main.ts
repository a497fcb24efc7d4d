#!/usr/bin/env node
// Starting up is most of the time that a short run takes, so only one host is loaded, and the model is read meanwhile.
import { modelBytes } from './workspace/model-bytes.ts';

const [command, ...rest] = process.argv.slice(2);
// The host reports a failure when it asks for the model.
if (command === 'lsp' || command === 'check') modelBytes().catch(() => undefined);
if (command === 'lsp' && !rest.includes('--help')) {
  const { serve } = await import('./lsp/server.ts');
  serve(rest);
} else {
  const { run } = await import('./cli/cli.ts');
  process.exitCode = await run(process.argv.slice(2));
}
