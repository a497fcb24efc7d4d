/** Follows a cspell configuration's imports and overrides, to give a flat list of its parts. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Warn } from '../../checker/errors.ts';
import { ancestors, resolveSetting } from '../files/paths.ts';
import { type Layer, type Origin, forFiles } from './layer.ts';
import { isRecord } from './validate.ts';

export type Config = Record<string, unknown>;

export interface Part {
  readonly config: Config;
  readonly origin: Origin;
  readonly appliesTo?: Layer['appliesTo'];
}

/** Gives a configuration file's content, or undefined once it has said why not. */
export type ReadConfig = (path: string, origin: Origin) => Promise<unknown>;

export const IS_URL = /^[a-z][a-z+-]+:\/\//i;

export const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');
export const records = (value: unknown): Config[] => [value].flat().filter(isRecord);

export function globRoot(config: Config, { base }: Origin): string | undefined {
  if (base === undefined) return undefined;
  if (typeof config.globRoot === 'string') return resolveSetting(config.globRoot, base);
  return /[/\\]\.(?:vscode|config)$/.test(base) ? dirname(base) : base;
}

function importPath(name: string, folder: string): string {
  const local = resolveSetting(name, folder);
  if (/^[.~/]/.test(name) || existsSync(local)) return local;
  const inPackage = /\.\w+$/.test(name) ? name : `${name}/cspell-ext.json`;
  const installed = ancestors(folder).map((parent) => join(parent, 'node_modules', inPackage));
  return installed.find(existsSync) ?? local;
}

function forLanguage({ languageId, locale }: Config): Layer['appliesTo'] {
  const ids = strings(languageId ?? '*').flatMap((list) => list.split(/[\s,]+/));
  const isEnglish = /\*|\ben/i.test(strings(locale ?? '*').join());
  return (document) => isEnglish && (ids.includes('*') || ids.includes(document.languageId ?? ''));
}

/** A configuration after all that it imports, each with its overrides. */
export async function partsOf(
  config: Config,
  origin: Origin,
  read: ReadConfig,
  warn: Warn,
  seen: Set<string>,
): Promise<Part[]> {
  const imports: Part[] = [];
  for (const name of strings(config.import)) {
    if (IS_URL.test(name)) {
      warn(`${origin.source}: the import ${name} is skipped, because Spellsense fetches nothing.`);
      continue;
    }
    const path = importPath(name, origin.base ?? process.cwd());
    if (seen.has(path)) continue;
    const imported = await read(path, origin);
    if (!isRecord(imported)) continue;
    seen.add(path);
    const importedOrigin = { ...origin, source: path, base: dirname(path) };
    imports.push(...(await partsOf(imported, importedOrigin, read, warn, seen)));
  }
  const byFile = records(config.overrides).map((override) => ({
    config: override,
    origin,
    appliesTo: forFiles(strings(override.filename), globRoot(config, origin)),
  }));
  const byLanguage = records(config.languageSettings).map((settings) => ({
    config: settings,
    origin,
    appliesTo: forLanguage(settings),
  }));
  return [...imports, { config, origin }, ...byFile, ...byLanguage];
}
