/** A CodeMirror mode for a language that has none, from a few patterns. */
import type { StreamParser, StringStream } from '@codemirror/streamparser';

type Block = readonly [opener: RegExp, closer: RegExp];

/** Any such language has strings in double quotes, and characters in single ones. */
export interface Syntax {
  /** A comment that ends with its line. */
  readonly comment: RegExp;
  /** What would be misread, and is neither. */
  readonly code?: RegExp;
  /** These may span lines. */
  readonly commentBlocks?: readonly Block[];
  readonly codeBlocks?: readonly Block[];
}

const STRING = /"(?:[^"\\]|\\.)*"/y;
const OTHER = /\w+|\s+|'(?:[^'\\]|\\.)'|./y;

const withFlag = ({ source, flags }: RegExp, flag: string): RegExp => new RegExp(source, flags + flag);

function take(stream: StringStream, pattern: RegExp | undefined): boolean {
  if (!pattern) return false;
  pattern.lastIndex = stream.pos;
  if (!pattern.test(stream.string)) return false;
  stream.pos = pattern.lastIndex;
  return true;
}

export function describedMode({ commentBlocks = [], codeBlocks = [], ...syntax }: Syntax): StreamParser<unknown> {
  const comment = withFlag(syntax.comment, 'y');
  const code = syntax.code && withFlag(syntax.code, 'y');
  const blocks = [...commentBlocks, ...codeBlocks].map(([opener, closer], at) => ({
    opener: withFlag(opener, 'y'),
    closer: withFlag(closer, 'g'),
    style: at < commentBlocks.length ? 'comment' : null,
  }));
  const mode: StreamParser<{ openBlock: number }> = {
    startState: () => ({ openBlock: -1 }),
    token(stream, state) {
      if (state.openBlock >= 0) {
        const { closer, style } = blocks[state.openBlock];
        closer.lastIndex = stream.pos;
        const contentEnd = closer.exec(stream.string)?.index ?? stream.string.length;
        const isAtCloser = contentEnd === stream.pos;
        stream.pos = isAtCloser ? closer.lastIndex : contentEnd;
        if (isAtCloser) state.openBlock = -1;
        return isAtCloser ? null : style;
      }
      state.openBlock = blocks.findIndex(({ opener }) => take(stream, opener));
      if (state.openBlock >= 0 || take(stream, code)) return null;
      if (take(stream, comment)) return 'comment';
      if (take(stream, STRING)) return 'string';
      take(stream, OTHER);
      return null;
    },
  };
  return mode as StreamParser<unknown>;
}
