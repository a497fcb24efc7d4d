/** Follows a cspell configuration's imports, to give a flat list of its parts. Nothing is run or fetched. */
import { dirname } from '#path';
import type { Warn } from '../../checker/errors.ts';
import { resolveFile, resolveSetting } from '../files/paths.ts';
import type { Host } from '../host.ts';
import type { Origin } from '../settings/layer.ts';
import { Losses, isRecord } from '../settings/validate.ts';
import { type Config, IS_URL, type Part, records, strings } from './config.ts';
import { looseMatcher } from './globs.ts';
import { reportUnsupported } from './unsupported.ts';

export interface ConfigReader {
  readonly host: Host;
  readonly warn: Warn;
  /** Gives a configuration file's content, or undefined once it has said why not. */
  readonly readConfig: (path: string, origin: Origin, lose: Warn) => Promise<unknown>;
}

type Place = Pick<Part, 'origin' | 'globRoot' | 'project'>;

function globRootOf({ globRoot }: Config, { base, system }: Origin): string | undefined {
  if (base === undefined) return undefined;
  const folder = /[/\\]\.(?:vscode|config)$/.test(base) ? dirname(base) : base;
  return typeof globRoot === 'string' ? resolveSetting(globRoot, folder, system) : folder;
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
export async function partsOf(
  top: Config,
  topOrigin: Origin,
  { host, readConfig, warn }: ConfigReader,
): Promise<Part[]> {
  const seen = new Set([topOrigin.source]);
  const folder = globRootOf({}, topOrigin);
  const project = folder && ((await host.git.repositoryOf(folder)) ?? folder);
  const follow = async (config: Config, origin: Origin): Promise<Part[]> => {
    const losses = new Losses(warn);
    const imports: Part[] = [];
    for (const name of strings(config.import)) {
      if (IS_URL.test(name)) {
        losses.lose(`${origin.source}: the import ${name} is skipped, because Spellsense fetches nothing.`);
        continue;
      }
      const path = await resolveFile(host, name, origin.base ?? host.system.cwd);
      if (seen.has(path)) continue;
      const imported = await readConfig(path, origin, losses.lose);
      if (!isRecord(imported)) continue;
      seen.add(path);
      imports.push(...(await follow(imported, { ...origin, source: path, base: dirname(path) })));
    }
    return [...imports, partOf(config, { origin, globRoot: globRootOf(config, origin), project }, losses)];
  };
  return follow(top, topOrigin);
}
