import type { Package } from '../packages.ts';

export type Genre = 'general' | 'science' | 'technical' | 'comments';

/** Turns one file into paragraphs, with code masked. It is exported by a module in `readers`. */
export type Reader = (path: string) => string[];

export interface Handling {
  /** Stops one repetitive source from outweighing the rest. */
  readonly mostWords?: number;
  /**
   * The share of documents kept from the language models, to train the classifiers on.
   * Whole sources are best: users' text is just as foreign to the models.
   */
  readonly heldOut?: number;
  /** Has too many typos to vouch for a word. */
  readonly isUnedited?: boolean;
}

export interface TextSource extends Package, Handling {
  readonly genre: Genre;
  readonly files: RegExp;
  readonly paragraphs: Reader;
}

type Describe = (source: Package, files: RegExp, paragraphs: Reader, handling?: Handling) => TextSource;

export function sourcesOf(genre: Genre): Describe {
  return (source, files, paragraphs, handling) => ({
    ...source,
    genre,
    files,
    paragraphs,
    ...handling,
  });
}
