import { kotlin } from '@codemirror/legacy-modes/mode/clike';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';
import { DEFINITIONS } from './definitions.ts';

/** The mode takes a quote in a backticked name for the start of a string. */
const mode = correctedMode<{ tokenize: unknown }>(kotlin, {
  isInCode: (state) => !state.tokenize,
  code: /`[^`]{1,300}`/y,
});

export const format: Format = streamFormat(mode, {
  definitions: DEFINITIONS.kotlin,
  strings: { raw: /"""/, wordless: /'/ },
});
