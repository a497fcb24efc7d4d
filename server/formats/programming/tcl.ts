import { tcl } from '@codemirror/legacy-modes/mode/tcl';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';

/** A comment starts only where a command could, and the mode takes any `#` for one. */
export const format: Format = streamFormat(correctedMode(tcl, { isInCode: () => true, code: /(?<=[^\s;]\s{0,40})#/y }));
