import type { BaselineEntry } from './baseline.ts';
import type { Code, Settings, Severity } from '../../shared/settings.ts';
import { memoized } from '../engine/common/caches.ts';
import { DIALECTS, type Dialect } from '../engine/english/grammar/dialects.ts';
import type { Model } from '../engine/model/model.ts';
import { Speller } from '../engine/speller.ts';
import type { ProjectModel } from '../engine/usage/project-model.ts';
import type { Format } from '../formats/format.ts';
import type { Dictionaries } from './languages/dictionaries.ts';
import { ENGLISH, type NamedLanguages, languagesNamed } from './languages/tags.ts';
import type { MatchPattern } from './patterns.ts';
import { isKeptAsItIs } from './protected-files.ts';
import { type WordList, acceptedIn } from './words/word-lists.ts';

/** The settings of which one value wins, where the others add up. */
export type Scalars = Omit<
  Settings,
  | 'words'
  | 'ignoreWords'
  | 'wordLists'
  | 'dictionaryPaths'
  | 'forbiddenWords'
  | 'ignorePaths'
  | 'ignorePatterns'
  | 'overrides'
  | 'severity'
  | 'projectModel'
>;

/** What cspell's configuration can ask for, and ours cannot. */
export interface CspellRules {
  /** If there are any, only what they match is checked. */
  readonly includePatterns: readonly RegExp[];
  readonly allowsCompounds: boolean;
  /** A shorter unknown word is not flagged. */
  readonly minWordLength: number;
  /** The patterns that a name stands for, or else the text itself. */
  expandPattern(text: string): string[];
  hasDictionary(name: string): boolean;
}

/** The settings that a document's directives give, under cspell's names for them. */
export interface InDocument {
  language?: string;
  dictionaries?: string[];
  caseSensitive?: boolean;
  allowCompoundWords?: boolean;
}

/** All that the checker is handed, beside the model and the text. */
export interface ProfileParts {
  readonly settings: Scalars;
  readonly severities: Readonly<Record<Code, Severity>>;
  /** Text that is not to be checked. */
  readonly patterns: readonly RegExp[];
  readonly wordLists: readonly WordList[];
  readonly dictionaries: Dictionaries;
  /** The settings that name the languages, if they outrank an editor's. */
  readonly languagesDecidedBy: string | undefined;
  /** The same for `enabled`. */
  readonly switchDecidedBy: string | undefined;
  readonly projectModel: ProjectModel | undefined;
  /** Accepted beside the language's own. */
  readonly addedDialects: readonly Dialect[];
  readonly cspell: CspellRules;
  /** The format that an override gives the file. */
  readonly format?: Format;
  /** A message for each setting or list that may have excluded something, and could not be read. */
  readonly unreadExclusions: readonly string[];
  /** The old findings of a file, which are not to be shown. */
  readonly baselineFor: (path: string) => Promise<readonly BaselineEntry[]>;
  readonly isLeftOut: (path: string) => Promise<boolean>;
  readonly pathInProject: (path: string) => Promise<string>;
  readonly isInSubmodule: (path: string) => Promise<boolean>;
  /** Merges the settings again, with a document's own on top. */
  readonly under: (inDocument: InDocument) => Promise<Profile>;
  readonly matchPattern: MatchPattern;
}

/** What keeps a document from being fixed unasked. */
export interface Protection {
  /** Whether its path shows that it is not the project's to respell, which needs no word to the user. */
  readonly isKeptAsItIs: boolean;
  readonly pathInProject: string | undefined;
  readonly whyNotFixed: string | undefined;
}

/** What a document's own directives may change about its speller. */
export interface SpellerChanges {
  readonly language: NamedLanguages['english'];
  readonly forbidden: WordList['forbidden'];
}

export const UNREAD_EXCLUSIONS = 'settings that may exclude files or words could not be read';

const NO_CHANGES: SpellerChanges = { language: undefined, forbidden: [] };
/** A project's documents tend to have the same few directives. */
const MOST_VARIANTS = 4;

/** All that applies to a document, and the spellers that follow from it. Documents with the same settings share one. */
export class Profile {
  readonly settings: Scalars;
  readonly severities: ProfileParts['severities'];
  readonly patterns: readonly RegExp[];
  readonly matchPattern: MatchPattern;
  readonly cspell: CspellRules;
  readonly unreadExclusions: readonly string[];
  readonly languages: NamedLanguages;
  readonly dictionaries: Dictionaries;
  private usual: Speller | undefined;
  private readonly variantOf = memoized(MOST_VARIANTS, (json) => this.parts.under(JSON.parse(json)));

  constructor(
    private readonly model: Model,
    private readonly parts: ProfileParts,
  ) {
    this.settings = parts.settings;
    this.severities = parts.severities;
    this.patterns = parts.patterns;
    this.matchPattern = parts.matchPattern;
    this.cspell = parts.cspell;
    this.unreadExclusions = parts.unreadExclusions;
    const named = languagesNamed(parts.settings.language);
    this.languages = named.tags.length > 0 ? named : languagesNamed(ENGLISH);
    this.dictionaries = parts.dictionaries;
  }

  /** The profile for a document whose directives give settings. */
  async under(inDocument: InDocument): Promise<Profile> {
    return Object.keys(inDocument).length === 0 ? this : this.variantOf(JSON.stringify(inDocument));
  }

  get format(): Format | undefined {
    return this.parts.format;
  }

  get switchDecidedBy(): string | undefined {
    return this.parts.switchDecidedBy;
  }

  get languagesDecidedBy(): string | undefined {
    return this.parts.languagesDecidedBy;
  }

  get wordLists(): readonly WordList[] {
    return this.parts.wordLists;
  }

  /** All the lists as one. */
  private get words(): WordList {
    const { wordLists } = this.parts;
    return {
      accepted: wordLists.flatMap(acceptedIn),
      ignored: wordLists.flatMap(({ ignored }) => ignored),
      forbidden: wordLists.flatMap(({ forbidden }) => forbidden),
      parts: wordLists.flatMap(({ parts }) => parts),
      cased: wordLists.flatMap(({ cased = [] }) => cased),
    };
  }

  /** The same settings with other words. */
  withLists(change: (list: WordList) => WordList): Profile {
    const { model, parts } = this;
    const under = async (inDocument: InDocument): Promise<Profile> => (await parts.under(inDocument)).withLists(change);
    return new Profile(model, { ...parts, wordLists: parts.wordLists.map(change), under });
  }

  get speller(): Speller {
    this.usual ??= this.spellerWith(NO_CHANGES);
    return this.usual;
  }

  spellerWith(changes: SpellerChanges): Speller {
    return this.createSpeller(changes, this.parts.projectModel);
  }

  /** For training: what the old project model accepts must be learned again. */
  spellerWithoutProjectModel(): Speller {
    return this.createSpeller(NO_CHANGES, undefined);
  }

  private createSpeller(changes: SpellerChanges, trained: ProjectModel | undefined): Speller {
    const { names, realWords, channel, keyboard } = this.settings;
    const language = changes.language ?? this.languages.english ?? ENGLISH;
    const dialects = language === ENGLISH ? DIALECTS : [...new Set([language, ...this.parts.addedDialects])];
    const listed = this.words;
    const words = { ...listed, forbidden: [...listed.forbidden, ...changes.forbidden] };
    return new Speller(this.model, { dialects, names, realWords, channel, keyboard }, words, trained);
  }

  /** Whether a document is to be checked at all. */
  async covers(path: string | undefined): Promise<boolean> {
    return this.settings.enabled && (path === undefined || !(await this.parts.isLeftOut(path)));
  }

  async baselineFor(path: string | undefined): Promise<readonly BaselineEntry[]> {
    return path === undefined ? [] : this.parts.baselineFor(path);
  }

  async protectionOf(path: string | undefined): Promise<Protection> {
    const { parts } = this;
    const pathInProject = path === undefined ? undefined : await parts.pathInProject(path);
    const place = { pathInProject, isKeptAsItIs: pathInProject !== undefined && isKeptAsItIs(pathInProject) };
    if (this.unreadExclusions.length > 0) return { ...place, whyNotFixed: UNREAD_EXCLUSIONS };
    const isInSubmodule = path !== undefined && (await parts.isInSubmodule(path));
    return { ...place, whyNotFixed: isInSubmodule ? 'it is in a submodule' : undefined };
  }
}
