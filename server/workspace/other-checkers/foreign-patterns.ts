/** Rust's and Python's regular expressions, as JavaScript's. */
import type { Warn } from '../../checker/errors.ts';

/** What `^`, `$` and `.` stand for. */
const SCOPES = {
  text: undefined,
  identifier: { '^': '(?<!\\w)', $: '(?!\\w)', '.': '\\w' },
  word: { '^': '(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))', $: '(?![a-z])', '.': '[A-Za-z]' },
};
export type Scope = keyof typeof SCOPES;

const LEADING_FLAGS = /^\(\?([a-zA-Z]+)\)/;
/** An escape, a class, the start of a named group, or one mark. */
const PIECE = /\\[^]|\[\^?\]?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]|\(\?P<|[$^.]|\s+|#.*/g;
const ESCAPES: Readonly<Record<string, string>> = {
  '\\A': '(?<![^])',
  '\\z': '(?![^])',
  '\\Z': '(?![^])',
  '(?P<': '(?<',
};
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alpha: 'A-Za-z',
  alnum: 'A-Za-z\\d',
  digit: '\\d',
  xdigit: '\\dA-Fa-f',
  lower: 'a-z',
  upper: 'A-Z',
  space: '\\s',
  word: '\\w',
  punct: '!-/:-@[-`{-~',
};

function translated(body: string, scope: Scope, isSpaced: boolean): string {
  const marks: Readonly<Record<string, string>> = { ...ESCAPES, ...SCOPES[scope] };
  const translate = (piece: string): string => {
    if (piece[0] === '[') return piece.replace(/\[:(\w+):\]/g, (_, name: string) => NAMED_CLASSES[name] ?? '](');
    if (isSpaced && /^[\s#]/.test(piece)) return '';
    return piece[0] === '#' ? `#${translated(piece.slice(1), scope, false)}` : (marks[piece] ?? piece);
  };
  return body.replace(PIECE, translate);
}

/** A match anywhere in an identifier stands for all of it. Gives undefined once it has said why. */
export function foreignPattern(text: string, scope: Scope, source: string, lose: Warn): RegExp | undefined {
  const [opening = '', flags = ''] = LEADING_FLAGS.exec(text) ?? [];
  const body = translated(text.slice(opening.length), scope, flags.includes('x'));
  const ownFlags = `g${flags.replace(/[^ims]/g, '')}${/\\p\{/i.test(body) ? 'u' : ''}`;
  try {
    return new RegExp(scope === 'identifier' ? `(?<!\\w)\\w*?(?:${body})\\w*` : body, ownFlags);
  } catch (error) {
    lose(`${source}: the pattern ${text.slice(0, 80)} is skipped. ${(error as SyntaxError).message}`);
    return undefined;
  }
}

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
