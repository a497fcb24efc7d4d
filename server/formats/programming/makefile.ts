import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';
import type { Format } from '../format.ts';
import { streamFormat } from '../stream/stream-reader.ts';

/** A recipe goes to the shell, where a `#` in quotes starts no comment. */
export const format: Format = streamFormat(
  simpleMode({ start: [{ regex: /#.*/, token: 'comment' }, { regex: /"(?:[^"\\]|\\.)*"|'[^']*'|\w+#*|\s+|\S#*/ }] }),
);
