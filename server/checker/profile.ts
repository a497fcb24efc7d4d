import { type Code, LANGUAGES, type Settings, type Severity } from '../../shared/settings.ts';
import type { Dialect } from '../engine/english/dialects.ts';
import type { Model } from '../engine/model/model.ts';
import type { ProjectModel } from '../engine/project-model.ts';
import { Speller } from '../engine/speller.ts';
import type { RunWithTimeLimit } from './patterns.ts';
import type { WordList } from './words/word-lists.ts';

/** The settings of which one value wins, where the others add up. */
export type Scalars = Omit<
  Settings,
  | 'words'
  | 'ignoreWords'
  | 'wordLists'
  | 'forbiddenWords'
  | 'ignorePaths'
  | 'ignorePatterns'
  | 'overrides'
  | 'severity'
  | 'projectModel'
>;

/** All that the checker is handed, beside the model and the text. */
export interface ProfileParts {
  readonly settings: Scalars;
  readonly severities: Readonly<Record<Code, Severity>>;
  /** Text that is not to be checked. */
  readonly patterns: readonly RegExp[];
  readonly wordLists: readonly WordList[];
  readonly projectModel: ProjectModel | undefined;
  readonly isLeftOut: (path: string) => boolean;
  readonly runWithTimeLimit: RunWithTimeLimit;
}

/** What a document's own directives may change about its speller. */
export interface SpellerChanges {
  readonly language: Settings['language'] | undefined;
  readonly forbidden: WordList['forbidden'];
}

const NO_CHANGES: SpellerChanges = { language: undefined, forbidden: [] };
const DIALECTS = LANGUAGES.filter((language): language is Dialect => language !== 'en');

/** All that applies to a document, and the spellers that follow from it. Documents with the same settings share one. */
export class Profile {
  readonly settings: Scalars;
  readonly severities: ProfileParts['severities'];
  readonly patterns: readonly RegExp[];
  readonly runWithTimeLimit: RunWithTimeLimit;
  private usual: Speller | undefined;

  constructor(
    private readonly model: Model,
    private readonly parts: ProfileParts,
  ) {
    this.settings = parts.settings;
    this.severities = parts.severities;
    this.patterns = parts.patterns;
    this.runWithTimeLimit = parts.runWithTimeLimit;
  }

  get speller(): Speller {
    this.usual ??= this.spellerWith(NO_CHANGES);
    return this.usual;
  }

  spellerWith(changes: SpellerChanges): Speller {
    return this.createSpeller(changes, this.parts.projectModel);
  }

  /** For training: what the old project model accepts must be learned again. */
  spellerWithoutProject(): Speller {
    return this.createSpeller(NO_CHANGES, undefined);
  }

  private createSpeller(changes: SpellerChanges, project: ProjectModel | undefined): Speller {
    const { names, realWords, channel, keyboard } = this.settings;
    const language = changes.language ?? this.settings.language;
    const { wordLists } = this.parts;
    const words: WordList = {
      accepted: wordLists.flatMap(({ accepted }) => accepted),
      ignored: wordLists.flatMap(({ ignored }) => ignored),
      forbidden: [...wordLists.flatMap(({ forbidden }) => forbidden), ...changes.forbidden],
    };
    return new Speller(
      this.model,
      { dialects: language === 'en' ? DIALECTS : [language], names, realWords, channel, keyboard },
      words,
      project,
    );
  }

  /** Whether a document is to be checked at all. */
  covers(path: string | undefined): boolean {
    if (!this.settings.enabled) return false;
    return path === undefined || !this.parts.isLeftOut(path);
  }
}
