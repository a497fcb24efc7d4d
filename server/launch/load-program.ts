/** Runs the bundle from V8's compiled code where that has been kept. Compiling it is a third of a short run. */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { installed } from '../installation.ts';
import type * as Program from '../program.ts';
import { CodeCache } from './code-cache.ts';

/** The bundle is one function, which esbuild.js wraps around it. */
type Bundle = (require: NodeJS.Require, url: string) => typeof Program;

export async function loadProgram(): Promise<{ program: typeof Program; keepCode(): void }> {
  const filename = installed('dist/program.js');
  const source = readFileSync(filename, 'utf8');
  const cache = new CodeCache();
  const cachedData = await cache.read();
  const script = new Script(source, { filename, cachedData });
  const bundle = script.runInThisContext() as Bundle;
  const isCached = cachedData !== undefined && !script.cachedDataRejected;
  return {
    program: bundle(require, pathToFileURL(filename).href),
    keepCode: () => void (isCached || cache.write(script)),
  };
}
