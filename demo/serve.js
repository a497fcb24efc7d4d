// Builds the page into .cache/demo, which any static host could serve, and serves it on this machine only.
import { cpSync } from 'node:fs';
import { context } from 'esbuild';
import { BROWSER_BUILD, MODEL_FILES } from '../server/browser/build.js';

const outdir = '.cache/demo';
for (const name of [...MODEL_FILES, 'NOTICE']) cpSync(`dictionaries/${name}`, `${outdir}/dictionaries/${name}`);
cpSync('demo/index.html', `${outdir}/index.html`);
const page = await context({ ...BROWSER_BUILD, entryPoints: ['demo/page.ts'], outdir });
await page.rebuild();
const { port } = await page.serve({ host: '127.0.0.1', servedir: outdir });
console.log(`Open http://127.0.0.1:${port}/`);
