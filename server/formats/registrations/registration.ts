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
  /** Parsers are imported only in here, so none costs anything until it is used. */
  load(): Promise<Format>;
}

export type Registrations = Readonly<Record<string, Registration>>;
