// CodeMirror's modes only colour text, and some lose their place in a literal, after which code reads as a string.
import type { StreamParser, StringStream } from '@codemirror/streamparser';
import { anyOf, anyWord, sequence } from '../../engine/common/patterns.ts';
import { detach } from '../core/span-content.ts';
import { HERE_DOCUMENT_STYLE } from './token-collector.ts';

/** All patterns are sticky. */
export interface Corrections<State> {
  /** Whether the mode is outside strings and comments. */
  isInCode(state: State): boolean;
  /** A whole string on one line. */
  readonly string?: RegExp;
  /** Code that the mode would misread. */
  readonly code?: RegExp;
  /** Words that the mode takes for code. */
  readonly comment?: RegExp;
  /** Strings that may span lines. `rest` matches up to and including the closer. */
  readonly blocks?: readonly { readonly opener: RegExp; readonly rest: RegExp }[];
  /** Opens a here-document, and captures its terminator. */
  readonly hereDocument?: RegExp;
  /** Ends the program; the rest of the file is data. */
  readonly end?: RegExp;
}

interface Open {
  /** An index into `blocks`, or -1. */
  openBlock: number;
  /** The word that ends the here-document which starts on the next line, or has started. */
  terminator: string;
  holdsCode: boolean;
}

/** `SQL`, `EOPY`, `END_JSON`. */
const CODE_TERMINATOR = sequence(
  {
    before: /^|_|EO|END/,
    language: anyWord(`
      SQL PY PYTHON RUBY RB PERL JS JSON YAML YML TOML XML CSS SH BASH SHELL SCRIPT CODE CONF CONFIG GRAPHQL GQL AWK
    `),
    after: /$|_/,
  },
  'i',
);
/** On the opening line: an interpreter, or a file that is not text. */
const CODE_CONSUMER = anyOf({
  interpreter: /\b(?:python[\d.]*|node|ruby|perl|psql|mysql|sqlite3|ssh|bash|kubectl|\w+_eval)\s/, // python3 <<END
  file: /(?:>|\btee) ?(?:-a )?["']?(?:\/etc\/|[\w$/{}.-]{0,80}\.(?!txt|md)[a-z]{1,7}\b)/, // > app.conf
});
const CONSUMER_REACH = 120;

function take(stream: StringStream, pattern: RegExp | undefined): RegExpExecArray | undefined {
  if (!pattern) return undefined;
  pattern.lastIndex = stream.pos;
  const match = pattern.exec(stream.string) ?? undefined;
  if (match) stream.pos = pattern.lastIndex;
  return match;
}

function opensCode(stream: StringStream, terminator: string): boolean {
  const nearby = stream.string.slice(Math.max(0, stream.start - CONSUMER_REACH), stream.pos + CONSUMER_REACH);
  return CODE_TERMINATOR.test(terminator) || CODE_CONSUMER.test(nearby);
}

function readHereDocumentLine(stream: StringStream, state: Open): string | null {
  stream.skipToEnd();
  if (stream.string.trim() !== state.terminator) return state.holdsCode ? null : HERE_DOCUMENT_STYLE;
  state.terminator = '';
  state.holdsCode = false;
  return null;
}

/** `mode`, except for what the corrections match. */
export function correctedMode<State>(
  mode: StreamParser<unknown>,
  corrections: Corrections<State>,
): StreamParser<unknown> {
  const { string, code, comment, blocks = [], hereDocument, end } = corrections;
  const corrected: StreamParser<State & Open> = {
    startState: (indentUnit) => ({
      ...(mode.startState?.(indentUnit) as State),
      openBlock: -1,
      terminator: '',
      holdsCode: false,
    }),
    token(stream, state) {
      if (state.terminator && stream.sol()) return readHereDocumentLine(stream, state);
      if (state.openBlock < 0) {
        if (!corrections.isInCode(state)) return mode.token(stream, state);
        state.openBlock = blocks.findIndex(({ opener }) => take(stream, opener));
      }
      if (state.openBlock >= 0) {
        if (take(stream, blocks[state.openBlock].rest)) state.openBlock = -1;
        else stream.skipToEnd();
        return 'string';
      }
      // No line equals a line break, so the data is a here-document that never ends.
      if (take(stream, end)) {
        state.terminator = '\n';
        state.holdsCode = true;
        return null;
      }
      const opened = take(stream, hereDocument);
      if (opened) {
        state.terminator = detach(opened[1]);
        state.holdsCode = opensCode(stream, opened[1]);
        return null;
      }
      if (take(stream, string)) return 'string';
      if (take(stream, comment)) return 'comment';
      return take(stream, code) ? null : mode.token(stream, state);
    },
  };
  return corrected as StreamParser<unknown>;
}
