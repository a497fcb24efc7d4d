// Starting up is most of the time that a short run takes, so only one host is loaded, and the model is read meanwhile.
import { modelBytes } from './workspace/model-bytes.ts';

export async function main(args: readonly string[]): Promise<void> {
  const [command, ...rest] = args;
  // The host reports a failure when it asks for the model.
  if (command === 'lsp' || command === 'check') modelBytes().catch(() => undefined);
  if (command === 'lsp' && !rest.includes('--help')) {
    const { serve } = await import('./lsp/server.ts');
    serve(rest);
  } else {
    const { run } = await import('./cli/cli.ts');
    process.exitCode = await run(args);
  }
}

export async function helpInThread(): Promise<void> {
  const { help } = await import('./cli/helper-thread.ts');
  await help();
}
