// Installs the dependencies if they are missing, and builds dist/. It needs only Node, so that a fresh clone can run
// it.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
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
  cpSync('server/workspace/dictionaries/NOTICE', 'dist/hunspell/NOTICE');
}

const code = ['client', 'server', 'shared'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
const sources = [...code, 'dictionaries/english.model', 'package-lock.json', 'package.json', 'esbuild.js'];

function digestOfSources() {
  const hash = createHash('sha1');
  for (const path of sources.toSorted())
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(readFileSync(path));
  return hash.digest('hex');
}

const builtAt = modified('dist/LICENSES.txt');
const isStale = sources.some((path) => modified(path) > builtAt);
if (isStale) {
  const { build } = await import('esbuild');
  const common = {
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    define: { SOURCES_DIGEST: JSON.stringify(digestOfSources()) },
    metafile: true,
    logLevel: 'warning',
  };
  rmSync('dist', { recursive: true, force: true });
  const results = await Promise.all([
    // Split, so that a parser is loaded only when a document needs it.
    build({
      ...common,
      entryPoints: { spellsense: 'server/main.ts', worker: 'server/cli/worker.ts' },
      outdir: 'dist',
      format: 'esm',
      splitting: true,
      banner: {
        js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
      },
    }),
    build({
      ...common,
      entryPoints: ['client/extension.ts'],
      outfile: 'dist/extension.cjs',
      format: 'cjs',
      external: ['vscode'],
    }),
  ]);
  copyHunspell();
  writeFileSync('dist/LICENSES.txt', licencesOf(results));
}
