import type { Language } from '../language.ts';
import type { Passage } from '../lookup/passage.ts';

/** A language that a passage may be in. */
export interface LanguageOption {
  /** Undefined for any that has no dictionary here. */
  readonly language: Language | undefined;
  /** Whether the settings or the document name it. */
  readonly isNamed: boolean;
  readonly isChecked: boolean;
}

/** Which language each token of a passage is in. */
export class Assignment {
  /** Those of its languages that are checked. */
  readonly checked: readonly Language[];

  /**
   * `main` is that of every token, unless `byToken` says otherwise. `isCertain` says that the passage's own words show
   * that all of it is in that one.
   */
  constructor(
    readonly english: Language,
    readonly main: LanguageOption,
    readonly isCertain: boolean,
    private readonly byToken?: readonly LanguageOption[],
  ) {
    const options = [...new Set(byToken ?? [main])];
    this.checked = options.flatMap(({ language, isChecked }) => (language && isChecked ? language : []));
  }

  /** English stands in for a language that has no dictionary. */
  languageAt(at: number): Language {
    return (this.byToken?.[at] ?? this.main).language ?? this.english;
  }

  tokensOutside(language: Language): Set<number> | undefined {
    return this.byToken && new Set(this.byToken.flatMap((option, at) => (option.language === language ? [] : at)));
  }

  /** How many words are in another language than English: in one that nobody named, and in one that was. */
  countOthers({ words }: Passage): { unnamedWords: number; namedWords: number } {
    const counts = { unnamedWords: 0, namedWords: 0 };
    if (!this.byToken && this.main.language === this.english) return counts;
    words.forEach((word, at) => {
      const { language, isNamed } = this.byToken?.[at] ?? this.main;
      if (word && language !== this.english) counts[isNamed ? 'namedWords' : 'unnamedWords']++;
    });
    return counts;
  }
}
