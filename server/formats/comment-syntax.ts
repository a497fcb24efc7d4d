/** What comments look like. A format names its style in its registration, and all else is taken from here. */
import { pattern } from '../engine/common/patterns.ts';

/** What opens a comment that runs to the end of its line, with the marks that doc comments add. */
export const LINE_MARKS = {
  slashes: /\/\/[/!]*<?/, // ///
  hash: /#+[':]?/, // #'
  dashes: /--+(?: ?[|^])?/, // -- |
  semicolon: /;+/,
  percent: /%+/,
  apostrophe: /'+/,
  exclamation: /![!<>]?/, // !>
  remark: /REM\b/,
  star: /\*>?/, // *>
  backslash: /\\/,
};

export const BLOCK_MARKS = {
  c: { open: /\/\*[*!]*<?/, close: /\*{1,80}\// }, // /**
  ml: { open: /\(\*+/, close: /\*{1,80}\)/ },
  haskell: { open: /\{-\|?/, close: /-\}/ },
  html: { open: /<!--+/, close: /-{2,80}>/ },
  powerShell: { open: /<#/, close: /#>/ },
  lua: { open: /--\[=*\[/, close: /\]=*\]/ }, // --[==[
  lispOrJulia: { open: /#[|=](?![|=])/, close: /[|=]#/ },
  d: { open: /\/\+/, close: /\+\// },
  ruby: { open: /=begin\b/, close: /=end/ },
  matlab: { open: /%\{/, close: /%\}/ },
};

interface Style {
  readonly lines: readonly (keyof typeof LINE_MARKS)[];
  readonly blocks?: readonly (keyof typeof BLOCK_MARKS)[];
}

const STYLES = {
  slashes: { lines: ['slashes'], blocks: ['c'] },
  hash: { lines: ['hash'] },
  slashesOrHash: { lines: ['slashes', 'hash'], blocks: ['c'] },
  dashes: { lines: ['dashes'], blocks: ['haskell', 'c'] },
  brackets: { lines: ['slashes'], blocks: ['ml'] },
  semicolon: { lines: ['semicolon'] },
  semicolonOrHash: { lines: ['semicolon', 'hash'] },
  percent: { lines: ['percent'] },
  exclamation: { lines: ['exclamation'] },
  apostrophe: { lines: ['apostrophe'] },
  remark: { lines: ['remark'] },
} satisfies Record<string, Style>;

export type CommentStyle = keyof typeof STYLES;

const either = (patterns: readonly RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

export const ANY_LINE_MARK = either(Object.values(LINE_MARKS));
export const ANY_BLOCK_OPENER = either(Object.values(BLOCK_MARKS).map(({ open }) => open));
export const ANY_BLOCK_CLOSER = either(Object.values(BLOCK_MARKS).map(({ close }) => close));

/** `$#`, `a#b` and `${#a}` start no comment. */
const BEFORE_HASH = /(?<![$\w{])/;

/** Matches a whole comment, for whoever has no parser at hand. It cannot tell that one is inside a string. */
export function commentPattern(name: CommentStyle): RegExp {
  const { lines, blocks = [] }: Style = STYLES[name];
  return either([
    ...blocks.map((mark) => pattern`${BLOCK_MARKS[mark].open}[^]*?(?:${BLOCK_MARKS[mark].close}|$)`),
    ...lines.map((mark) =>
      mark === 'hash' ? pattern`${BEFORE_HASH}${LINE_MARKS.hash}.*` : pattern`${LINE_MARKS[mark]}.*`,
    ),
  ]);
}
