import { basename } from 'node:path';
import { CODES, type Code, DEFAULTS, LANGUAGES, type Settings, type Severity } from '../../shared/settings.ts';
import type { Dialect } from '../engine/model/lexicon.ts';
import type { Model } from '../engine/model/model.ts';
import { ProjectModel } from '../engine/project-model.ts';
import { Speller } from '../engine/speller.ts';
import { parseProjectModel } from './project-model-file.ts';
import type { Layer, Scalars } from './settings/layer.ts';
import type { ProjectFiles } from './settings/project-files.ts';
import { type WordList, parseWordList } from './words/word-lists.ts';

/** What a document's own directives may change about its speller. */
export interface SpellerChanges {
  readonly language: Settings['language'] | undefined;
  readonly forbidden: WordList['forbidden'];
}

/** Lists of odd words, and the settings that hold them. */
const SPELLING_FILES = /^(?:spellsense\.json|\.spellsense-|\.harper-dictionary|\.?cspell(?:\.config)?\.)/i;
const NO_CHANGES: SpellerChanges = { language: undefined, forbidden: [] };
const DIALECTS = LANGUAGES.filter((language): language is Dialect => language !== 'en');

/** All that applies to a document: its layers, merged. Documents with the same layers share one. */
export class Profile {
  readonly settings: Scalars;
  readonly severities: Readonly<Record<Code, Severity>>;
  readonly patterns: readonly RegExp[];
  private readonly lists: readonly WordList[];
  private readonly project: ProjectModel | undefined;
  private usual: Speller | undefined;

  constructor(
    private readonly model: Model,
    private readonly layers: readonly Layer[],
    projectFiles: ProjectFiles,
  ) {
    this.settings = Object.assign({}, DEFAULTS, ...layers.map(({ scalars }) => scalars)) as Scalars;
    this.severities = Object.assign(
      Object.fromEntries(CODES.map((code) => [code, DEFAULTS.severity])),
      ...layers.map(({ severities }) => severities),
    ) as Record<Code, Severity>;
    this.patterns = layers.flatMap(({ patterns }) => patterns);
    const listFiles = layers.flatMap((layer) => layer.listFiles);
    this.lists = [
      ...layers.map(({ words }) => words),
      ...listFiles.flatMap((file) => {
        const list = projectFiles.read(file, (text) => parseWordList(text, file.format, file.isSplit), file.isOptional);
        return list && file.isSuggested === false
          ? { ...list, accepted: [], ignored: [...list.ignored, ...list.accepted] }
          : (list ?? []);
      }),
    ];
    const projectFile = layers.findLast(({ projectModel }) => projectModel !== undefined)?.projectModel ?? undefined;
    this.project =
      projectFile && projectFiles.read(projectFile, (text) => new ProjectModel(parseProjectModel(text), model.lexicon));
  }

  get speller(): Speller {
    return (this.usual ??= this.spellerWith(NO_CHANGES));
  }

  spellerWith(changes: SpellerChanges): Speller {
    return this.createSpeller(changes, this.project);
  }

  /** For training: what the old project model accepts must be learned again. */
  spellerWithoutProject(): Speller {
    return this.createSpeller(NO_CHANGES, undefined);
  }

  private createSpeller(changes: SpellerChanges, project: ProjectModel | undefined): Speller {
    const { names, realWords, channel, keyboard } = this.settings;
    const language = changes.language ?? this.settings.language;
    const words: WordList = {
      accepted: this.lists.flatMap(({ accepted }) => accepted),
      ignored: this.lists.flatMap(({ ignored }) => ignored),
      forbidden: [...this.lists.flatMap(({ forbidden }) => forbidden), ...changes.forbidden],
    };
    return new Speller(
      this.model,
      { dialects: language === 'en' ? DIALECTS : [language], names, realWords, channel, keyboard },
      words,
      project,
    );
  }

  /** Whether a document is to be checked at all. A word list is not, since its words are odd on purpose. */
  covers(path: string | undefined): boolean {
    const isLeftOut = (layer: Layer, file: string): boolean =>
      layer.ignores(file) || layer.projectModel?.path === file || layer.listFiles.some((list) => list.path === file);
    return (
      this.settings.enabled &&
      (path === undefined ||
        !(SPELLING_FILES.test(basename(path)) || this.layers.some((layer) => isLeftOut(layer, path))))
    );
  }
}
