/** Merges layers of settings, and reads the files that they name, into what the checker is handed. */
import { basename } from '#path';
import { CODES, DEFAULTS } from '../../shared/settings.ts';
import type { Warn } from '../checker/errors.ts';
import { type InDocument, Profile, type Scalars } from '../checker/profile.ts';
import { parseProjectModel } from '../checker/training/project-model-json.ts';
import { type WordList, parseWordList, unsuggested, whyNeverMatched } from '../checker/words/word-lists.ts';
import { FolderBaseline, parseBaseline } from './baseline-file.ts';
import type { Model } from '../engine/model/model.ts';
import { ProjectModel } from '../engine/usage/project-model.ts';
import { type CspellSettings, mergeCspell } from './cspell/cspell-layer.ts';
import { dictionariesOf } from './dictionaries/dictionaries.ts';
import type { Layer } from './settings/layer.ts';
import type { SettingsFiles } from './settings/settings-files.ts';
import { Losses } from './settings/validate.ts';

/** What stands above the weaker layers: cspell's settings, and the layers that outrank them. */
export interface Stronger {
  readonly cspell: CspellSettings;
  readonly layers: readonly Layer[];
  readonly format?: Profile['format'];
}

const NOTHING_STRONGER: Stronger = { cspell: { parts: [], obeysFiles: true }, layers: [] };
/** Lists of odd words, and the settings that hold them. */
export const SPELLING_FILES =
  /^(?:spellsense\.json|\.spellsense-|\.harper-dictionary|\.?cspell(?:\.config)?\.|[._]?typos\.toml$|\.codespell)/i;
const DEFAULT_SEVERITIES = Object.fromEntries(CODES.map((code) => [code, DEFAULTS.severity]));

async function wordListsOf(layer: Layer, files: SettingsFiles, lose: Warn): Promise<WordList[]> {
  const lists: WordList[] = [];
  for (const file of layer.listFiles) {
    const list = await files.read(file, (text) => parseWordList(text, file.format, file.isSplit), lose);
    if (list) lists.push({ ...(file.isSuggested === false ? unsuggested(list) : list), source: file });
  }
  lists.push(...layer.wordLists);
  return layer.isCaseSensitive ? lists.map((list) => ({ ...list, accepted: [], cased: list.accepted })) : lists;
}

function asCspells(list: WordList): WordList {
  return { ...list, forbidden: list.forbidden.map((entry) => ({ ...entry, sparesCamelCase: true })) };
}

function asOurs(list: WordList, { isForeign }: Layer, warn: Warn): WordList {
  for (const entry of list.forbidden) {
    const why = whyNeverMatched(entry);
    if (why) warn(`${list.source?.path}: the forbidden word ${JSON.stringify(entry.word)} can never match: ${why}.`);
  }
  return {
    ...list,
    partsAreWords: true,
    forbidden: list.forbidden.map((entry) => ({ ...entry, isInflected: !isForeign })),
  };
}

/** The nearest one counts. */
async function readBaseline(layers: readonly Layer[], files: SettingsFiles): Promise<FolderBaseline | undefined> {
  const file = layers.find(({ baseline }) => baseline)?.baseline;
  const warn: Warn = (message) => files.warn(`${file?.path}: ${message}`);
  const entries = file && (await files.read(file, (text) => parseBaseline(text, warn), files.warn));
  return entries && new FolderBaseline(file.path, entries, (path) => files.exists(path));
}

async function readProjectModel(
  model: Model,
  layers: readonly Layer[],
  files: SettingsFiles,
  lose: Warn,
): Promise<ProjectModel | undefined> {
  const file = layers.findLast(({ projectModel }) => projectModel !== undefined)?.projectModel;
  if (!file) return undefined;
  return files.read(file, (text) => new ProjectModel(parseProjectModel(text), model.lexicon), lose);
}

/** A word list is not checked, since its words are odd on purpose. */
async function isLeftOut(layers: readonly Layer[], path: string): Promise<boolean> {
  if (SPELLING_FILES.test(basename(path))) return true;
  for (const { projectModel, listFiles, ignores } of layers)
    if (projectModel?.path === path || listFiles.some((list) => list.path === path) || (await ignores(path)))
      return true;
  return false;
}

export async function mergeLayers(
  model: Model,
  weaker: readonly Layer[],
  files: SettingsFiles,
  stronger = NOTHING_STRONGER,
  inDocument: InDocument = {},
): Promise<Profile> {
  const { layer: cspellLayer, rules } = await mergeCspell(stronger.cspell, inDocument, files);
  const layers = [...weaker, cspellLayer, ...stronger.layers];
  const { lose, messages: unreadFiles } = new Losses(files.warn);
  const wordLists: WordList[] = [];
  for (const layer of layers) {
    for (const list of await wordListsOf(layer, files, lose))
      wordLists.push(layer === cspellLayer ? asCspells(list) : asOurs(list, layer, files.warn));
  }
  const projectModel = await readProjectModel(model, layers, files, lose);
  const isInOwnFile = (key: keyof Scalars): boolean =>
    stronger.layers.some(({ scalars }) => scalars[key] !== undefined);
  const decidedBy = (key: keyof Scalars): string | undefined => {
    if (isInOwnFile(key)) return 'spellsense.json';
    return cspellLayer.scalars[key] === undefined ? undefined : "cspell's settings";
  };
  const settings: Scalars = Object.assign({}, DEFAULTS, ...layers.map(({ scalars }) => scalars));
  const baseline = settings.baseline ? await readBaseline(layers, files) : undefined;
  return new Profile(model, {
    settings,
    baselineFor: async (path) => (await baseline?.entriesFor(path)) ?? [],
    severities: Object.assign({}, DEFAULT_SEVERITIES, ...layers.map(({ severities }) => severities)),
    patterns: layers.flatMap(({ patterns }) => patterns),
    wordLists,
    dictionaries: dictionariesOf(
      files,
      layers.flatMap(({ dictionaryPaths }) => dictionaryPaths),
    ),
    languagesDecidedBy: decidedBy('language'),
    switchDecidedBy: decidedBy('enabled'),
    projectModel,
    addedDialects: isInOwnFile('language') && !inDocument.dictionaries ? [] : cspellLayer.addedDialects,
    cspell: rules,
    format: stronger.format,
    unreadExclusions: [...new Set([...layers.flatMap(({ unread }) => unread), ...unreadFiles])],
    isLeftOut: (path) => isLeftOut(layers, path),
    pathInProject: (path) => files.pathInProject(path),
    isInSubmodule: files.isInSubmodule,
    under: (changes) => mergeLayers(model, weaker, files, stronger, changes),
    matchPattern: files.host.matchPattern,
  });
}
