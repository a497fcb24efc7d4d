// Starting up is most of the time that a short run takes, so only one host is loaded.
import type { SharedFiles } from './workspace/files/shared-bytes.ts';
import { takeOverReading } from './workspace/model-bytes.ts';

export async function main(args: readonly string[], model: Promise<SharedFiles> | undefined): Promise<void> {
  const [command, ...rest] = args;
  takeOverReading(model);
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
