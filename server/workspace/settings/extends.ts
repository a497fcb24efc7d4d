/** Reads a spellsense.json after the files that it extends. */
import { dirname } from '#path';
import type { Warn } from '../../checker/errors.ts';
import { IS_URL } from '../cspell/config.ts';
import type { ConfigReader } from '../cspell/parts.ts';
import { SETTINGS_FILE, pathWithin, resolveFile } from '../files/paths.ts';
import type { Host } from '../host.ts';
import { type Layer, layersOf } from './layer.ts';
import { Losses, isRecord } from './validate.ts';

function namesIn(value: unknown, source: string, lose: Warn): string[] {
  return [value ?? []].flat().filter((name): name is string => {
    const isPath = typeof name === 'string' && name !== '' && !IS_URL.test(name);
    if (!isPath) lose(`${source}: "extends" has ${JSON.stringify(name)}, but must be a path or a list of paths.`);
    return isPath;
  });
}

/** A folder or a package stands for the spellsense.json in it. */
async function fileNamed(host: Host, name: string, folder: string): Promise<string> {
  const inside = await resolveFile(host, `${name}/${SETTINGS_FILE}`, folder);
  return (await host.files.info(inside)) ? inside : resolveFile(host, name, folder);
}

/** From weakest to strongest. */
export function extendedLayersOf(
  top: string,
  { host, readConfig, warn }: ConfigReader,
  root = dirname(top),
): Promise<Layer[]> {
  const { files, system } = host;
  const seen = new Set<string>();
  const follow = async (path: string, extenders: readonly string[], extendersRoot: string): Promise<Layer[]> => {
    const losses = new Losses(warn);
    const base = dirname(path);
    // Settings that are kept aside, as in a package, are not about the files beside them.
    const globRoot = pathWithin(base, extendersRoot) === undefined ? extendersRoot : base;
    const origin = { source: path, base, globRoot, isUsersOwn: false, system };
    const content = await readConfig(path, { ...origin, source: extenders.at(-1) ?? path }, losses.lose);
    const { extends: extended, ...settings } = isRecord(content) ? content : {};
    const chain = [...extenders, path];
    const inherited: Layer[] = [];
    for (const name of namesIn(extended, path, losses.lose)) {
      const file = await fileNamed(host, name, base);
      const real = await files.destinationOf(file);
      const start = (await Promise.all(chain.map((other) => files.destinationOf(other)))).indexOf(real);
      if (start >= 0) losses.lose(`${path}: "extends" goes in a circle: ${[...chain.slice(start), file].join(' → ')}.`);
      if (start >= 0 || seen.has(real)) continue;
      seen.add(real);
      inherited.push(...(await follow(file, chain, globRoot)));
    }
    const [own, ...overrides] = layersOf(settings, origin, losses);
    // Its words are odd on purpose, whatever its name is.
    return [...inherited, { ...own, ignores: (other) => other === path || own.ignores(other) }, ...overrides];
  };
  return follow(top, [], root);
}
