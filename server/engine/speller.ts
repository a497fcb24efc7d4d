import { withInflections } from './english/house-terms.ts';
import { LanguageSet } from './detect/language-set.ts';
import { English } from './english/english.ts';
import type { Language } from './language.ts';
import { NO_WORDS, type WordLists } from './lookup/user-words.ts';
import type { Model } from './model/model.ts';
import type { SpellerOptions } from './options.ts';
import type { ProjectModel } from './usage/project-model.ts';
import { type ProjectSources, ProjectUsage } from './usage/project-usage.ts';

/** Makes a language from its dictionary. The code for that is loaded with the first one. */
export type LanguageFactory = (english: English, lists: WordLists) => Language;

/** Every language under one set of options and word lists. It serves any number of documents. */
export class Speller {
  readonly english: English;
  /** For text that is in English, but for any quotations. */
  readonly englishOnly: LanguageSet;
  private readonly lists: WordLists;
  private readonly others = new WeakMap<LanguageFactory, Language>();

  constructor(
    readonly model: Model,
    readonly options: SpellerOptions,
    lists = NO_WORDS,
    readonly trained?: ProjectModel,
  ) {
    this.lists = { ...lists, accepted: [...(trained?.words ?? []), ...lists.accepted] };
    const exempt = new Set(lists.ignored);
    const entries = lists.forbidden.map((entry) => (exempt.has(entry.word) ? { ...entry, isInflected: false } : entry));
    this.english = new English(model, options, { ...this.lists, forbidden: withInflections(model.lexicon, entries) });
    this.englishOnly = new LanguageSet(this.english, [{ language: this.english, isNamed: true, isChecked: true }]);
  }

  languageFrom(factory: LanguageFactory): Language {
    const language = this.others.get(factory) ?? factory(this.english, this.lists);
    this.others.set(factory, language);
    return language;
  }

  /** Gives the `earlier` one again if it still holds. */
  projectUsage(sources: Omit<ProjectSources, 'trained'> = {}, earlier?: ProjectUsage): ProjectUsage {
    const all = { ...sources, trained: this.trained };
    return earlier?.isCurrentFor(all) ? earlier : new ProjectUsage(this.model, all);
  }
}
