// Installs the dependencies if they are missing, and builds dist/. It needs only Node, so that a fresh clone can run
// it.
import { execSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(dirname(fileURLToPath(import.meta.url)));
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isInstalled = ([name, version]) =>
  existsSync(`node_modules/${name}/package.json`) &&
  JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version === version;

// npm's output goes to standard error, which leaves standard output to the findings. A global install's settings must
// not reach it.
const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project', npm_config_dry_run: 'false' };
if (!Object.entries(devDependencies).every(isInstalled))
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: ['ignore', 2, 2], env });

/** `node_modules/name` or `node_modules/@scope/name`, at the start of a path. */
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licences of the packages that were bundled. */
function licencesOf(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const name = folder.replace(/^.*node_modules\//, '');
      const text = readFileSync(join(folder, licence), 'utf8').trim();
      return `${name}\n\n${text}\n`;
    })
    .join(`\n${'='.repeat(78)}\n`);
}

/** Hunspell's licence asks that it stay a file that users can replace, with its terms beside it. */
function copyHunspell() {
  const files = ['wasm/hunspell.js', 'wasm/hunspell.wasm', 'COPYING', 'COPYING.LESSER', 'COPYING.MPL'];
  for (const file of files) cpSync(`node_modules/hunspell-wasm/${file}`, join('dist/hunspell', basename(file)));
  cpSync('server/node/hunspell/NOTICE', 'dist/hunspell/NOTICE');
  writeFileSync('dist/hunspell/package.json', '{ "type": "module" }\n');
}

/** They use what most projects do. Whatever they leave out is compiled when a run first needs it. */
const SAMPLES = {
  'a.md': [
    '---\ntitle: A page about trains\n---',
    '<!-- A note for the editor, who reads it -->',
    '# A title',
    '- We came *form* the [statoin](https://example.org "The way"), with `code` and a <b>well-known</b> Zorblat.',
    '1. It isn’t far (see docs/map.md, e.g. at 10:30), and and we go with out a maxSpeed or a user_name.',
    '> A quotation that runs\n> over two lines, as [others][link] do &amp; will.',
    '| Name | Use |\n|---|---|\n| Frobnicator | Turns the knob |',
    '```js\nconst speed = 1;\n```',
    '[link]: https://example.org/link',
  ].join('\n\n'),
  'a.ts': [
    '/**\n * Opens a wndow.\n * @param title The `name` to show\n */',
    'export const open = (title: string, { widht: size }) => show(`The first one: ${title}\\n`, "key"); // Once.',
  ].join('\n'),
  'package.json': '{ "description": "A small project" }',
};

/** Runs the program once on a small project, and keeps the code that V8 compiled for it. */
function compileAhead() {
  const folder = mkdtempSync(join(tmpdir(), 'spellsense-'));
  for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(join(folder, name), text);
  const options = { cwd: folder, env: { ...process.env, XDG_CACHE_HOME: folder, XDG_CONFIG_HOME: folder } };
  const run = spawnSync(process.execPath, [resolve('dist/spellsense.js'), 'check', '--cache', '.'], options);
  // The samples have typos.
  if (run.status !== 1 || run.stdout.length === 0)
    throw new Error(`The built program fails: ${run.error ?? run.stderr}`);
  cpSync(join(folder, 'spellsense/code'), 'dist', { recursive: true });
  rmSync(folder, { recursive: true });
}

const code = ['client', 'server', 'shared'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
const sources = [
  ...code,
  'dictionaries/english.model',
  'dictionaries/english.network',
  'package-lock.json',
  'package.json',
  'esbuild.js',
];

function digestOfSources() {
  const hash = createHash('sha1');
  for (const path of sources.toSorted())
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(readFileSync(path));
  return hash.digest('hex');
}

const builtAt = modified('dist/LICENSES.txt');
const isStale = sources.some((path) => modified(path) > builtAt);
// The model's build needs the dependencies, and may be about to replace a model that the program cannot use.
if (isStale && !process.argv.includes('--only-install')) {
  const { build } = await import('esbuild');
  const { BROWSER_BUILD } = await import('./server/browser/build.js');
  const common = {
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    metafile: true,
    logLevel: 'warning',
  };
  rmSync('dist', { recursive: true, force: true });
  const results = await Promise.all([
    // A module that is imported on demand is still run only then. server/launch calls the function around it all.
    build({
      ...common,
      entryPoints: ['server/program.ts'],
      outfile: 'dist/program.js',
      format: 'iife',
      globalName: 'program',
      define: { 'import.meta.url': 'PROGRAM_URL' },
      banner: { js: '(function (require, PROGRAM_URL) { "use strict";' },
      footer: { js: 'return program; })' },
    }),
    build({
      ...common,
      entryPoints: {
        spellsense: 'server/launch/main.ts',
        worker: 'server/launch/worker.ts',
        library: 'server/launch/library.ts',
        eslint: 'server/eslint/plugin.ts',
        'eslint-worker': 'server/eslint/worker.ts',
      },
      define: { 'import.meta.url': 'LAUNCHER_URL' },
      banner: { js: '"use strict"; const LAUNCHER_URL = require("node:url").pathToFileURL(__filename).href;' },
      outdir: 'dist',
      format: 'cjs',
      logOverride: { 'commonjs-variable-in-esm': 'silent' },
    }),
    build({
      ...common,
      entryPoints: [
        'server/node/files/iconv.cjs',
        'server/node/files/jschardet.cjs',
        'server/node/hunspell/import-file.cjs',
      ],
      entryNames: '[name]',
      outdir: 'dist',
      outExtension: { '.js': '.cjs' },
      format: 'cjs',
    }),
    build({
      ...common,
      entryPoints: ['client/extension.ts'],
      outfile: 'dist/extension.cjs',
      format: 'cjs',
      external: ['vscode'],
    }),
    build({ ...common, ...BROWSER_BUILD, entryPoints: ['server/browser/library.ts'], outfile: 'dist/browser.mjs' }),
  ]);
  // Node starts CommonJS sooner.
  writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
  writeFileSync('dist/build-id', digestOfSources());
  cpSync('server/service/library-types.d.ts', 'dist/library.d.ts');
  cpSync('server/eslint/plugin-types.d.cts', 'dist/eslint.d.ts');
  copyHunspell();
  compileAhead();
  writeFileSync('dist/LICENSES.txt', licencesOf(results));
}
