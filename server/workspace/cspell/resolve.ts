/** Finds the file that an import or a dictionary's path names. Nothing is loaded. */
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ancestors, resolveSetting } from '../files/paths.ts';
import { isRecord } from '../settings/validate.ts';

const LOCAL = /^(?:\.\.?[/\\]|[~/$]|\w:)/;
const PROGRAM = /\.[cm]?[jt]s$/;
/** `@scope/name`, and the path within it. */
const PACKAGE = /^((?:@[^/]+\/)?[^/]+)(.*)$/;

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    // The file is then not found, which its reader reports.
    return undefined;
  }
}

const isFile = (path: string | undefined): boolean =>
  path !== undefined && attempt(() => statSync(path).isFile()) === true;

/** What a package exports only to `import`, which `require.resolve` does not see. */
function exportedToImport(name: string, modules: string): string | undefined {
  const [, packageName, inner] = PACKAGE.exec(name) ?? [];
  const manifest = join(modules, packageName, 'package.json');
  if (!isFile(manifest)) return undefined;
  const { exports } = JSON.parse(readFileSync(manifest, 'utf8')) as { exports?: unknown };
  let target = isRecord(exports) ? (exports[`.${inner}`] ?? exports) : exports;
  while (isRecord(target)) target = target.import ?? target.default;
  return typeof target === 'string' ? join(modules, packageName, target) : undefined;
}

export function resolveFile(name: string, folder: string): string {
  if (/^file:/i.test(name)) return attempt(() => fileURLToPath(name)) ?? name;
  const local = resolveSetting(name, folder);
  if (isFile(local)) return local;
  const inPackage = name.replace(/^node_modules\//, '');
  const byNode = attempt(() => createRequire(join(folder, 'cspell.json')).resolve(inPackage));
  const installed = LOCAL.test(name) ? [] : ancestors(folder).map((parent) => join(parent, 'node_modules'));
  const others = installed.flatMap((modules) => [
    attempt(() => exportedToImport(inPackage, modules)),
    join(modules, inPackage),
    join(modules, inPackage, 'cspell-ext.json'),
  ]);
  const found = [byNode, ...others].filter(isFile);
  return found.find((path) => !PROGRAM.test(path ?? '')) ?? found[0] ?? local;
}
