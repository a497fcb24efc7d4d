/** Merges layers of settings, and reads the files that they name, into what the checker is handed. */
import { basename } from 'node:path';
import { CODES, DEFAULTS } from '../../shared/settings.ts';
import { Profile } from '../checker/profile.ts';
import { parseProjectModel } from '../checker/training/project-model-json.ts';
import { type WordList, parseWordList } from '../checker/words/word-lists.ts';
import { ProjectModel } from '../engine/project-model.ts';
import type { Model } from './model-file.ts';
import type { Layer, ListFile } from './settings/layer.ts';
import type { SettingsFiles } from './settings/settings-files.ts';
import { runWithTimeLimit } from './time-limit.ts';

/** Lists of odd words, and the settings that hold them. */
const SPELLING_FILES = /^(?:spellsense\.json|\.spellsense-|\.harper-dictionary|\.?cspell(?:\.config)?\.)/i;
const DEFAULT_SEVERITIES = Object.fromEntries(CODES.map((code) => [code, DEFAULTS.severity]));

function readWordList(files: SettingsFiles, file: ListFile): WordList | undefined {
  const list = files.read(file, (text) => parseWordList(text, file.format, file.isSplit), file.isOptional);
  if (!list || file.isSuggested !== false) return list;
  return { ...list, accepted: [], ignored: [...list.ignored, ...list.accepted] };
}

function readProjectModel(model: Model, layers: readonly Layer[], files: SettingsFiles): ProjectModel | undefined {
  const file = layers.findLast(({ projectModel }) => projectModel !== undefined)?.projectModel;
  if (!file) return undefined;
  return files.read(file, (text) => new ProjectModel(parseProjectModel(text), model.lexicon));
}

/** A word list is not checked, since its words are odd on purpose. */
function leavesOut(layer: Layer, path: string): boolean {
  return layer.ignores(path) || layer.projectModel?.path === path || layer.listFiles.some((list) => list.path === path);
}

export function mergeLayers(model: Model, layers: readonly Layer[], files: SettingsFiles): Profile {
  const listFiles = layers.flatMap((layer) => layer.listFiles);
  return new Profile(model, {
    settings: Object.assign({}, DEFAULTS, ...layers.map(({ scalars }) => scalars)),
    severities: Object.assign({}, DEFAULT_SEVERITIES, ...layers.map(({ severities }) => severities)),
    patterns: layers.flatMap(({ patterns }) => patterns),
    wordLists: [...layers.map(({ words }) => words), ...listFiles.flatMap((file) => readWordList(files, file) ?? [])],
    projectModel: readProjectModel(model, layers, files),
    isLeftOut: (path) => SPELLING_FILES.test(basename(path)) || layers.some((layer) => leavesOut(layer, path)),
    runWithTimeLimit,
  });
}
