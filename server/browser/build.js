// How esbuild bundles anything that has the browser's library in it.
import { statSync } from 'node:fs';

export const MODEL_FILES = ['english.model', 'english.network'];

const sizes = MODEL_FILES.map((name) => [name, statSync(`dictionaries/${name}`).size]);

export const BROWSER_BUILD = {
  bundle: true,
  minify: true,
  platform: 'browser',
  format: 'esm',
  target: 'es2023',
  define: { MODEL_FILES: JSON.stringify(Object.fromEntries(sizes)) },
};
