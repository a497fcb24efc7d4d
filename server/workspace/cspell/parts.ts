/** Follows a cspell configuration's imports, to give a flat list of its parts. Nothing is run or fetched. */
import { dirname } from 'node:path';
import type { Warn } from '../../checker/errors.ts';
import { resolveSetting } from '../files/paths.ts';
import { repositoryOf } from '../git/repositories.ts';
import type { Origin } from '../settings/layer.ts';
import { Losses } from '../settings/losses.ts';
import { isRecord } from '../settings/validate.ts';
import { type Config, IS_URL, type Part, records, strings } from './config.ts';
import { looseMatcher } from './globs.ts';
import { resolveFile } from './resolve.ts';
import { reportUnsupported } from './unsupported.ts';

/** Gives a configuration file's content, or undefined once it has said why not. */
export type ReadConfig = (path: string, origin: Origin, lose: Warn) => Promise<unknown>;

type Place = Pick<Part, 'origin' | 'globRoot' | 'project'>;

function globRootOf({ globRoot }: Config, { base }: Origin): string | undefined {
  if (base === undefined) return undefined;
  const folder = /[/\\]\.(?:vscode|config)$/.test(base) ? dirname(base) : base;
  return typeof globRoot === 'string' ? resolveSetting(globRoot, folder) : folder;
}

let partCount = 0;

export function partOf(config: Config, place: Place, losses: Losses): Part {
  reportUnsupported(config, place.origin.source, losses);
  // An override that cannot be read may have been meant for any file.
  const overrides = records(config.overrides).map((override) => ({
    ...partOf(override, place, losses),
    appliesTo: looseMatcher([{ ...place, config: override }], 'filename'),
  }));
  const languageSettings = records(config.languageSettings).map((settings) => partOf(settings, place, losses));
  return { id: ++partCount, config, ...place, overrides, languageSettings, unread: losses.messages };
}

/** A configuration after all that it imports. */
export function partsOf(top: Config, topOrigin: Origin, read: ReadConfig, warn: Warn): Promise<Part[]> {
  const seen = new Set([topOrigin.source]);
  const folder = globRootOf({}, topOrigin);
  const project = folder && (repositoryOf(folder) ?? folder);
  const follow = async (config: Config, origin: Origin): Promise<Part[]> => {
    const losses = new Losses(warn);
    const imports: Part[] = [];
    for (const name of strings(config.import)) {
      if (IS_URL.test(name)) {
        losses.lose(`${origin.source}: the import ${name} is skipped, because Spellsense fetches nothing.`);
        continue;
      }
      const path = resolveFile(name, origin.base ?? process.cwd());
      if (seen.has(path)) continue;
      const imported = await read(path, origin, losses.lose);
      if (!isRecord(imported)) continue;
      seen.add(path);
      imports.push(...(await follow(imported, { ...origin, source: path, base: dirname(path) })));
    }
    return [...imports, partOf(config, { origin, globRoot: globRootOf(config, origin), project }, losses)];
  };
  return follow(top, topOrigin);
}
