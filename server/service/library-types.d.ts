/** The library of Spellsense. docs/library.md describes it. */

export type Code =
  | 'non-word'
  | 'real-word'
  | 'word-form'
  | 'missing-word'
  | 'extra-word'
  | 'repeated-word'
  | 'forbidden-word'
  | 'inconsistent';

/** Offsets count UTF-16 units, as a string's do, and `end` is exclusive. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Suggestion {
  readonly text: string;
  /** From 0 to 1. */
  readonly confidence: number;
}

export interface Fix extends Suggestion {
  /** In order, and written in the text's own syntax. There are none for a name that only an editor can rename. */
  readonly edits: readonly Edit[];
}

export interface Finding {
  readonly start: number;
  readonly end: number;
  /** What is flagged, as it reads. */
  readonly word: string;
  readonly code: Code;
  readonly message: string;
  /** Best first. */
  readonly fixes: readonly Fix[];
}

/** The scores are log probabilities. */
export interface Candidate {
  readonly text: string;
  /** That someone who meant this would write what was written. */
  readonly channel: number;
  /** That this belongs in the sentence, among the candidates. */
  readonly context: number;
}

/** Any setting of `spellsense.json` may be given. These are the usual ones. */
export interface CheckerOptions {
  readonly language?: string | readonly string[];
  readonly words?: readonly string[];
  readonly realWords?: 'off' | 'careful' | 'balanced' | 'eager';
  /** Hears what was skipped, and what is wrong in a settings file. By default, `console.warn` does. */
  readonly onWarning?: (message: string) => void;
  /** In a browser: the folder that has `english.model` and `english.network`. Node has its own. */
  readonly modelUrl?: string | { readonly href: string };
  /** In a browser: hears how much of the model has come, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  readonly [setting: string]: unknown;
}

export interface CheckOptions {
  /** A language as editors name it, or its extension. By default the path tells it, or else it is plain text. */
  readonly format?: string;
  /** The text is taken for this file's, and is checked with its settings, word lists and project. */
  readonly path?: string;
  readonly signal?: AbortSignal;
}

export interface Checker {
  /** In text order. */
  check(text: string, options?: CheckOptions): Promise<Finding[]>;
  /** What a word may stand for, best first. */
  suggest(word: string): Promise<Suggestion[]>;
  /** How the candidates for a flagged English word score, best first. There are none for a finding of several words. */
  explain(text: string, finding: Pick<Finding, 'start' | 'end'>): Promise<Candidate[]>;
}

export function createChecker(options?: CheckerOptions): Promise<Checker>;
