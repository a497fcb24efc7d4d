import { shell } from '@codemirror/legacy-modes/mode/shell';
import type { StreamParser } from '@codemirror/streamparser';
import { detach } from '../core/passage.ts';
import type { Format } from '../format.ts';
import { streamFormat } from '../stream/stream-reader.ts';

interface State {
  /** The mode's own stack of open quotes. */
  readonly tokens: unknown[];
  /** The word that ends the here-document which starts on the next line, or has started. */
  terminator: string;
}

const HERE_DOCUMENT = /^<<-?\s*["'\\]?([A-Za-z_]\w*)["']?(?!\s*\)\))/;

/** CodeMirror's mode, corrected where it would hide the rest of a line or a file: `a#b`, `<<-END`, `1 << 2`. */
const mode: StreamParser<State> = {
  startState: () => ({ tokens: [], terminator: '' }),
  token(stream, state) {
    if (state.terminator && stream.sol()) {
      stream.skipToEnd();
      if (stream.string.trim() !== state.terminator) return 'string';
      state.terminator = '';
      return null;
    }
    if (state.tokens.length > 0) return shell.token(stream, state);
    const hereDocument = stream.peek() === '<' ? stream.match(HERE_DOCUMENT) : null;
    if (Array.isArray(hereDocument)) state.terminator = detach(hereDocument[1]);
    const isInsideWord = !stream.sol() && !/[\s;(]/.test(stream.string[stream.pos - 1]);
    return hereDocument || stream.eatWhile('<') || (isInsideWord && stream.eat('#')) ? null : shell.token(stream, state);
  },
};

export const format: Format = streamFormat(mode as StreamParser<unknown>, { strings: { raw: /^'/, phrasesOnly: true }, hereDocuments: true });
