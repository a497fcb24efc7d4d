import type { Dialect } from './english/grammar/dialects.ts';
import type { Keyboard } from './model/keyboards.ts';

export type Eagerness = 'off' | 'careful' | 'balanced' | 'eager';

export interface SpellerOptions {
  /** The dialects that are accepted. */
  readonly dialects: readonly Dialect[];
  readonly names: 'auto' | 'strict';
  readonly realWords: Eagerness;
  readonly channel: 'typing' | 'ocr';
  readonly keyboard: Keyboard;
}
