import type { CommentStyle } from '../comment-syntax.ts';
import type { Format } from '../format.ts';

/**
 * A format, and how it is recognised. The lists are space-separated and in lower case. A format's own name is also one
 * of its `ids`.
 */
export interface Registration {
  /** Language identifiers, as the editors spell them. */
  readonly ids?: string;
  readonly extensions?: string;
  readonly files?: string;
  /** Programs named in a shebang. */
  readonly interpreters?: string;
  /** For a programming language: how its comments are marked. Any other format is mostly text. */
  readonly comments?: CommentStyle;
  /**
   * Whether its reader knows every string of the language that may span lines, and so never takes one's content for a
   * comment. Only then are its comments fixed unasked. A test must show it.
   */
  readonly knowsEveryString?: true;
  /** Whether it makes another format, which a file names before it: `site.yml.j2`. That one is given to `load`. */
  readonly isTemplate?: true;
  /** Parsers are imported only in here, so none costs anything until it is used. */
  load(outer?: Format): Promise<Format>;
}

export type Registrations = Readonly<Record<string, Registration>>;
export type CodeRegistrations = Readonly<Record<string, Registration & { readonly comments: CommentStyle }>>;
