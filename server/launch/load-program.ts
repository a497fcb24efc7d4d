/** Runs the bundle from V8's compiled code where that has been kept. Compiling it is a third of a short run. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import type * as Program from '../program.ts';
import { CodeCache } from './code-cache.ts';

/** The bundle is one function, which esbuild.js wraps around it. */
type Bundle = (require: NodeJS.Require, url: string, importFile: (url: string) => Promise<unknown>) => typeof Program;

export function loadProgram(): { program: typeof Program; keepCode(): void } {
  const filename = join(__dirname, 'program.js');
  // The build leaves only ASCII in it, which needs no decoding.
  const source = readFileSync(filename, 'latin1');
  const cache = new CodeCache(__dirname, source.length);
  const cachedData = cache.read();
  const script = new Script(source, { filename, cachedData });
  const bundle = script.runInThisContext() as Bundle;
  const isCached = cachedData !== undefined && !script.cachedDataRejected;
  return {
    program: bundle(require, pathToFileURL(filename).href, (url) => import(url)),
    keepCode: () => void (isCached || cache.write(script)),
  };
}
