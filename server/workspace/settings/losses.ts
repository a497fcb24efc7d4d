import type { Warn } from '../../checker/errors.ts';

/** Remembers the warnings about settings that may have excluded something. While there is one, nothing is fixed. */
export class Losses {
  readonly messages: string[] = [];

  /** `warn` is for what cannot have excluded anything. */
  constructor(readonly warn: Warn) {}

  readonly lose: Warn = (message) => {
    this.messages.push(message);
    this.warn(message);
  };
}
