/** `import('spellsense')`, in a page or a worker. */
import type * as Library from '../service/library-types.d.ts';
import { createCheckerOn } from '../service/library.ts';
import { browserHost } from './host.ts';
import { loadModel } from './model.ts';

export const createChecker: typeof Library.createChecker = async (options) => {
  if (options?.modelUrl === undefined)
    throw new TypeError('createChecker: in a browser, "modelUrl" must name the folder that has english.model.');
  return createCheckerOn(browserHost(await loadModel(options.modelUrl, options.onProgress)), options);
};
