import { join } from 'node:path';
import { resolveModulePath } from 'exsolve';
import { ancestors } from '../workspace/files/paths.ts';

const PROGRAM = /\.[cm]?[jt]s$/;
/** Such a name is a path, and never a package. */
const LOCAL = /^(?:\.\.?[/\\]|[~/$]|\w:)/;

/** As cspell does, it also finds the files that a package does not export, and prefers data to a program. */
export function resolveModule(name: string, folder: string): string | undefined {
  const from = join(folder, 'cspell.json');
  const find = (id: string, condition: string): string | undefined => {
    const options = {
      from,
      conditions: ['node', condition],
      extensions: ['.json'],
      suffixes: ['', '/cspell-ext.json'],
    };
    try {
      return resolveModulePath(id, { ...options, cache: false });
    } catch {
      // The file is then not found, which its reader reports.
      return undefined;
    }
  };
  const inPackage = name.replace(/^node_modules\//, '');
  const installed = LOCAL.test(name) ? [] : ancestors(folder).map((parent) => join(parent, 'node_modules', inPackage));
  const found = [
    find(inPackage, 'require'),
    find(inPackage, 'import'),
    ...installed.map((path) => find(path, 'import')),
  ];
  const files = found.filter((path) => path !== undefined);
  return files.find((path) => !PROGRAM.test(path)) ?? files[0];
}
