/** A cspell configuration is read leniently: a value may stand for a list of one. */
import type { Origin } from '../settings/layer.ts';
import { isRecord } from '../settings/validate.ts';

export type Config = Record<string, unknown>;

/** One block of settings: a file's top level, an override, or the settings for a language. */
export interface Part {
  /** Tells parts apart in cache keys. */
  readonly id: number;
  readonly config: Config;
  readonly origin: Origin;
  /** Where its globs start. */
  readonly globRoot: string | undefined;
  /** Where a glob that begins with `**` starts, whichever file has it. */
  readonly project: string | undefined;
  readonly overrides: readonly Override[];
  readonly languageSettings: readonly Part[];
  /** Why some of it could not be read. */
  readonly unread: readonly string[];
}

export interface Override extends Part {
  appliesTo(path: string): boolean;
}

export const IS_URL = /^(?!file:)[a-z][a-z+-]+:\/\//i;

export const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');
export const records = (value: unknown): Config[] => [value].flat().filter(isRecord);

/** The values of a list setting, which add up. */
export const allOf = (parts: readonly Part[], key: string): string[] =>
  parts.flatMap(({ config }) => strings(config[key]));

/** The value of a setting of which the last wins. */
export const lastOf = (parts: readonly Part[], key: string): unknown =>
  parts.findLast(({ config }) => config[key] !== undefined && config[key] !== null)?.config[key];
