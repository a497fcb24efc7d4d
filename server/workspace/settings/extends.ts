/** Reads a spellsense.json after the files that it extends. */
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Warn } from '../../checker/errors.ts';
import { IS_URL } from '../cspell/config.ts';
import type { ReadConfig } from '../cspell/parts.ts';
import { resolveFile } from '../cspell/resolve.ts';
import { SETTINGS_FILE, destinationOf, pathWithin } from '../files/paths.ts';
import { type Layer, layersOf } from './layer.ts';
import { Losses } from './losses.ts';
import { isRecord } from './validate.ts';

function namesIn(value: unknown, source: string, lose: Warn): string[] {
  return [value ?? []].flat().filter((name): name is string => {
    const isPath = typeof name === 'string' && name !== '' && !IS_URL.test(name);
    if (!isPath) lose(`${source}: "extends" has ${JSON.stringify(name)}, but must be a path or a list of paths.`);
    return isPath;
  });
}

/** A folder or a package stands for the spellsense.json in it. */
function fileNamed(name: string, folder: string): string {
  const inside = resolveFile(`${name}/${SETTINGS_FILE}`, folder);
  return existsSync(inside) ? inside : resolveFile(name, folder);
}

/** From weakest to strongest. */
export function extendedLayersOf(top: string, read: ReadConfig, warn: Warn): Promise<Layer[]> {
  const seen = new Set<string>();
  const follow = async (path: string, extenders: readonly string[], extendersRoot: string): Promise<Layer[]> => {
    const losses = new Losses(warn);
    const base = dirname(path);
    // Settings that are kept aside, as in a package, are not about the files beside them.
    const globRoot = pathWithin(base, extendersRoot) === undefined ? extendersRoot : base;
    const origin = { source: path, base, globRoot, isUsersOwn: false };
    const content = await read(path, { ...origin, source: extenders.at(-1) ?? path }, losses.lose);
    const { extends: extended, ...settings } = isRecord(content) ? content : {};
    const chain = [...extenders, path];
    const inherited: Layer[] = [];
    for (const name of namesIn(extended, path, losses.lose)) {
      const file = fileNamed(name, base);
      const real = destinationOf(file);
      const start = chain.findIndex((other) => destinationOf(other) === real);
      if (start >= 0) losses.lose(`${path}: "extends" goes in a circle: ${[...chain.slice(start), file].join(' → ')}.`);
      if (start >= 0 || seen.has(real)) continue;
      seen.add(real);
      inherited.push(...(await follow(file, chain, globRoot)));
    }
    const [own, ...overrides] = layersOf(settings, origin, losses);
    // Its words are odd on purpose, whatever its name is.
    return [...inherited, { ...own, ignores: (other) => other === path || own.ignores(other) }, ...overrides];
  };
  return follow(top, [], dirname(top));
}
