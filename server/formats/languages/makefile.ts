import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';
import type { Format } from '../format.ts';
import { streamFormat } from '../stream/stream-reader.ts';

/** Make has no strings, so a quote does not hide a comment. */
export const format: Format = streamFormat(simpleMode({ start: [{ regex: /#.*/, token: 'comment' }, { regex: /\w+|\s+|\S#*/ }] }));
