/** Finds the settings of typos and of codespell in one folder. */
import { join } from '#path';
import { type Warn, reasonOf } from '../../checker/errors.ts';
import type { Config } from '../cspell/config.ts';
import type { System } from '../host.ts';
import { parseDataFile } from '../settings/data-files.ts';
import { type Layer, type NamedFile, type Origin, layerOf } from '../settings/layer.ts';
import { Losses, isRecord } from '../settings/validate.ts';
import { codespellLayer, codespellSection } from './codespell.ts';
import { typosLayers } from './typos.ts';

/** Each with the tables that may hold the settings. typos takes the first file that it finds. */
const TYPOS_FILES: Readonly<Record<string, readonly string[]>> = {
  'typos.toml': [''],
  '_typos.toml': [''],
  '.typos.toml': [''],
  'Cargo.toml': ['workspace.metadata.typos', 'package.metadata.typos'],
  'pyproject.toml': ['tool.typos'],
};
/** codespell takes all, and a later file's value replaces an earlier one's. */
const CODESPELL_FILES = ['pyproject.toml', 'setup.cfg', '.codespellrc'];

export const OTHER_CHECKERS_FILES = [...new Set([...Object.keys(TYPOS_FILES), ...CODESPELL_FILES])];

export interface OtherCheckers {
  readonly typos: readonly Layer[];
  readonly codespell: readonly Layer[];
}

interface Reader {
  readonly warn: Warn;
  read(file: NamedFile, parse: (text: string) => string, lose: Warn): Promise<string | undefined>;
}

export async function otherCheckersIn(
  folder: string,
  names: readonly string[],
  files: Reader,
  system: System,
): Promise<OtherCheckers> {
  const originOf = (name: string): Origin & { base: string } => ({
    source: join(folder, name),
    base: folder,
    isUsersOwn: false,
    system,
  });
  const textOf = (file: NamedFile, { lose }: Losses): Promise<string | undefined> =>
    files.read(file, (text) => text, lose);

  /** A manifest that does not name the checker is not parsed. */
  async function tableIn(name: string, place: string, losses: Losses): Promise<Config | undefined> {
    const path = join(folder, name);
    const text = names.includes(name) ? await textOf({ ...originOf(name), path }, losses) : undefined;
    const keys = place.split('.').filter(Boolean);
    if (!text?.includes(keys.at(-1) ?? '')) return undefined;
    if (!name.endsWith('.toml')) return codespellSection(text);
    try {
      const table = keys.reduce(
        (outer, key) => (isRecord(outer) ? outer[key] : undefined),
        await parseDataFile(path, text, losses.lose),
      );
      return isRecord(table) ? table : undefined;
    } catch (error) {
      losses.lose(`${path} is skipped: ${reasonOf(error)}.`);
      return undefined;
    }
  }

  /** So that nothing is fixed under settings that could not be read. */
  const unreadOnly = ({ messages }: Losses): Layer[] =>
    messages.length > 0 ? [layerOf({}, originOf(''), files.warn, { unread: messages })] : [];

  async function typos(losses: Losses): Promise<Layer[]> {
    for (const [name, places] of Object.entries(TYPOS_FILES)) {
      for (const place of places) {
        const table = await tableIn(name, place, losses);
        if (table) return typosLayers(table, originOf(name), losses);
      }
    }
    return unreadOnly(losses);
  }

  async function codespell(losses: Losses): Promise<Layer[]> {
    let found: { name: string; config: Config } | undefined;
    for (const name of CODESPELL_FILES) {
      const table = await tableIn(name, 'tool.codespell', losses);
      if (table) found = { name, config: { ...found?.config, ...table } };
    }
    if (!found) return unreadOnly(losses);
    return [await codespellLayer(found.config, originOf(found.name), losses, (file) => textOf(file, losses))];
  }

  return { typos: await typos(new Losses(files.warn)), codespell: await codespell(new Losses(files.warn)) };
}
