/** What the bundle offers its launchers. Starting up is most of the time that a short run takes, so only one host is loaded. */
import { loadModel } from './node/assets.ts';
import { nodeHost } from './node/host.ts';
import type { SharedFiles } from './node/model-files.ts';
import type { Checker, CheckerOptions } from './service/library-types.d.ts';

export async function main(args: readonly string[], model: Promise<SharedFiles> | undefined): Promise<void> {
  const [command, ...rest] = args;
  // A failure is reported by whoever asks for the model next.
  if (model) loadModel(model).catch(() => undefined);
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

export async function createChecker(options?: CheckerOptions): Promise<Checker> {
  const { createCheckerOn } = await import('./service/library.ts');
  return createCheckerOn(await nodeHost(), options);
}
